// What the conversions of integers, floats and texts share: a parsed conversion, signs and padding.

/** One conversion of a format, such as `%-8.3ld`, with any `*` already replaced by its value. */
export interface FieldSpec {
  /** As written. The flags ' and I are accepted, and do nothing in C's locale. */
  flags: string;
  /** 0 if there is none. */
  width: number;
  precision: number | undefined;
  /** The length modifier, such as "hh" or "l", or "" if there is none. */
  modifier: string;
  letter: string;
}

/** What a number starts with: "-", or what the flags ask for in its place. */
export function signOf(isNegative: boolean, { flags }: FieldSpec): string {
  if (isNegative) return "-";
  if (flags.includes("+")) return "+";
  return flags.includes(" ") ? " " : "";
}

/** Fills the width with spaces. As in C, the width is a count of bytes. */
export function padText(text: string, { flags, width }: FieldSpec): string {
  if (width === 0) return text;
  // A lone surrogate is how `fromBytes` keeps one byte that is not UTF-8.
  const size = Buffer.byteLength(text.replace(/[\udc80-\udcff]/gu, "?"));
  const spaces = " ".repeat(Math.max(width - size, 0));
  return flags.includes("-") ? text + spaces : spaces + text;
}

/** Fills the width with zeros between `prefix` and `digits` if the flags say so, or else with spaces. */
export function padNumber(prefix: string, digits: string, spec: FieldSpec): string {
  const { flags, width } = spec;
  if (!flags.includes("0") || flags.includes("-")) return padText(prefix + digits, spec);
  return prefix + digits.padStart(width - prefix.length, "0");
}
