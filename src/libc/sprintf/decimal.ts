// A double's decimal digits, for sprintf. toFixed and toExponential cannot give C's: they round a tie
// away from 0, stop at 100 digits, and toFixed turns to an exponent at 1e21.

/** The value 0.DIGITS × 10 ** point. `digits` has no 0 at either end, so it is empty for zero. */
export interface Decimal {
  digits: string;
  point: number;
}

/** With this point, zero has the exponent 0 when it is written with one digit before the point. */
const zero: Decimal = { digits: "", point: 1 };

/** The value `integer × 10 ** exponent`. */
function decimalFrom(integer: bigint, exponent: number): Decimal {
  if (integer === 0n) return zero;
  const digits = integer.toString();
  return { digits: digits.replace(/0+$/, ""), point: digits.length + exponent };
}

/** Every digit of a finite double that is not negative. */
export function exactDecimal(value: number): Decimal {
  // Doubling is exact, and to halve again is to multiply by 5 and divide by 10.
  let doublings = 0;
  for (; !Number.isInteger(value); value *= 2) doublings++;
  return decimalFrom(BigInt(value) * 5n ** BigInt(doublings), -doublings);
}

/** Rounds to the first `count` digits, which may be none or fewer. A tie goes to even. */
export function roundTo(count: number, decimal: Decimal): Decimal {
  const { digits, point } = decimal;
  if (count >= digits.length) return decimal;
  if (count < 0) return zero;
  const kept = BigInt(digits.slice(0, count));
  const dropped = digits.slice(count);
  const roundsUp = dropped === "5" ? kept % 2n === 1n : dropped > "5";
  return decimalFrom(roundsUp ? kept + 1n : kept, point - count);
}

/** The digits on each side of the point, with `places` of them after it. The rest are cut off. */
export function splitAtPoint({ digits, point }: Decimal, places: number): [string, string] {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0";
  const fraction = point > 0 ? digits.slice(point) : "0".repeat(-point) + digits;
  return [whole, fraction.slice(0, places).padEnd(places, "0")];
}
