// The conversion %s, and its wide form %ls or %S.
import { padText, type FieldSpec } from "./field.js";

const nullText = "(null)";

/** Whether C would take `wchar_t` here, and not `char`. */
export function isWide({ modifier, letter }: FieldSpec): boolean {
  return modifier === "l" || "SC".includes(letter);
}

/**
 * Keeps the whole characters that fit in `precision` bytes of UTF-8. C's %s, unlike its %ls, also
 * writes the first bytes of the character that does not fit. `partialBytes` is their number.
 */
function cut(text: string, precision: number, spec: FieldSpec) {
  // A UTF-16 code unit takes at most 3 bytes, so a huge precision needs no huge array.
  const room = new Uint8Array(Math.min(precision, 3 * text.length));
  const { read, written } = new TextEncoder().encodeInto(text, room);
  const splitsCharacter = read < text.length && !isWide(spec);
  return { kept: text.slice(0, read), partialBytes: splitsCharacter ? precision - written : 0 };
}

export function formatString(text: string | null, spec: FieldSpec): string {
  const { precision, width } = spec;
  if (precision === undefined) return padText(text ?? nullText, spec);
  // glibc prints its word for a null pointer whole, or not at all.
  if (text === null) return padText(precision < nullText.length ? "" : nullText, spec);
  // A string cannot hold part of a character. Those bytes are left out, but they still count toward
  // the width, so that the padding is the same as C's.
  const { kept, partialBytes } = cut(text, precision, spec);
  return padText(kept, { ...spec, width: Math.max(width - partialBytes, 0) });
}
