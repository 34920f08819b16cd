// Finds one-byte text that was appended to a UTF-16 file, as `>` and then `>>` can leave it.
//
// Two ASCII bytes usually read as one Chinese character, and real Chinese can be all ASCII bytes:
// 公共数据 is "lQqQpenc". So looking like ASCII proves nothing. Bytes count as appended only if
// they cannot be UTF-16 text, and a last word such as "-v" or "my.files" goes unnoticed.
import { isUtf8 } from "node:buffer";

/** What the bytes CR LF read as in little-endian order. Unicode has no such character. */
const crlfAsOneUnit = "\u0a0d";
/** A unit whose high byte is LF or CR. The real ones belong to scripts of India and Sri Lanka. */
const lineEndAsHighByte = /[\u0a00-\u0aff\u0d00-\u0dff]/;
/** What no word in those scripts holds: an unassigned code, or a letter from elsewhere. */
const foreignToIndic = /\p{Unassigned}|[^\u0900-\u0dff\p{sc=Common}\p{sc=Inherited}]/u;
// oxlint-disable-next-line no-control-regex
const controlCharacter = /[\0-\b\v\f\x0e-\x1f]/;

/** Reads bytes as UTF-16, without any odd byte at their end. */
function asUtf16(bytes: Buffer, isBigEndian: boolean): string {
  const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  return (isBigEndian ? units.swap16() : units).toString("utf16le");
}

/** Whether a run of units without zero bytes shows a sign of being one-byte text, not UTF-16. */
function isAppended(run: Buffer, isBigEndian: boolean): boolean {
  const asLatin1 = run.toString("latin1");
  // A file of odd length is refused in any case. This only finds the likely cause.
  if (run.length % 2 === 1 && /^[\t\n\r -~]{2,}$/.test(asLatin1)) return true;
  // A long option. As UTF-16, "--" is U+2D2D, an old Georgian letter, and the unit after it would
  // belong to another script, which does not happen in a real word.
  if (/^--[a-z]/.test(asLatin1)) return true;
  // The remaining signs are one-byte line ends, which give impossible text when read as UTF-16.
  if (!asLatin1.includes("\n")) return false;

  const text = asUtf16(run, isBigEndian);
  if (text.includes(crlfAsOneUnit)) return true;
  const isOneByteText = isUtf8(run) && !controlCharacter.test(asLatin1);
  return isOneByteText && lineEndAsHighByte.test(text) && foreignToIndic.test(text);
}

/** The offset at which appended text starts, if there is any. `bytes` starts with its mark. */
export function findAppendedText(bytes: Buffer, isBigEndian: boolean): number | undefined {
  // One-byte text has no zero byte, so it lies within a run of units that have none.
  let start = 2;
  while (start < bytes.length) {
    let end = start;
    while (end < bytes.length && bytes[end] !== 0 && bytes[end + 1] !== 0) end += 2;
    if (end > start && isAppended(bytes.subarray(start, end), isBigEndian)) return start;
    start = end + 2;
  }
  return undefined;
}
