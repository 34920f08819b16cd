// Reading and writing that finish before they return, even on a descriptor that another process
// has made non-blocking. They also spare the start-up cost of process.stdout.
import { readSync, writeSync } from "node:fs";

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

/** A failed call's cause in words, such as "no such file or directory". */
export function causeOf(error: unknown): string {
  if (codeOf(error) === "EISDIR") return "is a directory";
  const { message } = error as Error;
  return /^E[A-Z]+: ([^,]+),/.exec(message)?.[1] ?? message;
}

function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

export function writeAll(fd: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(fd, bytes, done));
}

/** Reads to the end, unless that is more than `limit` bytes. */
export function readUpTo(fd: number, limit: number): Buffer | undefined {
  const buffer = Buffer.allocUnsafe(65536);
  const chunks: Buffer[] = [];
  for (let size = 0; size <= limit;) {
    const got = whenReady(() => readSync(fd, buffer));
    if (got === 0) return Buffer.concat(chunks);
    chunks.push(Buffer.from(buffer.subarray(0, got)));
    size += got;
  }
  return undefined;
}
