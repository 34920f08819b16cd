/** Takes off the blanks and the sign that may come before a number. */
export function splitSign(text: string): { isNegative: boolean; unsigned: string } {
  // These are the blanks of C's isspace. JavaScript's \s has more.
  const [start, sign] = /^[ \t\n\v\f\r]*([+-]?)/.exec(text)!;
  return { isNegative: sign === "-", unsigned: text.slice(start.length) };
}
