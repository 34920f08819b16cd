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

export function valOf(entry: LongOption): string | number {
  return entry.val ?? entry.name;
}

function areSynonyms(a: LongOption, b: LongOption): boolean {
  return (
    (a.has_arg ?? no_argument) === (b.has_arg ?? no_argument) &&
    (a.flag ?? null) === (b.flag ?? null) &&
    valOf(a) === valOf(b)
  );
}

/**
 * The indexes of the entries that `name` could mean: none if it is unknown, several if it is
 * ambiguous. An exact match beats every abbreviation.
 */
export function findLong(table: readonly LongOption[], name: string, longOnly: boolean): number[] {
  const exact = table.findIndex((entry) => entry.name === name);
  if (exact >= 0) return [exact];

  const found: number[] = [];
  let first: LongOption | undefined;
  table.forEach((entry, index) => {
    if (!entry.name.startsWith(name)) return;
    // As in glibc, only synonyms of the first match are dropped, and none in long-only mode.
    if (first && !longOnly && areSynonyms(first, entry)) return;
    first ??= entry;
    found.push(index);
  });
  return found;
}
