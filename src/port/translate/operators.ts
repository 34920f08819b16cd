// C's arithmetic on values of any kind, and its assignments.
import { holds, int, type CExpression, type NodeOf } from "../c/index.js";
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
import { Arithmetic, integer, integerConstant } from "./integers.js";
import type { PortModule } from "./module.js";
import { checkLeftAlone, isPure } from "./order.js";
import { libraryVariable } from "./scan-state.js";
import { wordParameters } from "./scans.js";
import { cannot, type PortValue, type PortVariable } from "./values.js";
import { variableAt } from "./variables.js";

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

/** The only scan of a port reads the whole command line, so its `argc` and `argv` must stay until it ends. */
function checkWordsStay({ program, owner }: Body, target: CExpression): void {
  const { scans } = program;
  if (!owner || target.kind !== "name") return;
  const isWords = Object.values(wordParameters(owner)).some(
    (one) => one && one === target.declaration,
  );
  const isLeadingToScan = (start: number) =>
    !scans.areSeveral && start < scans.all[0]!.loop.span.end;
  const isInLoop = scans.all.some(({ loop }) => holds(loop.span, target));
  if (isWords && (isInLoop || (scans.holders.has(owner) && isLeadingToScan(target.start))))
    cannot();
}

function targetOf(body: Body, target: CExpression): PortVariable {
  checkWordsStay(body, target);
  const name = body.unit.libraryName(target);
  // A loop that is not quite the C's might never end if it could move optind back.
  const found = body.program.scans.around(target);
  if (
    name === "optind" &&
    found &&
    (!body.program.scans.isSure(found) || body.madeCalls.has(found.loop.call))
  )
    cannot();
  return name === undefined ? variableAt(body, target) : libraryVariable(body, name);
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
    const isPlainVariable = !["opterr", "optreset"].includes(body.unit.libraryName(target) ?? "");
    const { operation } = result;
    if (operation && isPlainVariable)
      return valueIn({
        ...variable,
        code: assigned(code, `${operation.operator}=`, operation.right),
      });
  }
  return valueIn({ ...variable, code: assigned(code, "=", storedCode(module, result, type)) });
}

export function assignment(
  body: Body,
  { target, operator, value }: NodeOf<"assignment">,
): PortValue {
  if (operator !== "=") {
    checkLeftAlone(body.unit, target, value);
    const [variable, change] = [targetOf(body, target), body.value(value)];
    const logical = { "|=": "||=", "&=": "&&=" }[operator];
    const isLogical =
      logical &&
      variable.type.kind === "boolean" &&
      change.kind === "boolean" &&
      isPure(body.unit, value);
    return isLogical
      ? booleanOf(assigned(variable.code, logical, change.code))
      : updated(body, target, operator.slice(0, -1), change);
  }
  const variable = targetOf(body, target);
  // A nested struct is copied field by field, which would repeat the effects of `a = b = c`.
  const given = body.value(value);
  if (
    variable.type.kind === "words" ||
    (given.kind === "struct" && !given.isFresh && !isPure(body.unit, value))
  )
    cannot();
  const code = assigned(variable.code, "=", storedCode(body.module, given, variable.type));
  const result = valueIn({ ...variable, code });
  return result.kind === "integer" && given.kind === "integer" && given.constant === 0n
    ? { ...result, min: 0n, max: 0n }
    : result;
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
  const { code, type, range } = targetOf(body, target);
  const cannotWrap =
    type.kind === "double" ||
    (type.kind === "integer" &&
      (range || (type.integer.bits === 64 && (sign === "+" || !type.integer.isUnsigned))));
  if (cannotWrap)
    return valueIn({
      type,
      range,
      code: isPrefix && isValueUsed ? prefixed(operator, code) : suffixed(code, operator),
    });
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
