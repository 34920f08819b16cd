// A port holds a character as a string where it can, so that `c == 'a'` becomes `c === "a"`.
import { isPrintable } from "../letters.js";
import { atom, constant, type JsCode } from "./code.js";
import type { CharacterValue } from "./values.js";

/** The type that TypeScript has for a character of any origin. */
export const characterType = "string | number | undefined";

/**
 * How the port spells a value that a character may have. It is "number" where the port holds the
 * number itself, and undefined where it may hold either.
 */
export function spellingFor(
  { origin }: CharacterValue,
  value: bigint,
): JsCode | "number" | undefined {
  const isLetter = origin === "string" ? value > 0 && value < 128 : isPrintable(value);
  if (isLetter) return constant(String.fromCharCode(Number(value)));
  if (origin === "string") return value === 0n ? atom("undefined") : undefined;
  return origin === "result" ? "number" : undefined;
}
