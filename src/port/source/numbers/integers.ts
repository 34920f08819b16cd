// C's integer types and their arithmetic, with a 32-bit `int`, a 64-bit `long` and a signed `char`.
import { joinDoubts, noDoubts, type Doubts } from "../doubts.js";

export interface IntegerType {
  bits: number;
  isUnsigned: boolean;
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

export function fitInto(value: bigint, { bits, isUnsigned }: IntegerType): bigint {
  // One bit stands for `bool`, in which any value but 0 becomes 1.
  if (bits === 1) return BigInt(value !== 0n);
  return isUnsigned ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value);
}

/** An `int`, or an `unsigned` if the value is too large for that. */
export function integerOf(value: number): CInteger {
  const type = { bits: 32, isUnsigned: value >= 2 ** 31 };
  return { value: BigInt(value), type, doubts: noDoubts };
}

/** Casts to `type`, and then promotes a narrow type to `int`, as any use of the value would. */
export function castTo(integer: CInteger, type: IntegerType): CInteger {
  return { ...integer, value: fitInto(integer.value, type), type: type.bits < 32 ? int : type };
}

/** The value that an `int` variable gets from it. */
export function asInt({ value }: CInteger): number {
  return Number(fitInto(value, int));
}

const storageWords = /^(const|constexpr|static|inline|extern|register|volatile|std|::)$/;
const basicWords = /^(signed|unsigned|char|short|int|long)$/;

/** The type that these words name, if it is a standard integer type. */
export function integerTypeOf(allWords: string[]): IntegerType | undefined {
  const words = allWords.filter((word) => !storageWords.test(word));
  const text = words.join(" ");
  if (text === "bool" || text === "_Bool") return { bits: 1, isUnsigned: true };
  if (text === "size_t") return { bits: 64, isUnsigned: true };
  const [, sign, size] = /^(u?)int(8|16|32|64)_t$/.exec(text) ?? [];
  if (size) return { bits: Number(size), isUnsigned: sign === "u" };
  if (words.length === 0 || !words.every((word) => basicWords.test(word))) return undefined;
  const sizes = Object.entries({ char: 8, short: 16, long: 64 });
  const bits = sizes.find(([word]) => words.includes(word))?.[1] ?? 32;
  return { bits, isUnsigned: words.includes("unsigned") };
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
