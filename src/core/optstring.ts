/** The optstring without the `+` or `-` that sets the ordering. */
export function lettersOf(optstring: string): string {
  return optstring[0] === "+" || optstring[0] === "-" ? optstring.slice(1) : optstring;
}

/** The letter at `index`. A letter is a code point, so it may take two UTF-16 units. */
export function letterAt(text: string, index: number): string {
  return text.codePointAt(index)! > 0xffff ? text.slice(index, index + 2) : text[index]!;
}

/** The index just past the first `letter` in `letters`, where its colons stand; -1 if it is absent. */
export function indexAfterLetter(letters: string, letter: string): number {
  // This steps by whole letters, because indexOf would find a lone surrogate inside a pair.
  let index = 0;
  for (const declared of letters) {
    index += declared.length;
    if (declared === letter) return index;
  }
  return -1;
}
