// C's arithmetic. Each operator on integers works out its result's range along with its code.
import { int, integerOf, operate, operateOnOne, promoted } from "../../c/index.js";
import { js, type JsExpression } from "../../js/index.js";
import { cannot, type IntegerValue, type NumberRange, type PortValue } from "../model/index.js";
import { doubleCode, toInteger } from "./conversions.js";
import {
  balanced,
  checked,
  converted,
  integer,
  integerConstant,
  lowBitsOf,
  wrapped,
} from "./integers.js";
import {
  clampedTo,
  eitherSign,
  exactRange,
  greater,
  int32,
  isWithin,
  lesser,
  rangeOf,
  rangeOfResult,
  rangeOver,
} from "./ranges.js";

const isExact = (value: NumberRange) => isWithin(value, exactRange);

/**
 * A result that may be too large for its type. To overflow a `long` is undefined in C. An
 * `unsigned long` wraps, and the port has lost the low bits by then.
 */
function unwrapped(code: JsExpression, { type }: IntegerValue, range: NumberRange): IntegerValue {
  if (type.bits < 64) return integer(code, type, range);
  if (!type.isUnsigned) return integer(code, type, clampedTo(rangeOf(type), range));
  const result = integer(code, type, range);
  return isWithin(range, eitherSign) ? result : checked(result);
}

/** `left operator right`, where JavaScript's operator does what C's does. */
function plain(left: IntegerValue, operator: string, right: IntegerValue, range: NumberRange) {
  return unwrapped(js.binary(left.code, operator, right.code), left, range);
}

/** The value as a bigint. With `isUnsigned`, one that is held as a negative number is wrapped. */
function bigintOf(value: IntegerValue, isUnsigned: boolean): JsExpression {
  if (value.constant !== undefined) {
    const constant = isUnsigned ? value.constant : BigInt.asIntN(64, value.constant);
    const spelling = isExact({ min: constant, max: constant }) ? constant : `${constant}`;
    return js.call("BigInt", js.literal(spelling));
  }
  const { code, min } = checked(value);
  const bigint = js.call("BigInt", code);
  return isUnsigned && min < 0n ? js.method("BigInt", "asUintN", js.literal(64), bigint) : bigint;
}

/** Whether the value may be past 2 ** 53, and yet known exactly. */
function needsBigint(given: IntegerValue): boolean {
  const value = lowBitsOf(given);
  if (value.type.bits < 64) return false;
  return (
    (value.type.isUnsigned && value.min < 0n) || (value.constant !== undefined && !isExact(value))
  );
}

function inBigints(left: IntegerValue, operator: string, right: IntegerValue, isUnsigned: boolean) {
  const result = js.binary(bigintOf(left, isUnsigned), operator, bigintOf(right, isUnsigned));
  return js.call("Number", result);
}

/** The low bits of a sum or a product depend only on those of its sides, which need not be wrapped. */
function addOrMultiply(left: IntegerValue, operator: string, right: IntegerValue): IntegerValue {
  const range = rangeOfResult(left, operator, right);
  if (left.type.bits === 64) {
    // A rounded number and another large one may cancel out, and leave a small one that is wrong.
    const isSmall = (side: NumberRange) =>
      isWithin(side, { min: exactRange.min / 2n, max: exactRange.max / 2n });
    if (operator === "*" || isSmall(left) || isSmall(right))
      return plain(left, operator, right, range);
    const checksRight = right.constant === undefined && !isExact(right);
    const [first, second] = checksRight ? [left, checked(right)] : [checked(left), right];
    return plain(first, operator, second, rangeOfResult(first, operator, second));
  }
  if (isExact(range)) return plain(left, operator, right, range);
  if (operator === "*")
    return integer(js.method("Math", "imul", left.code, right.code), left.type, int32);
  return addOrMultiply(wrapped(left), operator, wrapped(right));
}

function divide(dividend: IntegerValue, operator: string, divisor: IntegerValue): IntegerValue {
  const { type } = dividend;
  const size = ({ min, max }: NumberRange) => greater(-min, max);
  const isBig = needsBigint(dividend);
  const [left, right] = [isBig ? wrapped(dividend) : checked(wrapped(dividend)), wrapped(divisor)];
  const leastDivisor = right.min > 0n ? right.min : 1n;
  const largest = operator === "%" ? lesser(size(left), size(right)) : size(left) / leastDivisor;
  const isNatural = left.min >= 0n && (operator === "%" || right.min >= 0n);
  // The one quotient that does not fit, of the least number by -1, is undefined in C.
  const range = { min: isNatural ? 0n : -largest, max: lesser(largest, rangeOf(type).max) };
  if (isBig) return integer(inBigints(dividend, operator, divisor, type.isUnsigned), type, range);
  if (operator === "%") return plain(left, operator, right, range);
  return integer(js.method("Math", "trunc", js.binary(left.code, "/", right.code)), type, range);
}

/** JavaScript's bit operators work on the low 32 bits, and give a signed number. */
function bitwise(left: IntegerValue, operator: string, right: IntegerValue): IntegerValue {
  const sides = [left, right];
  const naturals = sides.filter((side) => isWithin(side, { min: 0n, max: int32.max }));
  const hasHugeConstant = sides.some((side) => side.constant && !isExact(side));
  // A mask of 31 bits or fewer leaves only bits that JavaScript keeps, however wide the other side is.
  if (operator === "&" && naturals.length > 0 && !hasHugeConstant) {
    const max = naturals.map((side) => side.max).reduce(lesser);
    return plain(checked(left), operator, checked(right), { min: 0n, max });
  }
  // The result has no more bits than the wider side, and a sign if either has one.
  const bits = (greater(-left.min, left.max) | greater(-right.min, right.max)).toString(2).length;
  const isNatural = sides.every((side) => side.min >= 0n);
  const range = rangeOf({ bits: Math.min(isNatural ? bits : bits + 1, 64), isUnsigned: isNatural });
  if (isWithin(range, int32)) return plain(left, operator, right, range);
  if (left.type.bits === 32 || sides.every((side) => isWithin(side, int32)))
    return plain(left, operator, right, int32);
  const masks = operator === "&" ? sides.filter((side) => side.min >= 0n) : [];
  const max = [range.max, ...masks.map((side) => side.max)].reduce(lesser);
  const code = inBigints(left, operator, right, false);
  return integer(code, left.type, { min: masks.length > 0 ? 0n : range.min, max });
}

/** `value << count` or `value >> count`. A count outside the type's width is undefined in C. */
function shift(value: IntegerValue, operator: string, count: IntegerValue): IntegerValue {
  const { type } = value;
  const [least, most] = [count.min, count.max].map((one) =>
    lesser(greater(one, 0n), BigInt(type.bits - 1)),
  );
  const power = js.binary(js.literal(2), "**", count.code);
  if (operator === "<<") {
    const left = lowBitsOf(value);
    const range = rangeOver([left.min, left.max, left.min << most!, left.max << most!]);
    if (isWithin(range, int32) && most! < 32n) return plain(left, operator, count, range);
    if (type.bits === 32) return plain(left, operator, count, int32);
    return unwrapped(js.binary(left.code, "*", power), left, range);
  }
  const left = wrapped(value);
  const range = rangeOver([left.min >> least!, left.max >> least!, 0n, left.min < 0n ? -1n : 0n]);
  if (isWithin(left, int32) && most! < 32n) return plain(left, operator, count, range);
  if (type.bits === 32) return plain(left, ">>>", count, range);
  if (needsBigint(value))
    return integer(inBigints(value, operator, count, type.isUnsigned), type, range);
  const quotient = js.binary(checked(left).code, "/", power);
  return integer(js.method("Math", "floor", quotient), type, range);
}

/** An operation on constants. It stays as written, as `KB * 4`, only if that code is sure to give `value`. */
function folded(result: IntegerValue, operands: IntegerValue[], value: bigint): IntegerValue {
  const point = { min: value, max: value };
  const isSmall = [...operands, point].every((range) => isWithin(range, int32));
  const isSure = result.min === result.max && [...operands, result].every(isExact);
  // A product or a quotient that is 0 could be JavaScript's -0.
  if (value === 0n || !(isSmall || isSure)) return integerConstant(value, result.type);
  return { ...result, ...(isSure ? {} : point), constant: value };
}

export function unaryResult(operator: string, operand: IntegerValue): IntegerValue {
  if (operator === "+") return converted(operand, promoted(operand.type));
  const value = lowBitsOf(converted(operand, promoted(operand.type)));
  const { code, type, min, max, constant } = value;
  const negated = js.prefix("-", code);
  const flipped = { min: -max - 1n, max: -min - 1n };
  let result: IntegerValue;
  if (operator === "-") result = unwrapped(negated, value, { min: -max, max: -min });
  else if (isWithin(value, int32)) result = integer(js.prefix("~", code), type, flipped);
  else if (type.bits === 32) result = integer(js.prefix("~", code), type, int32);
  else result = unwrapped(js.binary(negated, "-", js.literal(1)), value, flipped);
  if (constant === undefined) return result;
  return folded(result, [value], operateOnOne(operator, integerOf(constant, type), int)!.value);
}

function binaryResult(first: IntegerValue, operator: string, second: IntegerValue): IntegerValue {
  const isShift = operator === "<<" || operator === ">>";
  const [left, right] = isShift
    ? [converted(first, promoted(first.type)), wrapped(second)]
    : balanced(first, second);
  if (operator === "+" && right.code.kind === "literal" && right.constant === 0n) return left;
  if (left.constant === undefined || right.constant === undefined)
    return operated(left, operator, right);
  const [one, other] = [integerOf(left.constant, left.type), integerOf(right.constant, right.type)];
  const known = operate(one, operator, other, int);
  if (!known) cannot("C does not define the result of this arithmetic");
  const isHuge = !isExact(left) || !isExact(right);
  if (isHuge) return integerConstant(known.value, known.type);
  return folded(operated(left, operator, right), [left, right], known.value);
}

/** The sides have been converted to the types that C gives them. */
function operated(left: IntegerValue, operator: string, right: IntegerValue): IntegerValue {
  if (operator === "<<" || operator === ">>") return shift(left, operator, right);
  if (operator === "/" || operator === "%") return divide(left, operator, right);
  const combine = "&|^".includes(operator) ? bitwise : addOrMultiply;
  return combine(lowBitsOf(left), operator, lowBitsOf(right));
}

/** `left operator right`, for an operator that gives a number. */
export function calculated(left: PortValue, operator: string, right: PortValue): PortValue {
  if (left.kind !== "double" && right.kind !== "double")
    return binaryResult(toInteger(left), operator, toInteger(right));
  if (!"+-*/".includes(operator)) cannot(`C has no ${operator} for a double`);
  return { kind: "double", code: js.binary(doubleCode(left), operator, doubleCode(right)) };
}

/** `test ? first : second` */
export function chosenInteger(
  test: JsExpression,
  first: IntegerValue,
  second: IntegerValue,
): IntegerValue {
  const [ifTrue, ifFalse] = balanced(first, second).map((side) =>
    lowBitsOf(side.constant === undefined ? side : wrapped(side)),
  ) as [IntegerValue, IntegerValue];
  const range = rangeOver([ifTrue.min, ifTrue.max, ifFalse.min, ifFalse.max]);
  return integer(js.conditional(test, ifTrue.code, ifFalse.code), ifTrue.type, range);
}
