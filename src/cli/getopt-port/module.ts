// Writes the module. Text from the binary reaches it only through `literal`, `remark` and `cellNames`.
import { choicesOf, spell, type Choice } from "./choices.js";
import type { Call, Entry } from "./record.js";

/** With nothing in it that ends a line, or that an editor would not show. */
function remark(text: string): string {
  return text.replace(
    /[\p{C}\p{Zl}\p{Zp}]/gu,
    (char) => `\\u{${char.codePointAt(0)!.toString(16)}}`,
  );
}

function literal(value: string | number): string {
  return remark(JSON.stringify(value));
}

function hasArgName({ has_arg }: Entry): string {
  return has_arg === 1 ? "required_argument" : has_arg ? "optional_argument" : "no_argument";
}

/** Each cell is named after the first option that sets it. */
function cellNames({ cells, longopts }: Call): string[] {
  const names: string[] = [];
  for (const cell of cells.keys()) {
    const parts = longopts!.find(({ flag }) => flag === cell)!.name.match(/[a-z][a-z\d]*/gi) ?? [];
    const name = [...parts, "flag"].join(" ").replace(/ (.)/g, (_, first) => first.toUpperCase());
    names.push(names.includes(name) ? name + cell : name);
  }
  return names;
}

function tableLines(call: Call, vals: Map<Entry, string | number>, isTyped: boolean): string[] {
  if (!call.longopts) return [];
  const names = cellNames(call);
  const row = (entry: Entry) => {
    const fields = [`name: ${literal(entry.name)}`, `has_arg: ${hasArgName(entry)}`];
    if (entry.flag !== null) fields.push(`flag: ${names[entry.flag]}`);
    if (vals.get(entry) !== entry.name) fields.push(`val: ${literal(vals.get(entry)!)}`);
    return `  { ${fields.join(", ")} },`;
  };
  return [
    ...names.map((name, cell) => `const ${name} = { value: ${call.cells[cell]} };`),
    "const longopts = [",
    ...call.longopts.map(row),
    isTyped ? "] as const;" : "];",
    "",
  ];
}

function caseLines({ label, spellings }: Choice): string[] {
  const guard = label === "?" ? ["  if (g.error) process.exit(2);"] : [];
  return [`case ${literal(label)}: // ${remark(spellings.join(", "))}`, ...guard, "  break;"];
}

const indent = (lines: string[]) => lines.map((line) => `  ${line}`);

/** 0 comes back for a cell, and for the options that C tells apart by their index. */
function zeroLines(table: Entry[]): string[] {
  const flagged = table.filter(({ flag }) => flag !== null);
  const indexed = table.filter(({ flag, val }) => flag === null && val === 0);
  if (flagged.length + indexed.length === 0) return [];
  const byName = new Map(indexed.toReversed().map((entry) => [entry.name, entry]));
  const cases = indexed
    .filter((entry) => byName.get(entry.name) === entry)
    .flatMap((entry) => caseLines({ label: entry.name, spellings: [spell(entry)] }));
  const inner =
    cases.length > 0 ? ["switch (longopts[g.longindex]?.name) {", ...indent(cases), "}"] : [];
  const notes = flagged.map((entry) => `// ${remark(spell(entry))} has set its flag`);
  return ["case 0:", ...indent([...notes, ...inner, "break;"])];
}

export function moduleOf(program: string, call: Call, isTyped: boolean): string {
  const { optstring, longopts, longOnly, opterr } = call;
  const { choices, vals } = choicesOf(call);
  const imports = ["GetOpt", "mainArgv", ...[...new Set(longopts?.map(hasArgName))].sort()];
  const settings = `{ progname: ${literal(program)}${longOnly ? ", longOnly: true" : ""} }`;
  const isQuiet = !opterr || /^[+-]?:/.test(optstring);
  const cases = [
    ...choices.flatMap(caseLines),
    ...zeroLines(longopts ?? []),
    `default: // ${isQuiet ? "nothing has been printed: g.error says what is wrong" : "the message is already on stderr"}`,
    "  process.exit(2);",
  ];
  const exit = "declare const process: { exit(status: number): never }; // or use @types/node";
  const lines = [
    `// The options of ${remark(program)}, as it gives them to getopt.`,
    `import { ${[...imports, ...(isTyped ? ["type Opt"] : [])].join(", ")} } from "getopt-long";`,
    "",
    ...(isTyped ? [exit, ""] : []),
    `const optstring = ${literal(optstring)};`,
    ...tableLines(call, vals, isTyped),
    `const g = new GetOpt(mainArgv(), optstring, ${longopts ? "longopts" : "null"}, ${settings});`,
    ...(opterr ? [] : ["g.opterr = 0;"]),
    isTyped ? "let c: Opt<typeof g>;" : "let c;",
    "while ((c = g.getNextOpt()) !== -1) {",
    ...indent(["switch (c) {", ...indent(cases), "}"]),
    "}",
    "export const operands = g.operands;",
  ];
  return `${lines.join("\n")}\n`;
}
