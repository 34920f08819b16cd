// Writing that has finished when it returns, so that a call of process.exit() after it loses nothing.
//
// Node's streams cannot promise that: they queue what a full pipe refuses, overlook a short write to
// a file, and report errors later. So text goes to the stream's descriptor wherever it can.
import { writeAll, type WriteSync } from "./descriptor.js";
import { fsFromBinding, isBunsWrite, isStandardStream, makeBlocking } from "./node-internals.js";
import { host, type HostStream } from "./process.js";

/** Whether a test or a logger has put its own `write` on a standard stream. */
function hasReplacedWrite(stream: HostStream): boolean {
  return stream.write !== Object.getPrototypeOf(stream).write && !isBunsWrite(stream.write);
}

/** Whether data can go straight to the stream's descriptor, without `stream.write`. */
function mayBypass(stream: HostStream): boolean {
  if (!isStandardStream(stream) || hasReplacedWrite(stream)) return false;
  // A Windows console would read the bytes in its own code page. The stream gives it Unicode.
  if (stream.isTTY && host.process!.platform === "win32") return false;
  // What the program itself has written may still be queued, and must come out first.
  return !stream.writableLength;
}

/** `node:fs`, or what stands in for it. It is not imported, since a browser could not load that. */
let fs: { writeSync: WriteSync } | undefined;

/** Writes to standard output, standard error or another stream. Returns the error, if it fails. */
export function write(stream: HostStream, data: string | Uint8Array): Error | undefined {
  if (mayBypass(stream)) {
    fs ??= host.process!.getBuiltinModule?.("fs") ?? fsFromBinding();
    if (fs) return writeAll(fs.writeSync, stream.fd!, data);
  }
  makeBlocking(stream);
  stream.write(data);
  // A write that fails at once sets `errored`. The stream also emits that error on a later tick, and
  // with no listener Node would throw it then.
  if (stream.errored) stream.once!("error", () => {});
  return stream.errored ?? undefined;
}

/** Writes to standard output. Returns the error, if not all of the data arrives. */
export function print(data: string | Uint8Array): Error | undefined {
  return write(host.process!.stdout!, data);
}

/** Writes a message that ends in a newline. With no standard error, it goes to the console. */
export function writeToStderr(message: string): void {
  const stream = host.process?.stderr;
  if (stream) write(stream, message);
  // `console.error` adds a newline of its own.
  else console.error(message.slice(0, -1));
}

/** The terminal's width, if standard output is a terminal. */
export function terminalColumns(): number | undefined {
  return host.process?.stdout?.columns;
}
