// C's comparisons, of numbers and of pointers.
import type { CExpression, NodeOf } from "../c/index.js";
import type { Body } from "./body.js";
import { characterType, spellingFor } from "./characters.js";
import { infix, type JsCode } from "./code.js";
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
import { isEndOf } from "./ends.js";
import { Arithmetic } from "./integers.js";
import { checkOrder } from "./order.js";
import { cannot, type BooleanValue, type PortValue } from "./values.js";

interface Side {
  node: CExpression;
  code: JsCode;
}

function sameness(left: JsCode, right: JsCode): BooleanValue {
  return booleanOf(infix(left, "===", right), infix(left, "!==", right));
}

/** `type` is the one that the left side is widened to, if TypeScript might refuse the comparison. */
function typedSameness(body: Body, left: Side, right: Side, type: string): BooleanValue {
  const isExact = (side: Side, other: Side) =>
    side.code.hasLiteralType || body.narrowings?.mayBeNarrowed(side.node, other.node);
  const code =
    isExact(left, right) && isExact(right, left) ? body.module.widened(left.code, type) : left.code;
  return sameness(code, right.code);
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
  const [left, right] = strings.map((one) => {
    const { code, bare = code } = toPointer(body.value(one), "string");
    return { node: one, code: bare };
  });
  return negated(body.module, typedSameness(body, left!, right!, "string | null"));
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
  return sameness(left.code, right.code);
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
  const spelling = spellingFor(character, other.constant);
  if (!spelling) return undefined;
  const code = spelling === "number" ? new Arithmetic(body.module).wrapped(other).code : spelling;
  const [own, given] = character === left ? [node.left, node.right] : [node.right, node.left];
  return typedSameness(
    body,
    { node: own, code: character.code },
    { node: given, code },
    characterType,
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

function equalityOf(body: Body, node: NodeOf<"binary">): BooleanValue {
  const { module, unit } = body;
  const isZero = (side: CExpression) => unit.constants.valueOrNone(side)?.value === 0n;
  const tested = [node.left, node.right].find(
    (side, nth) => comparedStrings(body, side) && isZero(nth === 0 ? node.right : node.left),
  );
  if (tested) return negated(module, conditionOf(body, tested));

  const [left, right] = [body.value(node.left), body.value(node.right)];
  if (!isNumeric(left) || !isNumeric(right)) return pointerEquality(body, node, left, right);
  if (left.kind === "boolean" && right.kind === "integer") {
    if (right.constant === 0n) return negated(module, left);
    if (right.constant === 1n) return left;
  }
  const asCharacters = characterEquality(body, node, left, right);
  if (asCharacters) return asCharacters;
  const [first, second] = numbersOf(body, left, right);
  return typedSameness(
    body,
    { node: node.left, code: first! },
    { node: node.right, code: second! },
    "number",
  );
}

export function comparison(body: Body, node: NodeOf<"binary">): BooleanValue {
  const { operator } = node;
  if (operator === "==") return equalityOf(body, node);
  if (operator === "!=") return negated(body.module, equalityOf(body, node));
  const [left, right] = numbersOf(body, body.value(node.left), body.value(node.right));
  return booleanOf(infix(left!, operator, right!));
}
