// Rounds an exact value to a double. Number() cannot do this for strtod: it reads no hexadecimal
// fraction, and does not tell whether it had to round.

export interface RoundedDouble {
  value: number;
  isOutOfRange: boolean;
}

interface Fraction {
  numerator: bigint;
  denominator: bigint;
}

/** A double has 53 bits, of which the last is never worth less than 2 ** -1074. */
const precision = 53;
const lowestUnit = -1074;
/** Below 2 ** -1022, a double therefore has fewer bits. */
const lowestNormal = -1022;

function bitLength(integer: bigint): number {
  return integer.toString(2).length;
}

/** Multiplies by `radix ** exponent`. */
function scale({ numerator, denominator }: Fraction, radix: number, exponent: number): Fraction {
  const factor = BigInt(radix) ** BigInt(Math.abs(exponent));
  if (exponent < 0) return { numerator, denominator: denominator * factor };
  return { numerator: numerator * factor, denominator };
}

/** The exponent of the greatest power of 2 that does not exceed the fraction. */
function floorLog2(fraction: Fraction): number {
  const estimate = bitLength(fraction.numerator) - bitLength(fraction.denominator);
  const { numerator, denominator } = scale(fraction, 2, -estimate);
  return numerator < denominator ? estimate - 1 : estimate;
}

/** How many times `2 ** unit` goes into the fraction, to the nearest integer. A tie goes to even. */
function countUnits(fraction: Fraction, unit: number): { count: number; isExact: boolean } {
  const { numerator, denominator } = scale(fraction, 2, -unit);
  const count = Number(numerator / denominator);
  const twiceRemainder = 2n * (numerator % denominator);
  const roundsUp = twiceRemainder === denominator ? count % 2 === 1 : twiceRemainder > denominator;
  return { count: roundsUp ? count + 1 : count, isExact: twiceRemainder === 0n };
}

/** The double nearest to `significand * radix ** exponent`, which must not be negative. */
export function nearestDouble(significand: bigint, radix: number, exponent: number): RoundedDouble {
  if (significand === 0n) return { value: 0, isOutOfRange: false };
  // Far outside a double's range the answer is plain, and the power could be too large to compute.
  const roughLog2 = bitLength(significand) + exponent * Math.log2(radix);
  if (Math.abs(roughLog2) > 2000)
    return { value: roughLog2 > 0 ? Infinity : 0, isOutOfRange: true };

  const exact = scale({ numerator: significand, denominator: 1n }, radix, exponent);
  const fullUnit = floorLog2(exact) - (precision - 1);
  const unit = Math.max(fullUnit, lowestUnit);
  const { count, isExact } = countUnits(exact, unit);
  const value = count * 2 ** unit;

  // glibc on x86 reports an underflow if the result is not exact, and would be below the smallest
  // normal double even with all 53 bits.
  const isTiny = countUnits(exact, fullUnit).count < 2 ** (lowestNormal - fullUnit);
  return { value, isOutOfRange: value === Infinity || (isTiny && !isExact) };
}
