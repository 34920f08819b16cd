// C's integers in JavaScript's numbers. Each value carries its range, so that code to wrap it is
// written only where C's result could differ.
//
// A number past 2 ** 53 is rounded. That is allowed where it is printed or compared. Wherever its low
// bits would count, it passes through the port's `exact`, which says so if they are lost.
import { commonType, fitInto, promoted, type IntegerType } from "../../c/index.js";
import { js, type JsExpression } from "../../js/index.js";
import { helper, mayDiffer, type IntegerValue, type NumberRange } from "../model/index.js";
import { clampedTo, eitherSign, exactRange, isWithin, rangeOf } from "./ranges.js";

const exact = helper("exact", {
  about: "Gives a long whose every digit counts here. A number holds those only up to 2 ** 53.",
  parameters: { value: "number" },
  returns: "number",
  body: [
    'if (Math.abs(value) >= 2 ** 53) mayDiffer("a number past 2 ** 53");',
    "return Number.isFinite(value) ? value : 0;",
  ],
  uses: [mayDiffer],
});

const unsignedLong = helper("unsignedLong", {
  about: "Wraps a negative number, as C's unsigned long does.",
  parameters: { value: "number" },
  returns: "number",
  body: ["return value < 0 ? value + 2 ** 64 : value;"],
});

export function integer(
  code: JsExpression,
  type: IntegerType,
  { min, max }: NumberRange = rangeOf(type),
): IntegerValue {
  return { kind: "integer", code, type, min, max };
}

export function integerConstant(
  value: bigint,
  type: IntegerType,
  code = js.literal(value),
): IntegerValue {
  return { ...integer(code, type, { min: value, max: value }), constant: value };
}

/** The value in the form whose low bits are surest: a number near 2 ** 64 as a negative one. */
export function lowBitsOf(value: IntegerValue): IntegerValue {
  if (value.signedCode) return integer(value.signedCode, value.type, eitherSign);
  if (value.constant === undefined || isWithin(value, exactRange)) return value;
  const signed = BigInt.asIntN(64, value.constant);
  if (signed === value.constant) return value;
  return { ...integerConstant(signed, value.type), constant: value.constant };
}

/** The value, with a check as the port runs that it has not been rounded. */
export function checked(given: IntegerValue): IntegerValue {
  const value = lowBitsOf(given);
  if (isWithin(value, exactRange)) return value;
  return integer(js.call(exact, value.code), value.type, clampedTo(exactRange, value));
}

/** The value as C has it, within the range of its type. */
export function wrapped(value: IntegerValue): IntegerValue {
  const { code, type } = value;
  const { bits, isUnsigned } = type;
  const shifted = (operand: JsExpression, operator: string) =>
    js.binary(operand, operator, js.literal(32 - bits));
  if (isWithin(value, rangeOf(type))) return value;
  if (value.constant !== undefined) return integerConstant(value.constant, type);
  if (bits === 64) return isUnsigned ? integer(js.call(unsignedLong, code), type) : checked(value);
  if (bits === 32) return integer(js.binary(code, isUnsigned ? ">>>" : "|", js.literal(0)), type);
  if (isUnsigned) return integer(js.binary(code, "&", js.literal(rangeOf(type).max)), type);
  return integer(shifted(shifted(code, "<<"), ">>"), type);
}

/** Converts to another integer type. The result may have yet to be wrapped. */
export function converted(value: IntegerValue, type: IntegerType): IntegerValue {
  // A narrower type keeps only the low bits, so it does not matter whether the high ones are right.
  const source = type.bits > value.type.bits ? wrapped(value) : value;
  if (source.constant === undefined) {
    if (type.bits < 64) return { ...checked(source), type };
    return { ...(type.isUnsigned ? source : lowBitsOf(source)), type };
  }
  const constant = fitInto(source.constant, type);
  if (constant === source.constant && source.min === constant) return { ...source, type };
  // The code may stay as it is, to be wrapped later, unless it has been rounded.
  return isWithin(source, exactRange)
    ? { ...source, type, constant, letter: undefined }
    : integerConstant(constant, type);
}

/** Both sides in the type in which C works on them. */
export function balanced(left: IntegerValue, right: IntegerValue): [IntegerValue, IntegerValue] {
  const type = commonType(promoted(left.type), promoted(right.type));
  return [converted(left, type), converted(right, type)];
}

const compareUnsigned = helper("compareUnsigned", {
  about: "Compares two unsigned longs. Near 2 ** 64 only their negative forms can be told apart.",
  parameters: { left: "number", right: "number" },
  returns: "number",
  body: ["return left < 0 && right < 0 ? left - right : unsignedLong(left) - unsignedLong(right);"],
  uses: [unsignedLong],
});

/** Two numbers that compare as C's integers do. */
export function comparable(left: IntegerValue, right: IntegerValue): [JsExpression, JsExpression] {
  const [first, second] = balanced(left, right);
  const lowBits = [first, second].map(lowBitsOf);
  const { bits, isUnsigned } = first.type;
  if (bits === 64 && isUnsigned && lowBits.every(({ min }) => min < 0n))
    return [js.call(compareUnsigned, ...lowBits.map(({ code }) => code)), js.literal(0)];
  return [wrapped(first).code, wrapped(second).code];
}
