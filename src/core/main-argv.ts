import { firstArgumentIndex, processArgv, programName, warnIfSliced } from "../host/index.js";
import { checkWords } from "./validate.js";

/**
 * A new array, as C's `main` gets it: the program's name, then its arguments.
 *
 * @param argv `process.argv`, or a copy such as `losslessArgv()`.
 * @example
 * mainArgv(); // ["head", "-n", "3", "a.txt"]
 */
export function mainArgv(argv: readonly string[] = processArgv()): string[] {
  checkWords("argv", argv);
  warnIfSliced(argv, "-");
  const start = firstArgumentIndex(argv);
  return [programName(argv, start), ...argv.slice(start)];
}
