// Writing that has finished when it returns, so that a call of process.exit() after it loses nothing.
// That cannot hold if the program's own earlier writes are still queued: ours then wait behind them.
import { makeBlocking, writesToFile } from "./node-internals.js";
import { host, type HostStream } from "./process.js";

/** Writes to standard output or standard error. Returns the error, if the write fails. */
export function write(stream: HostStream, data: string | Uint8Array): Error | null | undefined {
  makeBlocking(stream);
  stream.write(data);
  // The stream will also emit the error, and with no listener Node would throw it then.
  if (stream.errored) stream.once!("error", () => {});
  return stream.errored;
}

/** Writes whole lines to standard output. Returns the error, if not all of them arrive. */
export function print(lines: string | Uint8Array): Error | null | undefined {
  const stdout = host.process!.stdout!;
  if (!writesToFile(stdout)) return write(stdout, lines);
  // Node reports success when a file takes only part of a write, as on a full disk. Writing the
  // last byte separately makes that second write fail, so the error is seen.
  return write(stdout, lines.slice(0, -1)) ?? write(stdout, lines.slice(-1));
}

/** Writes a message that ends in a newline. With no standard error, it goes to the console. */
export function writeToStderr(message: string): void {
  const stream = host.process?.stderr;
  if (stream) write(stream, message);
  else console.error(message.slice(0, -1));
}

/** The terminal's width, if standard output is a terminal. */
export function terminalColumns(): number | undefined {
  return host.process?.stdout?.columns;
}
