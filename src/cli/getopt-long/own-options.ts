// Reads getopt(1)'s own options, in its three calling forms.
import { environmentVariable, isPosixlyCorrect } from "../../host/index.js";
import {
  GetOpt,
  no_argument,
  optional_argument,
  required_argument,
  type LongOption,
} from "../../index.js";
import { getoptVersion } from "../version.js";
import type { Printout, ScriptScan } from "./types.js";
import { usage } from "./usage.js";

/**
 * These stand in util-linux's order, which shows in the message about an ambiguous option.
 * `--unknown` is left out, so that scripts can still shorten `--unquoted` to `--u` or `--un`.
 */
const ownOptions = [
  { name: "options", has_arg: required_argument, val: "o" },
  { name: "longoptions", has_arg: required_argument, val: "l" },
  { name: "quiet", val: "q" },
  { name: "quiet-output", val: "Q" },
  { name: "shell", has_arg: required_argument, val: "s" },
  { name: "test", val: "T" },
  { name: "unquoted", val: "u" },
  { name: "help", val: "h" },
  { name: "alternative", val: "a" },
  { name: "name", has_arg: required_argument, val: "n" },
  { name: "version", val: "V" },
] as const;

const quotingOfShell = new Map<string, ScriptScan["quoting"]>([
  ["sh", "sh"],
  ["bash", "sh"],
  ["csh", "csh"],
  ["tcsh", "csh"],
]);

function defaultScan(progname: string): ScriptScan {
  return {
    words: [],
    optstring: "",
    longopts: [],
    longOnly: false,
    progname,
    quoting: "sh",
    printsErrors: true,
    printsOutput: true,
    keepsUnknown: false,
  };
}

/** Reads one item of the list after `-l`: `name`, `name:` or `name::`. */
function longOptionOf(item: string): LongOption {
  if (item.endsWith("::")) return { name: item.slice(0, -2), has_arg: optional_argument };
  if (item.endsWith(":")) return { name: item.slice(0, -1), has_arg: required_argument };
  return { name: item, has_arg: no_argument };
}

/** Each entry gets a `val` of its own, so that a prefix of two entries is always ambiguous. */
function addLongOptions(longopts: LongOption[], list: string): void {
  for (const item of list.match(/[^, \t\n]+/g) ?? []) {
    longopts.push({ ...longOptionOf(item), val: longopts.length });
  }
}

/** Whether a word that matches none of `ownOptions` is `--unknown` or an abbreviation of it. */
function spellsUnknownOption(word: string): boolean {
  return word.startsWith("--unk") && "--unknown".startsWith(word);
}

function keepUnknownOptions(scan: ScriptScan): void {
  scan.keepsUnknown = true;
  scan.printsErrors = false;
}

function badUsage(name: string, message: string): Printout {
  return { status: 2, stderr: `${message}\nTry '${name} --help' for more information.\n` };
}

/** Reads the two forms that start with an option. */
function readOwnOptions(name: string, args: string[]): ScriptScan | Printout {
  const refuse = (reason: string) => badUsage(name, `${name}: ${reason}`);
  const scan = defaultScan(name);
  const argv = [name, ...args];
  const g = new GetOpt(argv, "+:ao:l:n:qQs:TuUhV", ownOptions, { progname: name });

  let optstring: string | undefined;
  for (const { opt, optarg, error } of g) {
    if (error) {
      // `--unknown` is not in `ownOptions`, so it arrives here as an unknown long option.
      const isUnknownLongOption = error.kind === "unknown" && g.optopt === 0;
      if (!isUnknownLongOption || !spellsUnknownOption(argv[g.optind - 1]!)) {
        return badUsage(name, error.message);
      }
      keepUnknownOptions(scan);
      continue;
    }
    switch (opt) {
      case "a":
        scan.longOnly = true;
        break;
      case "o":
        optstring = optarg;
        break;
      case "n":
        scan.progname = optarg;
        break;
      case "q":
        scan.printsErrors = false;
        break;
      case "Q":
        scan.printsOutput = false;
        break;
      case "u":
        scan.quoting = "none";
        break;
      case "U":
        keepUnknownOptions(scan);
        break;
      case "l":
        addLongOptions(scan.longopts, optarg);
        if (scan.longopts.some((entry) => entry.name === "")) {
          return refuse("empty long option after -l or --long argument");
        }
        break;
      case "s": {
        const quoting = quotingOfShell.get(optarg);
        if (!quoting) return refuse("unknown shell after -s or --shell argument");
        // -u wins over -s, whichever of them comes first.
        if (scan.quoting !== "none") scan.quoting = quoting;
        break;
      }
      case "T":
        return { status: 4 };
      case "h":
        return { status: 0, stdout: usage(name) };
      case "V":
        return { status: 0, stdout: getoptVersion() };
    }
  }

  // Without -o, the first operand is the optstring.
  const words = g.operands;
  optstring ??= words.shift();
  if (optstring === undefined) return refuse("missing optstring argument");
  // util-linux obeys POSIXLY_CORRECT by adding a "+", which turns a leading "-" into a letter.
  if (isPosixlyCorrect() && !optstring.startsWith("+")) optstring = `+${optstring}`;
  return { ...scan, optstring, words };
}

/** Reads the traditional form, `getopt OPTSTRING WORD...`, which ignores a leading "+" or "-". */
function readTraditionalForm(name: string, [optstring = "", ...words]: string[]): ScriptScan {
  return {
    ...defaultScan(name),
    optstring: optstring.replace(/^[+-]+/, ""),
    quoting: "none",
    words,
  };
}

/** Returns the scan to make, or what to print if there is none, as after `--help` or bad usage. */
export function readCommandLine(name: string, args: string[]): ScriptScan | Printout {
  const startsWithOptstring = args.length > 0 && !args[0]!.startsWith("-");
  const isTraditional =
    startsWithOptstring || environmentVariable("GETOPT_COMPATIBLE") !== undefined;
  return isTraditional ? readTraditionalForm(name, args) : readOwnOptions(name, args);
}
