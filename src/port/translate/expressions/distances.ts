// The distance between two pointers. C defines that only within one string or array, and the port has
// the rest of it from each pointer on. So the distance is the difference of two lengths.
//
// A pointer may step past a string's NUL, or past the null that ends the words. Only a distance can
// show that, so only a port that has one marks such a pointer.
import { long, type CExpression, type NodeOf } from "../../c/index.js";
import { js, type JsExpression } from "../../js/index.js";
import {
  cannot,
  helper,
  ownDefinition,
  type Body,
  type IntegerValue,
  type PointerValue,
  type PortValue,
} from "../model/index.js";
import { countRange, integer, presentCode } from "../values/index.js";
import { mayLeadIntoWords, mayLeadToPadded, mayLeadToWritten } from "../variables/index.js";

const pastTheEnd = ownDefinition("pastTheEnd", "constants", [
  js.comment(["A pointer that has stepped over the end of its string, or of the words."]),
  js.variable("const", "pastTheEnd", js.literal("\0")),
]);

const distance = helper("distance", {
  about: "C's to - from, for two pointers into one string or array.",
  parameters: { from: "string | unknown[]", to: "string | unknown[]" },
  returns: "number",
  body: [
    "const fromRest = from[0] === pastTheEnd ? -1 : from.length;",
    "return fromRest - (to[0] === pastTheEnd ? -1 : to.length);",
  ],
  uses: [pastTheEnd],
});

const textAfter = helper("textAfter", {
  about: "C's text + offset.",
  parameters: { text: "string", offset: "number" },
  returns: "string",
  body: ["return offset > text.length ? pastTheEnd : text.slice(offset);"],
  uses: [pastTheEnd],
});

const wordsAfter = helper("wordsAfter", {
  about: "C's words + offset.",
  typeParameters: "Word",
  parameters: { words: "Word[]", offset: "number" },
  returns: "(Word | string)[]",
  body: ["return offset > words.length ? [pastTheEnd] : words.slice(offset);"],
  uses: [pastTheEnd],
});

/** Whether it points into a string or an array. */
export function isSequence(value: PortValue): value is PointerValue {
  return value.kind === "pointer" && (value.type.kind === "string" || value.type.kind === "list");
}

/** The code for `pointer + offset`, where `node` gives the pointer. */
export function restCode(
  { module }: Body,
  node: CExpression,
  pointer: PointerValue,
  offset: JsExpression,
): JsExpression {
  const whole = presentCode(pointer);
  const sliced = js.method(whole, "slice", offset);
  const isText = pointer.type.kind === "string";
  const hasEndMark = isText ? !mayLeadToPadded(module, node) : mayLeadIntoWords(module, node);
  if (!hasEndMark) return sliced;
  return js.ifUsed(distance, js.call(isText ? textAfter : wordsAfter, whole, offset), sliced);
}

/** `left - right` */
export function distanceOf(
  { module }: Body,
  node: NodeOf<"binary">,
  left: PortValue,
  right: PortValue,
): IntegerValue {
  if (!isSequence(left) || !isSequence(right))
    cannot("only pointers into a string or an array have a distance; use indices");
  if (left.type.kind === "string" && mayLeadToWritten(module, node))
    cannot("this string is written into, so its length does not give the distance; use indices");
  if (left.type.kind === "string" && mayLeadToPadded(module, node))
    cannot("the port has this array only as far as its text goes; use indices");
  const range = { min: -countRange.max, max: countRange.max };
  return integer(js.call(distance, presentCode(right), presentCode(left)), long, range);
}
