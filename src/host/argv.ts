// Where the arguments start, and what the program is called.
import { scriptIndex } from "./launcher.js";
import { host } from "./process.js";
import { writeToStderr } from "./write.js";

export function processArgv(): string[] {
  return host.process?.argv ?? [];
}

/** The index of the first argument: after the script in `process.argv` or a copy; else 1. */
export function firstArgumentIndex(argv: readonly string[]): number {
  const own = host.process;
  const words = own?.argv;
  const isOwn = argv.length > 1 && argv[0] === words?.[0] && argv[1] === words![1];
  return isOwn ? scriptIndex(own!, argv) + 1 : 1;
}

/** `argv[0]` as it stands; for `process.argv`, the base name of the script or else of Node. */
export function programName(argv: readonly string[], start: number): string {
  const path = argv[start - 1] ?? "";
  return argv[0] === processArgv()[0] ? path.split(/[\\/]/).pop()! : path;
}

/**
 * Warns if `argv` is just the process's arguments, and so lacks a name. A subcommand's words have
 * that shape too, so it is certain only if the first starts with `sign`, as no name does.
 */
export function warnIfSliced(argv: readonly string[], sign: string, warn = writeToStderr): void {
  if (argv[0]?.[0] !== sign || argv[0] === sign) return;
  const own = processArgv();
  const start = firstArgumentIndex(own);
  if (`${argv}` !== `${own.slice(start)}`) return;

  // Each entry of the package has its own copy of this module.
  const warned = Symbol.for("getopt-long");
  if (host[warned]) return;
  host[warned] = true;
  warn(
    `${programName(own, start)}: warning: the first argument is lost: pass mainArgv(), not process.argv.slice(2)\n`,
  );
}
