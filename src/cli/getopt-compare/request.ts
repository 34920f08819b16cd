// Reads getopt-compare's own options.
import {
  applyOption,
  caseLetters,
  caseOptions,
  emptyCase,
  parseDialect,
  NotationError,
  type Case,
} from "../../../conformance/index.js";
import { isPosixlyCorrect } from "../../host/index.js";
import { GetOpt, required_argument } from "../../index.js";
import { MisuseError } from "../misuse.js";
import { version } from "../version.js";
import { usage } from "./usage.js";

export interface Request {
  /** As it was typed. */
  cc?: string;
  json: boolean;
  dialect?: Case["dialect"];
  scan?: Case;
  suite?: boolean;
  random?: number;
  seed?: number;
}

const ownOptions = [
  { name: "suite" },
  { name: "random", has_arg: required_argument },
  { name: "seed", has_arg: required_argument },
  { name: "cc", has_arg: required_argument },
  { name: "json" },
  { name: "help", val: "h" },
  { name: "version", val: "V" },
];

function wholeNumber(option: string, text: string, least: number): number {
  if (/^\d+$/.test(text) && +text >= least && +text < 2 ** 32) return +text;
  throw new MisuseError(
    `${option} takes a whole number from ${least} to ${2 ** 32 - 1}, not '${text}'`,
  );
}

/** What to run, or else the text to print. */
export function readRequest(args: string[]): Request | string {
  try {
    return readArguments(args);
  } catch (error) {
    throw error instanceof NotationError ? new MisuseError(error.message) : error;
  }
}

function readArguments(args: string[]): Request | string {
  const request: Request = { json: false };
  const g = new GetOpt(["", ...args], `${caseLetters}hV`, [...caseOptions, ...ownOptions]);
  for (const { opt, optarg, error } of g) {
    if (error) throw new MisuseError(error.message.slice(": ".length));
    if (opt === "h") return usage;
    if (opt === "V") return version("getopt-compare");
    if (opt === "suite") request.suite = true;
    else if (opt === "random") request.random = wholeNumber("--random", optarg!, 1);
    else if (opt === "seed") request.seed = wholeNumber("--seed", optarg!, 0);
    else if (opt === "cc") request.cc = optarg!;
    else if (opt === "dialect") request.dialect = parseDialect(optarg!);
    else if (opt === "json") request.json = true;
    else applyOption((request.scan ??= emptyCase()), opt, optarg);
  }

  const { scan, suite, random, seed, dialect } = request;
  const words = g.operands;
  if ([scan, suite, random].filter(Boolean).length !== 1) {
    throw new MisuseError("give either one case with -o or -l, or --suite, or --random");
  }
  if (seed !== undefined && !random) throw new MisuseError("--seed goes with --random");
  if (dialect && scan?.longOnly) throw new MisuseError("NetBSD has no getopt_long_only for -a");
  if (!scan && words.length > 0) throw new MisuseError(`extra operand '${words[0]}'`);
  if (scan)
    request.scan = {
      ...scan,
      dialect,
      words,
      posixlyCorrect: scan.posixlyCorrect || isPosixlyCorrect(),
    };
  return request;
}
