// Reads getopt-compare's own options.
import {
  applyOption,
  caseLetters,
  caseOptions,
  emptyCase,
  NotationError,
  parseDialect,
  type Case,
} from "../../../conformance/index.js";
import type { DialectName } from "../../core/index.js";
import { isPosixlyCorrect } from "../../host/index.js";
import { GetOpt, required_argument } from "../../index.js";
import { MisuseError, OptionMisuseError } from "../misuse.js";
import { version } from "../version.js";
import {
  applyProgramsOption,
  programsOptions,
  programsRequestOf,
  type ProgramsOptions,
  type ProgramsRequest,
} from "./programs-request.js";
import { usage } from "./usage.js";

/** Which cases to compare. */
export type CaseSelection = { kind: "one"; scan: Case } | { kind: "suite" } | RandomSelection;

export interface RandomSelection {
  kind: "random";
  count: number;
  seed: number;
  /** The user's own options, as a case without words. Without it, each case has random options. */
  program: Case | undefined;
}

interface CompareRequest {
  selection: CaseSelection;
  dialect: DialectName;
  /** The value of --cc, as it was typed. */
  cc: string | undefined;
  json: boolean;
}

/** The options as they were given, before they are checked against each other. */
interface CompareOptions {
  /** What -o, -l and the other options of a case describe. It has no words. */
  scan?: Case;
  /** Whether -o or -l is among those options. */
  declaresOptions?: boolean;
  suite?: boolean;
  /** How many random cases to run. */
  random?: number;
  seed?: number;
  dialect: DialectName;
  cc?: string;
  json: boolean;
  /** What --from, --to and the options that go with them say. */
  programs?: ProgramsOptions;
}

type AnyCompareRequest = CompareRequest | ProgramsRequest | { text: string };

/** These have no meaning with --from and --to. Each is listed by what a `GetOpt` returns for it. */
const libraryOnlyOptions = ["suite", "cc", "dialect", "edit", "posix", "q"];

const commandOptions = [
  { name: "suite" },
  { name: "random", has_arg: required_argument },
  { name: "seed", has_arg: required_argument },
  { name: "cc", has_arg: required_argument },
  { name: "json" },
  { name: "help", val: "h" },
  { name: "version", val: "V" },
];

/** Returns what to compare, or else the text of the help or the version. */
export function readRequest(args: string[]): AnyCompareRequest {
  try {
    return readArguments(args);
  } catch (error) {
    throw error instanceof NotationError ? new MisuseError(error.message) : error;
  }
}

function readArguments(args: string[]): AnyCompareRequest {
  const given: CompareOptions = { dialect: "gnu", json: false };
  const g = new GetOpt(["getopt-compare", ...args], `${caseLetters}hV`, [
    ...caseOptions,
    ...commandOptions,
    ...programsOptions,
  ]);
  const seen: (string | number)[] = [];
  for (const { opt, optarg, error } of g) {
    if (error) throw new OptionMisuseError(error.message);
    if (opt === "h") return { text: usage };
    if (opt === "V") return { text: version("getopt-compare") };
    seen.push(opt);
    if (opt === "suite") given.suite = true;
    else if (opt === "random") given.random = wholeNumber("--random", optarg!, 1);
    else if (opt === "seed") given.seed = wholeNumber("--seed", optarg!, 0);
    else if (opt === "cc") given.cc = optarg!;
    else if (opt === "dialect") given.dialect = parseDialect(optarg!);
    else if (opt === "json") given.json = true;
    else if (programsOptions.some(({ name }) => name === opt)) {
      applyProgramsOption((given.programs ??= { ignored: [] }), opt, optarg!);
    } else {
      given.scan ??= emptyCase();
      applyOption(given.scan, opt, optarg);
      if (opt === "o" || opt === "l") given.declaresOptions = true;
    }
  }
  if (given.programs) {
    const misplaced = libraryOnlyOptions.find((name) => seen.includes(name));
    const dashes = misplaced === "q" ? "-" : "--";
    if (misplaced) throw new MisuseError(`${dashes}${misplaced} does not go with --from and --to`);
    // A "--" with nothing after it asks for the line with no words.
    const hasLine = g.operands.length > 0 || args.at(-1) === "--";
    return programsRequestOf(given.programs, given, hasLine ? g.operands : undefined);
  }
  const { dialect, cc, json } = given;
  return { selection: selectCases(given, g.operands), dialect, cc, json };
}

function wholeNumber(option: string, text: string, least: number): number {
  const most = 2 ** 32 - 1;
  const number = Number(text);
  if (/^\d+$/.test(text) && number >= least && number <= most) return number;
  throw new MisuseError(`${option} takes a whole number from ${least} to ${most}, not '${text}'`);
}

function selectCases(given: CompareOptions, words: string[]): CaseSelection {
  const { suite, random, seed, dialect } = given;
  const scan = given.scan && {
    ...given.scan,
    dialect,
    posixlyCorrect: given.scan.posixlyCorrect || isPosixlyCorrect(),
  };
  // Exactly one is needed: --suite, or else a case's options, --random or both.
  if (Boolean(suite) === Boolean(scan ?? random)) {
    throw new MisuseError(
      "give either one case with -o or -l, or --suite, or --random, or --from and --to",
    );
  }
  if (seed !== undefined && !random) throw new MisuseError("--seed goes with --random");
  if (scan && !random) return { kind: "one", scan: { ...scan, words } };

  if (words.length > 0) throw new MisuseError(`extra operand '${words[0]}'`);
  if (!random) return { kind: "suite" };
  if (scan?.edits.length) throw new MisuseError("--edit goes with one case, not with --random");
  if (scan && !given.declaresOptions) {
    throw new MisuseError("with --random, the options -a, -q and --posix need -o or -l");
  }
  return { kind: "random", count: random, seed: seed ?? 1, program: scan };
}
