// Cuts pieces of C out of a file, for people to read in warnings and comments.
import { isUtf8 } from "node:buffer";
import { spellTokens, type CFile, type CToken } from "./tokens.js";

/** Bytes that are not UTF-8 are shown as Latin-1. */
export function readable(latin1: string): string {
  const bytes = Buffer.from(latin1, "latin1");
  return isUtf8(bytes) ? bytes.toString() : latin1;
}

/** The tokens as a warning quotes them. */
export function quote(tokens: CToken[]): string {
  const text = readable(spellTokens(tokens.slice(0, 60)));
  return text.length > 60 ? `${text.slice(0, 57)}...` : text;
}

function expandTabs(line: string): string {
  let expanded = "";
  for (const [nth, part] of line.split("\t").entries()) {
    if (nth > 0) expanded += " ".repeat(8 - (expanded.length % 8));
    expanded += part;
  }
  return expanded;
}

/** Looking further back for a line's start would take quadratic time on one very long line. */
const longestIndent = 200;

const indentOf = (line: string) => line.length - line.trimStart().length;

/** The text's lines, without blank lines and without the indent that they share. */
function unindentedLines(text: string): string[] {
  const lines = readable(text)
    .split("\n")
    .map((line) => expandTabs(line).trimEnd())
    .filter((line) => line !== "");
  // Directives stand at the margin, however deep the code around them is.
  const indent = lines
    .filter((line) => !line.startsWith("#"))
    .reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
  return lines.map((line) => line.slice(Math.min(indent, indentOf(line))));
}

/** The lines between two offsets. The first keeps its column, so that the others line up with it. */
export function excerpt({ text }: CFile, start: number, end: number): string[] {
  const nearby = text.slice(Math.max(0, start - longestIndent), start);
  const lead = nearby.slice(nearby.lastIndexOf("\n") + 1);
  return unindentedLines(lead.replace(/[^\t]/g, " ") + text.slice(start, end));
}

/**
 * The lines between two tokens of one file, without the tokens in `cut`. What shares the first
 * token's line is not indented.
 */
export function excerptBetween(before: CToken, after: CToken, cut: CToken[]): string[] {
  const { text } = before.file;
  const [cutStart, cutEnd] = [cut[0]?.start ?? after.start, cut.at(-1)?.end ?? after.start];
  const kept =
    text.slice(before.end, cutStart) + text.slice(cutEnd, after.start).replace(/^[ \t]+/, "");
  const [first, ...others] = kept.split("\n");
  return [...unindentedLines(first!.trimStart()), ...unindentedLines(others.join("\n"))];
}

/** A remark that is one comment and nothing else loses its `/*` or `//`. */
function remarkLines(text: string): string[] {
  const block = /^\s*\/\*+((?:(?!\*\/)[^])*?)\*+\/\s*$/.exec(text)?.[1];
  if (block === undefined) return unindentedLines(text).map((line) => line.replace(/^\/\/ ?/, ""));
  return unindentedLines(block)
    .map((line) => line.replace(/^\s*(\*( |$))?/, ""))
    .filter(Boolean);
}

/** Splits what is written between two tokens into a comment that ends the first one's line, and the rest. */
export function remarksIn(text: string): { trailing: string[]; leading: string[] } {
  const trailing = /^[ \t]*(\/\/.*|\/\*[^]*?\*\/)?/.exec(text)![0];
  return { trailing: remarkLines(trailing), leading: remarkLines(text.slice(trailing.length)) };
}

/** The tokens as macros left them, one statement a line. */
export function spellStatements(tokens: CToken[]): string[] {
  const statements: CToken[][] = [[]];
  for (const token of tokens) {
    statements.at(-1)!.push(token);
    if (token.text === ";") statements.push([]);
  }
  return statements.map((one) => readable(spellTokens(one))).filter((line) => !/^;?$/.test(line));
}

/** The source from the first token to the last, as it was written. */
export function excerptOf(tokens: CToken[]): string[] {
  const [first, last] = [tokens[0], tokens.at(-1)];
  if (!first || !last) return [];
  const isOnePiece = first.file === last.file && first.start < last.end;
  return isOnePiece ? excerpt(first.file, first.start, last.end) : spellStatements(tokens);
}
