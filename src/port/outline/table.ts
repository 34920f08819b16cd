// The outline's optstring and table.
import { js, type JsStatement } from "../js/index.js";
import { hasOrdering } from "../letters.js";
import { mainEntry, tableCode } from "../parser-code.js";
import type { ScanResults } from "../results.js";
import type { CEntry, CScan } from "../scan.js";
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

export function optstringDeclaration(scan: CScan): JsStatement {
  const type = hasUsableLiteralType(scan) ? undefined : js.type("string");
  return js.variable("const", "optstring", js.literal(scan.optstring), type);
}

/** An entry's `val`. With a `flag` it stays C's number. As a result it may become a string. */
export function valOf({ flag, val }: CEntry, results: ScanResults): NamedLabel {
  return {
    name: val.name,
    label: flag !== null && val.value !== null ? val.value : results.labelOf(val),
  };
}

export function tableDeclarations(
  scan: CScan,
  results: ScanResults,
  names: ValueNames,
): JsStatement[] {
  if (!scan.longopts) return [];
  const table = tableCode(scan, (entry) => {
    const val = valOf(entry, results);
    // An entry with no `val` returns its own name, so a `val` that only repeats it is left out.
    const isRepeat = val.label === entry.name && !val.name;
    return {
      flag: entry.flag === null ? undefined : js.name(names.cells[entry.flag]!),
      val: isRepeat ? undefined : names.spell(val),
    };
  });
  const cells = scan.cells.map(({ value }, cell) =>
    js.variable("const", names.cells[cell]!, js.object([["value", js.literal(value)]])),
  );
  // The user will add to an incomplete table, so it gets a type that allows any `case`.
  const isOpen = scan.source?.isWhole === false;
  const type = isOpen ? js.type(mainEntry.LongOption, "[]") : undefined;
  const asConst = { kind: "cast", operand: table, type: js.type("const") } as const;
  return [...cells, js.variable("const", "longopts", isOpen ? table : asConst, type)];
}
