// Writes straight to the descriptors. Setting up process.stdout would take longer than the scan.
import { closeSync, openSync, writeSync } from "node:fs";
import { causeOf, codeOf } from "../../host/index.js";
import type { Printout } from "./types.js";

const STDIN = 0;
const STDOUT = 1;
const STDERR = 2;
const isWindows = process.platform === "win32";

/** Returns how many bytes were taken. A full pipe that was made non-blocking takes none. */
function writeSome(fd: number, bytes: Buffer): number {
  try {
    return writeSync(fd, bytes);
  } catch (error) {
    if (codeOf(error) !== "EAGAIN") throw error;
    // Nothing wakes this wait, so it sleeps for 2 ms while the reader makes room.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    return 0;
  }
}

/** Node ignores SIGPIPE, but removing the last listener restores the default, which is to die. */
function dieOfClosedPipe(): void {
  process.on("SIGPIPE", () => {}).removeAllListeners("SIGPIPE");
  process.kill(process.pid, "SIGPIPE");
}

/** Writes all of `text`. If that fails, it returns the cause, in the words of C's `strerror`. */
function writeAll(fd: number, text: string): string | undefined {
  let rest = Buffer.from(text, "latin1");
  try {
    while (rest.length > 0) rest = rest.subarray(writeSome(fd, rest));
    return undefined;
  } catch (error) {
    if (codeOf(error) === "EPIPE" && !isWindows) dieOfClosedPipe();
    return causeOf(error).replace(/^./, (first) => first.toUpperCase());
  }
}

/** Prints both texts, and returns the status to end with, which is 3 if a write failed. */
export function deliver(name: string, { stdout = "", stderr = "", status }: Printout): number {
  const stderrFailure = writeAll(STDERR, stderr);
  const stdoutFailure = writeAll(STDOUT, stdout);
  if (stdoutFailure) writeAll(STDERR, `${name}: write error: ${stdoutFailure}\n`);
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
