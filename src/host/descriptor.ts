// Reading and writing a descriptor that another process, or Node itself, has made non-blocking.
import { codeOf } from "./cause.js";

/** Repeats a read or a write for as long as its pipe is not ready, and returns its count of bytes. */
export function whenReady(transfer: () => number): number {
  // The pauses start short to keep up with a fast reader, and grow to spend no time on a pager.
  let milliseconds = 0.02;
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      // Nothing wakes this wait, so it is a sleep.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
      milliseconds = Math.min(2 * milliseconds, 10);
    }
  }
}

/** `fs.writeSync`, which may take only some of the bytes. */
export type WriteSync = (fd: number, bytes: Uint8Array, offset: number) => number;

/** Writes every byte before it returns. Returns the error, if the write fails. */
export function writeAll(writeSync: WriteSync, fd: number, bytes: Uint8Array): Error | undefined {
  try {
    let written = 0;
    while (written < bytes.length) written += whenReady(() => writeSync(fd, bytes, written));
    return undefined;
  } catch (error) {
    return error as Error;
  }
}
