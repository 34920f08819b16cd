// Writes one scan: its constants, its optstring and table, its parser and its loop.
import type { CScan } from "../scan.js";
import { CaseWriter } from "./cases.js";
import { hasOrdering, returnsOperands, ScanResults } from "./results.js";
import { tableLines } from "./table.js";
import { comment, indent, literal } from "./text.js";
import { ValueNames } from "./values.js";

export interface ScanStyle {
  program: string;
  isTyped: boolean;
  /** The expression that gives the words to scan. */
  argv: string;
}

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

function optstringLine(scan: CScan, isTyped: boolean): string {
  const type = isTyped && !hasUsableLiteralType(scan) ? ": string" : "";
  return `const optstring${type} = ${literal(scan.optstring)};`;
}

function parserLine({ longopts, longOnly, dialect }: CScan, { program, argv }: ScanStyle): string {
  const settings = [`progname: ${literal(program)}`];
  if (longOnly) settings.push("longOnly: true");
  if (dialect === "bsd") settings.push('dialect: "bsd"');
  return `const g = new GetOpt(${argv}, optstring, ${longopts ? "longopts" : "null"}, { ${settings.join(", ")} });`;
}

/** The expression for the operands, once the lines of `scanLines` have run. */
export function operandsOf(scan: CScan): string {
  return returnsOperands(scan) ? "[...inOrder, ...g.operands]" : "g.operands";
}

export function scanLines(scan: CScan, style: ScanStyle): string[] {
  const { isTyped } = style;
  const results = new ScanResults(scan);
  const names = new ValueNames(scan);
  const table = tableLines(scan, results, names, isTyped);
  const cases = new CaseWriter(scan, results, names, isTyped).lines();
  const { head = [], before = [], after = [] } = scan.source?.loop ?? {};
  return [
    ...names.declarations,
    ...(names.declarations.length > 0 ? [""] : []),
    optstringLine(scan, isTyped),
    ...table,
    ...(table.length > 0 ? [""] : []),
    parserLine(scan, style),
    ...(scan.opterr ? [] : ["g.opterr = 0;"]),
    ...(returnsOperands(scan) ? [`const inOrder${isTyped ? ": string[]" : ""} = [];`] : []),
    isTyped ? "let c: Opt<typeof g>;" : "let c;",
    ...head.map(comment),
    "while ((c = g.getNextOpt()) !== -1) {",
    ...indent([
      ...before.map(comment),
      "switch (c) {",
      ...indent(cases),
      "}",
      ...after.map(comment),
    ]),
    "}",
  ];
}
