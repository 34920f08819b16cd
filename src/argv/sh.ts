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

/** The text that the piece at `start` stands for, and the index after it; -1 if it is unclosed. */
function readPiece(text: string, start: number): [piece: string, end: number] {
  const first = text[start]!;
  if (first === "\\") return [text[start + 1] ?? "\\", start + 2];
  if (first !== "'" && first !== '"') {
    const special = /[ \t\n\\'"]|$/g;
    special.lastIndex = start;
    const end = special.exec(text)!.index;
    return [text.slice(start, end), end];
  }

  let end = start + 1;
  while (end < text.length && text[end] !== first) {
    end += first === '"' && text[end] === "\\" ? 2 : 1;
  }
  if (end >= text.length) return ["", -1];
  const inner = text.slice(start + 1, end);
  return [first === "'" ? inner : inner.replace(/\\(?:\n|([$`"\\]))/g, "$1"), end + 1];
}

export function* splitSh(text: string): Generator<LocatedWord> {
  let current: LocatedWord | undefined;
  for (let index = 0, line = 1; index < text.length;) {
    const char = text[index]!;
    let end = index + 1;
    if (char === " " || char === "\t" || char === "\n") {
      if (current) yield current;
      current = undefined;
    } else if (char === "#" && !current) {
      while (end < text.length && text[end] !== "\n") end++;
    } else if (text.startsWith("\\\n", index)) {
      end++;
    } else {
      let piece;
      [piece, end] = readPiece(text, index);
      if (end < 0) throw new UnclosedQuote(char, line);
      (current ??= { word: "", line }).word += piece;
    }
    while (index < end) if (text[index++] === "\n") line++;
  }
  if (current) yield current;
}

export function singleQuote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}

export function quoteSh(word: string): string {
  // Bare, a=b would be an assignment at the start of a command, and zsh expands =b anywhere.
  const isPlain = /^[\w@%+=:,./-]+$/.test(word) && !/^\w*\+?=/.test(word);
  return isPlain ? word : singleQuote(word);
}
