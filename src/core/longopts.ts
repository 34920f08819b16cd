import type { LongOption } from "./types.js";

/**
 * `has_arg` for an option that takes no value.
 *
 * @example
 * { name: "verbose", has_arg: no_argument } // --verbose
 */
export const no_argument = 0 as const;

/**
 * `has_arg` for an option that needs a value.
 *
 * @example
 * { name: "output", has_arg: required_argument } // --output=FILE, --output FILE
 */
export const required_argument = 1 as const;

/**
 * `has_arg` for an option that takes a value only after `=`.
 *
 * @example
 * { name: "color", has_arg: optional_argument } // --color, --color=never
 */
export const optional_argument = 2 as const;

/** The part of `name=value` before the first `=`. */
export function longNameOf(text: string): string {
  const equals = text.indexOf("=");
  return equals < 0 ? text : text.slice(0, equals);
}

/** What a match of this entry returns, or stores in its cell. */
export function valOf(entry: LongOption): string | number {
  return entry.val ?? entry.name;
}

/** Two entries are synonyms if matching either has the same effect, as with `color` and `colour`. */
function areSynonyms(a: LongOption, b: LongOption): boolean {
  return (
    (a.has_arg || 0) === (b.has_arg || 0) &&
    (a.flag || 0) === (b.flag || 0) &&
    valOf(a) === valOf(b)
  );
}

/**
 * The indexes of the entries that `name` could mean: none if it is unknown, several if it is
 * ambiguous. An exact match beats every abbreviation.
 */
export function findLongOptions(
  table: readonly LongOption[],
  name: string,
  longOnly: boolean,
): number[] {
  const exact = table.findIndex((entry) => entry.name === name);
  if (exact >= 0) return [exact];

  const matches: number[] = [];
  for (const [index, entry] of table.entries()) {
    if (!entry.name.startsWith(name)) continue;
    // As in glibc, only synonyms of the first match are dropped, and none in long-only mode.
    const isDropped = !longOnly && matches.length > 0 && areSynonyms(table[matches[0]!]!, entry);
    if (!isDropped) matches.push(index);
  }
  return matches;
}
