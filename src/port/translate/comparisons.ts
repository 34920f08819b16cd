// C's comparisons, of numbers and of pointers.
import {
  declarationOf,
  graphAround,
  holds,
  isLabel,
  nodesIn,
  withoutCasts,
  writeTo,
  type CExpression,
  type NodeOf,
} from "../c/index.js";
import type { Body } from "./body.js";
import { atom, constant, infix, type JsCode } from "./code.js";
import {
  booleanOf,
  doubleCode,
  isNullPointer,
  isNumeric,
  negated,
  toBoolean,
  toInteger,
  toPointer,
} from "./conversions.js";
import { Arithmetic } from "./integers.js";
import { checkOrder } from "./order.js";
import { cannot, type BooleanValue, type CharacterValue, type PortValue } from "./values.js";

interface Side {
  node: CExpression;
  code: JsCode;
}

export const isPrintable = (value: bigint | number) => value >= 32 && value < 127;

/** How the port spells a value that a character may have, if it has one spelling. */
export function spellingFor(
  { origin }: CharacterValue,
  value: bigint,
  asNumber: JsCode,
): JsCode | undefined {
  const isLetter = origin === "string" ? value > 0 && value < 128 : isPrintable(value);
  if (isLetter) return constant(String.fromCharCode(Number(value)));
  if (origin === "string") return value === 0n ? atom("undefined") : undefined;
  return origin === "result" ? asNumber : undefined;
}

/** `type` is the one that the left side is widened to, if TypeScript might refuse the comparison. */
function equality(body: Body, left: Side, right: Side, type: string): BooleanValue {
  const isExact = (side: Side, other: Side) =>
    side.code.hasLiteralType || body.narrowings?.mayBeNarrowed(side.node, other.node);
  const code =
    isExact(left, right) && isExact(right, left) ? body.module.widened(left.code, type) : left.code;
  return booleanOf(infix(code, "===", right.code), infix(code, "!==", right.code));
}

/** The arguments, if the expression is a call of `strcmp`. */
function comparedStrings(body: Body, node: CExpression): CExpression[] | undefined {
  const isStrcmp = node.kind === "call" && body.unit.libraryName(node.callee) === "strcmp";
  return isStrcmp && node.args.length === 2 ? node.args : undefined;
}

/** Whether C takes an expression for true. A `strcmp` that is only tested becomes `!==`. */
export function conditionOf(body: Body, node: CExpression): BooleanValue {
  const strings = comparedStrings(body, node);
  if (!strings) return toBoolean(body.module, body.value(node));
  checkOrder(body.unit, strings);
  const [left, right] = strings.map((one) => ({
    node: one,
    code: toPointer(body.value(one), "string").code,
  }));
  return negated(body.module, equality(body, left!, right!, "string | null"));
}

/** Whether `end` was last set by a call such as `strtol(text, &end)`. Then equal text is the same place. */
function isEndOf(body: Body, end: CExpression, text: CExpression): boolean {
  const { unit } = body;
  const variable = declarationOf(withoutCasts(end));
  const changesEnd = (use: CExpression) =>
    writeTo(use) ?? (use.parent?.kind === "unary" && use.parent.operator === "&");
  const call =
    variable &&
    unit.usesOf(variable).findLast((use) => use.start < end.start && changesEnd(use))?.parent
      ?.parent;
  if (call?.kind !== "call" || !/^strto(l|ul|d)$/.test(unit.libraryName(call.callee) ?? ""))
    return false;
  const graph = graphAround(end);
  if (graph !== graphAround(call) || !unit.text.areSame(call.args[0]!, text)) return false;
  const [first, second] = [graph.stepAt(call), graph.stepAt(end)];
  const between = { start: call.start, end: end.end };
  const names = new Set(nodesIn(text).map((node) => node.kind === "name" && node.name));
  const changesText = nodesIn(graph.body).some((node) => {
    if (!holds(between, node) || holds(call, node)) return false;
    const isOwnCall =
      node.kind === "call" &&
      unit.calleeOf(node) &&
      !body.module.tracer.neverReturns(unit.calleeOf(node)!);
    return (
      isLabel(node) || isOwnCall || (node.kind === "name" && names.has(node.name) && writeTo(node))
    );
  });
  return !changesText && (first === second || graph.alwaysPrecedes(first, second));
}

function pointerEquality(
  body: Body,
  node: NodeOf<"binary">,
  left: PortValue,
  right: PortValue,
): BooleanValue {
  if (isNullPointer(left) || isNullPointer(right))
    return negated(body.module, isNullPointer(left) ? right : left);
  // Two strings with the same text need not be the same pointer.
  const isSameString =
    left.kind === "string" &&
    (isEndOf(body, node.left, node.right) || isEndOf(body, node.right, node.left));
  if (left.kind !== right.kind || !(left.kind === "stream" || isSameString)) cannot();
  return booleanOf(infix(left.code, "===", right.code), infix(left.code, "!==", right.code));
}

/** `c == 'a'` becomes `c === "a"`, if one side is held as a character and the other is a constant. */
function characterEquality(
  body: Body,
  node: NodeOf<"binary">,
  left: PortValue,
  right: PortValue,
): BooleanValue | undefined {
  const [character, other] = left.kind === "character" ? [left, right] : [right, left];
  if (character.kind !== "character" || other.kind !== "integer" || other.constant === undefined)
    return undefined;
  // With an unsigned or a wide constant, C would convert the character first.
  if (other.constant < 0n ? other.type.isUnsigned : other.constant >= 2n ** 31n) return undefined;
  const spelled = spellingFor(
    character,
    other.constant,
    new Arithmetic(body.module).wrapped(other).code,
  );
  const [own, constantNode] =
    character === left ? [node.left, node.right] : [node.right, node.left];
  return (
    spelled &&
    equality(
      body,
      { node: own, code: character.code },
      { node: constantNode, code: spelled },
      "string | number | undefined",
    )
  );
}

function numbersOf(body: Body, left: PortValue, right: PortValue): JsCode[] {
  const { module } = body;
  if (left.kind === "double" || right.kind === "double")
    return [doubleCode(module, left), doubleCode(module, right)];
  const arithmetic = new Arithmetic(module);
  return arithmetic
    .balanced(toInteger(module, left), toInteger(module, right))
    .map((side) => arithmetic.wrapped(side).code);
}

function isEqual(body: Body, node: NodeOf<"binary">): BooleanValue {
  const { module, unit } = body;
  const isZero = (side: CExpression) => unit.constants.valueOrNone(side)?.value === 0n;
  const tested = [node.left, node.right].find(
    (side, nth) => comparedStrings(body, side) && isZero(nth === 0 ? node.right : node.left),
  );
  if (tested) return negated(module, conditionOf(body, tested));

  const [left, right] = [body.value(node.left), body.value(node.right)];
  if (!isNumeric(left) || !isNumeric(right)) return pointerEquality(body, node, left, right);
  if (
    left.kind === "boolean" &&
    right.kind === "integer" &&
    (right.constant === 0n || right.constant === 1n)
  ) {
    return right.constant === 0n ? negated(module, left) : left;
  }
  const asCharacters = characterEquality(body, node, left, right);
  if (asCharacters) return asCharacters;
  const [first, second] = numbersOf(body, left, right);
  return equality(
    body,
    { node: node.left, code: first! },
    { node: node.right, code: second! },
    "number",
  );
}

export function comparison(body: Body, node: NodeOf<"binary">): BooleanValue {
  const { operator } = node;
  if (operator === "==") return isEqual(body, node);
  if (operator === "!=") return negated(body.module, isEqual(body, node));
  const [left, right] = numbersOf(body, body.value(node.left), body.value(node.right));
  return booleanOf(infix(left!, operator, right!));
}
