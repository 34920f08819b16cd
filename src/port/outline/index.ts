// Makes the "outline", or plain port, which is printed without --translate. It has the options and
// the loop as code, and the C as comments.
//
// This file makes the module's frame, and loop.ts each scan in it. For that, values.ts names the
// constants and the flags' cells, and table.ts gives the options. The `switch` comes from cases.ts,
// or from made-cases.ts if the source has none. sequels.ts ends each case as the C does.
import { Identifiers, js, JsLinker, printModule, type JsStatement } from "../js/index.js";
import { mainEntry } from "../parser-code.js";
import { hasNumberedEntries } from "../results.js";
import type { CScan, Findings } from "../scan.js";
import { ScanOutline } from "./loop.js";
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

function scanSections({ program, scans }: Findings): JsStatement[][] {
  const wholeLine = js.call(mainEntry.mainArgv);
  if (scans.length === 1) {
    const outline = new ScanOutline(scans[0]!, program, wholeLine);
    const operands = js.variable("const", "operands", outline.operands);
    return [...outline.sections(), [{ ...operands, isExported: true }]];
  }
  const names = exportedNames(scans);
  return scans.map((scan, nth) => {
    const outline = new ScanOutline(scan, program, js.name("argv"));
    const body = [...js.withBlankLines(outline.sections()), js.returning(outline.operands)];
    const argv = { ...js.parameter("argv"), fallback: wholeLine };
    return [
      js.comment([`The scan at line ${scan.source!.line}. It returns the operands.`]),
      { ...js.declareFunction(names[nth]!, [argv], js.type("string[]"), body), isExported: true },
    ];
  });
}

export function moduleOf(findings: Findings, isTyped: boolean): string {
  const sections = scanSections(findings);
  const linker = new JsLinker(isTyped);
  linker.add(sections.flat());
  const title = `The options of ${findings.program}, as it gives them to getopt.`;
  const header = [js.comment([title, ...moduleWarnings(findings)]), ...linker.imports];
  return printModule(js.withBlankLines([header, ...sections]), isTyped);
}
