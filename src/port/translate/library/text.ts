// The pieces of text that a program prints: strings and single characters.
import {
  declaredTypeOf,
  isPlainChar,
  slotOf,
  withoutCasts,
  type CDeclaration,
  type CExpression,
} from "../../c/index.js";
import { js, jsNodesIn, type JsExpression } from "../../js/index.js";
import { helper, imported, mayDiffer, type Body } from "../model/index.js";
import {
  integerCode,
  isNullPointer,
  numberCode,
  stringType,
  toInteger,
  toPointer,
} from "../values/index.js";

/** A constant, or code that gives a string. */
export type TextPart = string | JsExpression;

const charText = helper("charText", {
  about: "The character that C prints for one of getopt's results.",
  parameters: { letter: "string | number" },
  returns: "string",
  body: [
    'if (typeof letter === "string") return letter;',
    'if (letter & 128) mayDiffer("a byte that is not ASCII");',
    "return String.fromCharCode(letter & 255);",
  ],
  uses: [mayDiffer],
});

const byteText = helper("byteText", {
  about: "A byte as text. One outside ASCII is the lone surrogate that toBytes turns back into it.",
  parameters: { code: "number" },
  returns: "string",
  body: ["return String.fromCharCode((code & 255) + (code & 128 ? 0xdc00 : 0));"],
});

const withoutBytes = helper("withoutBytes", {
  about: "Gives a message, which can hold only whole letters.",
  parameters: { text: "string" },
  returns: "string",
  body: [
    'if (/\\p{Cs}/u.test(text)) mayDiffer("a byte that is not ASCII, in a message");',
    "return text;",
  ],
  uses: [mayDiffer],
});

const toBytes = imported("toBytes", "getopt-long/argv");

const mayHoldBytes = (text: JsExpression) =>
  jsNodesIn([text]).some(({ uses }) => uses?.includes(byteText));

/** Text as `fputs` must get it. */
export function asOutput(text: JsExpression): JsExpression {
  return mayHoldBytes(text) ? js.call(toBytes, text) : text;
}

/** Text as `warnx` and its like must get it. */
export function asMessage(text: JsExpression): JsExpression {
  return mayHoldBytes(text) ? js.call(withoutBytes, text) : text;
}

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

/** Whether an array holds numbers in the port, since it is written or does not start as a string. */
function isByteArray({ module: { writers } }: Body, array: CDeclaration): boolean {
  const startsAsNumbers = writers.of(array).starts.some((start) => start?.kind !== "string");
  return startsAsNumbers || writers.isTargetWritten(array);
}

/** Whether a number is a letter that was taken from a string. Past ASCII, that is Unicode's and no byte. */
function isFromText(body: Body, given: CExpression, depth = 0): boolean {
  const node = withoutCasts(given);
  const isInner = (one: CExpression | undefined) =>
    !!one && depth < 3 && isFromText(body, one, depth + 1);
  if (node.kind === "index" || (node.kind === "unary" && node.operator === "*")) {
    // The type is not known for the library's strings, such as `optarg`.
    const type = declaredTypeOf(node);
    const whole = node.kind === "index" ? slotOf(node.object) : undefined;
    const holdsBytes = whole?.type.kind === "array" && isByteArray(body, whole);
    return !holdsBytes && (!type || isPlainChar(type));
  }
  if (node.kind === "call")
    return /^to(upper|lower)$/.test(body.quote(node.callee)) && isInner(node.args[0]);
  if (node.kind === "conditional") return isInner(node.ifTrue) || isInner(node.ifFalse);
  const slot = slotOf(node);
  const sources = slot ? body.module.writers.sourcesOf(slot) : [];
  return sources.some(isInner) && !sources.includes(undefined);
}

/** What `%c` or `putchar` prints. */
export function characterPart(body: Body, node: CExpression): TextPart {
  const value = body.value(node);
  if (value.kind === "character")
    return value.origin === "string"
      ? js.binary(value.code, "??", js.literal("\0"))
      : js.call(charText, value.code);
  const { constant, min, max } = toInteger(value);
  if (constant !== undefined && (constant & 255n) < 128n)
    return String.fromCharCode(Number(constant & 255n));
  const isLetter = constant === undefined && min >= -128n && max < 256n && isFromText(body, node);
  if (isLetter || (min >= 0n && max < 128n))
    return js.method("String", "fromCharCode", numberCode(value));
  return js.call(byteText, integerCode(value));
}
