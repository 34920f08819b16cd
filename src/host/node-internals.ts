// Every use of something private to Node or Bun. A later version may remove any of it, so no function
// here throws in that case, and the last paragraph of each comment says what happens instead.
import { bytesOf, type WriteSync } from "./descriptor.js";
import { host, type HostProcess, type HostStream } from "./process.js";

/**
 * Whether the runtime made this stream for a standard descriptor. A test's stand-in may have an `fd`
 * too, and a worker's stream has none.
 *
 * Without `_isStdio` the answer is no, so text goes through the stream.
 */
export function isStandardStream(stream: HostStream): boolean {
  return "_isStdio" in stream && stream.fd !== undefined;
}

/**
 * Whether this is the `write` that Bun puts on each standard stream, where Node's is inherited. The
 * source is compared and not `write.name`, because a test's spy may copy the name.
 *
 * If Bun renames the function the answer is no, so text goes through the stream.
 */
export function isBunsWrite(write: HostStream["write"]): boolean {
  return String(write).startsWith("function writeFast(");
}

/**
 * Makes a write through a stream wait for room in its pipe, as when a logger has wrapped `write`.
 *
 * Without `_handle` nothing changes, so an immediate exit can cut such a text short.
 */
export function makeBlocking(stream: HostStream): void {
  const { _handle } = stream as { _handle?: { setBlocking?(blocking: boolean): void } };
  _handle?.setBlocking?.(true);
}

/** The parts of `process.binding("fs")` and `process.binding("uv")` that are used here. */
interface NodeBinding {
  writeBuffer(...args: unknown[]): number;
  getErrorMap(): Map<number, [code: string, words: string]>;
}

/**
 * Stands in for `node:fs` before Node 20.16, which added `getBuiltinModule`. An import would keep the
 * package from loading in a browser. This `writeSync` makes the same call as those versions' own.
 *
 * Where bindings are forbidden, as under `--experimental-permission`, text goes through the stream.
 */
export function fsFromBinding(): { writeSync: WriteSync } | undefined {
  try {
    const { binding } = host.process as { binding(name: string): NodeBinding };
    const { writeBuffer } = binding("fs");
    const writeSync: WriteSync = (fd, data) => {
      const bytes = bytesOf(data);
      // The binding does not throw. It fills in its last argument instead.
      const failure: { errno?: number } = {};
      const count = writeBuffer(fd, bytes, 0, bytes.length, null, undefined, failure);
      if (!failure.errno) return count;
      const [code, words] = binding("uv").getErrorMap().get(failure.errno) ?? ["UNKNOWN", "failed"];
      throw Object.assign(new Error(`${code}: ${words}, write`), failure, { code });
    };
    return { writeSync };
  } catch {
    return undefined;
  }
}

/**
 * Whether the "exit" handlers have started, so that one added now would never run.
 *
 * Without `_exiting` the answer is no.
 */
export function isExiting(): boolean {
  return Boolean((host.process as { _exiting?: boolean })._exiting);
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
