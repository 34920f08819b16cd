// Output that an exit does not lose. It is written at once, or after `setvbuf` by the exit at the latest.
import { beforeEnding, exit as exitProcess, isClosedPipe, write } from "../host/index.js";
import { checkData } from "./check.js";
import { OutputBuffer } from "./output-buffer.js";
import { getprogname } from "./progname.js";
import { strerror } from "./strerror.js";

/** The status that a shell reports for a program that SIGPIPE has ended. */
const closedPipeStatus = 128 + 13;

/** Standard output's buffer, from `setvbuf` until the process starts to exit. */
let buffer: OutputBuffer | undefined;
/** An "exit" handler may write to the stream whose failure caused the exit. That is not said twice. */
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

  // Both streams may lead to one place, so what is held goes first. If that fails, the message is
  // still written.
  const stdoutError = stream === process.stderr ? buffer?.flush() : undefined;
  const error = write(stream, data);
  exitIfFailed(stdoutError);
  if (error && isClosedPipe(error)) exitProcess(closedPipeStatus);
}

/** Runs at an uncaught error, or before the program's "exit" handlers. Later output is not held. */
function endBuffering(): void {
  const error = buffer?.flush();
  buffer = undefined;
  if (!error) return;
  // To exit from here would skip those handlers. But Bun heeds nothing else at this point.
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
    throw new TypeError(`exit: the status must be an integer, but is ${status}`);
  }
  fflush();
  return exitProcess(status & 0xff);
}
