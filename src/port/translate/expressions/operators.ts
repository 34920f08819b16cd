// The unary and binary operators, and `?:`.
import type { NodeOf } from "../../c/index.js";
import { js } from "../../js/index.js";
import { triedOrNone, type Body, type PortType, type PortValue } from "../model/index.js";
import {
  booleanOf,
  calculated,
  chosenInteger,
  decayed,
  doubleCode,
  isZeroOrOne,
  negated,
  testCode,
  toInteger,
  toPointer,
  unaryResult,
} from "../values/index.js";
import { callValue } from "./calls.js";
import { comparison, conditionOf } from "./comparisons.js";
import { distanceOf } from "./distances.js";
import { constantValue } from "./literals.js";
import {
  addressOf,
  checkMovesForward,
  elementIn,
  elementValue,
  movedPointer,
  offsetOf,
  placeOf,
} from "./places.js";

export function unaryValue(
  body: Body,
  node: NodeOf<"unary">,
  wanted: PortType | undefined,
): PortValue {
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
  // Any other spelling that `last` has, such as its `constant` or its `test`, would lose the effects.
  if (last.kind === "integer")
    return { kind: "integer", code, type: last.type, min: last.min, max: last.max };
  if (last.kind === "pointer") return { kind: "pointer", code, type: last.type };
  return last.kind === "boolean"
    ? { ...booleanOf(code), trueNumber: last.trueNumber }
    : { ...last, code };
}

/** `sizeof list / sizeof list[0]` is `list.length`. Other arithmetic on sizes is only its number. */
function lengthValue(body: Body, node: NodeOf<"binary">): PortValue {
  const number = constantValue(body, node);
  const measured =
    node.left.kind === "sizeof" && node.operator === "/" ? node.left.operand : undefined;
  const list = measured?.kind === "name" ? triedOrNone(() => placeOf(body, measured)) : undefined;
  if (list?.type.kind !== "array") return number;
  return BigInt(list.type.length) === number.constant
    ? { ...number, code: js.member(list.code, "length") }
    : number;
}

export function binaryValue(
  body: Body,
  node: NodeOf<"binary">,
  wanted: PortType | undefined,
): PortValue {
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
  checkMovesForward(operator);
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

export function conditionalValue(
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
  if (isZeroOrOne(first) && isZeroOrOne(second)) return booleanOf(code);
  if (first.kind === "double" || second.kind === "double")
    return { kind: "double", code: js.conditional(test, doubleCode(first), doubleCode(second)) };
  return chosenInteger(test, toInteger(first), toInteger(second));
}
