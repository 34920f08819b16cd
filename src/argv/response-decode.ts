// Turns a response file's bytes into text. `cat` may have joined several files into it, each with
// its own byte order mark and encoding. In this file, a "mark" is a byte order mark, and a
// "stretch" is a run of bytes in one encoding, which may hold several of the joined files.
import { isUtf8 } from "node:buffer";
import { ResponseFileError } from "./response-error.js";
import { findAppendedText } from "./response-utf16.js";

type FileEncoding = "utf8" | "utf16le" | "utf16be";

/** A stretch's text, or else what is wrong with it and how many line ends come before the fault. */
type DecodedStretch = { text: string } | { fault: string; lineEnds: number };

const LF = 0x0a;
const CR = 0x0d;
const holdsNul = "holds a NUL character";
export const encodingAdvice = "save the file as UTF-8, or as UTF-16 with a byte order mark";

/** The number of line ends before the index `end`. */
export function countLineEnds(text: string, end = text.length): number {
  let count = 0;
  for (let index = 0; index < end; index++) {
    if (text.charCodeAt(index) === LF) count++;
  }
  return count;
}

/** The encoding whose mark stands at `index`, if one does. */
function markAt(bytes: Buffer, index: number): FileEncoding | undefined {
  const first = bytes[index];
  if (first === 0xff && bytes[index + 1] === 0xfe) return "utf16le";
  if (first === 0xfe && bytes[index + 1] === 0xff) return "utf16be";
  if (first === 0xef && bytes[index + 1] === 0xbb && bytes[index + 2] === 0xbf) return "utf8";
  return undefined;
}

/** Cuts the bytes into stretches of one encoding. Bytes before the first mark are UTF-8. */
function* stretches(bytes: Buffer): Generator<[Buffer, FileEncoding]> {
  let start = 0;
  while (start < bytes.length) {
    const encoding = markAt(bytes, start) ?? "utf8";
    const unitSize = encoding === "utf8" ? 1 : 2;
    let end = start + unitSize;
    while (end < bytes.length && (markAt(bytes, end) ?? encoding) === encoding) end += unitSize;
    yield [bytes.subarray(start, end), encoding];
    start = end;
  }
}

/**
 * Makes every line end LF, and returns the new length. It works in place, because a string's
 * `replace` needs memory for each match, and runs out of it on millions of lines.
 */
function unifyLineEnds(units: Uint8Array | Uint16Array): number {
  const firstCr = units.indexOf(CR);
  if (firstCr < 0) return units.length;
  let length = firstCr;
  for (let index = firstCr; index < units.length; index++) {
    const unit = units[index]!;
    if (unit === CR && units[index + 1] === LF) continue;
    units[length] = unit === CR ? LF : unit;
    length++;
  }
  return length;
}

/**
 * In each line that is not UTF-8, replaces every byte beyond ASCII with a NUL, but for a leading
 * mark. A NUL is free to mean "bad byte", because a file with a real one has been refused.
 */
function replaceBadBytesWithNul(bytes: Buffer): void {
  for (let start = 0; start < bytes.length; start++) {
    if (bytes[start]! < 0x80) continue;
    const lineEnd = bytes.indexOf(LF, start);
    const rest = bytes.subarray(start, lineEnd < 0 ? bytes.length : lineEnd);
    if (!isUtf8(rest)) {
      const markSize = markAt(rest, 0) ? 3 : 0;
      for (let index = markSize; index < rest.length; index++) {
        if (rest[index]! >= 0x80) rest[index] = 0;
      }
    }
    start += rest.length;
  }
}

function decodeUtf8(stretch: Buffer): DecodedStretch {
  const length = unifyLineEnds(stretch);
  const bytes = stretch.subarray(0, length);
  const nul = bytes.indexOf(0);
  if (nul >= 0) {
    return { fault: holdsNul, lineEnds: countLineEnds(bytes.toString("latin1", 0, nul)) };
  }
  if (!isUtf8(bytes)) replaceBadBytesWithNul(bytes);
  return { text: bytes.toString() };
}

/** The text of the whole units in `bytes`, with LF for every line end. */
function textOfUtf16(bytes: Buffer, isBigEndian: boolean): string {
  // The copy is needed because a Uint16Array cannot start at an odd address, as a stretch may.
  const units = new Uint16Array(Math.floor(bytes.length / 2));
  const copy = Buffer.from(units.buffer);
  bytes.copy(copy);
  if (isBigEndian) copy.swap16();
  const length = unifyLineEnds(units);
  return copy.toString("utf16le", 0, 2 * length);
}

function decodeUtf16(stretch: Buffer, isBigEndian: boolean): DecodedStretch {
  const appendedAt = findAppendedText(stretch, isBigEndian);
  const text = textOfUtf16(stretch.subarray(0, appendedAt), isBigEndian);
  const faultAt = (index: number, fault: string) => ({
    fault,
    lineEnds: countLineEnds(text, index),
  });

  // With the u flag, only a surrogate that lacks its other half matches.
  const bad = text.search(/[\p{Surrogate}\0]/u);
  if (bad >= 0) return faultAt(bad, text[bad] === "\0" ? holdsNul : "is not valid UTF-16");
  if (appendedAt !== undefined) {
    return faultAt(text.length, "is UTF-16 with ASCII text appended, as >> can leave it");
  }
  return stretch.length % 2 === 1 ? faultAt(text.length, "is not valid UTF-16") : { text };
}

/**
 * Cuts a stretch into the files that were joined. The first cut is at the first mark that starts a
 * line; any earlier U+FEFF is ordinary text. After that every mark cuts, even in mid-line, since a
 * file may lack its last line end.
 */
function splitAtMarks(text: string): string[] {
  // The added "\n" lets a mark at the very start match, and makes the result the mark's own index.
  const first = `\n${text}`.indexOf("\n\ufeff");
  if (first < 0) return [text];
  return [text.slice(0, first), ...text.slice(first + 1).split("\ufeff")];
}

/**
 * Returns the text of each file that was joined into this one, with LF for every line end. A byte
 * that is not UTF-8 becomes a NUL, for the caller to refuse in a word and to let pass in a comment.
 * This overwrites `bytes`.
 */
export function decodeResponseFile(file: string, bytes: Buffer): string[] {
  const texts: string[] = [];
  for (const [stretch, encoding] of stretches(bytes)) {
    const decoded =
      encoding === "utf8" ? decodeUtf8(stretch) : decodeUtf16(stretch, encoding === "utf16be");
    if ("fault" in decoded) {
      const line = countLineEnds(texts.join("")) + decoded.lineEnds + 1;
      throw new ResponseFileError(`${decoded.fault}; ${encodingAdvice}`, file, line);
    }
    texts.push(decoded.text);
  }
  return texts.flatMap(splitAtMarks).filter((text) => text !== "");
}
