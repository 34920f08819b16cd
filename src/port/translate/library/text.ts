// The pieces of text that a program prints: strings and single characters.
import {
  declaredTypeOf,
  isPlainChar,
  slotOf,
  withoutCasts,
  type CExpression,
} from "../../c/index.js";
import { js, type JsExpression } from "../../js/index.js";
import { helper, mayDiffer, type Body } from "../model/index.js";
import { isNullPointer, numberCode, stringType, toInteger, toPointer } from "../values/index.js";

/** A constant, or code that gives a string. */
export type TextPart = string | JsExpression;

const charText = helper("charText", {
  about: "What %c prints.",
  parameters: { letter: "string | number" },
  returns: "string",
  body: [
    'if (typeof letter === "string") return letter;',
    'if (letter & 128) mayDiffer("a byte that is not ASCII, in a format");',
    "return String.fromCharCode(letter & 255);",
  ],
  uses: [mayDiffer],
});

export function textCode(parts: TextPart[]): JsExpression {
  const [only, another] = parts.filter((part) => part !== "");
  return typeof only === "object" && !another ? only : js.template(parts);
}

/** glibc prints "(null)" for a null pointer. */
export function stringPart(body: Body, node: CExpression): TextPart {
  const value = body.value(node, stringType);
  if (isNullPointer(value)) return "(null)";
  const { code, bare = code, type, text } = toPointer(value, stringType);
  return text ?? (type.isNullable ? js.binary(bare, "??", js.literal("(null)")) : code);
}

/** Whether a number is a letter that was taken from a string. Past ASCII, that is Unicode's and no byte. */
function isFromText(body: Body, given: CExpression, depth = 0): boolean {
  const node = withoutCasts(given);
  const isInner = (one: CExpression | undefined) =>
    !!one && depth < 3 && isFromText(body, one, depth + 1);
  if (node.kind === "index" || node.kind === "unary") {
    const whole = node.kind === "index" ? node.object : node.operand;
    return declaredTypeOf(whole)?.kind !== "array" || isPlainChar(declaredTypeOf(node));
  }
  if (node.kind === "call")
    return /^to(upper|lower)$/.test(body.quote(node.callee)) && isInner(node.args[0]);
  if (node.kind === "conditional") return isInner(node.ifTrue) || isInner(node.ifFalse);
  const slot = slotOf(node);
  return !!slot && body.module.writers.sourcesOf(slot).some(isInner);
}

/** The text of a character. For one that may be a byte outside ASCII, it is only that byte's code. */
export function characterOf(
  body: Body,
  node: CExpression,
): { text: TextPart } | { byte: JsExpression } {
  const value = body.value(node);
  if (value.kind === "character")
    return {
      text:
        value.origin === "string"
          ? js.binary(value.code, "??", js.literal("\0"))
          : js.call(charText, value.code),
    };
  const { constant, min, max } = toInteger(value);
  if (constant !== undefined && (constant & 255n) < 128n)
    return { text: String.fromCharCode(Number(constant & 255n)) };
  const isText =
    (min >= 0n && max < 128n) ||
    (constant === undefined && min >= -128n && max < 256n && isFromText(body, node));
  return isText
    ? { text: js.method("String", "fromCharCode", numberCode(value)) }
    : { byte: numberCode(value) };
}

export function characterPart(body: Body, node: CExpression): TextPart {
  const character = characterOf(body, node);
  return "text" in character ? character.text : js.call(charText, character.byte);
}
