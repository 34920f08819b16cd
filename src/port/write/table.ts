// Prints a table of long options, and the parser's settings.
import type { CEntry, CScan } from "../scan.js";
import { comment, literal } from "./text.js";

/** How an entry's fields are spelled. A field that is left out is undefined. */
export interface RowSpelling {
  flag: string | undefined;
  val: string | undefined;
}

/** glibc takes any value but 0 and 1 for an optional argument. */
function hasArgName({ has_arg }: CEntry): string {
  return ["no_argument", "required_argument"][has_arg] ?? "optional_argument";
}

/** The names that these scans' parsers and tables take from getopt-long. */
export function importedNames(scans: CScan[]): string[] {
  const constants = new Set(scans.flatMap(({ longopts }) => longopts?.map(hasArgName) ?? []));
  return ["GetOpt", "mainArgv", ...[...constants].sort()];
}

/** The lines between a table's brackets. Those that were left out of it stand there as comments. */
export function rowLines(
  { longopts, source }: CScan,
  spell: (entry: CEntry) => RowSpelling,
): string[] {
  const rows = longopts!.map((entry) => {
    const fields = { name: literal(entry.name), has_arg: hasArgName(entry), ...spell(entry) };
    const given = Object.entries(fields).filter(([, value]) => value !== undefined);
    return `{ ${given.map((field) => field.join(": ")).join(", ")} },`;
  });
  /** The lines for each entry, and last the lines that follow all entries. */
  const groups = [...rows.map((row) => [row]), []];
  for (const { before, lines } of source?.leftOut.toReversed() ?? []) {
    groups[before] = [...lines.map(comment), ...groups[before]!];
  }
  return groups.flat().map((line) => `  ${line}`);
}

/** The settings of `new GetOpt`, as the fields of an object. */
export function settingsOf({ longOnly, dialect }: CScan): string[] {
  return [
    ...(longOnly ? ["longOnly: true"] : []),
    ...(dialect === "bsd" ? ['dialect: "bsd"'] : []),
  ];
}

/** The comment after a `case`, with the options that lead to it. */
export function caseLine(value: string, spellings: string[] | undefined): string {
  return `case ${value}:${spellings?.length ? ` ${comment(spellings.join(", "))}` : ""}`;
}
