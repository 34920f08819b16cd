// The quoting rules of a POSIX shell, without its expansions and operators.

export interface LocatedWord {
  word: string;
  /** The line on which the word starts, from 1. */
  line: number;
}

export class UnclosedQuote extends SyntaxError {
  constructor(
    readonly quote: string,
    readonly line: number,
  ) {
    super(`unclosed ${quote} quote on line ${line}`);
  }
}

/** A part of a word: one escaped character, one quoted string, or a run of plain characters. */
interface WordPiece {
  /** What the piece stands for, without its quotes and escapes. */
  value: string;
  /** The index just after it. */
  end: number;
}

/** Returns undefined if the quote at `start` is never closed. */
function readQuoted(text: string, start: number): WordPiece | undefined {
  const quote = text[start];
  let close = start + 1;
  while (close < text.length && text[close] !== quote) {
    const isEscape = quote === '"' && text[close] === "\\";
    close += isEscape ? 2 : 1;
  }
  if (close >= text.length) return undefined;

  const inner = text.slice(start + 1, close);
  // Between double quotes, a backslash joins two lines or escapes one of $`"\. Any other is text.
  const value = quote === '"' ? inner.replace(/\\(?:\n|([$`"\\]))/g, "$1") : inner;
  return { value, end: close + 1 };
}

/** Returns undefined if the piece is a quote that is never closed. */
function readPiece(text: string, start: number): WordPiece | undefined {
  const first = text[start];
  if (first === "'" || first === '"') return readQuoted(text, start);
  // A backslash at the very end has nothing to escape, and stands for itself.
  if (first === "\\") return { value: text[start + 1] ?? "\\", end: start + 2 };
  const endOfPlainRun = /[ \t\n\\'"]|$/g;
  endOfPlainRun.lastIndex = start;
  const end = endOfPlainRun.exec(text)!.index;
  return { value: text.slice(start, end), end };
}

/** @throws {UnclosedQuote} */
export function* splitSh(text: string): Generator<LocatedWord> {
  let current: LocatedWord | undefined;
  let line = 1;
  let index = 0;
  while (index < text.length) {
    const char = text[index]!;
    let end = index + 1;
    if (char === " " || char === "\t" || char === "\n") {
      if (current) yield current;
      current = undefined;
    } else if (char === "#" && !current) {
      while (end < text.length && text[end] !== "\n") end++;
    } else if (text.startsWith("\\\n", index)) {
      // A backslash before a line end joins the two lines.
      end++;
    } else {
      const piece = readPiece(text, index);
      if (!piece) throw new UnclosedQuote(char, line);
      current ??= { word: "", line };
      current.word += piece.value;
      end = piece.end;
    }
    for (; index < end; index++) {
      if (text[index] === "\n") line++;
    }
  }
  if (current) yield current;
}

export function singleQuote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

/** Quotes a word only if a shell would otherwise change it. */
export function quoteSh(word: string): string {
  const hasOnlySafeCharacters = /^[\w@%+=:,./-]+$/.test(word);
  // Unquoted, a=b is an assignment at the start of a command, and zsh expands =b anywhere.
  const looksLikeAssignment = /^\w*\+?=/.test(word);
  return hasOnlySafeCharacters && !looksLikeAssignment ? word : singleQuote(word);
}
