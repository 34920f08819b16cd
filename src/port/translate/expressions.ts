// Translates an expression, or throws a `NotTranslated`.
import { fromBytes } from "../../argv/index.js";
import {
  attempt,
  declarationOf,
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
import { atom, called, chosen, constant, infix, prefixed, suffixed } from "./code.js";
import { comparison, conditionOf } from "./comparisons.js";
import {
  booleanOf,
  doubleCode,
  isNullPointer,
  isPointer,
  negated,
  testCode,
  toBoolean,
  toInteger,
  toIntegerType,
  toPointer,
  valueIn,
} from "./conversions.js";
import { Arithmetic, integerConstant } from "./integers.js";
import { assignment, calculated, increment } from "./operators.js";
import { checkOrder, isPure } from "./order.js";
import { entryName, libraryValue } from "./scan-state.js";
import { textCode } from "./text.js";
import { fieldAt, portTypeOf } from "./types.js";
import { usesOf } from "./uses.js";
import { cannot, type NumberRange, type PortValue } from "./values.js";
import { variableAt } from "./variables.js";
import { isBeingScanned, wordAt } from "./words.js";

function constantNameOf(node: CExpression): string | undefined {
  if (node.kind !== "name") return undefined;
  const { name, declaration } = node;
  const isConstant = declaration ? declaration.kind === "enumerator" : standardConstants.has(name);
  return isConstant ? name : undefined;
}

/** An enumerator, a standard constant, or a macro that gives an integer. Each keeps its name. */
function namedConstant({ module, unit }: Body, node: CExpression): PortValue | undefined {
  const name = unit.text.macroNameOf(node) ?? constantNameOf(node);
  if (name === undefined) return undefined;
  const known = unit.constants.valueOrNone(node);
  if (!known) return undefined;
  const { value, type } = known;
  const isKeyword = ["true", "false", "NULL", "nullptr"].includes(name);
  return integerConstant(value, type, isKeyword ? undefined : module.namedConstant(name, value));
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
  const isScanned = value.kind === "words" && isBeingScanned(body, node);
  return isScanned ? { kind: "words", code: atom("g.argv") } : value;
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
  const index = new Arithmetic(module).wrapped(toInteger(module, position));
  if (whole.kind === "words") return wordAt(body, object, whole.code, index);
  if (whole.kind !== "string" || mayLookBack(body, object, index)) cannot();
  const { code, bare = code, isNullable } = whole;
  const letter = suffixed(bare, `${isNullable ? "?." : ""}[${index.code.text}]`);
  return { kind: "character", code: letter, origin: "string" };
}

/** `optarg` and strtol's `end` point into longer strings. C may look back from them, and a port cannot. */
function mayLookBack({ unit }: Body, text: CExpression, { min, max }: NumberRange): boolean {
  const variable = declarationOf(withoutCasts(text));
  const mayBeEnd = variable !== undefined && usesOf(unit, variable).isExposed;
  return (mayBeEnd ? min : max) < 0n;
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
  const test = testCode(module, conditionOf(body, node.condition));
  const [first, second] = [body.value(node.ifTrue), body.value(node.ifFalse)];
  const pointer = [first, second].find(isPointer);
  if (pointer) {
    const { kind } = pointer;
    const [ifTrue, ifFalse] = [toPointer(first, kind), toPointer(second, kind)];
    const isNullable = ifTrue.isNullable || ifFalse.isNullable;
    return { kind, code: chosen(test, ifTrue.code, ifFalse.code), isNullable };
  }
  if (first.kind === "struct" && second.kind === "struct" && isPure(body.unit, node))
    return { ...first, code: chosen(test, first.code, second.code), isFresh: false };
  if (first.kind === "boolean" && second.kind === "boolean")
    return booleanOf(chosen(test, first.code, second.code));
  if (first.kind === "double" || second.kind === "double") {
    const code = chosen(test, doubleCode(module, first), doubleCode(module, second));
    return { kind: "double", code };
  }
  return new Arithmetic(module).choice(test, toInteger(module, first), toInteger(module, second));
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
