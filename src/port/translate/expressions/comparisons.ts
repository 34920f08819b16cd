// C's comparisons, of numbers and of pointers.
import { addressedBy, type CExpression, type NodeOf } from "../../c/index.js";
import { js, type JsExpression } from "../../js/index.js";
import {
  cannot,
  helper,
  type Body,
  type BooleanValue,
  type PointerValue,
  type PortType,
  type PortValue,
} from "../model/index.js";
import {
  booleanOf,
  canServeAs,
  comparable,
  decayed,
  isNullPointer,
  negated,
  numberCode,
  spellingFor,
  stringType,
  toBoolean,
  toInteger,
  toPointer,
} from "../values/index.js";
import { distanceOf } from "./distances.js";
import { isEndOf } from "./ends.js";

function sameness(left: JsExpression, right: JsExpression): BooleanValue {
  return booleanOf(js.binary(left, "===", right), js.binary(left, "!==", right));
}

/** The arguments, if the expression is a call of `strcmp`. */
function comparedStrings(body: Body, node: CExpression): CExpression[] | undefined {
  const isStrcmp = node.kind === "call" && body.unit.libraryName(node.callee) === "strcmp";
  return isStrcmp && node.args.length === 2 ? node.args : undefined;
}

/** Whether C takes an expression for true. A `strcmp` that is only tested becomes `!==`. */
export function conditionOf(body: Body, node: CExpression): BooleanValue {
  const strings = comparedStrings(body, node);
  if (!strings) return toBoolean(body.value(node));
  body.module.checkOrder(strings);
  const [left, right] = strings.map((one) => {
    const { code, bare = code } = toPointer(body.value(one, stringType), stringType);
    return bare;
  });
  return negated(sameness(left!, right!));
}

function structBehind({ type }: PointerValue): PortType | undefined {
  const target = type.kind === "object" ? type.to : type.kind === "list" ? type.of : undefined;
  return target?.kind === "struct" ? target : undefined;
}

const firstOf = helper("firstOf", {
  about: "The struct that a pointer into an array leads to. Past the end it is undefined.",
  typeParameters: "Struct",
  parameters: { pointer: "Struct[] | null" },
  returns: "Struct | null | undefined",
  body: ["return pointer && pointer[0];"],
});

function firstStructOf({ type, code }: PointerValue): JsExpression {
  return type.kind === "list" ? js.call(firstOf, code) : code;
}

function pointerEquality(
  body: Body,
  node: NodeOf<"binary">,
  left: PortValue,
  right: PortValue,
): BooleanValue {
  if (isNullPointer(left) || isNullPointer(right))
    return negated(isNullPointer(left) ? right : left);
  if (left.kind === "pointer" && right.kind === "pointer") {
    const struct = structBehind(left);
    if (struct && struct === structBehind(right))
      return sameness(firstStructOf(left), firstStructOf(right));
    const { kind } = left.type;
    const isEnd =
      kind === "string" &&
      (isEndOf(body, node.left, node.right) || isEndOf(body, node.right, node.left));
    const isSameKind = canServeAs(left.type, { ...right.type, isNullable: true });
    // A variable has only one cell, while a field gets a new one for each `&`.
    const isToVariable =
      kind === "cell" && [node.left, node.right].some((side) => addressedBy(side)?.kind === "name");
    if (isSameKind && (kind === "stream" || isEnd || isToVariable))
      return sameness(left.code, right.code);
  }
  const isText = left.kind === "pointer" && left.type.kind === "string";
  if (!isText) cannot("the port has no one object for each of these pointers; compare indices");
  return cannot(
    "two pointers to equal text need not be the same, and a port has only the text; compare indices",
  );
}

function numbersOf(left: PortValue, right: PortValue): [JsExpression, JsExpression] {
  if (left.kind === "double" || right.kind === "double")
    return [numberCode(left), numberCode(right)];
  return comparable(toInteger(left), toInteger(right));
}

function equalityOf(body: Body, node: NodeOf<"binary">): BooleanValue {
  const isZero = (side: CExpression) => body.module.constantIn(side) === 0n;
  if (comparedStrings(body, node.left) && isZero(node.right))
    return negated(conditionOf(body, node.left));
  if (comparedStrings(body, node.right) && isZero(node.left))
    return negated(conditionOf(body, node.right));

  const right = decayed(body.value(node.right));
  // A stand-in whose result is compared with NULL is taken to return a string.
  const isWithNull = right.kind === "integer" && right.isNull;
  const left = decayed(body.value(node.left, isWithNull ? stringType : undefined));
  if (left.kind === "pointer" || right.kind === "pointer")
    return pointerEquality(body, node, left, right);
  if (left.kind === "boolean" && right.kind === "integer") {
    if (right.constant === 0n) return negated(left);
    if (right.constant === 1n && !left.trueNumber) return left;
  }
  // `c == 'a'` becomes `c === "a"`.
  const [character, other] = left.kind === "character" ? [left, right] : [right, left];
  const spelling =
    character.kind === "character" && other.kind === "integer" && spellingFor(character, other);
  return spelling ? sameness(character.code, spelling) : sameness(...numbersOf(left, right));
}

export function comparison(body: Body, node: NodeOf<"binary">): BooleanValue {
  const { operator } = node;
  if (operator === "==") return equalityOf(body, node);
  if (operator === "!=") return negated(equalityOf(body, node));
  const [left, right] = [decayed(body.value(node.left)), decayed(body.value(node.right))];
  const [first, second] =
    left.kind === "pointer"
      ? [distanceOf(body, node, left, right).code, js.literal(0)]
      : numbersOf(left, right);
  return booleanOf(js.binary(first, operator, second));
}
