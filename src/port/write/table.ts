// Writes the table of long options.
import type { CEntry, CScan } from "../scan.js";
import type { ScanResults } from "./results.js";
import { comment, indent, literal } from "./text.js";
import type { ValueNames } from "./values.js";

/** glibc takes any value but 0 and 1 for an optional argument. */
export function hasArgName({ has_arg }: CEntry): string {
  return ["no_argument", "required_argument"][has_arg] ?? "optional_argument";
}

function rowLine(entry: CEntry, results: ScanResults, names: ValueNames): string {
  const { name, flag, val } = entry;
  const fields = [`name: ${literal(name)}`, `has_arg: ${hasArgName(entry)}`];
  if (flag !== null) fields.push(`flag: ${names.cells[flag]}`);
  // A cell keeps C's number, where a result may have become a string.
  const label = flag !== null && val.value !== null ? val.value : results.labelOf(val);
  // An entry with no `val` returns its own name, so a `val` that only repeats it is left out.
  if (label !== name || val.name) fields.push(`val: ${names.spell(val, label)}`);
  return `{ ${fields.join(", ")} },`;
}

export function tableLines(
  scan: CScan,
  results: ScanResults,
  names: ValueNames,
  isTyped: boolean,
): string[] {
  if (!scan.longopts) return [];
  /** The lines for each entry, and last the lines that follow all entries. */
  const groups = [...scan.longopts.map((entry) => [rowLine(entry, results, names)]), []];
  for (const { before, lines } of scan.source?.leftOut.toReversed() ?? []) {
    groups[before] = [...lines.map(comment), ...groups[before]!];
  }
  // The user will add to an incomplete scan, so its table gets a type that allows any `case`.
  const hasGeneralType = isTyped && scan.source?.isWhole === false;
  return [
    ...scan.cells.map(({ value }, cell) => `const ${names.cells[cell]} = { value: ${value} };`),
    hasGeneralType ? "const longopts: LongOption[] = [" : "const longopts = [",
    ...indent(groups.flat()),
    isTyped && !hasGeneralType ? "] as const;" : "];",
  ];
}
