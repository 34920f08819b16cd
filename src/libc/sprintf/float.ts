// The conversions %f, %e and %g, and their capitals.
import { exactDecimal, roundTo, splitAtPoint, type Decimal } from "./decimal.js";
import { padNumber, padText, signOf, type FieldSpec } from "./field.js";

/** Writes a value that is not negative. `isAlternate` is the flag #, which writes "1." for "1". */
type Notation = (exact: Decimal, precision: number, isAlternate: boolean) => string;

const fixed: Notation = (exact, precision, isAlternate) => {
  const [whole, fraction] = splitAtPoint(roundTo(exact.point + precision, exact), precision);
  return fraction || isAlternate ? `${whole}.${fraction}` : whole;
};

const exponential: Notation = (exact, precision, isAlternate) => {
  const { digits, point } = roundTo(precision + 1, exact);
  const exponent = String(Math.abs(point - 1)).padStart(2, "0");
  return `${fixed({ digits, point: 1 }, precision, isAlternate)}e${point < 1 ? "-" : "+"}${exponent}`;
};

/** Here the precision counts significant digits, and zeros at the end are kept only under #. */
const general: Notation = (exact, precision, isAlternate) => {
  const significant = Math.max(precision, 1);
  const rounded = roundTo(significant, exact);
  const shown = isAlternate ? significant : Math.max(rounded.digits.length, 1);
  const exponent = rounded.point - 1;
  if (exponent >= -4 && exponent < significant) {
    return fixed(rounded, Math.max(shown - rounded.point, 0), isAlternate);
  }
  // This copies a quirk of glibc. Where only the rounding makes a value too long for the fixed
  // notation, it drops the zeros even under #: %#g of 999999.5 is "1.e+06", not "1.00000e+06".
  const isLongByRounding = exact.point === significant;
  return exponential(rounded, isLongByRounding ? 0 : shown - 1, isAlternate);
};

const notations: Record<string, Notation> = { f: fixed, e: exponential, g: general };

export function formatFloat(value: number, spec: FieldSpec): string {
  const { flags, precision = 6, letter } = spec;
  const inCase = (text: string) => ("FEG".includes(letter) ? text.toUpperCase() : text);
  const sign = signOf(value < 0 || Object.is(value, -0), spec);
  if (!Number.isFinite(value)) {
    return padText(sign + inCase(Number.isNaN(value) ? "nan" : "inf"), spec);
  }
  const notation = notations[letter.toLowerCase()]!;
  const digits = notation(exactDecimal(Math.abs(value)), precision, flags.includes("#"));
  return padNumber(sign, inCase(digits), spec);
}
