// The Microsoft C runtime's rules for arguments. They are not those of cmd.exe or PowerShell.

/** A part of a word, with what it stands for and how many characters it takes. */
interface WindowsPiece {
  value: string;
  length: number;
}

/**
 * Reads a run of backslashes. They are special only before a quote: there each pair stands for one
 * backslash, and one that is left over makes the quote text.
 */
function readBackslashes(text: string, start: number): WindowsPiece {
  let count = 1;
  while (text[start + count] === "\\") count++;
  if (text[start + count] !== '"') return { value: "\\".repeat(count), length: count };
  const halved = "\\".repeat(Math.floor(count / 2));
  if (count % 2 === 0) return { value: halved, length: count };
  return { value: `${halved}"`, length: count + 1 };
}

/** A quote that is never closed is no error to the C runtime, so the caller is only told of it. */
export function splitWindows(text: string): { words: string[]; endsInQuotes: boolean } {
  const words: string[] = [];
  let word: string | undefined;
  let isInQuotes = false;
  for (let index = 0; index < text.length; index++) {
    const char = text[index]!;
    if (!isInQuotes && (char === " " || char === "\t")) {
      if (word !== undefined) words.push(word);
      word = undefined;
      continue;
    }
    word ??= "";
    if (char === "\\") {
      const { value, length } = readBackslashes(text, index);
      word += value;
      index += length - 1;
    } else if (char !== '"') {
      word += char;
    } else if (isInQuotes && text[index + 1] === '"') {
      // Between quotes, two quotes stand for one.
      word += '"';
      index++;
    } else {
      isInQuotes = !isInQuotes;
    }
  }
  if (word !== undefined) words.push(word);
  return { words, endsInQuotes: isInQuotes };
}

/** Escapes a word's quotes, and puts it between quotes if it is empty or holds a blank. */
export function quoteWindows(word: string): string {
  const quote = word === "" || /[ \t]/.test(word) ? '"' : "";
  const escaped = word.replace(/\\+|"/g, (run, index: number) => {
    if (run === '"') return '\\"';
    // Backslashes are doubled before a quote, which may be the one that closes the word.
    const next = word[index + run.length] ?? quote;
    return next === '"' ? run + run : run;
  });
  return quote + escaped + quote;
}
