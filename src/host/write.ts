// Writing that has finished when it returns, so that process.exit() loses nothing.
import { host, type Stream } from "./process.js";

/** Returns the error, if the write fails. */
export function write(stream: Stream, data: string | Uint8Array): Error | null | undefined {
  // Otherwise Node queues what a full pipe refuses.
  stream._handle?.setBlocking?.(true);
  stream.write(data);
  // Unheard, the error would be thrown later too.
  if (stream.errored) stream.once!("error", () => {});
  return stream.errored;
}

/** Writes whole lines to standard output. Returns the error, if not all of them arrive. */
export function print(lines: string | Uint8Array): Error | null | undefined {
  const stdout = host.process!.stdout!;
  if (stdout._type !== "fs") return write(stdout, lines);
  // Node takes a short write to a file for a whole one. The last newline goes apart, to meet the error.
  return write(stdout, lines.slice(0, -1)) ?? write(stdout, lines.slice(-1));
}

export function writeToStderr(message: string): void {
  const stream = host.process?.stderr;
  if (stream) write(stream, message);
  else console.error(message.slice(0, -1));
}

export function terminalColumns(): number | undefined {
  return host.process?.stdout?.columns;
}
