// C's sprintf. This file reads the format, and values.ts hands out the values. integer.ts, float.ts
// and text.ts each write one kind of conversion, and field.ts pads it.
import { checkText } from "../check.js";
import { padText, type FieldSpec } from "./field.js";
import { formatFloat } from "./float.js";
import { formatInteger } from "./integer.js";
import { formatString, isWide } from "./text.js";
import { FormatValues } from "./values.js";

const position = String.raw`[1-9]\d*`;
/** A width or a precision: digits, `*` for the next value, or `*2$` for the second. */
const amount = String.raw`\*(?:${position}\$)?|\d*`;
/**
 * `%[position$][flags][width][.precision][modifier]letter`. The letter may be anything or missing, so
 * this matches at every "%", and a bad conversion is refused and not copied to the result.
 */
const conversionPattern = new RegExp(
  String.raw`%(?:(?<position>${position})\$)?(?<flags>[-+ #0'I]*)` +
    String.raw`(?<width>${amount})(?:\.(?<precision>${amount}))?` +
    String.raw`(?<modifier>hh|ll|[hlqLjzZt]|)(?<letter>.?)`,
  "gsu",
);

/** The groups of `conversionPattern`. */
interface WrittenConversion {
  position: string | undefined;
  flags: string;
  width: string;
  precision: string | undefined;
  modifier: string;
  letter: string;
}

/** The greatest width or precision. C allows up to INT_MAX, which no string could hold. */
const greatestAmount = 100_000_000;

/** Empty text gives 0, as in `%.f`. `source` is the whole conversion as written, for messages. */
function readAmount(written: string, source: string, values: FormatValues): number {
  if (!written.startsWith("*")) return Number(written);
  const starPosition = written === "*" ? undefined : written.slice("*".length, -"$".length);
  const value = values.integer({ source, position: starPosition });
  // C reads the value of a `*` as an int.
  return Number(BigInt.asIntN(32, BigInt(value)));
}

function specOf(written: WrittenConversion, source: string, values: FormatValues): FieldSpec {
  const width = readAmount(written.width, source, values);
  const precision =
    written.precision === undefined ? -1 : readAmount(written.precision, source, values);
  // The precision of a string only cuts it, so that one may be of any size.
  const digitCount = "sS".includes(written.letter) ? 0 : precision;
  if (Math.max(Math.abs(width), digitCount) > greatestAmount) {
    throw new RangeError(`sprintf: ${source} asks for more than ${greatestAmount} characters`);
  }
  // From a `*`, a negative width stands for the flag "-", and a negative precision for none.
  return {
    flags: width < 0 ? `${written.flags}-` : written.flags,
    width: Math.abs(width),
    precision: precision < 0 ? undefined : precision,
    modifier: written.modifier,
    letter: written.letter,
  };
}

function convert(written: WrittenConversion, source: string, values: FormatValues): string {
  const spec = specOf(written, source, values);
  const request = { source, position: written.position };
  // Such as "d" or "lld". An integer takes every modifier, and the others only those listed.
  const type = spec.modifier + spec.letter;
  if (type === "%") return "%";
  if (/[diuoxXbB]$/.test(type)) return formatInteger(values.integer(request), spec);
  if (/^[lL]?[fFeEgG]$/.test(type)) return formatFloat(values.float(request), spec);
  if (/^(l?s|S)$/.test(type)) return formatString(values.string(request), spec);
  if (/^(l?c|C)$/.test(type)) return padText(values.character(request, isWide(spec)), spec);
  if (type === "m") throw new TypeError("sprintf: %m has no errno to read; use %s and strerror");
  const fault = /[npaA]$/.test(type) ? "is not supported" : "is not a conversion";
  throw new TypeError(`sprintf: ${JSON.stringify(source)} ${fault}`);
}

/**
 * Returns what C's `sprintf` writes, for every conversion but `%n`, `%p`, `%a` and `%m`. An integer
 * wraps to its conversion's type. A bad format throws, as does a value that is missing or of the
 * wrong type.
 *
 * @example
 * sprintf("%-5s|%04x|%.1f", "ab", 255, 0.25); // "ab   |00ff|0.2"
 */
export function sprintf(
  format: string,
  ...values: (string | number | bigint | boolean | null | undefined)[]
): string {
  checkText("sprintf", format);
  const formatValues = new FormatValues(values);
  // The last argument that `replace` passes is the object of the named groups.
  return format.replace(conversionPattern, (source, ...more) =>
    convert(more.at(-1) as WrittenConversion, source, formatValues),
  );
}
