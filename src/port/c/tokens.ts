// Splits C text into lines of tokens. All text here is Latin-1, so that a character is a byte.
import { Refusal } from "../scan.js";
import { noDoubts, type Doubts } from "./doubts.js";

export interface CFile {
  path: string;
  /** The text with `\n` for every line end, and with continued lines joined. */
  text: string;
  lines: CToken[][];
  isSystem?: boolean;
}

/** One place where a macro is expanded. Every token from the macro's body points to this object. */
export interface MacroUse {
  name: string;
  hasParameters: boolean;
  /** The doubts about this macro's definition, and about those of the outer uses. */
  doubts: Doubts;
  /** If this macro's name came from the body of another macro, this is the use of that one. */
  outer: MacroUse | undefined;
}

/** A large file has a million of these, so a field that few of them need is left out of the others. */
export interface CToken {
  /** A gap stands where another choice might have put more code. Its `doubts` name the choice. */
  kind: "name" | "number" | "string" | "character" | "mark" | "gap";
  text: string;
  /** A token from a macro's body has the place of the macro's use. */
  file: CFile;
  line: number;
  start: number;
  end: number;
  /** Whether white space or a comment stands before it. */
  isSpaced: boolean;
  /** The doubts about the conditional branches that hold it. */
  doubts: Doubts;
  /** Whether such a branch rests on a macro that the program's build may define. */
  isChosenByBuild?: boolean;
  /** The use of a macro whose body it comes from. */
  use: MacroUse | undefined;
  /** Whether it names a macro inside that macro's own result, and so must never be expanded. */
  isFinal?: boolean;
  /** Whether it looks like an unknown macro, and stands where a macro would have been expanded. */
  mayBeMacro?: boolean;
  /** The code that a gap stands for, where that is known. */
  skipped?: CToken[] | undefined;
}

// As in a compiler, a quote that is never closed takes the rest of its line. As in Clang, a
// no-break space is a space: source that is copied from a web page has them.
const patterns = {
  newline: /\n/,
  space: /[ \t\f\v]+|\xc2\xa0|\/\/[^\n]*|\/\*[^]*?\*\//,
  openComment: /\/\*/,
  string:
    /(?:u8|[uUL])?(?:R"(?<fence>[^\s()\\]{0,16})\([^]*?(?:\)\k<fence>"|$)|"(?:[^"\\\n]+|\\.)*"?)/,
  character: /(?:u8|[uUL])?'(?:[^'\\\n]+|\\.)*'?/,
  name: /[A-Za-z_$\x80-\xff](?:[\w$]+|(?!\xc2\xa0)[\x80-\xff])*/,
  number: /\.?\d(?:[eEpP][+-]|'\w|[\w.])*/,
  mark: /\.\.\.|<<=|>>=|->|\+\+|--|<<|>>|&&|\|\||##|::|[-+*/%&|^<>=!]=|[^]/,
};
const matchers = Object.entries(patterns).map(([kind, { source }]) => ({
  kind: kind as keyof typeof patterns,
  pattern: new RegExp(source, "y"),
}));

function matchAt(text: string, start: number): { kind: keyof typeof patterns; end: number } {
  const { kind, pattern } = matchers.find((matcher) => {
    matcher.pattern.lastIndex = start;
    return matcher.pattern.test(text);
  })!;
  return { kind, end: pattern.lastIndex };
}

/** Joins continued lines, and gives the offset at which each line after the first now starts. */
function joinLines(original: string): { text: string; lineStarts: number[] } {
  const lineStarts: number[] = [];
  let removed = 0;
  const text = original.replace(/(?:\\[ \t]*)?(?:\r\n?|\n)/g, (lineEnd, offset: number) => {
    const kept = lineEnd.startsWith("\\") ? "" : "\n";
    lineStarts.push(offset - removed + kept.length);
    removed += lineEnd.length - kept.length;
    return kept;
  });
  return { text, lineStarts };
}

export function tokenise(path: string, original: string): CFile {
  const { text, lineStarts } = joinLines(original);
  const file: CFile = { path, text, lines: [] };
  let line = 1;
  let isSpaced = true;
  /** The tokens of the line being read. */
  const tokens: CToken[] = [];
  function endLine(): void {
    if (tokens.length > 0) file.lines.push(tokens.splice(0));
  }
  for (let start = 0; start < text.length;) {
    const { kind, end } = matchAt(text, start);
    while (line <= lineStarts.length && lineStarts[line - 1]! <= start) line++;
    if (kind === "openComment") throw new Refusal(`${path}:${line}`, "this comment never ends");
    if (kind === "newline") endLine();
    const isSpace = kind === "newline" || kind === "space";
    if (!isSpace) {
      tokens.push({
        kind,
        text: text.slice(start, end),
        file,
        line,
        start,
        end,
        isSpaced,
        doubts: noDoubts,
        use: undefined,
      });
    }
    isSpaced = isSpace;
    start = end;
  }
  endLine();
  return file;
}

export function gapAt(token: CToken, doubts: Doubts, skipped?: CToken[]): CToken {
  return { ...token, kind: "gap", text: "", doubts, skipped };
}

export function fileAndLine({ file, line }: CToken): string {
  return `${file.path}:${line}`;
}

/** The tokens on one line, with a space wherever the source had any. */
export function spellTokens(tokens: CToken[]): string {
  return tokens.map(({ text, isSpaced }, nth) => (isSpaced && nth ? ` ${text}` : text)).join("");
}

export const assigningOperators = new Set("= += -= *= /= %= &= |= ^= <<= >>=".split(" "));
