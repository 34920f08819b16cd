// Output that an exit does not lose. `fputs` writes at once. After `setvbuf` it fills a buffer instead,
// which is written when it is full, and when the process ends.
import { beforeEnding, exit as exitProcess, isClosedPipe, write } from "../host/index.js";
import { checkData } from "./check.js";
import { OutputBuffer } from "./output-buffer.js";
import { getprogname } from "./progname.js";
import { strerror } from "./strerror.js";

/** The status that a shell reports for a program that SIGPIPE, signal 13, has ended. */
const closedPipeStatus = 128 + 13;

/** Standard output's buffer, from `setvbuf` until the process starts to exit. */
let buffer: OutputBuffer | undefined;
/**
 * The standard output whose failure has been reported. An "exit" handler may write to it and fail
 * again, which gets no second message. This is not a boolean, since a test may replace the stream.
 */
let reportedStream: unknown;

/** Reports that standard output has failed, and returns the status to end with. */
function reportFailure(error: Error): number {
  if (isClosedPipe(error)) return closedPipeStatus;
  if (reportedStream !== process.stdout) {
    write(process.stderr, `${getprogname()}: write error: ${strerror(error)}\n`);
  }
  reportedStream = process.stdout;
  return 1;
}

function exitIfFailed(error: Error | undefined): void {
  if (error) exitProcess(reportFailure(error));
}

/**
 * Writes a text or bytes, and adds no newline. A closed pipe ends the process quietly, as in C. Any
 * other failure to write to standard output is reported, and ends the process with status 1.
 *
 * @param stream `process.stdout`, which is the default, or `process.stderr`.
 * @example
 * fputs("Try 'fold --help' for more information.\n", process.stderr);
 */
export function fputs(
  data: string | Uint8Array,
  stream: { write(data: string | Uint8Array): unknown } = process.stdout,
): void {
  checkData("fputs", data);
  if (buffer && stream === buffer.stream) return exitIfFailed(buffer.add(data));
  if (stream === process.stdout) return exitIfFailed(write(stream, data));

  // Standard output and standard error may lead to one file or terminal, so the buffer is written
  // first, to keep the order. If that fails, `data` is still written before the exit.
  const stdoutError = stream === process.stderr ? buffer?.flush() : undefined;
  const error = write(stream, data);
  exitIfFailed(stdoutError);
  // On any stream but standard output, other failures are ignored.
  if (error && isClosedPipe(error)) exitProcess(closedPipeStatus);
}

/**
 * Writes the buffer and drops it, so that later output is written at once. This runs at an uncaught
 * error, or before the program's "exit" handlers.
 */
function endBuffering(): void {
  const error = buffer?.flush();
  buffer = undefined;
  if (!error) return;
  // Exiting here would skip the program's "exit" handlers, so only the status is set. Bun ignores an
  // `exitCode` that is set this late, so there the handlers are given up for the right status.
  process.exitCode = reportFailure(error);
  if (process.versions.bun) exitProcess(process.exitCode);
}

/**
 * Buffers what `fputs` writes to standard output, as C does: by lines on a terminal, and otherwise
 * in blocks. The buffer is written before `fputs` writes to standard error, and at the exit.
 *
 * @example
 * setvbuf();
 * for (let count = 1; count <= 1e6; count++) fputs(`${count}\n`);
 */
export function setvbuf(): void {
  if (!buffer && beforeEnding(endBuffering)) buffer = new OutputBuffer(process.stdout);
}

/**
 * Writes what `setvbuf` has held back. Without `setvbuf` it does nothing.
 *
 * @example
 * fputs("Name? ");
 * fflush();
 */
export function fflush(): void {
  exitIfFailed(buffer?.flush());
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
    // "1" and 1n would both be shown as 1, which looks like an integer.
    const kind = ["string", "bigint"].includes(typeof status) ? `the ${typeof status} ` : "";
    throw new TypeError(`exit: the status must be an integer, but is ${kind}${status}`);
  }
  fflush();
  return exitProcess(status & 0xff);
}
