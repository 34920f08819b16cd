// Reads --from, --to and the options that go with them.
import { ignorableParts, type Case, type IgnorablePart } from "../../../conformance/index.js";
import { required_argument } from "../../index.js";
import { commandWords } from "../command-words.js";
import { MisuseError } from "../misuse.js";

export const programsOptions = ["from", "to", "table", "folder", "input", "ignore", "timeout"].map(
  (name) => ({ name, has_arg: required_argument }),
);

/** The values of those options, as they were typed. */
export interface ProgramsOptions {
  from?: string;
  to?: string;
  table?: string;
  folder?: string;
  input?: string;
  ignored: IgnorablePart[];
  timeout?: string;
}

/** The options that also serve for comparing getopts. */
interface SharedCompareOptions {
  /** What -o, -l and -a describe. */
  scan?: Case;
  /** Whether -o or -l was given, since -a alone declares no option. */
  declaresOptions?: boolean;
  /** The number of lines, from --random. */
  random?: number;
  seed?: number;
  json: boolean;
}

type RequestedLines =
  | { kind: "one"; words: string[] }
  /** `options` is what -o and -l describe, or the path of the table. */
  | { kind: "random"; options: Case | string; count: number; seed: number };

export interface ProgramsRequest {
  /** The options as they were typed, which the printed commands repeat. */
  programs: ProgramsOptions;
  /** The two commands, split into words. */
  from: string[];
  to: string[];
  seconds: number | undefined;
  lines: RequestedLines;
  json: boolean;
}

const defaultCount = 200;
const mostSeconds = 86_400;

function parsePart(text: string): IgnorablePart {
  const part = ignorableParts.find((name) => name === text);
  if (part) return part;
  throw new MisuseError(`--ignore takes stdout, stderr or files, not '${text}'`);
}

/** `name` is one of `programsOptions`. Each but --ignore is kept in the field of its own name. */
export function applyProgramsOption(given: ProgramsOptions, name: unknown, value: string): void {
  if (name === "ignore") given.ignored.push(...value.split(",").map(parsePart));
  else given[name as Exclude<keyof ProgramsOptions, "ignored">] = value;
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (/^\d*\.?\d+$/.test(text) && seconds > 0 && seconds <= mostSeconds) return seconds;
  throw new MisuseError(`--timeout takes seconds, above 0 and up to ${mostSeconds}, not '${text}'`);
}

/** Node would put U+FFFD for a byte that is not UTF-8, and so run another line than was asked for. */
function checkPassable(words: string[]): void {
  const word = words.find((text) => /\p{Surrogate}/u.test(text));
  if (word) throw new MisuseError(`cannot pass '${word}' to a program, because it is not UTF-8`);
}

function linesOf(
  { table }: ProgramsOptions,
  { scan, declaresOptions, random, seed }: SharedCompareOptions,
  words: string[] | undefined,
): RequestedLines {
  if (table !== undefined && scan) throw new MisuseError("give either --table, or -o and -l");
  // With --random, a bare "--" only ends the options, and does not ask for the line with no words.
  if (words?.length && random) throw new MisuseError(`extra operand '${words[0]}'`);
  if (words && !random) {
    if (seed !== undefined) throw new MisuseError("--seed goes with --random");
    checkPassable(words);
    return { kind: "one", words };
  }
  const options = declaresOptions ? scan : table;
  if (options === undefined) {
    throw new MisuseError("give the options with --table, -o or -l, or else one line after --");
  }
  return { kind: "random", options, count: random ?? defaultCount, seed: seed ?? 1 };
}

/** `words` is the one line to run, if the user has given one. */
export function programsRequestOf(
  programs: ProgramsOptions,
  shared: SharedCompareOptions,
  words: string[] | undefined,
): ProgramsRequest {
  const { from, to, table, input, timeout } = programs;
  if (from === undefined || to === undefined) {
    throw new MisuseError("to compare two programs, give both --from and --to");
  }
  if (table === "-" && input === "-") {
    throw new MisuseError("--table and --input cannot both be standard input");
  }
  checkPassable([from, to]);
  return {
    programs,
    from: commandWords("--from", from),
    to: commandWords("--to", to),
    seconds: timeout === undefined ? undefined : parseSeconds(timeout),
    lines: linesOf(programs, shared, words),
    json: shared.json,
  };
}
