// C's integer arithmetic in JavaScript's numbers. Each value carries its range, so that code to wrap
// it is written only where C's result could differ.
import {
  commonType,
  fitInto,
  int,
  integerOf,
  operate,
  operateOnOne,
  promoted,
  type IntegerType,
} from "../c/index.js";
import { atom, called, chosen, constant, infix, prefixed, type JsCode } from "./code.js";
import type { PortModule } from "./module.js";
import { cannot, type IntegerValue, type NumberRange } from "./values.js";

export function rangeOf({ bits, isUnsigned }: IntegerType): NumberRange {
  const size = 1n << BigInt(bits);
  return isUnsigned ? { min: 0n, max: size - 1n } : { min: -size / 2n, max: size / 2n - 1n };
}

/** The range of a length, or of an index into the command line. */
export const countRange: NumberRange = { min: 0n, max: 1n << 28n };
const exactRange: NumberRange = { min: -(1n << 53n), max: 1n << 53n };
const int32 = rangeOf(int);

export function isWithin(inner: NumberRange, outer: NumberRange): boolean {
  return inner.min >= outer.min && inner.max <= outer.max;
}

const lesser = (a: bigint, b: bigint) => (b < a ? b : a);
const greater = (a: bigint, b: bigint) => (b > a ? b : a);

export function rangeOver(values: bigint[]): NumberRange {
  return { min: values.reduce(lesser), max: values.reduce(greater) };
}

export function integer(
  code: JsCode,
  type: IntegerType,
  { min, max } = rangeOf(type),
): IntegerValue {
  return { kind: "integer", code, type, min, max };
}

export function integerConstant(
  value: bigint,
  type: IntegerType,
  code = constant(value),
): IntegerValue {
  return { ...integer(code, type, { min: value, max: value }), constant: value };
}

export class Arithmetic {
  constructor(private readonly module: PortModule) {}

  /** The value as C has it, within the range of its type. */
  wrapped(value: IntegerValue): IntegerValue {
    const { code, type } = value;
    const { bits, isUnsigned } = type;
    if (isWithin(value, rangeOf(type))) return value;
    if (value.constant !== undefined) return integerConstant(value.constant, type);
    if (bits === 64)
      return integer(
        called(this.module.helper(isUnsigned ? "unsignedLong" : "signedLong"), code),
        type,
      );
    if (bits === 32) return integer(infix(code, isUnsigned ? ">>>" : "|", constant(0)), type);
    if (isUnsigned) return integer(infix(code, "&", constant(rangeOf(type).max)), type);
    return integer(infix(infix(code, "<<", constant(32 - bits)), ">>", constant(32 - bits)), type);
  }

  /** Converts to another integer type. The result may have yet to be wrapped. */
  converted(value: IntegerValue, type: IntegerType): IntegerValue {
    if (value.asSigned && (type.bits < 64 || !type.isUnsigned))
      return this.converted(value.asSigned(), type);
    // A narrower type keeps only the low bits, so it does not matter whether the high ones are right.
    const source = type.bits > value.type.bits ? this.wrapped(value) : value;
    if (source.constant === undefined) return { ...source, type };
    const converted = fitInto(source.constant, type);
    const isHeld = isWithin(source, exactRange) || converted === source.constant;
    return isHeld ? { ...source, type, constant: converted } : integerConstant(converted, type);
  }

  /** Both sides in the type in which C works on them. */
  balanced(left: IntegerValue, right: IntegerValue): [IntegerValue, IntegerValue] {
    const type = commonType(promoted(left.type), promoted(right.type));
    return [this.converted(left, type), this.converted(right, type)];
  }

  /** A constant near 2 ** 64 cannot be held exactly, but the negative number with its bits can. */
  #lowBitsOf(value: IntegerValue): IntegerValue {
    if (value.constant === undefined || isWithin(value, exactRange)) return value;
    const signed = BigInt.asIntN(64, value.constant);
    return signed === value.constant
      ? value
      : { ...integerConstant(signed, value.type), constant: value.constant };
  }

  /** Code for constants is kept, for its names, only if it is sure to give the value. */
  #folded(result: IntegerValue, value: bigint | undefined): IntegerValue {
    if (value === undefined) return result;
    const isExact = result.min === result.max && isWithin(result, exactRange);
    return isExact ? { ...result, constant: value } : integerConstant(value, result.type);
  }

  unary(operator: string, operand: IntegerValue): IntegerValue {
    const value = this.converted(operand, promoted(operand.type));
    const { code, type, min, max } = value;
    if (operator === "+") return value;
    const result =
      operator === "~"
        ? this.#complement(value)
        : integer(prefixed("-", code), type, this.#clamped({ min: -max, max: -min }, type));
    const known =
      value.constant === undefined
        ? undefined
        : operateOnOne(operator, integerOf(value.constant, type), int);
    return this.#folded(result, known?.value);
  }

  #complement(value: IntegerValue): IntegerValue {
    const { code, type, min, max } = value;
    const flipped = { min: -max - 1n, max: -min - 1n };
    if (isWithin(value, int32)) return integer(prefixed("~", code), type, flipped);
    if (type.bits === 32) return integer(prefixed("~", code), type, int32);
    return integer(
      infix(prefixed("-", code), "-", constant(1)),
      type,
      this.#clamped(flipped, type),
    );
  }

  /** The sides have been converted to the types that C gives them. */
  #operate(left: IntegerValue, operator: string, right: IntegerValue): IntegerValue {
    switch (operator) {
      case "<<":
      case ">>":
        return this.#shift(left, operator, right);
      case "/":
      case "%":
        return this.#divide(this.wrapped(left), operator, this.wrapped(right));
      case "&":
      case "|":
      case "^":
        return this.#bitwise(this.#lowBitsOf(left), operator, this.#lowBitsOf(right));
      default:
        return this.#addOrMultiply(this.#lowBitsOf(left), operator, this.#lowBitsOf(right));
    }
  }

  binary(leftSide: IntegerValue, operator: string, rightSide: IntegerValue): IntegerValue {
    const isShift = operator === "<<" || operator === ">>";
    const [left, right] = isShift
      ? [this.converted(leftSide, promoted(leftSide.type)), this.wrapped(rightSide)]
      : this.balanced(leftSide, rightSide);
    const result = this.#operate(left, operator, right);
    if (left.constant === undefined || right.constant === undefined) return result;
    const known =
      operate(
        integerOf(left.constant, left.type),
        operator,
        integerOf(right.constant, right.type),
        int,
      ) ?? cannot();
    // Within 32 bits, the code is sure to give just C's value.
    const point = { min: known.value, max: known.value };
    const isSmall = [left, right, point].every((range) => isWithin(range, int32));
    return this.#folded(isSmall ? { ...result, ...point } : result, known.value);
  }

  /** `test ? first : second` */
  choice(test: JsCode, first: IntegerValue, second: IntegerValue): IntegerValue {
    const settled = (side: IntegerValue) =>
      side.constant === undefined ? side : this.wrapped(side);
    const [left, right] = this.balanced(first, second);
    const [ifTrue, ifFalse] = [settled(left), settled(right)];
    const range = rangeOver([ifTrue.min, ifTrue.max, ifFalse.min, ifFalse.max]);
    return integer(chosen(test, ifTrue.code, ifFalse.code), left.type, range);
  }

  /** A 64-bit value overflows only far past 2 ** 53, where the port rounds anyway. */
  #clamped(range: NumberRange, type: IntegerType): NumberRange {
    if (type.bits < 64) return range;
    return { min: greater(range.min, -(1n << 63n)), max: lesser(range.max, rangeOf(type).max) };
  }

  /** `left operator right`, where JavaScript's operator does what C's does. */
  #plain(
    left: IntegerValue,
    operator: string,
    right: IntegerValue,
    range: NumberRange,
  ): IntegerValue {
    const result = integer(
      infix(left.code, operator, right.code),
      left.type,
      this.#clamped(range, left.type),
    );
    return { ...result, operation: { left: left.code, operator, right: right.code } };
  }

  /** The low bits of a sum or a product depend only on those of its sides, which need not be wrapped. */
  #addOrMultiply(left: IntegerValue, operator: string, right: IntegerValue): IntegerValue {
    const apply = (a: bigint, b: bigint) => ({ "+": a + b, "-": a - b })[operator] ?? a * b;
    const range = rangeOver(
      [left.min, left.max].flatMap((a) => [apply(a, right.min), apply(a, right.max)]),
    );
    if (left.type.bits === 64 || isWithin(range, exactRange))
      return this.#plain(left, operator, right, range);
    if (operator === "*")
      return integer(called("Math.imul", left.code, right.code), left.type, int32);
    return this.#addOrMultiply(this.wrapped(left), operator, this.wrapped(right));
  }

  #divide(left: IntegerValue, operator: string, right: IntegerValue): IntegerValue {
    const size = ({ min, max }: NumberRange) => greater(-min, max);
    const largest = operator === "%" ? lesser(size(left), size(right)) : size(left);
    const isNatural = left.min >= 0n && (operator === "%" || right.min >= 0n);
    // The one quotient that does not fit, of the least number by -1, is undefined in C.
    const range = {
      min: isNatural ? 0n : -largest,
      max: lesser(largest, rangeOf(left.type).max),
    };
    if (operator === "%") return this.#plain(left, operator, right, range);
    return integer(called("Math.trunc", infix(left.code, "/", right.code)), left.type, range);
  }

  /** JavaScript's bit operators work on the low 32 bits, and give a signed number. */
  #bitwise(left: IntegerValue, operator: string, right: IntegerValue): IntegerValue {
    const sides = [left, right];
    const naturals = sides.filter((side) => isWithin(side, { min: 0n, max: int32.max }));
    if (operator === "&" && naturals.length > 0) {
      return this.#plain(left, operator, right, {
        min: 0n,
        max: naturals.map(({ max }) => max).reduce(lesser),
      });
    }
    if (naturals.length === 2) {
      const bits = (left.max | right.max).toString(2).length;
      return this.#plain(left, operator, right, rangeOf({ bits, isUnsigned: true }));
    }
    if (left.type.bits === 32 || sides.every((side) => isWithin(side, int32)))
      return this.#plain(left, operator, right, int32);
    const code = called(
      "Number",
      infix(called("BigInt", left.code), operator, called("BigInt", right.code)),
    );
    const min = sides.every((side) => side.min >= 0n) ? 0n : -(1n << 63n);
    return integer(code, left.type, { min, max: rangeOf(left.type).max });
  }

  /** A count outside the type's width is undefined in C. */
  #shift(value: IntegerValue, operator: string, count: IntegerValue): IntegerValue {
    const { type } = value;
    const left = operator === ">>" ? this.wrapped(value) : value;
    const most = lesser(greater(count.max, 0n), BigInt(type.bits - 1));
    const range =
      operator === "<<"
        ? rangeOver([left.min, left.max, left.min << most, left.max << most])
        : rangeOver([left.min, left.max, 0n, left.min < 0n ? -1n : 0n]);
    if (isWithin(range, int32) && most < 32n) return this.#plain(left, operator, count, range);
    if (type.bits === 32)
      return operator === "<<"
        ? this.#plain(left, operator, count, int32)
        : this.#plain(left, ">>>", count, range);
    const power = infix(atom("2"), "**", count.code);
    const code =
      operator === "<<"
        ? infix(left.code, "*", power)
        : called("Math.floor", infix(left.code, "/", power));
    return integer(code, type, this.#clamped(range, type));
  }
}
