// Tells one-byte text in a UTF-16 file from the Chinese that it decodes as. Both are runs of units
// with no zero byte, and real ones can be all ASCII bytes too: 中央 is "-N.Y". So it takes more.

/** In little-endian order, the scripts whose letters end in the byte of a line feed. */
const endsLikeLines = /^[\p{scx=Gurmukhi}\p{scx=Gujarati}]+$/u;

/** Whole lines, or CRLF ones with the first byte of some more UTF-16. */
function isLines(run: string): boolean {
  // oxlint-disable-next-line no-control-regex
  if (!/\n$|\r\n.$/.test(run.slice(-3)) || /[\0-\b\v\f\x0e-\x1f]/.test(run)) return false;
  return !endsLikeLines.test(Buffer.from(run, "latin1").toString("utf16le"));
}

/** At the end of the file, what has no even length, or looks like an option or a long word. */
function isLastLine(run: string): boolean {
  if (run.length % 2) return run.length > 1 && /^[\t\n\r -~]+$/.test(run);
  const mayBeKana = /[A-~]0|0[A-~]/.test(run);
  return (
    /^[\w \r\n.,:=/\\"@-]+$/.test(run) &&
    (/^[-/@][-a-z]|\r\n/.test(run) || (run.length >= 8 && !mayBeKana))
  );
}

/** The offset at which such text starts, if there is any. */
export function findAppendedText(bytes: Buffer, isBigEndian: boolean): number | undefined {
  for (let start = 2, end = 2; start < bytes.length; start = end += 2) {
    while (end < bytes.length && bytes[end] !== 0 && bytes[end + 1] !== 0) end += 2;
    if (end === start) continue;
    const run = bytes.toString("latin1", start, end);
    if ((!isBigEndian && isLines(run)) || (end >= bytes.length && isLastLine(run))) return start;
  }
  return undefined;
}
