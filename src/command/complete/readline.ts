// How bash's line editor, readline, takes a completion. It does not replace the cursor's whole word
// but only a piece at its end, which starts after an open quote or a character such as "=" or ":".
import type { TabQuestion } from "./exchange.js";
import type { CursorWord } from "./shell-line.js";
import { sourceOf, type ShellToken } from "./shell-tokens.js";

/** The characters of bash's default COMP_WORDBREAKS that can stand unquoted inside a word. */
const usualWordBreaks = "=:";

/** Gives the quote that is open at the cursor. To readline, `$'` is a single quote. */
export function quoteAtCursor({ tokens }: CursorWord): string {
  return tokens.at(-1)?.openQuote.slice(-1) ?? "";
}

/**
 * Gives the quote that readline takes to be open at the end of the line. It knows nothing of `$'…'`
 * or `$(…)`, so it is wrong after `$'it\'s'` and after `"$(echo "it's")"`.
 */
export function quoteSeenByReadline(line: string): string {
  let quote = "";
  for (let index = 0; index < line.length; index++) {
    const char = line[index]!;
    if (char === "\\" && quote !== "'") index++;
    else if (char === quote) quote = "";
    else if (quote === "" && `'"`.includes(char)) quote = char;
  }
  return quote;
}

/** `keptBreaks` are the word breaks that are themselves the first character of the piece. */
function pieceAfterBreak(tokens: ShellToken[], wordBreaks: string, keptBreaks = ""): ShellToken[] {
  const index = tokens.findLastIndex(
    ({ kind, source }) => kind === "bare" && wordBreaks.includes(source),
  );
  const isKept = index >= 0 && keptBreaks.includes(tokens[index]!.source);
  return tokens.slice(isKept ? index : index + 1);
}

/**
 * Finds the tokens of the piece that a script of version 1 reported. It gives nothing if the piece
 * is not the end of the word, or is only word breaks, as bash-completion passes (see `replacedPiece`).
 */
function reportedPiece(tokens: ShellToken[], piece: string): ShellToken[] | undefined {
  if (/^[=:]+$/.test(piece)) return undefined;
  let start = tokens.length;
  for (let length = 0; start > 0 && length < piece.length; start--) {
    length += tokens[start - 1]!.source.length;
  }
  const ending = tokens.slice(start);
  return sourceOf(ending) === piece ? ending : undefined;
}

/**
 * Finds the piece that readline will replace. bash does tell the script, but after `sudo` or `nice`
 * the script is called by bash-completion, which passes the line's last word instead: "=" for
 * `--format=`. So the piece is worked out here, in the way that readline does it.
 */
export function replacedPiece(word: CursorWord, question: TabQuestion): ShellToken[] {
  const { piece, wordBreaks, bashOptions } = question;
  const { tokens } = word;
  if (quoteAtCursor(word)) {
    return tokens.slice(tokens.findLastIndex(({ kind }) => kind === "quote") + 1);
  }
  if (wordBreaks === undefined) {
    return reportedPiece(tokens, piece) ?? pieceAfterBreak(tokens, usualWordBreaks);
  }
  // bash keeps these in the piece, so that it can complete a variable's or a host's name.
  const keptBreaks = bashOptions.includes("hostcomplete") ? "$@" : "$";
  return pieceAfterBreak(tokens, wordBreaks, keptBreaks);
}

/** Gives the piece as it was typed, but for a last backslash that has yet to escape something. */
export function typedSource(piece: ShellToken[]): string {
  return sourceOf(piece.filter(({ kind, text }) => kind !== "escaped" || text !== ""));
}

/** Quotes text that will be inserted at the cursor, inside whatever quote is open there. */
export function quoteForInsertion(text: string, { tokens }: CursorWord): string {
  switch (tokens.at(-1)?.openQuote) {
    case "'":
      return text.replaceAll("'", "'\\''");
    case "$'":
      return text.replace(/[\\']/g, "\\$&");
    case '"':
      // History expansion sees through double quotes, so a "!" has to step outside them.
      return text.replace(/[\\$`"]/g, "\\$&").replaceAll("!", '"\\!"');
    default:
      return text.replace(/[^\w@%+=:,./\x80-\uffff-]/g, (char) =>
        char === "\n" ? "'\n'" : `\\${char}`,
      );
  }
}

/**
 * Readline takes a quote at either end of a completion for the one that opens or closes it, so such
 * a quote is doubled. If no quote is open, `quote` is empty and nothing is added.
 */
export function protectEnds(completion: string, quote: string): string {
  const opening = completion.startsWith(quote) ? quote : "";
  const closing = completion.endsWith(quote) ? quote : "";
  return opening + completion + closing;
}
