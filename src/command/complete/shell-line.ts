// Reads a shell's command, up to the cursor, as the words that the program would get.
import type { Shell } from "../model.js";
import { sourceOf, textOf, tokenize, type ShellToken } from "./shell-tokens.js";

/** The word that ends at the cursor. It is empty if the cursor stands after a space. */
export interface CursorWord {
  /** The word without its quoting. */
  text: string;
  tokens: ShellToken[];
  /** Whether the word is a redirection's file, which the program will never see. */
  isRedirected: boolean;
  /** Whether the word has a command substitution, so that its value is not known yet. */
  runsCommand: boolean;
}

export interface ShellLine {
  /** The words between the program's name and the cursor's word, without redirections. */
  before: string[];
  word: CursorWord;
}

interface ShellWord {
  tokens: ShellToken[];
  /** Whether the word is what a redirection such as `>` or `2>&` points to. */
  isRedirected: boolean;
}

/** Groups the tokens into words, with the cursor's last. Gives nothing if a comment starts among them. */
function wordsOf(tokens: ShellToken[]): ShellWord[] | undefined {
  const words: ShellWord[] = [];
  let word: ShellWord = { tokens: [], isRedirected: false };
  const endWord = () => {
    if (word.tokens.length === 0) return;
    words.push(word);
    word = { tokens: [], isRedirected: false };
  };

  for (const token of tokens) {
    const bareChar = token.kind === "bare" ? token.source : "";
    const isAtStart = word.tokens.length === 0;
    if (bareChar === "#" && isAtStart) return undefined;
    // The "&" of `>&` and the "|" of `>|` are part of the operator.
    const endsOperator = isAtStart && word.isRedirected && /[&|]/.test(bareChar);
    if (endsOperator || token.source === "\\\n") continue;

    if (/[ \t\n]/.test(bareChar)) {
      endWord();
    } else if (/[<>]/.test(bareChar)) {
      // The "2" of `2>` and the "&" of `&>` are part of the operator.
      if (/^(\d+|&)$/.test(sourceOf(word.tokens))) word.tokens = [];
      endWord();
      word.isRedirected = true;
    } else {
      word.tokens.push(token);
    }
  }
  return [...words, word];
}

function isAssignment({ tokens }: ShellWord): boolean {
  return /^\w+=/.test(sourceOf(tokens));
}

function isCommandSubstitution({ kind, source }: ShellToken): boolean {
  return kind === "substitution" && !source.startsWith("${");
}

/** Gives nothing if the cursor is in a comment, or is not yet past the program's name. */
export function readShellLine(line: string, shell: Shell): ShellLine | undefined {
  const words = wordsOf(tokenize(line, shell));
  if (!words) return undefined;
  const { tokens, isRedirected } = words.pop()!;
  const command = words.filter((word) => !word.isRedirected);
  const nameIndex = command.findIndex((word) => !isAssignment(word));
  if (nameIndex < 0) return undefined;
  return {
    before: command.slice(nameIndex + 1).map((word) => textOf(word.tokens)),
    word: {
      text: textOf(tokens),
      tokens,
      isRedirected,
      runsCommand: tokens.some(isCommandSubstitution),
    },
  };
}
