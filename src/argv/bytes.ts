// Words that are not UTF-8. A stray byte 0xNN is kept as the lone surrogate U+DCNN.
import { isUtf8 } from "node:buffer";
import { firstArgumentIndex, rawWords } from "../host/index.js";
import { refuse } from "../core/index.js";

/** `Buffer` where Node's types are installed, so that the declarations do not need them. */
export type Bytes = typeof globalThis extends { Buffer: { alloc(size: number): infer B } }
  ? B
  : Uint8Array;

/** In Latin-1 text: a lead byte with its continuation bytes, or else any byte above ASCII. */
const sequence =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

export function fromBytes(bytes: Bytes): string {
  return bytes.toString("latin1").replace(sequence, (match) => {
    const part = Buffer.from(match, "latin1");
    if (isUtf8(part)) return part.toString();
    return String.fromCharCode(...Array.from(part, (byte) => 0xdc00 + byte));
  });
}

/**
 * The original bytes of a word from `losslessArgv`, for `fs`. Other text gives its UTF-8.
 *
 * @example
 * readFileSync(toBytes("caf\udce9")); // opens the Latin-1 name "café"
 */
export function toBytes(word: string): Bytes {
  if (typeof word !== "string") refuse("word", "a string");
  // With the u flag, the second half of a pair does not match.
  const parts = word.split(/([\udc80-\udcff])/u);
  return Buffer.concat(
    parts.map((part, nth) =>
      nth % 2 ? Buffer.of(part.charCodeAt(0) - 0xdc00) : Buffer.from(part),
    ),
  );
}

/**
 * A copy of `process.argv` in which bytes that are not UTF-8 are kept, as lone surrogates, where
 * Node has put U+FFFD. That takes Linux; elsewhere, or once `process.title` has overwritten the
 * raw words, it is a plain copy.
 *
 * @example
 * const g = new GetOpt(mainArgv(losslessArgv()), "v");
 */
export function losslessArgv(): string[] {
  const argv = [...process.argv];
  const start = firstArgumentIndex(argv);
  const args = argv.slice(start);
  if (!args.some((word) => word.includes("\ufffd"))) return argv;

  const raw = rawWords().slice(-args.length);
  if (!args.every((word, nth) => word === raw[nth]?.toString())) return argv;
  return argv.slice(0, start).concat(raw.map(fromBytes));
}
