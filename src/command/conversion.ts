// What a type makes of a word or of a default.

/** The value, or the reason why it is refused. */
export type Conversion = { value: unknown } | { reason: string };

/** A function may throw anything, even an object that cannot be made a string. */
export function reasonFor(thrown: unknown): string {
  if (Object(thrown) !== thrown) return String(thrown);
  const { message, toString } = thrown as Partial<Error>;
  if (typeof message === "string") return message;
  return typeof toString === "function" ? String(thrown) : "";
}
