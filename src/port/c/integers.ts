// C's integer types and their arithmetic, with a 32-bit `int`, a 64-bit `long` and a signed `char`.
import { joinDoubts, noDoubts, type Doubts } from "./doubts.js";

export interface IntegerType {
  bits: number;
  isUnsigned: boolean;
  /** In a `bool`, any value but 0 becomes 1. */
  isBool?: boolean;
}

export interface CInteger {
  value: bigint;
  type: IntegerType;
  doubts: Doubts;
  /** Whether it is a character constant that no arithmetic has touched. */
  isCharacter?: boolean;
}

export const int: IntegerType = { bits: 32, isUnsigned: false };
export const long: IntegerType = { bits: 64, isUnsigned: false };
export const bool: IntegerType = { bits: 1, isUnsigned: true, isBool: true };

export function fitInto(value: bigint, { bits, isUnsigned, isBool }: IntegerType): bigint {
  if (isBool) return BigInt(value !== 0n);
  return isUnsigned ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value);
}

export function integerOf(value: number | bigint, type = int): CInteger {
  return { value: BigInt(value), type, doubts: noDoubts };
}

/** The type that a value has in arithmetic. */
export function promoted(type: IntegerType): IntegerType {
  return type.bits < 32 ? int : type;
}

/** Casts to `type`, and then promotes a narrow type to `int`, as any use of the value would. */
export function castTo(integer: CInteger, type: IntegerType): CInteger {
  return { ...integer, value: fitInto(integer.value, type), type: promoted(type) };
}

/** The value that an `int` variable gets from it. */
export function asInt({ value }: CInteger): number {
  return Number(fitInto(value, int));
}

/** The type in which C works on two operands. */
export function commonType(left: IntegerType, right: IntegerType): IntegerType {
  if (left.bits !== right.bits) return left.bits > right.bits ? left : right;
  return left.isUnsigned ? left : right;
}

const operations: Record<string, (left: bigint, right: bigint) => bigint | boolean> = {
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "&": (left, right) => left & right,
  "^": (left, right) => left ^ right,
  "|": (left, right) => left | right,
  "<": (left, right) => left < right,
  ">": (left, right) => left > right,
  "<=": (left, right) => left <= right,
  ">=": (left, right) => left >= right,
  "==": (left, right) => left === right,
  "!=": (left, right) => left !== right,
};

/** One side that settles `&&` or `||` beyond doubt makes the other side's doubts irrelevant. */
function logical(isOr: boolean, sides: [CInteger, CInteger], type: IntegerType): CInteger {
  const deciders = sides.filter(({ value }) => (value !== 0n) === isOr);
  const value = BigInt(deciders.length > 0 ? isOr : !isOr);
  const isCertain = deciders.some(({ doubts }) => doubts.length === 0);
  const doubts = isCertain ? noDoubts : joinDoubts(sides[0].doubts, sides[1].doubts);
  return { value, type, doubts };
}

/**
 * Applies a binary operator. A comparison, `&&` and `||` give a value of `truthType`. It returns
 * undefined for a division by zero, and for a shift by a count that is out of range.
 */
export function operate(
  left: CInteger,
  operator: string,
  right: CInteger,
  truthType: IntegerType,
): CInteger | undefined {
  if (operator === "&&" || operator === "||") {
    return logical(operator === "||", [left, right], truthType);
  }
  const doubts = joinDoubts(left.doubts, right.doubts);
  if (operator === "<<" || operator === ">>") {
    if (right.value < 0n || right.value >= left.type.bits) return undefined;
    const shifted = operator === "<<" ? left.value << right.value : left.value >> right.value;
    return { value: fitInto(shifted, left.type), type: left.type, doubts };
  }
  if ((operator === "/" || operator === "%") && right.value === 0n) return undefined;
  const type = commonType(left.type, right.type);
  const result = operations[operator]!(fitInto(left.value, type), fitInto(right.value, type));
  if (typeof result === "boolean") return { value: BigInt(result), type: truthType, doubts };
  return { value: fitInto(result, type), type, doubts };
}

/** Applies `+`, `-`, `~` or `!`. The last gives a value of `truthType`. */
export function operateOnOne(
  operator: string,
  { value, type, doubts }: CInteger,
  truthType: IntegerType,
): CInteger | undefined {
  if (operator === "!") return { value: BigInt(value === 0n), type: truthType, doubts };
  const result = { "+": value, "-": -value, "~": ~value }[operator];
  return result === undefined ? undefined : { value: fitInto(result, type), type, doubts };
}
