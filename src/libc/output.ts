// Output that has been written when the call returns, so that an exit after it loses nothing.
import { codeOf, exit as exitProcess, print, write } from "../host/index.js";
import { checkText } from "./check.js";
import { getprogname } from "./progname.js";
import { strerror } from "./strerror.js";

/** The status that a shell reports for a program that SIGPIPE has ended. */
const closedPipeStatus = 128 + 13;

/**
 * Writes a text, and adds no newline. A closed pipe ends the process quietly, as in C. Any other
 * failure to write to standard output is reported, and ends the process with status 1.
 *
 * @param stream `process.stdout`, which is the default, or `process.stderr`.
 * @example
 * fputs("Try 'fold --help' for more information.\n", process.stderr);
 */
export function fputs(
  text: string,
  stream: { write(text: string): unknown } = process.stdout,
): void {
  checkText("fputs", text);
  const isStdout = stream === process.stdout;
  // `print` also notices a disk that fills up in the middle of a write, but takes only whole lines.
  const error = isStdout && text.endsWith("\n") ? print(text) : write(stream, text);
  if (!error) return;
  if (codeOf(error) === "EPIPE") exit(closedPipeStatus);
  if (!isStdout) return;
  fputs(`${getprogname()}: write error: ${strerror(error)}\n`, process.stderr);
  exit(1);
}

/**
 * Ends the process, with the low 8 bits of `status`.
 *
 * @example
 * exit(-1); // The status is 255.
 */
export function exit(status: number): never {
  // Without this check, a status that was forgotten would become 0, which means success.
  if (!Number.isInteger(status)) {
    throw new TypeError(`exit: the status must be an integer, but is ${status}`);
  }
  return exitProcess(status & 0xff);
}
