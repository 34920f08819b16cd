// The conversions %d, %i, %u, %o, %x and %b, and the capitals of the last two.
import { padNumber, padText, signOf, type FieldSpec } from "./field.js";

const radixes: Record<string, number> = { b: 2, B: 2, o: 8, x: 16, X: 16 };
/** The size of the C type that a length modifier names. Any modifier not listed means 64 bits. */
const narrowBits: Record<string, number> = { hh: 8, h: 16, "": 32 };

/** The value as the conversion's C type holds it. */
function wrap(value: number | bigint, isSigned: boolean, modifier: string): bigint {
  const bits = narrowBits[modifier] ?? 64;
  // A double cannot hold LONG_MAX or ULONG_MAX, so our strtol and strtoul return them rounded up, as
  // 2 ** 63 and 2 ** 64. Wrapping would print those as LONG_MIN and 0, so the rounding is undone.
  // 2 ** 63 is also a valid unsigned long, so it is taken for LONG_MAX only as a signed long.
  const isRoundedLimit = value === 2 ** 64 || (value === 2 ** 63 && isSigned && bits === 64);
  const exact = isRoundedLimit ? BigInt(value) - 1n : BigInt(value);
  return isSigned ? BigInt.asIntN(bits, exact) : BigInt.asUintN(bits, exact);
}

function digitsOf(magnitude: bigint, { flags, precision = 1, letter }: FieldSpec): string {
  // The precision is the least number of digits, and zero needs none of its own.
  const needed = magnitude === 0n ? "" : magnitude.toString(radixes[letter] ?? 10);
  const digits = needed.padStart(precision, "0");
  if (letter === "o" && flags.includes("#") && !digits.startsWith("0")) return `0${digits}`;
  return letter === "X" ? digits.toUpperCase() : digits;
}

function radixPrefix(integer: bigint, { flags, letter }: FieldSpec): string {
  return flags.includes("#") && integer !== 0n && "xXbB".includes(letter) ? `0${letter}` : "";
}

export function formatInteger(value: number | bigint, spec: FieldSpec): string {
  const isSigned = "di".includes(spec.letter);
  const integer = wrap(value, isSigned, spec.modifier);
  const prefix = isSigned ? signOf(integer < 0n, spec) : radixPrefix(integer, spec);
  const digits = digitsOf(integer < 0n ? -integer : integer, spec);
  // A precision turns the flag 0 off.
  if (spec.precision !== undefined) return padText(prefix + digits, spec);
  return padNumber(prefix, digits, spec);
}
