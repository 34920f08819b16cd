// Literals, and the constants that have names.
import { fromBytes } from "../../../argv/index.js";
import {
  attempt,
  doubleOf,
  standardConstants,
  Unreadable,
  type CExpression,
  type NodeOf,
} from "../../c/index.js";
import { js } from "../../js/index.js";
import {
  cannot,
  charCode,
  type Body,
  type IntegerValue,
  type PointerValue,
  type PortValue,
} from "../model/index.js";
import { integerConstant, stringValue } from "../values/index.js";
import { namedConstant } from "../variables/index.js";

function constantNameOf(node: CExpression): string | undefined {
  if (node.kind !== "name") return undefined;
  const { name, declaration } = node;
  const isConstant = declaration ? declaration.kind === "enumerator" : standardConstants.has(name);
  return isConstant ? name : undefined;
}

/** An enumerator, a standard constant, or a macro that gives an integer. Any other node gives undefined. */
export function namedValue({ module, unit }: Body, node: CExpression): IntegerValue | undefined {
  const name = unit.text.macroNameOf(node) ?? constantNameOf(node);
  if (name === undefined) return undefined;
  const known = unit.constants.valueOrNone(node);
  if (!known) return undefined;
  if (!["true", "false", "NULL", "nullptr"].includes(name))
    return namedConstant(module, name, known);
  return { ...integerConstant(known.value, known.type), isNull: /^null/i.test(name) };
}

/** The value of what must be a constant. */
export function constantValue({ module, unit }: Body, node: CExpression): IntegerValue {
  const known = attempt(() => unit.constants.valueOf(node));
  if (!(known instanceof Unreadable)) return integerConstant(known.value, known.type);
  if (known.unknownName) cannot(`${known.reason}; ${module.headerAdvice}`);
  const orHeader =
    node.kind === "sizeof" ? `. If its type is a header's: ${module.headerAdvice}` : "";
  return cannot(`${known.reason}; write its value${orHeader}`);
}

/** A number keeps its radix, and a character such as `'a'` its letter. */
export function literalValue(body: Body, node: NodeOf<"number" | "character">): PortValue {
  const token = body.unit.code.token(node.at);
  const double = doubleOf(token);
  if (double !== undefined) return { kind: "double", code: js.literal(double) };
  const number = constantValue(body, node);
  const value = number.constant!;
  if (node.kind === "number") {
    const radix = /^0x/i.test(token.text) ? 16 : /^0\d/.test(token.text) ? 8 : undefined;
    return { ...number, code: { kind: "literal", value, radix } };
  }
  if (value <= 0n || value > 126n) return number;
  const letter = js.literal(String.fromCharCode(Number(value)));
  return { ...number, code: js.call(charCode, letter), letter };
}

export function textValue(text: string): PointerValue {
  return { ...stringValue(js.literal(text)), text };
}

export function stringLiteralValue({ unit }: Body, node: NodeOf<"string">): PointerValue {
  const bytes = attempt(() => unit.constants.bytesOf(node));
  if (bytes instanceof Unreadable) cannot(`${bytes.reason}; write it as a JavaScript string`);
  if (bytes.includes("\0"))
    cannot("a port's strings end at their length, and this one holds a NUL; cut it there");
  const text = fromBytes(Buffer.from(bytes, "latin1"));
  // Bytes that are not UTF-8 have become lone surrogates.
  return /\p{Cs}/u.test(text)
    ? cannot("this string is not UTF-8; write it as a Uint8Array")
    : textValue(text);
}
