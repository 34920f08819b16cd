// Reading that has finished when it returns.
import { readFileSync, readSync } from "node:fs";
import { whenReady } from "./descriptor.js";
import { host } from "./process.js";

/** Reads to the end of the file. Returns undefined as soon as there are more than `limit` bytes. */
export function readUpTo(fd: number, limit: number): Buffer<ArrayBuffer> | undefined {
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

/**
 * The words of this process's command line as bytes, with Node's own path and flags. Unlike
 * `process.argv`, they keep bytes that are not UTF-8. The list is empty where there is no /proc.
 */
export function rawWords(): Buffer<ArrayBuffer>[] {
  // Deno would stop to ask for permission, and to no purpose: its words are always valid UTF-8.
  if (host.Deno) return [];
  try {
    // Each word ends in a NUL. Latin-1 maps each byte to one character and back, so none is changed.
    const words = readFileSync("/proc/self/cmdline", "latin1").split("\0").slice(0, -1);
    return words.map((word) => Buffer.from(word, "latin1"));
  } catch {
    return [];
  }
}
