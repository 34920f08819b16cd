/** The optstring without the `+` or `-` that sets the ordering. */
export function lettersOf(optstring: string): string {
  return optstring[0] === "+" || optstring[0] === "-" ? optstring.slice(1) : optstring;
}

/** The whole code point at `index`. */
export function letterAt(text: string, index: number): string {
  return text.codePointAt(index)! > 0xffff ? text.slice(index, index + 2) : text[index]!;
}

/** The index just past the first `letter` in `letters`, where its colons stand; else -1. */
export function findLetter(letters: string, letter: string): number {
  // Not indexOf, which would find a lone surrogate inside a pair.
  const wanted = letter.codePointAt(0);
  for (let index = 0; index < letters.length;) {
    const code = letters.codePointAt(index)!;
    index += code > 0xffff ? 2 : 1;
    if (code === wanted) return index;
  }
  return -1;
}
