import { host } from "./process.js";

/** Gives `undefined` if the variable may not be read, and `{ value: undefined }` if it is unset. */
function lookUp(name: string): { value: string | undefined } | undefined {
  try {
    // Deno would stop to ask the user for permission, so this checks that it is already granted.
    const access = host.Deno?.permissions.querySync({ name: "env", variable: name });
    if (access && access.state !== "granted") return undefined;
    return { value: host.process?.env?.[name] };
  } catch {
    return undefined;
  }
}

/** A variable's value. An environment that is absent or may not be read counts as empty. */
export function environmentVariable(name: string): string | undefined {
  return lookUp(name)?.value;
}

export function mayReadVariable(name: string): boolean {
  return lookUp(name) !== undefined;
}

/** As in glibc, the variable counts even when it is empty. */
export function isPosixlyCorrect(): boolean {
  return environmentVariable("POSIXLY_CORRECT") !== undefined;
}
