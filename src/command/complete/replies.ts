// The fields that each shell's script expects.
import type { Shell } from "../model.js";
import type { Candidate } from "./candidates.js";
import type { TypedLine } from "./shell-line.js";

/** Text for bash, where this quote is open. History expansion sees through double quotes. */
function quoteWithin(quote: string, text: string): string {
  if (quote === "'") return text.replaceAll("'", "'\\''");
  if (quote === '"') return text.replace(/[\\$`"]/g, "\\$&").replaceAll("!", '"\\!"');
  return text.replace(/[^\w@%+=:,./\x80-\uffff-]/g, (char) =>
    char === "\n" ? "'\n'" : `\\${char}`,
  );
}

/**
 * Readline replaces `piece`, which starts after the last "=", ":" or open quote. So the reply is that
 * piece as it was typed, and then the rest of the word.
 */
function forBash({ word }: Candidate, line: TypedLine, piece: string): string {
  const { quote, isEscaping } = line;
  const rest = quoteWithin(quote, word.slice(line.word.length));
  const reply = (isEscaping ? piece.slice(0, -1) : piece) + rest;
  // Readline takes a quote at either end of a reply for the one that opens or closes it.
  return (
    (quote && reply[0] === quote ? quote : "") +
    reply +
    (quote && reply.endsWith(quote) ? quote : "")
  );
}

const isFolder = ({ word }: Candidate) => word.endsWith("/");
const oneLine = (help = "") => help.replace(/\s+/g, " ");

export function repliesFor(
  shell: Shell,
  candidates: Candidate[],
  line: TypedLine,
  piece: string,
): string[] {
  if (shell === "bash") {
    return [
      candidates.some(isFolder) ? "nospace" : "space",
      ...candidates.map((one) => forBash(one, line, piece)),
    ];
  }
  if (shell === "fish") {
    // There a tab starts the help.
    return candidates
      .filter(({ word }) => !word.includes("\t"))
      .map(({ word, help }) => `${word}\t${oneLine(help)}`);
  }
  // zsh's script sets aside what is typed up to the last "/".
  return candidates.flatMap((one) => {
    const tail = one.word.slice(line.word.lastIndexOf("/") + 1);
    return [
      isFolder(one) ? "nospace" : "space",
      tail,
      one.help ? `${tail}  -- ${oneLine(one.help)}` : tail,
    ];
  });
}
