import type { Findings } from "./scan.js";

/** What `--json` prints: one line for each scan. */
export function jsonLinesOf({ scans }: Findings): string {
  const lines = scans.map(({ optstring, longopts, longOnly, source }) => {
    const entries = longopts?.map((entry) => ({ ...entry, val: entry.val.value })) ?? null;
    const place = source && { function: source.function, line: source.line };
    return `${JSON.stringify({ optstring, longopts: entries, longOnly, ...place })}\n`;
  });
  return lines.join("");
}
