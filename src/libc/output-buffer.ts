import { write } from "../host/index.js";

/** The buffer is written once it holds this much, which is the capacity of a pipe on Linux. */
const blockSize = 65536;

function hasNewline(data: string | Uint8Array): boolean {
  return typeof data === "string" ? data.includes("\n") : data.includes(0x0a);
}

/** Holds what is meant for a stream: up to a newline for a terminal, and otherwise up to a block. */
export class OutputBuffer {
  readonly stream: NodeJS.WriteStream;
  /**
   * The content is `#bytes` followed by `#text`. Strings are joined in `#text` so that they are encoded
   * together, and move to `#bytes` only when a byte array is added after them.
   */
  #bytes: Uint8Array[] = [];
  #text = "";
  /** Roughly the bytes held: a string counts as its `length`, and not as its size in UTF-8. */
  #size = 0;

  constructor(stream: NodeJS.WriteStream) {
    this.stream = stream;
  }

  /** Returns the error, if this caused a write and that failed. */
  add(data: string | Uint8Array): Error | undefined {
    if (typeof data === "string") {
      this.#text += data;
    } else if (data.length > 0) {
      if (this.#text) this.#bytes.push(Buffer.from(this.#text));
      this.#text = "";
      // This is a copy, because the caller may fill its array again.
      this.#bytes.push(Buffer.from(data));
    }
    this.#size += data.length;
    const isDue = this.#size >= blockSize || (this.stream.isTTY && hasNewline(data));
    return isDue ? this.flush() : undefined;
  }

  /** Writes what is held. Returns the error, if that fails. The buffer is empty either way. */
  flush(): Error | undefined {
    if (this.#size === 0) return undefined;
    const hasBytes = this.#bytes.length > 0;
    const data = hasBytes ? Buffer.concat([...this.#bytes, Buffer.from(this.#text)]) : this.#text;
    this.#bytes = [];
    this.#text = "";
    this.#size = 0;
    return write(this.stream, data);
  }
}
