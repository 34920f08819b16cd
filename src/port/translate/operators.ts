// C's arithmetic on values of any kind, and its assignments.
import { int, type CExpression, type NodeOf } from "../c/index.js";
import type { Body } from "./body.js";
import { assigned, constant, infix, prefixed, suffixed } from "./code.js";
import {
  booleanOf,
  doubleCode,
  storedCode,
  toInteger,
  toIntegerType,
  valueIn,
} from "./conversions.js";
import { storedValue } from "./initialisers.js";
import { Arithmetic, integer, integerConstant } from "./integers.js";
import type { PortModule } from "./module.js";
import { checkLeftAlone, checkStructStays, isPure } from "./order.js";
import { targetOf } from "./targets.js";
import { cannot, type PortValue, type PortVariable } from "./values.js";

/** `left operator right`, for an operator that gives a number. */
export function calculated(
  module: PortModule,
  left: PortValue,
  operator: string,
  right: PortValue,
): PortValue {
  if (left.kind !== "double" && right.kind !== "double") {
    return new Arithmetic(module).binary(
      toInteger(module, left),
      operator,
      toInteger(module, right),
    );
  }
  if (!["+", "-", "*", "/"].includes(operator)) cannot();
  return {
    kind: "double",
    code: infix(doubleCode(module, left), operator, doubleCode(module, right)),
  };
}

/** `variable operator= change`, written so where that gives C's result. */
function updated(body: Body, target: CExpression, operator: string, change: PortValue): PortValue {
  const { module } = body;
  const variable = targetOf(body, target);
  const { code, type, range } = variable;
  if (type.kind === "words") {
    const count = new Arithmetic(module).wrapped(toInteger(module, change));
    if (operator !== "+" || count.min < 0n) cannot();
    return {
      kind: "words",
      code: assigned(code, "=", suffixed(code, `.slice(${count.code.text})`)),
    };
  }
  let result = calculated(module, body.value(target), operator, change);
  if (result.kind === "integer" && type.kind === "integer") {
    const converted = toIntegerType(module, result, type.integer);
    // A counter's range is known to hold the result.
    result = new Arithmetic(module).wrapped(range ? { ...converted, ...range } : converted);
    const { operation } = result;
    // If C converts the variable first, as in `n %= 5u`, the operator's left side is other code.
    if (operation?.left.text === code.text)
      return valueIn({
        ...variable,
        code: assigned(code, `${operation.operator}=`, operation.right),
      });
  }
  return valueIn({ ...variable, code: assigned(code, "=", storedCode(module, result, type)) });
}

/** `+=` and its like. With two booleans, `|=` becomes `||=` if the right side may be skipped. */
function compoundAssignment(body: Body, node: NodeOf<"assignment">): PortValue {
  const { target, operator, value } = node;
  checkLeftAlone(body.unit, target, value);
  const [{ code, type }, change] = [targetOf(body, target), body.value(value)];
  const logical = { "|=": "||=", "&=": "&&=" }[operator];
  const areBooleans = type.kind === "boolean" && change.kind === "boolean";
  return logical && areBooleans && isPure(body.unit, value)
    ? booleanOf(assigned(code, logical, change.code))
    : updated(body, target, operator.slice(0, -1), change);
}

export function assignment(body: Body, node: NodeOf<"assignment">): PortValue {
  const { target, operator, value } = node;
  if (operator !== "=") return compoundAssignment(body, node);
  const variable = targetOf(body, target);
  if (variable.type.kind === "words") cannot();
  checkStructStays(body.unit, target, value);
  const code = assigned(variable.code, "=", storedValue(body, value, variable.type));
  // Any type holds 0, so `a = b = 0` needs no wrapping.
  const isZero = body.unit.constants.valueOrNone(value)?.value === 0n;
  const range = isZero ? { min: 0n, max: 0n } : variable.range;
  return valueIn({ ...variable, code, range });
}

/** A 64-bit number overflows only far past 2 ** 53, but an unsigned one wraps below 0. */
function mayWrap({ type, range }: PortVariable, sign: string): boolean {
  if (type.kind !== "integer") return type.kind !== "double";
  if (range) return false;
  return type.integer.bits < 64 || (sign === "-" && type.integer.isUnsigned);
}

/** `isValueUsed` is false for a statement, in which `x++` and `++x` are the same. */
export function increment(
  body: Body,
  { target, operator, isPrefix }: NodeOf<"increment">,
  isValueUsed: boolean,
): PortValue {
  const sign = operator[0]!;
  const one = integerConstant(1n, int);
  const result = updated(body, target, sign, one);
  const variable = targetOf(body, target);
  const { code, type } = variable;
  if (!mayWrap(variable, sign)) {
    const step = isPrefix && isValueUsed ? prefixed(operator, code) : suffixed(code, operator);
    return valueIn({ ...variable, code: step });
  }
  if (isPrefix || !isValueUsed) return result;
  if (type.kind === "boolean") {
    // `++` sets a bool, and `--` flips it.
    const old = prefixed("!", result.code);
    return booleanOf(sign === "+" ? infix(code, "||", old) : old);
  }
  if (result.kind !== "integer") cannot();
  // The old value has the same low bits as the new one, with the step taken back.
  const undone = infix(result.code, sign === "+" ? "-" : "+", constant(1));
  // 0 has become 2 ** 64, since one less cannot be held.
  if (result.type.bits === 64)
    return integer(infix(undone, "%", infix(constant(2), "**", constant(64))), result.type);
  return integer(undone, result.type, { min: result.min - 1n, max: result.max + 1n });
}
