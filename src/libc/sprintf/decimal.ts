// A double's decimal digits, for sprintf. toFixed and toExponential cannot give C's: they round a tie
// away from 0, stop at 100 digits, and toFixed turns to an exponent at 1e21.

/**
 * The value 0.DIGITS × 10 ** point, so 12.5 is `{ digits: "125", point: 2 }` and 0.05 is
 * `{ digits: "5", point: -1 }`. `digits` has no 0 at either end, so it is empty for zero.
 */
export interface Decimal {
  digits: string;
  point: number;
}

/** %e shows the exponent `point - 1`, and C gives zero the exponent 0. So zero's point is 1. */
const zero: Decimal = { digits: "", point: 1 };

/** The value `integer × 10 ** exponent`. */
function decimalFrom(integer: bigint, exponent: number): Decimal {
  if (integer === 0n) return zero;
  const digits = integer.toString();
  return { digits: digits.replace(/0+$/, ""), point: digits.length + exponent };
}

/** Every digit of a finite double that is not negative. */
export function exactDecimal(value: number): Decimal {
  // Doubling loses nothing, and after n doublings the value is an integer. The original value is
  // then integer / 2 ** n, which equals integer × 5 ** n / 10 ** n.
  let doublings = 0;
  for (; !Number.isInteger(value); value *= 2) doublings++;
  return decimalFrom(BigInt(value) * 5n ** BigInt(doublings), -doublings);
}

/**
 * Rounds to `count` significant digits, with a tie going to the even digit. `count` is 0 or negative
 * when the place to round at lies left of the first digit, as for 0.004 under %.1f.
 */
export function roundTo(count: number, decimal: Decimal): Decimal {
  const { digits, point } = decimal;
  if (count >= digits.length) return decimal;
  if (count < 0) return zero;
  const kept = BigInt(digits.slice(0, count));
  const dropped = digits.slice(count);
  // `dropped` has no trailing zeros, so only "5" is a tie, and texts compare as the fractions do.
  const roundsUp = dropped === "5" ? kept % 2n === 1n : dropped > "5";
  return decimalFrom(roundsUp ? kept + 1n : kept, point - count);
}

/** The digits on each side of the point, with `places` of them after it. The rest are cut off. */
export function splitAtPoint({ digits, point }: Decimal, places: number): [string, string] {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0";
  const fraction = point > 0 ? digits.slice(point) : "0".repeat(-point) + digits;
  return [whole, fraction.slice(0, places).padEnd(places, "0")];
}
