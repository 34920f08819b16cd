// Ranges of integers.
import { int, type IntegerType } from "../../c/index.js";
import type { NumberRange } from "../model/index.js";

export function rangeOf({ bits, isUnsigned }: IntegerType): NumberRange {
  const size = 1n << BigInt(bits);
  return isUnsigned ? { min: 0n, max: size - 1n } : { min: -size / 2n, max: size / 2n - 1n };
}

/** The range of a length, or of an index into the command line. */
export const countRange: NumberRange = { min: 0n, max: 1n << 28n };
/** The integers that a JavaScript number holds exactly. */
export const exactRange: NumberRange = { min: -(1n << 53n), max: 1n << 53n };
/** The range of an `unsigned long` that may be held as a negative number. */
export const eitherSign: NumberRange = { min: -(1n << 63n), max: (1n << 64n) - 1n };
export const asciiRange: NumberRange = { min: 0n, max: 127n };
export const int32 = rangeOf(int);

export function isWithin(inner: NumberRange, outer: NumberRange): boolean {
  return inner.min >= outer.min && inner.max <= outer.max;
}

export const lesser = (a: bigint, b: bigint) => (b < a ? b : a);
export const greater = (a: bigint, b: bigint) => (b > a ? b : a);

export function rangeOver(values: bigint[]): NumberRange {
  return { min: values.reduce(lesser), max: values.reduce(greater) };
}

export function clampedTo(limits: NumberRange, { min, max }: NumberRange): NumberRange {
  return { min: greater(min, limits.min), max: lesser(max, limits.max) };
}

/** The range of a sum, a difference or a product. */
export function rangeOfResult(
  left: NumberRange,
  operator: string,
  right: NumberRange,
): NumberRange {
  const apply = (a: bigint, b: bigint) => ({ "+": a + b, "-": a - b })[operator] ?? a * b;
  return rangeOver([left.min, left.max].flatMap((a) => [apply(a, right.min), apply(a, right.max)]));
}
