// Gives each kind of expression to the file that translates it, and has names, casts and braces.
import { int, nodesIn, readable, type CExpression, type NodeOf } from "../../c/index.js";
import { js } from "../../js/index.js";
import {
  cannot,
  isPointerType,
  parser,
  type Body,
  type PortType,
  type PortValue,
} from "../model/index.js";
import { entryName, isBeingScanned, isWordsType, libraryValue, tableValue } from "../scan/index.js";
import {
  decayed,
  doubleCode,
  integerConstant,
  isNullPointer,
  toBoolean,
  toIntegerType,
  toPointer,
  valueIn,
} from "../values/index.js";
import { Initialiser, portTypeOf } from "../variables/index.js";
import { assignment, increment } from "./assignments.js";
import { callValue } from "./calls.js";
import {
  constantValue,
  literalValue,
  namedValue,
  stringLiteralValue,
  textValue,
} from "./literals.js";
import { binaryValue, conditionalValue, unaryValue } from "./operators.js";
import { elementIn, elementValue, placeOf } from "./places.js";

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

function castValue(body: Body, { type: declared, operand }: NodeOf<"cast">): PortValue {
  const isNull = declared.kind === "pointer" && body.module.constantIn(operand) === 0n;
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
  // Without its type, the list is read as a plain initialiser, and does not come back here.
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
