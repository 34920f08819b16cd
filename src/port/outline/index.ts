// Makes the port that is printed without --translate: the options and the loop as code, and the C
// as comments.
//
// This file makes the module's frame, and loop.ts each scan in it. For that, values.ts names the
// constants and the flags' cells, and table.ts gives the options. The `switch` comes from cases.ts,
// or from made-cases.ts if the source has none. sequels.ts ends each case as the C does.
import { hasNumberedEntries } from "../results.js";
import type { CScan, Findings } from "../scan.js";
import {
  braces,
  comments,
  Identifiers,
  importedNames,
  printSections,
  withBlankLines,
  type PortStatement,
} from "../write/index.js";
import { ScanOutline } from "./loop.js";
import { hasGeneralType } from "./table.js";
import { outlineNames } from "./values.js";

export { plainWarnings } from "./warnings.js";

/** The reader's warnings, and those about how the module is written. */
export function moduleWarnings({ program, scans, warnings }: Findings): string[] {
  if (!scans.some(hasNumberedEntries)) return warnings;
  const text =
    "the table's values are numbers and not letters, so each long option has a case of its own";
  return [...warnings, `${program}: warning: ${text}; join those that mean the same as a letter`];
}

/** The name under which each of several scans is exported: that of the C function that holds it. */
export function exportedNames(scans: CScan[]): string[] {
  const identifiers = new Identifiers(outlineNames);
  return scans.map(({ source }) => identifiers.claim(source!.function || "scan"));
}

function importLine(scans: CScan[], isTyped: boolean): string {
  const names = importedNames(scans);
  if (isTyped && scans.some(hasGeneralType)) names.push("type LongOption");
  if (isTyped) names.push("type Opt");
  return `import { ${names.join(", ")} } from "getopt-long";`;
}

function scanSections({ program, scans }: Findings, isTyped: boolean): PortStatement[][] {
  if (scans.length === 1) {
    const outline = new ScanOutline(scans[0]!, { program, isTyped, argv: "mainArgv()" });
    return [...outline.sections(), [`export const operands = ${outline.operands};`]];
  }
  const names = exportedNames(scans);
  return scans.map((scan, nth) => {
    const outline = new ScanOutline(scan, { program, isTyped, argv: "argv" });
    const head = `export function ${names[nth]}(argv = mainArgv())${isTyped ? ": string[]" : ""}`;
    return [
      comments([`The scan at line ${scan.source!.line}. It returns the operands.`]),
      braces(head, [...withBlankLines(outline.sections()), `return ${outline.operands};`]),
    ];
  });
}

export function moduleOf(findings: Findings, isTyped: boolean): string {
  const title = `The options of ${findings.program}, as it gives them to getopt.`;
  const header = [
    comments([title, ...moduleWarnings(findings)]),
    importLine(findings.scans, isTyped),
  ];
  return printSections([header, ...scanSections(findings, isTyped)]);
}
