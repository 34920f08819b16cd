// Every use of a private field of Node's. Each function still returns if its field is gone.
import type { HostProcess, HostStream } from "./process.js";

/**
 * Makes a write to a pipe wait for room. Otherwise Node queues what a full pipe refuses, and
 * `process.exit` drops the queue. There is no public way to ask for this on a stream.
 *
 * Without `_handle` nothing changes, so a text that does not fit in the pipe can be cut short by an
 * immediate exit.
 */
export function makeBlocking(stream: HostStream): void {
  const { _handle } = stream as { _handle?: { setBlocking?(blocking: boolean): void } };
  _handle?.setBlocking?.(true);
}

/**
 * Whether a standard stream writes to a file, where Node overlooks a short write. The public way to
 * tell needs `node:fs`, which a browser could not load.
 *
 * Without `_type` the answer is no, so a disk that fills up during the last write goes unreported.
 */
export function writesToFile(stream: HostStream): boolean {
  return (stream as { _type?: string })._type === "fs";
}

/**
 * Whether Node has looked up `path` as the script to run. In a process that was started from a
 * snapshot, nothing public tells an ES module's path from a first argument.
 *
 * Without `_pathCache`, or before Node 20.16, the answer is no, so the path of an ES module that
 * runs on top of a snapshot is taken for an argument. No other kind of process is affected.
 */
export function hasResolvedScript(process: HostProcess, path: string): boolean {
  const loader: { _pathCache?: Record<string, string> } | undefined =
    process.getBuiltinModule?.("module");
  // A key is the path, a NUL, and the folders that were searched, of which a script has none.
  return Boolean(loader?._pathCache?.[`${path}\0`]);
}
