/** The fewest insertions, deletions, replacements and swaps that turn one into the other. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const swap = i && j && a[i] === b[j - 1] && a[i - 1] === b[j] ? older[j - 1]! + 1 : Infinity;
      row.push(Math.min(above[j + 1]! + 1, row[j]! + 1, above[j]! + Number(a[i] !== b[j]), swap));
    }
    [older, above] = [above, row];
  }
  return above[b.length]!;
}

/** The nearest name within one slip for every three characters; or else the one that it starts. */
export function suggest(typed: string, names: readonly string[]): string | undefined {
  let best: string | undefined;
  let fewest = Math.floor(typed.length / 3) + 1;
  for (const name of names) {
    if (Math.abs(name.length - typed.length) >= fewest) continue;
    const slips = distance(typed.toLowerCase(), name.toLowerCase());
    if (slips < fewest) [best, fewest] = [name, slips];
  }
  const started = names.filter((name) => typed && name.startsWith(typed));
  return best ?? (started.length === 1 ? started[0] : undefined);
}
