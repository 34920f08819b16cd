import { host } from "./process.js";

/** An environment that may not be read counts as empty. */
export function environmentVariable(name: string): string | undefined {
  try {
    // Deno would stop to ask the user.
    const access = host.Deno?.permissions.querySync({ name: "env", variable: name });
    if (!access || access.state === "granted") return host.process?.env?.[name];
  } catch {}
  return undefined;
}

export function isPosixlyCorrect(): boolean {
  return environmentVariable("POSIXLY_CORRECT") !== undefined;
}
