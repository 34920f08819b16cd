import { host } from "./process.js";

export function variable(name: string): string | undefined {
  return host.process?.env?.[name];
}

export function isPosixlyCorrect(): boolean {
  return variable("POSIXLY_CORRECT") !== undefined;
}
