// Translates `pointer + offset` and `pointer - pointer`.
//
// A port holds a pointer as the rest of its string or array: if `s` is "abc", then `s + 1` is "bc".
// So the distance between two pointers is the difference of their lengths.
//
// C also lets a pointer go one step beyond a string's NUL, or beyond the NULL that ends `argv`. But
// `slice` gives "" for both `s + 3` and `s + 4`, so the port needs a mark, `pastTheEnd`, for the second.
// Only a distance could tell the two apart, so a port that never calls `distance` does without the mark.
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

/** Whether the value points into a string or an array. */
export function isSequence(value: PortValue): value is PointerValue {
  return value.kind === "pointer" && (value.type.kind === "string" || value.type.kind === "list");
}

/** The code for `pointer + offset`. `node` is the C expression that `pointer` was translated from. */
export function restCode(
  { module }: Body,
  node: CExpression,
  pointer: PointerValue,
  offset: JsExpression,
): JsExpression {
  const whole = presentCode(pointer);
  const sliced = js.method(whole, "slice", offset);
  const isText = pointer.type.kind === "string";
  // `pastTheEnd` is one step beyond a final NUL or NULL. Of the arrays, only `argv` is known to end in
  // a NULL that the port leaves out. A `char text[9] = "abc"` goes on for several steps after its NUL.
  const endsAtTerminator = isText ? !mayLeadToPadded(module, node) : mayLeadIntoWords(module, node);
  if (!endsAtTerminator) return sliced;
  return js.ifUsed(distance, js.call(isText ? textAfter : wordsAfter, whole, offset), sliced);
}

/** `left - right` for two pointers. `node` is that subtraction, or a comparison such as `left < right`. */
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
