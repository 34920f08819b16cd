// Gives each kind of expression to the file that translates it, and has the operators that need none.
import { int, nodesIn, readable, type CExpression, type NodeOf } from "../../c/index.js";
import { js } from "../../js/index.js";
import {
  cannot,
  isPointerType,
  NotTranslated,
  parser,
  tried,
  type Body,
  type PortType,
  type PortValue,
} from "../model/index.js";
import { entryName, isBeingScanned, isWordsType, libraryValue, tableValue } from "../scan/index.js";
import {
  booleanOf,
  chosenInteger,
  decayed,
  doubleCode,
  integerConstant,
  isNullPointer,
  negated,
  testCode,
  toBoolean,
  toInteger,
  toIntegerType,
  toPointer,
  unaryResult,
  valueIn,
} from "../values/index.js";
import { Initialiser, portTypeOf } from "../variables/index.js";
import { assignment, calculated, increment } from "./assignments.js";
import { callValue } from "./calls.js";
import { comparison, conditionOf } from "./comparisons.js";
import {
  constantValue,
  literalValue,
  namedValue,
  stringLiteralValue,
  textValue,
} from "./literals.js";
import {
  addressOf,
  distanceOf,
  elementIn,
  elementValue,
  movedPointer,
  offsetOf,
  placeOf,
} from "./places.js";

function nameValue(body: Body, node: NodeOf<"name">): PortValue {
  const name = body.unit.libraryName(node);
  if ((name === "__func__" || name === "__FUNCTION__") && body.owner)
    return textValue(readable(body.owner.declaration.name));
  if (name === "__FILE__") return textValue(body.unit.code.token(node.at).file.path);
  if (name === "__LINE__") return integerConstant(BigInt(body.unit.text.lineOf(node)), int);
  if (name !== undefined) return libraryValue(body, node, name);
  if (node.declaration?.kind === "enumerator") return constantValue(body, node);
  const table = tableValue(body, node);
  if (table) return table;
  const place = placeOf(body, node);
  const isScanned = isWordsType(place.type) && isBeingScanned(body, node);
  return valueIn(isScanned ? { ...place, code: js.member(parser, "argv") } : place);
}

function unaryValue(body: Body, node: NodeOf<"unary">, wanted: PortType | undefined): PortValue {
  const { operator, operand } = node;
  if (operator === "!") return negated(conditionOf(body, operand));
  if (operator === "*") return elementValue(body, elementIn(body, node)!);
  if (operator === "&") return addressOf(body, operand, wanted);
  const value = body.value(operand);
  if (value.kind !== "double") return unaryResult(operator, toInteger(value));
  return operator === "-" ? { kind: "double", code: js.prefix("-", value.code) } : value;
}

function logicalValue(body: Body, { operator, left, right }: NodeOf<"binary">): PortValue {
  const [first, second] = [conditionOf(body, left), conditionOf(body, right)];
  const code = js.binary(first.test ?? first.code, operator, second.test ?? second.code);
  return first.test || second.test
    ? { kind: "boolean", code: js.call("Boolean", code), test: code }
    : booleanOf(code);
}

function commaValue(
  body: Body,
  { left, right }: NodeOf<"binary">,
  wanted: PortType | undefined,
): PortValue {
  const first = left.kind === "call" ? callValue(body, left, undefined, false) : body.value(left);
  const last = body.value(right, wanted);
  if (body.module.touches.isPure(left)) return last;
  const code = js.binary(first.code, ",", last.code);
  if (last.kind === "integer")
    return { kind: "integer", code, type: last.type, min: last.min, max: last.max };
  if (last.kind === "pointer") return { kind: "pointer", code, type: last.type };
  return last.kind === "boolean" ? booleanOf(code) : { ...last, code };
}

/** `sizeof list / sizeof list[0]` is `list.length`. Other arithmetic on sizes is only its number. */
function lengthValue(body: Body, node: NodeOf<"binary">): PortValue {
  const number = constantValue(body, node);
  const measured =
    node.left.kind === "sizeof" && node.operator === "/" ? node.left.operand : undefined;
  const list = measured?.kind === "name" ? tried(() => placeOf(body, measured)) : undefined;
  if (!list || list instanceof NotTranslated || list.type.kind !== "array") return number;
  return BigInt(list.type.length) === number.constant
    ? { ...number, code: js.member(list.code, "length") }
    : number;
}

function binaryValue(body: Body, node: NodeOf<"binary">, wanted: PortType | undefined): PortValue {
  const { operator } = node;
  if (operator === "&&" || operator === "||") return logicalValue(body, node);
  if (operator === ",") return commaValue(body, node, wanted);
  // The length of an array is known even where the size of its elements is not.
  if (node.left.kind === "sizeof" && body.unit.constants.valueOrNone(node))
    return lengthValue(body, node);
  body.module.checkOrder([node.left, node.right]);
  if (["==", "!=", "<", ">", "<=", ">="].includes(operator)) return comparison(body, node);
  const [left, right] = [decayed(body.value(node.left)), decayed(body.value(node.right))];
  if (left.kind !== "pointer" && right.kind !== "pointer") return calculated(left, operator, right);
  if (operator === "-" && right.kind === "pointer") return distanceOf(body, node, left, right);
  if (operator !== "+")
    cannot("a port's pointers only move forward; keep the whole string, and an index into it");
  return left.kind === "pointer"
    ? movedPointer(body, node.left, left, offsetOf(right))
    : movedPointer(body, node.right, right, offsetOf(left));
}

/** Whether it is `pointer ? pointer : other`, which is JavaScript's `pointer ?? other`. */
function isFallback({ unit, module }: Body, { condition, ifTrue }: NodeOf<"conditional">): boolean {
  const isSlot = ifTrue.kind === "name" || ifTrue.kind === "member" || ifTrue.kind === "index";
  return (
    isSlot &&
    unit.text.areSame(condition, ifTrue) &&
    module.touches.isPure(ifTrue) &&
    !unit.constants.valueOrNone(ifTrue)
  );
}

function conditionalValue(
  body: Body,
  node: NodeOf<"conditional">,
  wanted: PortType | undefined,
): PortValue {
  const test = testCode(conditionOf(body, node.condition));
  const [first, second] = [
    decayed(body.value(node.ifTrue, wanted)),
    decayed(body.value(node.ifFalse, wanted)),
  ];
  const pointer = [first, second].find((side) => side.kind === "pointer");
  if (pointer) {
    const [ifTrue, ifFalse] = [toPointer(first, pointer.type), toPointer(second, pointer.type)];
    const type = { ...pointer.type, isNullable: ifTrue.type.isNullable || ifFalse.type.isNullable };
    if (!isFallback(body, node) || !ifTrue.type.isNullable)
      return { kind: "pointer", type, code: js.conditional(test, ifTrue.code, ifFalse.code) };
    const code = js.binary(ifTrue.bare ?? ifTrue.code, "??", ifFalse.code);
    return { kind: "pointer", type: { ...type, isNullable: ifFalse.type.isNullable }, code };
  }
  const code = js.conditional(test, first.code, second.code);
  if (first.kind === "aggregate" && second.kind === "aggregate")
    return { ...first, code, isFresh: false };
  if (
    first.kind === "boolean" &&
    second.kind === "boolean" &&
    !first.trueNumber &&
    !second.trueNumber
  )
    return booleanOf(code);
  if (first.kind === "double" || second.kind === "double")
    return { kind: "double", code: js.conditional(test, doubleCode(first), doubleCode(second)) };
  return chosenInteger(test, toInteger(first), toInteger(second));
}

function castValue(body: Body, { type: declared, operand }: NodeOf<"cast">): PortValue {
  const isNull =
    declared.kind === "pointer" && body.unit.constants.valueOrNone(operand)?.value === 0n;
  if (isNull) return { ...constantValue(body, operand), isNull };
  const type = portTypeOf(body.module, declared);
  const value = body.value(operand, type);
  // A letter of a string is the same in each type that C works on as an `int`.
  const isLetter = value.kind === "character" && value.origin === "string";
  if (type.kind === "integer" && isLetter && type.integer.bits < 32) return value;
  if (type.kind === "integer") return toIntegerType(value, type.integer);
  if (type.kind === "boolean") return toBoolean(value);
  if (type.kind === "double") return { kind: "double", code: doubleCode(value) };
  if (!isPointerType(type)) cannot("this cast is not translated; make it a statement of its own");
  // A cast does not say whether its pointer is indexed.
  const pointer = decayed(value);
  const isList = pointer.kind === "pointer" && pointer.type.kind === "list" && "to" in type;
  return isNullPointer(value)
    ? value
    : toPointer(value, isList ? { kind: "list", of: type.to, isNullable: true } : type);
}

/** C's `(struct point){ 1, 2 }`. */
function compoundLiteralValue(body: Body, node: NodeOf<"list">): PortValue {
  const type = node.type && portTypeOf(body.module, node.type);
  if (type?.kind !== "struct")
    cannot("these braces are not translated; give the values a variable");
  const reader = new Initialiser(body);
  const code = reader.codeFor({ ...node, type: undefined }, node.type!, type);
  if (reader.todos.length > 0)
    cannot("a field's value is not translated; write the object by hand");
  return { kind: "aggregate", type, code, isFresh: true };
}

function refuseUnread({ module, unit }: Body, node: CExpression): never {
  if (node.kind === "statements")
    cannot("the value of ({ ... }) is not translated; use statements and a variable");
  const unknown = nodesIn(node).find(
    (one) => one.kind === "name" && !one.declaration && /^[A-Z_]{2}/.test(one.name),
  );
  if (!unknown) cannot("getopt-port cannot read this; write it by hand");
  return cannot(
    `${unit.text.quote(unknown)} is not defined here, and may be a macro; ${module.headerAdvice}`,
  );
}

export function valueOf(body: Body, node: CExpression, wanted: PortType | undefined): PortValue {
  const named = namedValue(body, node);
  if (named) return named;
  switch (node.kind) {
    case "number":
    case "character":
      return literalValue(body, node);
    case "string":
      return stringLiteralValue(body, node);
    case "sizeof":
      return constantValue(body, node);
    case "name":
      return nameValue(body, node);
    case "member":
      return entryName(body, node) ?? valueIn(placeOf(body, node));
    case "index":
      return elementValue(body, elementIn(body, node)!);
    case "unary":
      return unaryValue(body, node, wanted);
    case "binary":
      return binaryValue(body, node, wanted);
    case "conditional":
      return conditionalValue(body, node, wanted);
    case "cast":
      return castValue(body, node);
    case "list":
      return compoundLiteralValue(body, node);
    case "assignment":
      return assignment(body, node);
    case "increment":
      return increment(body, node, true);
    case "call":
      return callValue(body, node, wanted, true);
    default:
      return refuseUnread(body, node);
  }
}
