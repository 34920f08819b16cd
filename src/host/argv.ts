// Where the arguments start, and what the program is called. An argv is either C's, with the name
// and then the arguments, or process.argv (or a copy), which has more words before the arguments.
import { baseName, scriptIndex, unwrapScript } from "./launcher.js";
import { host } from "./process.js";
import { writeToStderr } from "./write.js";

/** `process.argv`, or no words where there is no process. */
export function processArgv(): string[] {
  return host.process?.argv ?? [];
}

/** The index of the first argument: after the script in `process.argv` or a copy, and else 1. */
export function firstArgumentIndex(argv: readonly string[]): number {
  // A copy is recognised by its first two words, since the program may have changed the rest.
  const [executable, second] = processArgv();
  const isProcessArgv = argv.length > 1 && argv[0] === executable && argv[1] === second;
  return isProcessArgv ? scriptIndex(host.process!, argv) + 1 : 1;
}

/**
 * The name for messages. In C's argv that is `argv[0]` as it stands. In `process.argv` it is the
 * base name of the script, or of Node if there is no script.
 */
export function programName(argv: readonly string[], firstArgument: number): string {
  const path = argv[firstArgument - 1] ?? "";
  return argv[0] === processArgv()[0] ? baseName(unwrapScript(path)) : path;
}

/**
 * Warns if `argv` is `process.argv.slice(2)`, whose first word would be lost as the program's name.
 * A program may pass those words on purpose, with a subcommand as the name. So this warns only
 * if the first word starts with `prefix`, which a name would not: "-" for an option, or "@" for a
 * response file.
 */
export function warnIfSliced(argv: readonly string[], prefix: string, warn = writeToStderr): void {
  if (argv[0]?.[0] !== prefix || argv[0] === prefix) return;
  const whole = processArgv();
  const firstArgument = firstArgumentIndex(whole);
  if (argv.join() !== whole.slice(firstArgument).join()) return;

  // Each entry point of the package is bundled with its own copy of this module, so the flag that
  // limits the warning to once a process is kept on the global object.
  const warnedKey = Symbol.for("getopt-long");
  if (host[warnedKey]) return;
  host[warnedKey] = true;
  const advice = "pass mainArgv(), not process.argv.slice(2)";
  warn(`${programName(whole, firstArgument)}: warning: the first argument is lost: ${advice}\n`);
}
