// The outline's optstring and table.
import { hasOrdering } from "../letters.js";
import type { ScanResults } from "../results.js";
import type { CEntry, CScan } from "../scan.js";
import { literal, rowLines } from "../write/index.js";
import type { NamedLabel, ValueNames } from "./values.js";

/** TypeScript reads an optstring one character at a time, and gives up after about a thousand. */
const longestTypedOptstring = 900;

/** Whether the optstring's literal type would allow every `case` that the module has. */
function hasUsableLiteralType(scan: CScan): boolean {
  const { optstring, dialect, source } = scan;
  if (source?.isWhole === false || optstring.length > longestTypedOptstring) return false;
  // The types follow GNU, for which ";" and a leading "+" or "-" are no letters.
  const startsWithLetterSign = /^[+-]/.test(optstring) && !hasOrdering(scan);
  return dialect === "gnu" || !(optstring.includes(";") || startsWithLetterSign);
}

export function optstringLine(scan: CScan, isTyped: boolean): string {
  const type = isTyped && !hasUsableLiteralType(scan) ? ": string" : "";
  return `const optstring${type} = ${literal(scan.optstring)};`;
}

/** A cell keeps C's number, where a result may have become a string. */
export function valOf({ flag, val }: CEntry, results: ScanResults): NamedLabel {
  return {
    name: val.name,
    label: flag !== null && val.value !== null ? val.value : results.labelOf(val),
  };
}

/** The user will add to an incomplete table, so it gets a type that allows any `case`. */
export function hasGeneralType({ longopts, source }: CScan): boolean {
  return longopts !== null && source?.isWhole === false;
}

export function tableLines(
  scan: CScan,
  results: ScanResults,
  names: ValueNames,
  isTyped: boolean,
): string[] {
  if (!scan.longopts) return [];
  const rows = rowLines(scan, (entry) => {
    const val = valOf(entry, results);
    // An entry with no `val` returns its own name, so a `val` that only repeats it is left out.
    const isRepeat = val.label === entry.name && !val.name;
    return {
      flag: entry.flag === null ? undefined : names.cells[entry.flag],
      val: isRepeat ? undefined : names.spell(val),
    };
  });
  return [
    ...scan.cells.map(({ value }, cell) => `const ${names.cells[cell]} = { value: ${value} };`),
    isTyped && hasGeneralType(scan) ? "const longopts: LongOption[] = [" : "const longopts = [",
    ...rows,
    isTyped && !hasGeneralType(scan) ? "] as const;" : "];",
  ];
}
