// Cuts a half-typed command into tokens, by the quoting rules of its shell. Nothing is expanded or
// run. splitWords cannot do this: it knows no operators or substitutions, and refuses an open quote.
import type { Shell } from "../model.js";

export interface ShellToken {
  /**
   * A "bare" token is one character with no quoting. An "escaped" one is a backslash with what it
   * escapes, and a "quoted" one is a character between quotes. A "quote" opens or closes them.
   */
  kind: "bare" | "escaped" | "quoted" | "quote" | "substitution";
  /** The token as it was typed. */
  source: string;
  /** What the token adds to its word. A substitution stands for its own source. */
  text: string;
  /** The quote that is open after the token: `'`, `"`, `$'`, or nothing. */
  openQuote: string;
}

const closers: Record<string, string> = { "(": ")", "{": "}", "`": "`", '"': '"', "'": "'" };

/** Finds the end of the `$(…)`, `${…}` or backquotes at `start`, or the line's if it is unclosed. */
function endOfSubstitution(line: string, start: number, opener: string): number {
  /** The closing characters that are still to come, with the innermost last. */
  const awaited = [closers[opener.at(-1)!]!];
  let index = start + opener.length;
  while (index < line.length && awaited.length > 0) {
    const char = line[index++]!;
    const innermost = awaited.at(-1);
    if (char === innermost) awaited.pop();
    else if (innermost === "'") continue;
    else if (char === "\\") index++;
    else if (innermost === '"' && line.startsWith("$(", index - 1))
      awaited.push(closers[line[index++]!]!);
    else if (innermost !== '"' && `("'`.includes(char)) awaited.push(closers[char]!);
  }
  return Math.min(index, line.length);
}

/** Gives the characters that open a substitution, if `ahead` starts with them. */
function substitutionOpener(ahead: string, quote: string, shell: Shell): string | undefined {
  const openers = shell === "fish" ? ["$("] : ["$(", "${", "`"];
  // A bare "(" is fish's substitution. In bash and zsh it groups a pattern, which is one word too.
  if (quote === "") openers.push("(", "<(", ">(");
  else if (quote !== '"') return undefined;
  return openers.find((opener) => ahead.startsWith(opener));
}

/** Tells whether a backslash escapes `next`, which is empty at the end of the line. */
function isEscapable(next: string, quote: string, shell: Shell): boolean {
  if (quote === "'") return shell === "fish" && "\\'".includes(next);
  if (quote === '"') return (shell === "fish" ? '\\"$\n' : '\\"$`\n').includes(next);
  return true;
}

function tokenAt(line: string, index: number, quote: string, shell: Shell): ShellToken {
  const ahead = line.slice(index, index + 2);
  const [char, next] = [ahead.charAt(0), ahead.charAt(1)];
  if (char === "\\" && isEscapable(next, quote, shell)) {
    // A backslash before a newline only continues the line.
    return { kind: "escaped", source: ahead, text: next === "\n" ? "" : next, openQuote: quote };
  }
  const opener = substitutionOpener(ahead, quote, shell);
  if (opener) {
    const source = line.slice(index, endOfSubstitution(line, index, opener));
    return { kind: "substitution", source, text: source, openQuote: quote };
  }
  // The last character of an open quote closes it, as `'` closes `$'`.
  if (quote.endsWith(char)) return { kind: "quote", source: char, text: "", openQuote: "" };
  if (quote) return { kind: "quoted", source: char, text: char, openQuote: quote };

  const quotes = shell === "fish" ? ["'", '"'] : ["'", '"', "$'"];
  const opened = quotes.find((one) => ahead.startsWith(one));
  if (opened) return { kind: "quote", source: opened, text: "", openQuote: opened };
  return { kind: "bare", source: char, text: char, openQuote: "" };
}

export function tokenize(line: string, shell: Shell): ShellToken[] {
  const tokens: ShellToken[] = [];
  for (let index = 0; index < line.length; index += tokens.at(-1)!.source.length) {
    tokens.push(tokenAt(line, index, tokens.at(-1)?.openQuote ?? "", shell));
  }
  return tokens;
}

export function sourceOf(tokens: ShellToken[]): string {
  return tokens.map(({ source }) => source).join("");
}

export function textOf(tokens: ShellToken[]): string {
  return tokens.map(({ text }) => text).join("");
}
