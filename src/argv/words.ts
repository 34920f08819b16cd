// Splits and joins command lines. sh.ts and windows.ts have the rules of each style.
import { checkWords, refuse } from "../core/index.js";
import { quoteSh, splitSh } from "./sh.js";
import { quoteWindows, splitWindows } from "./windows.js";

type QuotingStyle = "sh" | "windows";

function checkStyle(style: QuotingStyle): void {
  if (style !== "sh" && style !== "windows") refuse("style", '"sh" or "windows"');
}

/**
 * Splits a command line into words, as a POSIX shell or the Microsoft C runtime does. Nothing is
 * expanded or run. An unclosed quote in the sh style is a `SyntaxError`.
 *
 * @example
 * splitWords(`-o 'my file' $HOME`); // ["-o", "my file", "$HOME"]
 */
export function splitWords(text: string, style: QuotingStyle = "sh"): string[] {
  if (typeof text !== "string") refuse("text", "a string");
  checkStyle(style);
  if (style === "windows") return splitWindows(text).words;
  return Array.from(splitSh(text), ({ word }) => word);
}

/**
 * Joins words into a command line, with quotes where they are needed. `splitWords` undoes it.
 *
 * @example
 * joinWords(["-o", "my file"]); // -o 'my file'
 */
export function joinWords(words: readonly string[], style: QuotingStyle = "sh"): string {
  checkWords("words", words);
  checkStyle(style);
  return words.map(style === "windows" ? quoteWindows : quoteSh).join(" ");
}
