// Reads and writes a case as text. The notation is the arguments that make getopt-compare run it:
//
//   -o ab: -l all=a,color::,debug=1@0 --edit 2:-1 -- x -ab1 --col
import { isDialectName, type DialectName } from "../src/core/index.js";
import { GetOpt, required_argument, type LongOption } from "../src/index.js";
import { emptyCase, type CallerEdit, type Case, type CaseEntry, type CaseValue } from "./case.js";

/** The arguments do not describe a case. */
export class NotationError extends Error {}

export const caseLetters = "+:o:l:aq";
export const caseOptions: LongOption[] = [
  { name: "options", has_arg: required_argument, val: "o" },
  { name: "longoptions", has_arg: required_argument, val: "l" },
  { name: "alternative", val: "a" },
  { name: "quiet", val: "q" },
  { name: "posix" },
  { name: "dialect", has_arg: required_argument },
  { name: "edit", has_arg: required_argument },
];

/** C cannot tell 97 from 'a', so the code of a printable character is read as that character. */
function parseVal(text: string): CaseValue {
  if (!/^\d{1,9}$/.test(text)) return text;
  const code = Number(text);
  return code >= 32 && code <= 126 ? String.fromCharCode(code) : code;
}

/** Reads `NAME[:|::][=VAL][@CELL]`. */
function parseEntry(text: string): CaseEntry {
  const [, name, colons, val, cell] = /^(.*?)(:{0,2})(?:=(.+?))?(?:@(\d))?$/s.exec(text)!;
  if (!name) throw new NotationError(`the long option '${text}' has no name`);
  const entry: CaseEntry = { name, has_arg: colons!.length };
  if (val) entry.val = parseVal(val);
  if (cell) entry.cell = Number(cell);
  return entry;
}

function parseEdit(text: string): CallerEdit {
  const match = /^([1-9]\d{0,8}):(?:reset|([=+-])(\d{1,9}))$/.exec(text);
  if (!match) {
    throw new NotationError(`--edit takes CALL:=N, CALL:+N, CALL:-N or CALL:reset, not '${text}'`);
  }
  const [, callDigits, sign, amountDigits] = match;
  const call = Number(callDigits);
  if (sign === undefined) return { call, kind: "reset", amount: 0 };
  if (sign === "=") return { call, kind: "=", amount: Number(amountDigits) };
  return { call, kind: "+", amount: Number(sign + amountDigits) };
}

export function parseDialect(text: string): DialectName {
  if (isDialectName(text)) return text;
  throw new NotationError(`--dialect takes gnu or bsd, not '${text}'`);
}

/** Changes `scan` as one of `caseOptions` says. */
export function applyOption(scan: Case, opt: CaseValue, optarg: string | null): void {
  switch (opt) {
    case "o":
      scan.optstring = optarg!;
      break;
    case "l": {
      const entries = optarg!.match(/[^, \t\n]+/g) ?? [];
      scan.table = [...(scan.table ?? []), ...entries.map(parseEntry)];
      break;
    }
    case "a":
      scan.table ??= [];
      scan.longOnly = true;
      break;
    case "q":
      scan.opterr = false;
      break;
    case "posix":
      scan.posixlyCorrect = true;
      break;
    case "dialect":
      scan.dialect = parseDialect(optarg!);
      break;
    case "edit":
      scan.edits.push(parseEdit(optarg!));
      break;
  }
}

export function parseCase(args: string[]): Case {
  const scan = emptyCase();
  const g = new GetOpt(["case", ...args], caseLetters, caseOptions);
  for (const { opt, optarg, error } of g) {
    if (error) throw new NotationError(error.message);
    applyOption(scan, opt, optarg);
  }
  return { ...scan, words: g.operands };
}

/** A digit would be read back as a number, and a comma or a space as the entry's end. */
function formatVal(val: CaseValue): string {
  const needsCode = typeof val === "string" && /^[\d, ]$/.test(val);
  return String(needsCode ? val.charCodeAt(0) : val);
}

function formatEntry({ name, has_arg, val, cell }: CaseEntry): string {
  let text = name + ":".repeat(has_arg);
  if (val !== undefined) text += `=${formatVal(val)}`;
  if (cell !== undefined) text += `@${cell}`;
  return text;
}

function formatEdit({ call, kind, amount }: CallerEdit): string {
  if (kind === "reset") return `${call}:reset`;
  return amount < 0 ? `${call}:${amount}` : `${call}:${kind}${amount}`;
}

/** The arguments that `parseCase` reads as this case. */
export function formatCase(scan: Case): string[] {
  const args = ["-o", scan.optstring];
  if (scan.dialect !== "gnu") args.unshift(`--dialect=${scan.dialect}`);
  if (scan.table) args.push("-l", scan.table.map(formatEntry).join(","));
  if (scan.longOnly) args.push("-a");
  if (!scan.opterr) args.push("-q");
  if (scan.posixlyCorrect) args.push("--posix");
  for (const edit of scan.edits) args.push("--edit", formatEdit(edit));
  return [...args, "--", ...scan.words];
}
