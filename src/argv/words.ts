import { checkWords, refuse } from "../core/index.js";
import { quoteSh, splitSh } from "./sh.js";
import { quoteWindows, splitWindows } from "./windows.js";

type QuotingStyle = "sh" | "windows";

function isWindows(style: QuotingStyle): boolean {
  if (style !== "sh" && style !== "windows") refuse("style", '"sh" or "windows"');
  return style === "windows";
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
  return isWindows(style)
    ? splitWindows(text).words
    : Array.from(splitSh(text), ({ word }) => word);
}

/**
 * Joins words into a command line, with quotes where they are needed. `splitWords` undoes it.
 *
 * @example
 * joinWords(["-o", "my file"]); // -o 'my file'
 */
export function joinWords(words: readonly string[], style: QuotingStyle = "sh"): string {
  checkWords("words", words);
  return words.map(isWindows(style) ? quoteWindows : quoteSh).join(" ");
}
