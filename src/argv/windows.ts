// The Microsoft C runtime's rules for arguments. They are not those of cmd.exe or PowerShell.

/** `isQuoted` tells whether the text ends inside quotes. */
export function splitWindows(text: string): { words: string[]; isQuoted: boolean } {
  const words: string[] = [];
  let word: string | undefined;
  let isQuoted = false;
  for (let index = 0; index < text.length; index++) {
    const char = text[index]!;
    if (!isQuoted && (char === " " || char === "\t")) {
      if (word !== undefined) words.push(word);
      word = undefined;
      continue;
    }
    word ??= "";
    if (char === "\\") {
      // Backslashes count only before a quote: each pair is one, and an odd one escapes the quote.
      let count = 1;
      for (; text[index + 1] === "\\"; index++) count++;
      const isBeforeQuote = text[index + 1] === '"';
      word += "\\".repeat(isBeforeQuote ? count >> 1 : count);
      if (isBeforeQuote && count % 2) word += text[++index];
    } else if (char !== '"') {
      word += char;
    } else if (isQuoted && text[index + 1] === '"') {
      word += text[++index];
    } else {
      isQuoted = !isQuoted;
    }
  }
  if (word !== undefined) words.push(word);
  return { words, isQuoted };
}

export function quoteWindows(word: string): string {
  const quote = word === "" || /[ \t]/.test(word) ? '"' : "";
  const escaped = word.replace(/\\+|"/g, (run, index: number) => {
    if (run === '"') return '\\"';
    return (word[index + run.length] ?? quote) === '"' ? run + run : run;
  });
  return quote + escaped + quote;
}
