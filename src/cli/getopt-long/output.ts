// Writes straight to the descriptors. Setting up process.stdout would take longer than the scan.
import { closeSync, openSync, writeSync } from "node:fs";
import { causeOf, isClosedPipe, writeAll, type WriteSync } from "../../host/index.js";
import type { Printout } from "./types.js";

const STDIN = 0;
const STDOUT = 1;
const STDERR = 2;
const isWindows = process.platform === "win32";

/** Node ignores SIGPIPE, but removing the last listener restores the default, which is to die. */
function dieOfClosedPipe(): void {
  process.on("SIGPIPE", () => {}).removeAllListeners("SIGPIPE");
  process.kill(process.pid, "SIGPIPE");
}

/** Writes all of `text`. If that fails, it returns the cause, in the words of C's `strerror`. */
function writeText(fd: number, text: string): string | undefined {
  const error = writeAll(writeSync as WriteSync, fd, Buffer.from(text, "latin1"));
  if (!error) return undefined;
  if (isClosedPipe(error) && !isWindows) dieOfClosedPipe();
  return causeOf(error).replace(/^./, (first) => first.toUpperCase());
}

/** Prints both texts, and returns the status to end with, which is 3 if a write failed. */
export function deliver(name: string, { stdout = "", stderr = "", status }: Printout): number {
  const stderrFailure = writeText(STDERR, stderr);
  const stdoutFailure = writeText(STDOUT, stdout);
  if (stdoutFailure) writeText(STDERR, `${name}: write error: ${stdoutFailure}\n`);
  return stdoutFailure || stderrFailure ? 3 : status;
}

/**
 * As Node exits, it gives each standard stream that is a terminal the modes that it had at the
 * start. That would undo what a pager has set since, so /dev/null is put in each stream's place.
 */
export function releaseTerminal(): void {
  if (isWindows) return;
  for (const fd of [STDIN, STDOUT, STDERR]) {
    closeSync(fd);
    try {
      // A new descriptor gets the lowest free number, which is the one that was just closed.
      openSync("/dev/null", "r+");
    } catch {
      // Where /dev/null cannot be opened, the stream stays closed, and Node leaves it alone too.
    }
  }
}
