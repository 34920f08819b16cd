// Translates an expression, or throws a `NotTranslated`.
import { fromBytes } from "../../argv/index.js";
import {
  attempt,
  doubleOf,
  int,
  standardConstants,
  Unreadable,
  withoutCasts,
  type CExpression,
  type NodeOf,
} from "../c/index.js";
import type { Body } from "./body.js";
import { callValue } from "./calls.js";
import { called, chosen, constant, infix, prefixed, suffixed } from "./code.js";
import { comparison, conditionOf } from "./comparisons.js";
import {
  booleanOf,
  doubleCode,
  isNullPointer,
  isNumeric,
  negated,
  toBoolean,
  toInteger,
  toIntegerType,
  toPointer,
  valueIn,
} from "./conversions.js";
import { Arithmetic, integer, integerConstant, rangeOver } from "./integers.js";
import { assignment, calculated, increment } from "./operators.js";
import { checkOrder, isPure } from "./order.js";
import { entryName, libraryValue, wordAt, wordsCode } from "./scan-state.js";
import { textCode } from "./text.js";
import { fieldAt, portTypeOf } from "./types.js";
import { cannot, type PortValue } from "./values.js";
import { variableAt } from "./variables.js";

/** An enumerator, a standard constant, or a macro that gives an integer. Each keeps its name. */
function namedConstant({ module, unit }: Body, node: CExpression): PortValue | undefined {
  const isStandard = node.kind === "name" && !node.declaration && standardConstants.has(node.name);
  const own =
    node.kind === "name" && (isStandard || node.declaration?.kind === "enumerator")
      ? node.name
      : undefined;
  const name = unit.text.macroNameOf(node) ?? own;
  const known = name === undefined ? undefined : unit.constants.valueOrNone(node);
  if (!known) return undefined;
  const { value, type } = known;
  const isKeyword = ["true", "false", "NULL", "nullptr"].includes(name!);
  return integerConstant(value, type, isKeyword ? undefined : module.namedConstant(name!, value));
}

function literalValue({ module, unit }: Body, node: NodeOf<"number" | "character">): PortValue {
  const double = doubleOf(unit.code.token(node.at));
  if (double !== undefined) return { kind: "double", code: constant(double) };
  const { value, type } = unit.constants.valueOrNone(node) ?? cannot();
  if (node.kind === "number" || value <= 0n || value > 126n) return integerConstant(value, type);
  const letter = constant(String.fromCharCode(Number(value)));
  return integerConstant(value, type, called(module.helper("charCode"), letter));
}

function stringValue({ unit }: Body, node: NodeOf<"string">): PortValue {
  const bytes = attempt(() => unit.constants.bytesOf(node));
  if (bytes instanceof Unreadable || bytes.includes("\0")) cannot();
  const text = fromBytes(Buffer.from(bytes, "latin1"));
  // Bytes that are not UTF-8 have become lone surrogates, which a port could not print.
  return /\p{Cs}/u.test(text)
    ? cannot()
    : { kind: "string", code: textCode([text]), isNullable: false, constant: text };
}

function nameValue(body: Body, node: NodeOf<"name">): PortValue {
  const name = body.unit.libraryName(node);
  if (name !== undefined) return libraryValue(body, node, name);
  const value = valueIn(variableAt(body, node));
  return value.kind === "words" ? { ...value, code: wordsCode(body, node, value.code) } : value;
}

function memberValue(body: Body, node: NodeOf<"member">): PortValue {
  const name = entryName(body, node);
  if (name) return name;
  const whole = body.value(node.object);
  if (whole.kind !== "struct" || node.isArrow) cannot();
  return valueIn(fieldAt(whole.code, whole.type, node.field));
}

/** `object[index]` or `*object`: a word of argv, or a letter of a string. */
function elementValue(body: Body, object: CExpression, position: PortValue): PortValue {
  const { module } = body;
  const whole = body.value(object);
  if (whole.kind === "words") return wordAt(body, object, whole.code, position);
  const index = new Arithmetic(module).wrapped(toInteger(module, position));
  // An `end` from strtol points into its string, so C may look back from it.
  if (
    whole.kind !== "string" ||
    (index.min < 0n && withoutCasts(object).kind === "name" && isEndPointer(body, object))
  )
    cannot();
  return {
    kind: "character",
    code: suffixed(module.present(whole), `[${index.code.text}]`),
    origin: "string",
  };
}

/** Whether the variable's address is taken, as strtol's `&end` is. */
function isEndPointer({ unit }: Body, object: CExpression): boolean {
  const variable = (withoutCasts(object) as NodeOf<"name">).declaration;
  return (
    variable !== undefined &&
    unit.usesOf(variable).some(({ parent }) => parent?.kind === "unary" && parent.operator === "&")
  );
}

function unaryValue(body: Body, { operator, operand }: NodeOf<"unary">): PortValue {
  const { module } = body;
  if (operator === "!") return negated(module, conditionOf(body, operand));
  if (operator === "*") return elementValue(body, operand, integerConstant(0n, int));
  if (operator === "&") cannot();
  const value = body.value(operand);
  if (value.kind !== "double")
    return new Arithmetic(module).unary(operator, toInteger(module, value));
  return operator === "-" ? { kind: "double", code: prefixed("-", value.code) } : value;
}

function binaryValue(body: Body, node: NodeOf<"binary">): PortValue {
  const { operator, left, right } = node;
  if (operator === "&&" || operator === "||") {
    const [first, second] = [conditionOf(body, left), conditionOf(body, right)];
    const code = infix(first.test ?? first.code, operator, second.test ?? second.code);
    return first.test || second.test
      ? { kind: "boolean", code: called("Boolean", code), test: code }
      : booleanOf(code);
  }
  // A comma is translated only in a statement.
  if (operator === ",") cannot();
  checkOrder(body.unit, [left, right]);
  const isComparison = ["==", "!=", "<", ">", "<=", ">="].includes(operator);
  return isComparison
    ? comparison(body, node)
    : calculated(body.module, body.value(left), operator, body.value(right));
}

function conditionalValue(body: Body, node: NodeOf<"conditional">): PortValue {
  const { module } = body;
  const { test, code } = conditionOf(body, node.condition);
  const sides = [body.value(node.ifTrue), body.value(node.ifFalse)] as const;
  const choice = (codes: { code: typeof code }[]) =>
    chosen(test ?? code, codes[0]!.code, codes[1]!.code);
  const pointer = sides.find((side) => side.kind === "string" || side.kind === "stream");
  if (pointer) {
    const pointers = sides.map((side) => toPointer(side, pointer.kind as "string"));
    return {
      kind: pointer.kind as "string",
      code: choice(pointers),
      isNullable: pointers.some(({ isNullable }) => isNullable),
    };
  }
  const [first, second] = sides;
  if (first.kind === "struct" && second.kind === "struct" && isPure(body.unit, node))
    return { ...first, code: choice([...sides]), isFresh: false };
  if (!sides.every(isNumeric)) cannot();
  if (sides.every(({ kind }) => kind === "boolean")) return booleanOf(choice([...sides]));
  if (sides.some(({ kind }) => kind === "double"))
    return {
      kind: "double",
      code: choice(sides.map((side) => ({ code: doubleCode(module, side) }))),
    };
  const arithmetic = new Arithmetic(module);
  const numbers = arithmetic
    .balanced(toInteger(module, first), toInteger(module, second))
    .map((side) => (side.constant === undefined ? side : arithmetic.wrapped(side)));
  return integer(
    choice(numbers),
    numbers[0]!.type,
    rangeOver(numbers.flatMap(({ min, max }) => [min, max])),
  );
}

function castValue(body: Body, { type: cType, operand }: NodeOf<"cast">): PortValue {
  const { module } = body;
  const value = body.value(operand);
  if (cType.kind === "pointer" && isNullPointer(value)) return value;
  const type = portTypeOf(module, cType) ?? cannot();
  switch (type.kind) {
    case "integer":
      return toIntegerType(module, value, type.integer);
    case "boolean":
      return toBoolean(module, value);
    case "double":
      return { kind: "double", code: doubleCode(module, value) };
    default:
      return type.kind === value.kind && type.kind !== "void" ? value : cannot();
  }
}

export function valueOf(body: Body, node: CExpression): PortValue {
  const named = namedConstant(body, node);
  if (named) return named;
  switch (node.kind) {
    case "number":
    case "character":
      return literalValue(body, node);
    case "string":
      return stringValue(body, node);
    case "name":
      return nameValue(body, node);
    case "member":
      return memberValue(body, node);
    case "index":
      checkOrder(body.unit, [node.object, node.index]);
      return elementValue(body, node.object, body.value(node.index));
    case "unary":
      return unaryValue(body, node);
    case "binary":
      return binaryValue(body, node);
    case "conditional":
      return conditionalValue(body, node);
    case "cast":
      return castValue(body, node);
    case "assignment":
      return assignment(body, node);
    case "increment":
      return increment(body, node, true);
    case "call":
      return callValue(body, node);
    default:
      return cannot();
  }
}
