// Reading and writing a descriptor that another process, or Node itself, has made non-blocking.
import { codeOf } from "./cause.js";

/** Repeats a read or a write for as long as its pipe is not ready, and returns its count of bytes. */
export function whenReady(transfer: () => number): number {
  // The pauses start short, to keep up with a fast reader. They grow, so that little CPU time is
  // spent on a reader that has stopped, such as a pager.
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

export function bytesOf(data: string | Uint8Array): Uint8Array {
  return typeof data === "string" ? Buffer.from(data) : data;
}

/** `fs.writeSync`, which returns how many bytes it took. That may be only some of them. */
export type WriteSync = (fd: number, data: string | Uint8Array) => number;

/** Writes every byte before it returns. Returns the error, if the write fails. */
export function writeAll(
  writeSync: WriteSync,
  fd: number,
  data: string | Uint8Array,
): Error | undefined {
  let rest = data;
  try {
    while (rest.length > 0) {
      const taken = whenReady(() => writeSync(fd, rest));
      // `taken` counts bytes, so a text must be encoded before it can be cut. That is done only after
      // a partial write: in the benchmark, encoding every line makes `fputs` about a fifth slower.
      rest = taken === Buffer.byteLength(rest) ? "" : bytesOf(rest).subarray(taken);
    }
    return undefined;
  } catch (error) {
    return error as Error;
  }
}
