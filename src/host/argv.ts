// Where the arguments start, and what the program is called.
import { host } from "./process.js";

/** The index of the first argument: 2 in `process.argv` or a copy, if it names a script; else 1. */
export function firstArgument(argv: readonly string[]): number {
  const own = host.process?.argv;
  const hasOwnScript = argv.length > 1 && argv[0] === own?.[0] && argv[1] === own![1];
  return hasOwnScript && !host.process!.execArgv?.some(isEvalFlag) ? 2 : 1;
}

function isEvalFlag(flag: string): boolean {
  return /^(-e|-pe?|--eval|--print)(=|$)/.test(flag);
}

/** `argv[0]` as it stands; for `process.argv`, the base name of the script or else of Node. */
export function programName(argv: readonly string[], start: number): string {
  const path = argv[start - 1]!;
  return argv[0] === host.process?.argv?.[0] ? path.split(/[\\/]/).pop()! : path;
}
