// Prints the scans that binary/ or source/ has found, as a module or as JSON.
//
// This file writes the module's frame, and loop.ts writes each scan in it. For that, results.ts
// decides what each option returns, values.ts names the constants and the flags' cells, table.ts
// writes the long options, and cases.ts writes the `switch`. text.ts escapes all text from the C.
import type { CScan, Findings } from "../scan.js";
import { operandsOf, scanLines } from "./loop.js";
import { hasNumberedEntries } from "./results.js";
import { hasArgName } from "./table.js";
import { comment, Identifiers, indent } from "./text.js";

export { visible } from "./text.js";

export function jsonLinesOf({ scans }: Findings): string {
  const lines = scans.map(({ optstring, longopts, longOnly, source }) => {
    const entries = longopts?.map((entry) => ({ ...entry, val: entry.val.value })) ?? null;
    const place = source && { function: source.function, line: source.line };
    return `${JSON.stringify({ optstring, longopts: entries, longOnly, ...place })}\n`;
  });
  return lines.join("");
}

/** The reader's warnings, and those about how the module is written. */
export function moduleWarnings({ program, scans, warnings }: Findings): string[] {
  if (!scans.some(hasNumberedEntries)) return warnings;
  const text =
    "the table's values are numbers and not letters, so each long option has a case of its own";
  return [...warnings, `${program}: warning: ${text}; join those that mean the same as a letter`];
}

function importLine(scans: CScan[], isTyped: boolean): string {
  const constants = new Set(scans.flatMap(({ longopts }) => longopts?.map(hasArgName) ?? []));
  const names = ["GetOpt", "mainArgv", ...[...constants].sort()];
  const needsLongOptionType = scans.some(
    ({ longopts, source }) => longopts && source?.isWhole === false,
  );
  if (isTyped && needsLongOptionType) names.push("type LongOption");
  if (isTyped) names.push("type Opt");
  return `import { ${names.join(", ")} } from "getopt-long";`;
}

function failLines(isTyped: boolean): string[] {
  return [
    "// TODO: end as the C program does after a bad option. The status 2 is only a placeholder.",
    isTyped ? "function fail(): void {" : "function fail() {",
    ...(isTyped
      ? ["  // @ts-ignore: process has a type only where @types/node is installed."]
      : []),
    "  process.exit(2);",
    "}",
  ];
}

function functionLines(scan: CScan, name: string, program: string, isTyped: boolean): string[] {
  return [
    "",
    comment(`The scan at line ${scan.source!.line}. It returns the operands.`),
    `export function ${name}(argv = mainArgv())${isTyped ? ": string[]" : ""} {`,
    ...indent([
      ...scanLines(scan, { program, isTyped, argv: "argv" }),
      `return ${operandsOf(scan)};`,
    ]),
    "}",
  ];
}

function bodyLines({ program, scans }: Findings, isTyped: boolean): string[] {
  if (scans.length === 1) {
    const lines = scanLines(scans[0]!, { program, isTyped, argv: "mainArgv()" });
    return ["", ...lines, `export const operands = ${operandsOf(scans[0]!)};`];
  }
  const identifiers = new Identifiers();
  return scans.flatMap((scan) =>
    functionLines(scan, identifiers.claim(scan.source!.function || "scan"), program, isTyped),
  );
}

export function moduleOf(findings: Findings, isTyped: boolean): string {
  const lines = [
    comment(`The options of ${findings.program}, as it gives them to getopt.`),
    ...moduleWarnings(findings).map(comment),
    importLine(findings.scans, isTyped),
    "",
    ...failLines(isTyped),
    ...bodyLines(findings, isTyped),
  ];
  return `${lines.join("\n")}\n`;
}
