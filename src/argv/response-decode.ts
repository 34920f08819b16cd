// From a response file's bytes to its text. `cat` may have joined several files, each with its mark.
import { isUtf8 } from "node:buffer";
import { ResponseFileError } from "./response-error.js";
import { findAppendedText } from "./response-utf16.js";

type Encoding = "utf8" | "utf16le" | "utf16be";

const [LF, CR] = [10, 13];
export const advice = "save the file as UTF-8, or as UTF-16 with a byte order mark";

export function countLineEnds(text: string, end = text.length): number {
  let count = 0;
  for (let index = 0; index < end; index++) if (text.charCodeAt(index) === LF) count++;
  return count;
}

function markAt(bytes: Buffer, index: number): Encoding | undefined {
  const first = bytes[index]!;
  if (first < 0xef) return undefined;
  const second = bytes[index + 1];
  if (first === 0xff && second === 0xfe) return "utf16le";
  if (first === 0xfe && second === 0xff) return "utf16be";
  return first === 0xef && second === 0xbb && bytes[index + 2] === 0xbf ? "utf8" : undefined;
}

/** Each stretch of one encoding. */
function* stretches(bytes: Buffer): Generator<[Buffer, Encoding]> {
  for (let start = 0, end = 0; start < bytes.length; start = end) {
    const encoding = markAt(bytes, start) ?? "utf8";
    do end += encoding === "utf8" ? 1 : 2;
    while (end < bytes.length && (markAt(bytes, end) ?? encoding) === encoding);
    yield [bytes.subarray(start, end), encoding];
  }
}

/** Makes every line end LF, and gives the new length. In place: `replace` needs memory for each. */
function unifyLineEnds(units: Uint8Array | Uint16Array): number {
  let length = units.indexOf(CR);
  if (length < 0) return units.length;
  for (let index = length; index < units.length; index++) {
    const unit = units[index]!;
    if (unit === CR && units[index + 1] === LF) index++;
    units[length++] = unit === CR ? LF : unit;
  }
  return length;
}

/** In each line that is not UTF-8, puts a NUL for every byte beyond ASCII. */
function blankBadLines(bytes: Buffer): void {
  for (let start = 0; start < bytes.length; start++) {
    if (bytes[start]! < 0x80) continue;
    const end = bytes.indexOf(LF, start);
    const rest = bytes.subarray(start, end < 0 ? bytes.length : end);
    const from = markAt(rest, 0) ? 3 : 0;
    if (!isUtf8(rest)) {
      for (let index = from; index < rest.length; index++)
        if (rest[index]! >= 0x80) rest[index] = 0;
    }
    start += rest.length;
  }
}

type Decoded = { text: string } | { fault: string; lineEnds: number };

function fromUtf8(raw: Buffer): Decoded {
  const bytes = raw.subarray(0, unifyLineEnds(raw));
  const nul = bytes.indexOf(0);
  if (nul >= 0) {
    const lineEnds = countLineEnds(bytes.toString("latin1", 0, nul));
    return { fault: "holds a NUL character", lineEnds };
  }
  if (!isUtf8(bytes)) blankBadLines(bytes);
  return { text: bytes.toString() };
}

function fromUtf16(raw: Buffer, isBigEndian: boolean): Decoded {
  const appended = findAppendedText(raw, isBigEndian);
  const units = new Uint16Array((appended ?? raw.length) >> 1);
  const bytes = Buffer.from(units.buffer);
  raw.copy(bytes);
  if (isBigEndian) bytes.swap16();
  const text = bytes.toString("utf16le", 0, 2 * unifyLineEnds(units));

  const bad = text.search(/[\p{Surrogate}\0]/u);
  if (bad < 0 && bytes.length === raw.length) return { text };
  const lineEnds = countLineEnds(text, bad < 0 ? text.length : bad);
  if (bad < 0 && appended) {
    return { fault: "is UTF-16 with ASCII text appended, as >> can leave it", lineEnds };
  }
  return { fault: text[bad] === "\0" ? "holds a NUL character" : "is not valid UTF-16", lineEnds };
}

/** A mark in the middle of a line is text, unless a mark has started a line before it. */
function splitAtMarks(text: string): string[] {
  const first = `\n${text}`.indexOf("\n\ufeff");
  if (first < 0) return [text];
  return [text.slice(0, first), ...text.slice(first + 1).split("\ufeff")];
}

/**
 * The text of each file that was joined into this one, with LF for every line end. A NUL stands for
 * a byte that is not UTF-8, which does no harm in a comment. Alters `bytes`.
 */
export function decode(file: string, bytes: Buffer): string[] {
  const texts: string[] = [];
  for (const [stretch, encoding] of stretches(bytes)) {
    const result =
      encoding === "utf8" ? fromUtf8(stretch) : fromUtf16(stretch, encoding === "utf16be");
    if ("fault" in result) {
      const line = countLineEnds(texts.join("")) + result.lineEnds + 1;
      throw new ResponseFileError(`${result.fault}; ${advice}`, file, line);
    }
    texts.push(result.text);
  }
  return texts.flatMap(splitAtMarks).filter(Boolean);
}
