import { checkText } from "./check.js";
import { nearestDouble, type RoundedDouble } from "./double.js";
import { strtoul } from "./integers.js";
import { splitSign } from "./sign.js";

interface DoubleAndRest extends RoundedDouble {
  rest: string;
}

// Each reader takes a text with no sign, and gives undefined if its form is not at the start.

function readHexadecimal(text: string): DoubleAndRest | undefined {
  const match = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([+-]?\d+))?/i.exec(text);
  if (!match) return undefined;
  const [numeral, whole, fraction = "", exponent = "0"] = match;
  const significand = BigInt(`0x${whole}${fraction}`);
  const { value, isOutOfRange } = nearestDouble(significand, 2, +exponent - 4 * fraction.length);
  return { value, rest: text.slice(numeral.length), isOutOfRange };
}

function readDecimal(text: string): DoubleAndRest | undefined {
  const match = /^(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?/i.exec(text);
  if (!match) return undefined;
  const [numeral, whole, fraction = "", exponent = "0"] = match;
  const significand = BigInt(`${whole}${fraction}`);
  const { value, isOutOfRange } = nearestDouble(significand, 10, +exponent - fraction.length);
  return { value, rest: text.slice(numeral.length), isOutOfRange };
}

function readInfinity(text: string): DoubleAndRest | undefined {
  const match = /^inf(inity)?/i.exec(text);
  if (!match) return undefined;
  return { value: Infinity, rest: text.slice(match[0].length), isOutOfRange: false };
}

function readNaN(text: string): DoubleAndRest | undefined {
  const match = /^nan(?:\((\w*)\))?/i.exec(text);
  if (!match) return undefined;
  const [numeral, payload = ""] = match;
  // This is deliberate: glibc 2.36 reports a number in the brackets that overflows.
  const { isOutOfRange } = strtoul(payload, 0);
  return { value: NaN, rest: text.slice(numeral.length), isOutOfRange };
}

/**
 * Reads a `double`: decimal, hexadecimal as in "0x1.8p3", "inf" or "nan". A value is out of range
 * if it is too large, or so near to 0 that it loses precision.
 *
 * @example
 * strtod("1.5e3s"); // { value: 1500, rest: "s", isOutOfRange: false }
 */
export function strtod(text: string): { value: number; rest: string; isOutOfRange: boolean } {
  checkText("strtod", text);
  const { isNegative, unsigned } = splitSign(text);
  const found =
    readHexadecimal(unsigned) ??
    readDecimal(unsigned) ??
    readInfinity(unsigned) ??
    readNaN(unsigned);
  if (!found) return { value: 0, rest: text, isOutOfRange: false };
  return isNegative ? { ...found, value: -found.value } : found;
}
