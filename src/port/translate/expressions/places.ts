// What can be read and assigned: variables, fields and elements. And the pointers to them.
import { int, type CExpression, type NodeOf } from "../../c/index.js";
import { js, type JsExpression } from "../../js/index.js";
import {
  cannot,
  helper,
  mayDiffer,
  type Body,
  type IntegerValue,
  type PointerValue,
  type PortPlace,
  type PortType,
  type PortValue,
} from "../model/index.js";
import {
  isBeforeScanEnds,
  isCopyScannedLater,
  isFirstWord,
  isWordsType,
  libraryPlace,
  wordAt,
} from "../scan/index.js";
import {
  cellCode,
  decayed,
  fieldCode,
  integerConstant,
  isAggregate,
  lowBitsOf,
  pointerValue,
  presentCode,
  stringValue,
  toInteger,
  valueIn,
  wrapped,
} from "../values/index.js";
import {
  mayBeInterior,
  mayLeadIntoWords,
  mayLeadToWritten,
  variableFor,
} from "../variables/index.js";
import { isSequence, restCode } from "./distances.js";

const forward = helper("forward", {
  about: "Gives an offset from a pointer. The port has nothing of what stands before a pointer.",
  parameters: { offset: "number" },
  returns: "number",
  body: ['if (offset < 0) mayDiffer("a pointer that moves back");', "return offset;"],
  uses: [mayDiffer],
});

/** An index, or a number that is added to a pointer. One as wide as a pointer wraps with it. */
export function offsetOf(value: PortValue): IntegerValue {
  const number = toInteger(value);
  return number.type.bits === 64 ? lowBitsOf(number) : wrapped(number);
}

/** The code for an offset, checked as the port runs if C might look back from the pointer with it. */
function forwardCode(
  { module }: Body,
  pointer: CExpression,
  { code, min, max }: IntegerValue,
): JsExpression {
  if (max < 0n)
    cannot("a port cannot look back from a pointer; keep the whole string, and an index into it");
  return min < 0n && mayBeInterior(module, pointer) ? js.call(forward, code) : code;
}

export function checkMovesForward(operator: string): void {
  if (operator !== "+")
    cannot("a port's pointers only move forward; keep the whole string, and an index into it");
}

function isStringList(type: PortType): boolean {
  return type.kind === "list" && type.of.kind === "string";
}

/** `pointer + offset`, where `node` gives the pointer. */
export function movedPointer(
  body: Body,
  node: CExpression,
  given: PortValue,
  offset: IntegerValue,
): PointerValue {
  const pointer = decayed(given);
  if (!isSequence(pointer))
    cannot("only a pointer into a string or an array can be moved; use an index");
  const { type } = pointer;
  const isOfWords = isStringList(type) && mayLeadIntoWords(body.module, node);
  const mayGoStale = () =>
    (isBeforeScanEnds(body, node) && !isPassedAtOnce(node)) || isCopyScannedLater(body, node);
  if (isOfWords && mayGoStale())
    cannot(
      "getopt may yet reorder the words, and the port's pointer would be a copy of them; use an index",
    );
  if (type.kind === "list" && !isAggregate(type.of) && mayLeadToWritten(body.module, node))
    cannot("a pointer into an array that is written is not translated; use an index");
  const code = restCode(body, node, pointer, forwardCode(body, node, offset));
  return { kind: "pointer", type: { ...type, isNullable: false }, code };
}

/** Whether the node is the `argv` of an argument such as `argv + optind`. */
function isPassedAtOnce({ parent }: CExpression): boolean {
  const whole = parent?.kind === "index" ? parent.parent : parent;
  return parent?.kind !== "increment" && whole?.parent?.kind === "call";
}

/** An element, and what it is picked from: `whole[offset]`, or `*whole` with an offset of 0. */
interface Element {
  /** The C that gives `whole`. */
  node: CExpression;
  whole: PortValue;
  offset: IntegerValue;
}

/** It gives undefined for a node of any other kind. */
export function elementIn(body: Body, node: CExpression): Element | undefined {
  if (node.kind === "unary" && node.operator === "*")
    return {
      node: node.operand,
      whole: body.value(node.operand),
      offset: integerConstant(0n, int),
    };
  if (node.kind !== "index") return undefined;
  body.module.checkOrder([node.object, node.index]);
  return {
    node: node.object,
    whole: body.value(node.object),
    offset: offsetOf(body.value(node.index)),
  };
}

function elementPlace(body: Body, { node, whole, offset }: Element): PortPlace {
  const pointer = decayed(whole);
  if (pointer.kind !== "pointer" || pointer.type.kind === "stream")
    cannot("this is no pointer in the port; rewrite this by hand");
  const { type } = pointer;
  const code = presentCode(pointer);
  if (type.kind === "list")
    return { code: js.present(js.index(code, forwardCode(body, node, offset))), type: type.of };
  if (!("to" in type))
    cannot("a port's strings cannot be written into; build a new string, and assign it");
  if (offset.constant !== 0n)
    cannot("this pointer leads to one value in the port, and not to an array; pass an array");
  return type.kind === "cell"
    ? { code: js.member(code, "value"), type: type.to, cell: code }
    : { code, type: type.to };
}

export function elementValue(body: Body, element: Element): PortValue {
  const { node, whole, offset } = element;
  if (whole.kind !== "pointer") return valueIn(elementPlace(body, element));
  const { type } = whole;
  if (isWordsType(type)) return wordAt(body, node, whole.code, offset);
  if (type.kind !== "string" && !isStringList(type)) return valueIn(elementPlace(body, element));
  const code = js.index(presentCode(whole), forwardCode(body, node, offset));
  if (type.kind === "string") return { kind: "character", code, origin: "string" };
  // The list may be a part of `argv`, which ends in undefined.
  return stringValue(js.binary(code, "??", js.literal(null)), true);
}

function fieldPlace(body: Body, { object, field: name, isArrow }: NodeOf<"member">): PortPlace {
  const zero = integerConstant(0n, int);
  const given = body.value(object);
  const whole = isArrow
    ? valueIn(elementPlace(body, { node: object, whole: given, offset: zero }))
    : given;
  if (whole.kind !== "aggregate" || whole.type.kind !== "struct")
    cannot("this is no struct in the port; rewrite this by hand");
  const field = whole.type.fields.find(({ declaration }) => declaration.name === name);
  if (field) return { code: fieldCode(whole.code, field), type: field.type };
  // This is the `struct option` of a scan's table, from `tableValue`.
  if (whole.type.definition.name === "option")
    cannot("a port's table has no last row of zeros, and its letters are strings; read it by hand");
  const left = whole.type.leftOut.get(name);
  if (left) cannot(`the field ${name} is left out: ${left}`);
  if (whole.type.hasUnnamedField)
    cannot(`the field ${name} may be in a member that has no name; give that member one`);
  return cannot(`the field ${name} is not known here; ${body.module.headerAdvice}`);
}

export function placeOf(body: Body, node: CExpression): PortPlace {
  const name = body.unit.libraryName(node);
  if (name !== undefined) return libraryPlace(body, name);
  if (node.kind === "name")
    return variableFor(body, node.declaration ?? cannot(`${node.name} ${node.problem}`));
  if (node.kind === "member") return fieldPlace(body, node);
  const element =
    elementIn(body, node) ?? cannot("this is no variable in the port; rewrite this by hand");
  const { whole } = element;
  const isOfWords = whole.kind === "pointer" && isStringList(whole.type);
  if (isOfWords && !isFirstWord(body, node) && mayBeInterior(body.module, element.node))
    cannot("the port may have only a copy of these words; change the array that they come from");
  return elementPlace(body, element);
}

/** `&operand` */
export function addressOf(
  body: Body,
  operand: CExpression,
  wanted: PortType | undefined,
): PortValue {
  const element = elementIn(body, operand);
  const isInText =
    element?.whole.kind === "pointer" &&
    (element.whole.type.kind === "string" || isWordsType(element.whole.type));
  if (element && (isInText || wanted?.kind === "list"))
    return movedPointer(body, element.node, element.whole, element.offset);
  const place = element ? elementPlace(body, element) : placeOf(body, operand);
  const { type, code } = place;
  if (type.kind === "array") return valueIn(place);
  if (type.kind === "struct")
    return wanted?.kind === "list"
      ? pointerValue(js.array([code]), { kind: "list", of: type, isNullable: false })
      : pointerValue(code, { kind: "object", to: type, isNullable: false });
  if (type.kind === "string" && !type.isNullable)
    cannot("a port's strings cannot be written into; build a new string");
  return pointerValue(cellCode(place), { kind: "cell", to: type, isNullable: false });
}
