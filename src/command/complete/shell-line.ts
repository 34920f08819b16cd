// A shell's line up to the cursor, as words. Nothing in it is expanded or run.
import { splitWords } from "../../argv/index.js";
import type { Shell } from "../model.js";

export interface TypedLine {
  /** Between the program's name and the cursor's word, without redirections. */
  before: string[];
  word: string;
  /** The quote that is open at the cursor, if any. */
  quote: string;
  /** Whether the line ends in a backslash that has yet to escape something. */
  isEscaping: boolean;
  /** Whether the word is a redirection's file. */
  isRedirected: boolean;
}

const [cursor, redirection] = ["\0", "\x01"];

/** What is quoted or escaped; or else, in the group, a redirection's operator. */
const pieces = /'[^']*'?|"(?:\\[^]|[^"\\])*"?|\\[^]|((?:(?<!\S)\d+|&)?[<>]+[&|]?\s*)/g;

/** Unlike sh, fish has \' and \\ between single quotes. */
function fromFish(line: string): string {
  const toSh = (quoted: string) => quoted.replace(/\\(['\\])/g, "'\\$1'");
  return line.replace(/"(?:\\[^]|[^"\\])*"?|\\[^]|'(?:\\[^]|[^'\\])*'?/g, (piece) =>
    piece[0] === "'" ? toSh(piece) : piece,
  );
}

/** Gives nothing in a comment, or on the program's name. */
export function readLine(line: string, shell: Shell): TypedLine | undefined {
  let quote = "";
  let isEscaping = false;
  const marked = `${shell === "fish" ? fromFish(line) : line}${cursor}`.replace(
    pieces,
    (piece, operator) => {
      if (operator) return ` ${redirection}`;
      if (!piece.endsWith(cursor)) return piece;
      quote = piece[0] === "\\" ? "" : piece[0]!;
      isEscaping = quote !== "'" && /\\*(?=.$)/s.exec(piece)![0].length % 2 === 1;
      return piece.slice(0, isEscaping ? -2 : -1) + cursor + quote;
    },
  );

  const words = splitWords(marked);
  const last = words.pop();
  const kept = words.filter((word) => word[0] !== redirection);
  const name = kept.findIndex((word) => !/^\w+=/.test(word));
  if (!last?.endsWith(cursor) || name < 0) return undefined;
  const isRedirected = last[0] === redirection;
  const word = last.slice(isRedirected ? 1 : 0, -1);
  return { before: kept.slice(name + 1), word, quote, isEscaping, isRedirected };
}
