import { host } from "./process.js";

/** A variable's value. An environment that is absent or may not be read counts as empty. */
export function environmentVariable(name: string): string | undefined {
  try {
    // Deno would stop to ask the user for permission, so this checks that it is already granted.
    const access = host.Deno?.permissions.querySync({ name: "env", variable: name });
    if (access && access.state !== "granted") return undefined;
    return host.process?.env?.[name];
  } catch {
    return undefined;
  }
}

/** As in glibc, the variable counts even when it is empty. */
export function isPosixlyCorrect(): boolean {
  return environmentVariable("POSIXLY_CORRECT") !== undefined;
}
