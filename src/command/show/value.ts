// Writes a default or an implied value for the help.
import { backslashed } from "../texts.js";

/** Control characters, the zero-width space, and all white space but the ordinary space. */
// oxlint-disable-next-line no-control-regex
const unseenCharacters = /[\0-\x1f\x7f-\x9f\u200b]|[^\S ]/g;

/** Quotes a text that would show as nothing, lose its ends, break its row or seem to be quoted. */
function quoteIfUnclear(text: string): string {
  const isUnclear = /^$|^ | $|^'.*'$/.test(text) || text.search(unseenCharacters) >= 0;
  if (!isUnclear) return text;
  return `'${text.replace(/['\\]/g, "\\$&").replace(unseenCharacters, backslashed)}'`;
}

/** Tells whether an object is nothing but its fields, unlike a stream or a client with its methods. */
function isRecord(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  if (prototype === null || prototype === Object.prototype) return true;
  const hasMethods = Reflect.ownKeys(prototype).some((key) => key !== "constructor");
  return !hasMethods && Object.getPrototypeOf(prototype) === Object.prototype;
}

/** Every object has a `toString`, and so has every function, but those two describe no value. */
function hasOwnToString(value: unknown): boolean {
  const { toString } = Object(value);
  const isGeneric = toString === Object.prototype.toString || typeof value === "function";
  return typeof toString === "function" && !isGeneric;
}

/** Gives the JSON of plain data, and throws at anything else. */
function jsonOf(value: unknown): string {
  return JSON.stringify(value, (_, inner) => {
    const isData = Object(inner) !== inner || Array.isArray(inner) || isRecord(inner);
    if (!isData) throw new TypeError("the value has no text");
    return typeof inner === "bigint" ? String(inner) : inner;
  });
}

/**
 * Gives the value's text, with `quote` applied to each single value in it.
 *
 * @param containers The lists that `value` is inside of. A list may contain itself.
 * @throws If any part of the value has no text.
 */
function textOf(
  value: unknown,
  quote: (text: string) => string,
  containers: unknown[] = [],
): string {
  if (containers.includes(value)) return "...";
  const innerText = (inner: unknown) => textOf(inner, quote, [...containers, value]);
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, innerText).join(", ");
  if (value instanceof Map) {
    return Array.from(value, ([key, inner]) => `${innerText(key)}=${innerText(inner)}`).join(", ");
  }
  // A Date's `toString` depends on the time zone, and the help should be the same everywhere.
  if (value instanceof Date) return value.toISOString();
  return quote(hasOwnToString(value) ? String(value) : jsonOf(value));
}

/** Gives "" where there is nothing to show. A list with a `separator` is shown as it is typed. */
export function showValue(value: unknown, separator?: string): string {
  if (value === undefined) return "";
  try {
    if (!separator) return textOf(value, quoteIfUnclear);
    const pieces = (value as unknown[]).map((piece) => textOf(piece, (text) => text));
    return pieces.length === 0 ? "" : quoteIfUnclear(pieces.join(separator));
  } catch {
    // The value has no text, or contains itself, or is an invalid date.
    return "";
  }
}
