// A case, and its notation: the arguments that make getopt-compare run it.
import { GetOpt, required_argument, type LongOption } from "../src/index.js";

export type Value = string | number;

export interface Entry {
  name: string;
  has_arg: number;
  val?: Value | undefined;
  /** Which flag cell it stores into. */
  cell?: number | undefined;
}

/** What the caller does after a call: sets optind, adds to it, or sets optreset. */
export interface Edit {
  call: number;
  kind: "=" | "+" | "reset";
  amount: number;
}

export interface Case {
  /** Which of this library's dialects scans it; GNU's if absent. */
  dialect?: "bsd" | undefined;
  optstring: string;
  /** `null` for plain `getopt`. */
  table: Entry[] | null;
  longOnly: boolean;
  posixlyCorrect: boolean;
  opterr: boolean;
  edits: Edit[];
  /** The words after the program's name. */
  words: string[];
}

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

export function emptyCase(): Case {
  const modes = { longOnly: false, posixlyCorrect: false, opterr: true };
  return { optstring: "", table: null, ...modes, edits: [], words: [] };
}

export function argvOf(scan: Case): string[] {
  return ["prog", ...scan.words];
}

export function cellCount(scan: Case): number {
  return Math.max(-1, ...(scan.table ?? []).map(({ cell }) => cell ?? -1)) + 1;
}

/** More calls than any scan needs: one a byte and one a word, and as many again after each edit. */
export function callLimit(scan: Case): number {
  return (Buffer.byteLength(scan.words.join(" ")) + 3) * (scan.edits.length + 1);
}

/** C cannot tell 97 from 'a', so the code of a printable character is that character. */
function parseVal(text: string): Value {
  if (!/^\d{1,9}$/.test(text)) return text;
  const code = Number(text);
  return code >= 32 && code <= 126 ? String.fromCharCode(code) : code;
}

function parseEntry(text: string): Entry {
  const [, name, colons, val, cell] = /^(.*?)(:{0,2})(?:=(.+?))?(?:@(\d))?$/s.exec(text)!;
  if (!name) throw new NotationError(`the long option '${text}' has no name`);
  const entry: Entry = { name, has_arg: colons!.length };
  if (val) entry.val = parseVal(val);
  if (cell) entry.cell = Number(cell);
  return entry;
}

function parseEdit(text: string): Edit {
  const match = /^([1-9]\d{0,8}):(?:reset|([=+-])(\d{1,9}))$/.exec(text);
  if (!match)
    throw new NotationError(`--edit takes CALL:=N, CALL:+N, CALL:-N or CALL:reset, not '${text}'`);
  const [, call, sign, digits = "0"] = match;
  const kind = sign === undefined ? "reset" : sign === "=" ? "=" : "+";
  return { call: Number(call), kind, amount: sign === "-" ? -digits : +digits };
}

export function parseDialect(text: string): Case["dialect"] {
  if (text === "gnu" || text === "bsd") return text === "bsd" ? text : undefined;
  throw new NotationError(`--dialect takes gnu or bsd, not '${text}'`);
}

/** Applies one of `caseOptions`. */
export function applyOption(scan: Case, opt: Value, optarg: string | null): void {
  if (opt === "l" || opt === "a") scan.table ??= [];
  if (opt === "o") scan.optstring = optarg!;
  if (opt === "l") scan.table!.push(...(optarg!.match(/[^, \t\n]+/g) ?? []).map(parseEntry));
  if (opt === "a") scan.longOnly = true;
  if (opt === "q") scan.opterr = false;
  if (opt === "posix") scan.posixlyCorrect = true;
  if (opt === "dialect") scan.dialect = parseDialect(optarg!);
  if (opt === "edit") scan.edits.push(parseEdit(optarg!));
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

function formatEntry({ name, has_arg, val, cell }: Entry): string {
  const tail = (val === undefined ? "" : `=${val}`) + (cell === undefined ? "" : `@${cell}`);
  return name + ":".repeat(has_arg) + tail;
}

function formatEdit({ call, kind, amount }: Edit): string {
  return `${call}:${kind === "reset" ? kind : amount < 0 ? amount : kind + amount}`;
}

export function formatCase(scan: Case): string[] {
  const args = ["-o", scan.optstring];
  if (scan.dialect) args.unshift(`--dialect=${scan.dialect}`);
  if (scan.table) args.push("-l", scan.table.map(formatEntry).join(","));
  if (scan.longOnly) args.push("-a");
  if (!scan.opterr) args.push("-q");
  if (scan.posixlyCorrect) args.push("--posix");
  for (const edit of scan.edits) args.push("--edit", formatEdit(edit));
  return [...args, "--", ...scan.words];
}
