// Words that are not UTF-8. A stray byte 0xNN is kept as the lone surrogate U+DCNN.
import { isUtf8 } from "node:buffer";
import { refuse } from "../core/index.js";
import { firstArgumentIndex, rawWords } from "../host/index.js";

/** What is added to a stray byte to give its surrogate. */
const surrogateOffset = 0xdc00;

/** `Buffer` if Node's types are installed, else `Uint8Array`, so that users need not install them. */
export type Bytes = typeof globalThis extends { Buffer: { alloc(size: number): infer B } }
  ? B
  : Uint8Array;

/** Matches, in bytes read as Latin-1, what is shaped like a UTF-8 sequence, or else one high byte. */
const nonAsciiSequence =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Decodes UTF-8 without loss: `toBytes` gives the same bytes back. */
export function fromBytes(bytes: Bytes): string {
  return bytes.toString("latin1").replace(nonAsciiSequence, (match) => {
    const part = Buffer.from(match, "latin1");
    if (isUtf8(part)) return part.toString();
    return String.fromCharCode(...Array.from(part, (byte) => surrogateOffset + byte));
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
  // The split leaves text at the even places and stray bytes at the odd ones. With the u flag, the
  // second half of a surrogate pair does not match.
  const parts = word.split(/([\udc80-\udcff])/u).map((part, nth) => {
    const isStrayByte = nth % 2 === 1;
    return isStrayByte ? Buffer.of(part.charCodeAt(0) - surrogateOffset) : Buffer.from(part);
  });
  return Buffer.concat(parts);
}

/**
 * A copy of `process.argv` in which bytes that are not UTF-8 are kept, as lone surrogates, where
 * Node has put U+FFFD. This works on Linux only. On other systems, and once `process.title` has
 * overwritten the raw words, it returns a plain copy.
 *
 * @example
 * const g = new GetOpt(mainArgv(losslessArgv()), "v");
 */
export function losslessArgv(): string[] {
  const argv = [...process.argv];
  const start = firstArgumentIndex(argv);
  const args = argv.slice(start);
  if (!args.some((word) => word.includes("\ufffd"))) return argv;

  // The arguments are the last of the raw words, unless the program has changed either list.
  const raw = rawWords().slice(-args.length);
  const areSameWords = args.every((word, nth) => word === raw[nth]?.toString());
  return areSameWords ? argv.slice(0, start).concat(raw.map(fromBytes)) : argv;
}
