// A short diff of two texts: the first place at which they differ.
import { fromBytes } from "../../src/argv/index.js";

export interface TextExcerpt {
  /** The number of the first line that differs, from 1. */
  line: number;
  /** The differing lines of each text from there on, with their line ends. */
  old: string[];
  new: string[];
}

const mostLines = 3;
/** A longer line is cut to this many bytes, around the first that differs. */
const mostColumns = 100;
/** How many of those bytes come before the one that differs. */
const columnsBefore = 30;

function firstDifference(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return index;
}

/** A few lines of a text, from the one with this index. */
function linesFrom(text: string, index: number): string[] {
  let start = 0;
  for (let skipped = 0; skipped < index; skipped++) start = text.indexOf("\n", start) + 1;
  const lines = text.slice(start).split("\n", mostLines + 1);
  const ended = lines.slice(0, -1).map((line) => `${line}\n`);
  return [...ended, lines.at(-1)!].slice(0, mostLines).filter((line) => line !== "");
}

/** How many lines of each side come before the first line that both have. */
function countsUntilAlike(old: string[], rewritten: string[]): [number, number] {
  const index = old.findIndex((line) => rewritten.includes(line));
  return index < 0 ? [old.length, rewritten.length] : [index, rewritten.indexOf(old[index]!)];
}

/** Cuts a long line to the part around `column`, and turns it from Latin-1 back into text. */
function shortened(line: string, column: number): string {
  const start = line.length > mostColumns ? Math.max(0, column - columnsBefore) : 0;
  const end = start + mostColumns;
  const part = fromBytes(Buffer.from(line.slice(start, end), "latin1"));
  return (start > 0 ? "…" : "") + part + (end < line.length ? "…" : "");
}

/** Returns undefined if the texts are the same but for what `names` matches. */
export function excerptOf(old: Buffer, rewritten: Buffer, names: RegExp): TextExcerpt | undefined {
  if (old.equals(rewritten)) return undefined;
  // In Latin-1 each byte is one character. U+0100 is none of them, so it can stand for a name.
  const [oldText, newText] = [old.toString("latin1"), rewritten.toString("latin1")];
  const [a, b] = [oldText.replace(names, "\u0100"), newText.replace(names, "\u0100")];
  if (a === b) return undefined;

  const shared = a.slice(0, firstDifference(a, b));
  const column = shared.length - (shared.lastIndexOf("\n") + 1);
  // The number of line ends before the difference is the index of its line.
  const index = shared.length - shared.replaceAll("\n", "").length;
  const [oldCount, newCount] = countsUntilAlike(linesFrom(a, index), linesFrom(b, index));
  // The lines are shown with their real names, so `column` is only near the place if one precedes it.
  function shown(text: string, count: number): string[] {
    const lines = linesFrom(text, index).slice(0, count);
    return lines.map((line, nth) => shortened(line, nth === 0 ? column : 0));
  }
  return { line: index + 1, old: shown(oldText, oldCount), new: shown(newText, newCount) };
}
