// Finds the name that a misspelt word was probably meant to be.

/** Counts the fewest insertions, deletions, replacements and swaps that turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  // The usual table has a row for each character of `a`. Only the last two rows are kept.
  let rowBeforeLast: number[] = [];
  let lastRow = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const deletion = lastRow[j + 1]! + 1;
      const insertion = row[j]! + 1;
      const replacement = lastRow[j]! + (a[i] === b[j] ? 0 : 1);
      const isSwapped = i > 0 && j > 0 && a[i] === b[j - 1] && a[i - 1] === b[j];
      const swap = isSwapped ? rowBeforeLast[j - 1]! + 1 : Infinity;
      row.push(Math.min(deletion, insertion, replacement, swap));
    }
    rowBeforeLast = lastRow;
    lastRow = row;
  }
  return lastRow[b.length]!;
}

/**
 * Finds the name that is fewest edits away, ignoring case. One edit is allowed for every three
 * characters of `typed`.
 */
function nearestName(typed: string, names: readonly string[]): string | undefined {
  let nearest: string | undefined;
  let editsToBeat = Math.floor(typed.length / 3) + 1;
  for (const name of names) {
    // The lengths alone rule most names out, so a very long word costs nothing.
    if (Math.abs(name.length - typed.length) >= editsToBeat) continue;
    const edits = editDistance(typed.toLowerCase(), name.toLowerCase());
    if (edits < editsToBeat) {
      nearest = name;
      editsToBeat = edits;
    }
  }
  return nearest;
}

/** Gives the nearest name, or else the only name that starts with `typed`. */
export function suggest(typed: string, names: readonly string[]): string | undefined {
  if (typed === "") return undefined;
  const completions = names.filter((name) => name.startsWith(typed));
  return nearestName(typed, names) ?? (completions.length === 1 ? completions[0] : undefined);
}
