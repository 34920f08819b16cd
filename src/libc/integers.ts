// Reads integers, where an int has 32 bits and a long 64. The work is done in bigints, so that a
// limit is tested before the value is rounded to a number.
import { checkText } from "./check.js";
import { splitSign } from "./sign.js";

const LONG_MIN = -(2n ** 63n);
const LONG_MAX = 2n ** 63n - 1n;
const ULONG_MAX = 2n ** 64n - 1n;

/** Settles what the base 0 stands for, and takes off a "0x" that has a digit after it. */
function splitBase(text: string, base: number): { radix: number; digits: string } {
  const mayBeHex = base === 0 || base === 16;
  if (mayBeHex && /^0x[\da-f]/i.test(text)) return { radix: 16, digits: text.slice(2) };
  if (base === 0) return { radix: text.startsWith("0") ? 8 : 10, digits: text };
  return { radix: base, digits: text };
}

/** Reads the integer at the start of `text`. It is exact up to `ULONG_MAX` on either side of 0. */
function readInteger(caller: string, text: string, base: number): { exact: bigint; rest: string } {
  checkText(caller, text);
  if (!Number.isInteger(base) || base < 0 || base === 1 || base > 36) {
    throw new RangeError(`${caller}: the base must be 0 or from 2 to 36, but is ${base}`);
  }
  const { isNegative, unsigned } = splitSign(text);
  const { radix, digits } = splitBase(unsigned, base);
  let magnitude = 0n;
  let length = 0;
  for (const character of digits) {
    const digit = parseInt(character, radix);
    if (Number.isNaN(digit)) break;
    // Past every limit more digits change no result, and a growing bigint would make them slow.
    if (magnitude <= ULONG_MAX) magnitude = magnitude * BigInt(radix) + BigInt(digit);
    length++;
  }
  return {
    exact: isNegative ? -magnitude : magnitude,
    rest: length > 0 ? digits.slice(length) : text,
  };
}

function nearestLong(exact: bigint): bigint {
  if (exact < LONG_MIN) return LONG_MIN;
  return exact > LONG_MAX ? LONG_MAX : exact;
}

/**
 * Reads a decimal `int`, or gives 0. As in glibc, a value that is too large wraps.
 *
 * @example
 * atoi(" 12px"); // 12
 */
export function atoi(text: string): number {
  const { exact } = readInteger("atoi", text, 10);
  return Number(BigInt.asIntN(32, nearestLong(exact)));
}

/**
 * Reads a `long`. `rest` is the text after it, or the whole text if there is no number. A value that
 * is out of range, for which C sets `errno` to `ERANGE`, becomes the nearest limit.
 *
 * @param base From 2 to 36, or 0 to read "0x1f" as hexadecimal and "017" as octal.
 * @example
 * strtol("0x1fk", 0); // { value: 31, rest: "k", isOutOfRange: false }
 */
export function strtol(
  text: string,
  base = 10,
): { value: number; rest: string; isOutOfRange: boolean } {
  const { exact, rest } = readInteger("strtol", text, base);
  const long = nearestLong(exact);
  return { value: Number(long), rest, isOutOfRange: long !== exact };
}

/**
 * Reads an `unsigned long`. As in C, a negative value wraps, and is not out of range for its sign.
 *
 * @param base As for `strtol`.
 * @example
 * strtoul("755", 8); // { value: 493, rest: "", isOutOfRange: false }
 */
export function strtoul(
  text: string,
  base = 10,
): { value: number; rest: string; isOutOfRange: boolean } {
  const { exact, rest } = readInteger("strtoul", text, base);
  const isOutOfRange = exact > ULONG_MAX || exact < -ULONG_MAX;
  const value = Number(isOutOfRange ? ULONG_MAX : BigInt.asUintN(64, exact));
  return { value, rest, isOutOfRange };
}

/**
 * Reads a text that must be a decimal integer from `min` to `max`. If it is not, the value is 0,
 * and `errstr` says why.
 *
 * @example
 * strtonum("100", 1, 99); // { value: 0, errstr: "too large" }
 */
export function strtonum(
  text: string,
  min: number,
  max: number,
): { value: number; errstr: "invalid" | "too small" | "too large" | null } {
  if ([min, max].some((limit) => typeof limit !== "number" || Number.isNaN(limit))) {
    throw new TypeError(`strtonum: the limits must be numbers, but are ${min} and ${max}`);
  }
  const { exact, rest } = readInteger("strtonum", text, 10);
  // Two quirks of libbsd's are deliberate. A value that overflows is out of range whatever follows
  // it, and a value that misses a range of one number is always "too large".
  const overflows = nearestLong(exact) !== exact;
  if (!overflows && (text === "" || rest !== "")) return { value: 0, errstr: "invalid" };
  if (!overflows && min <= exact && exact <= max) return { value: Number(exact), errstr: null };
  const isTooSmall = (exact < min || exact < LONG_MIN) && min !== max;
  return { value: 0, errstr: isTooSmall ? "too small" : "too large" };
}
