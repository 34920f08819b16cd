// Text that is put together from constants and values, as a string or a template literal.
import { templateText } from "../write/index.js";
import { atom, constant, type JsCode } from "./code.js";

/** A constant, or code whose value is shown. `isString` is false for a number. */
export type TextPart = string | { code: JsCode; isString: boolean };

/** Text with several lines is written on as many, so that a program's help can be read in its port. */
export function textCode(allParts: TextPart[]): JsCode {
  const parts: TextPart[] = [];
  for (const part of allParts.filter((one) => one !== "")) {
    const last = parts.at(-1);
    if (typeof part === "string" && typeof last === "string") parts[parts.length - 1] = last + part;
    else parts.push(part);
  }
  const shape = parts.map((part) => (typeof part === "string" ? part : "x")).join("");
  const keepsLines = /[^\n]\n+[^\n]/.test(shape) && shape.length > 60;
  const [only = "", another] = parts;
  if (another === undefined && typeof only === "string" && !keepsLines) return constant(only);
  if (another === undefined && typeof only !== "string" && only.isString) return only.code;
  const inside = parts.map((part) =>
    typeof part === "string" ? templateText(part, keepsLines) : `\${${part.code.text}}`,
  );
  return { ...atom(`\`${keepsLines ? "\\\n" : ""}${inside.join("")}\``), hasLiteralType: true };
}
