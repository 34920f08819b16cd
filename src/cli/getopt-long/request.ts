// Reads getopt(1)'s own options, in its three calling forms.
import { isPosixlyCorrect, environmentVariable } from "../../host/index.js";
import { GetOpt, required_argument, type LongOption } from "../../index.js";
import { version } from "../version.js";
import { usage } from "./usage.js";

export interface Request {
  progname: string;
  optstring: string;
  longopts: LongOption[];
  longOnly: boolean;
  quoting: "sh" | "csh" | "none";
  printsErrors: boolean;
  printsOutput: boolean;
  keepsUnknown: boolean;
  words: string[];
}

export interface Outcome {
  status: number;
  stdout?: string;
  stderr?: string;
}

/** In util-linux's order, which shows in a list of possibilities. */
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

/** Each entry has a val of its own, so that a prefix of two is always ambiguous. */
function addLongOptions(longopts: LongOption[], list: string): void {
  for (const item of list.match(/[^, \t\n]+/g) ?? []) {
    const has_arg = item.endsWith("::") ? 2 : item.endsWith(":") ? 1 : 0;
    longopts.push({ name: item.slice(0, item.length - has_arg), has_arg, val: longopts.length });
  }
}

function misuse(name: string, message: string): Outcome {
  return { status: 2, stderr: `${message}\nTry '${name} --help' for more information.\n` };
}

function readOwnOptions(name: string, args: string[], request: Request): Request | Outcome {
  const refuse = (reason: string) => misuse(name, `${name}: ${reason}`);
  const argv = [name, ...args];
  const g = new GetOpt(argv, "+:ao:l:n:qQs:TuUhV", ownOptions, { progname: name });

  let optstring: string | undefined;
  for (const call of g) {
    // --unknown is not in the table, so that scripts can still shorten --unquoted to --u or --un.
    const isUnknown =
      call.error?.kind === "unknown" &&
      g.optopt === 0 &&
      "--unknown".startsWith(argv[g.optind - 1]!);
    const { opt, optarg, error } = isUnknown
      ? ({ opt: "U", optarg: null, error: null } as const)
      : call;
    if (error) return misuse(name, error.message);
    switch (opt) {
      case "a":
        request.longOnly = true;
        break;
      case "o":
        optstring = optarg;
        break;
      case "n":
        request.progname = optarg;
        break;
      case "q":
        request.printsErrors = false;
        break;
      case "Q":
        request.printsOutput = false;
        break;
      case "u":
        request.quoting = "none";
        break;
      case "U":
        request.keepsUnknown = true;
        request.printsErrors = false;
        break;
      case "l":
        addLongOptions(request.longopts, optarg);
        if (request.longopts.every((entry) => entry.name)) break;
        return refuse("empty long option after -l or --long argument");
      case "s":
        if (!/^(sh|bash|csh|tcsh)$/.test(optarg))
          return refuse("unknown shell after -s or --shell argument");
        if (request.quoting !== "none") request.quoting = optarg.endsWith("csh") ? "csh" : "sh";
        break;
      case "T":
        return { status: 4 };
      case "h":
        return { status: 0, stdout: usage(name) };
      case "V":
        // Scripts look for this name, to tell GNU's getopt from BSD's.
        return { status: 0, stdout: version(name, " (compatible with util-linux)") };
    }
  }

  const words = g.operands;
  optstring ??= words.shift();
  if (optstring === undefined) return refuse("missing optstring argument");
  return { ...request, optstring, words };
}

/** What to scan and how, or else the outcome if the own options settle it. */
export function readRequest(name: string, args: string[]): Request | Outcome {
  const defaults: Request = {
    progname: name,
    optstring: "",
    longopts: [],
    longOnly: false,
    quoting: "sh",
    printsErrors: true,
    printsOutput: true,
    keepsUnknown: false,
    words: [],
  };
  const [first = "", ...words] = args;
  if (
    environmentVariable("GETOPT_COMPATIBLE") !== undefined ||
    (args.length > 0 && first[0] !== "-")
  ) {
    return { ...defaults, optstring: first.replace(/^[+-]+/, ""), quoting: "none", words };
  }

  const request = readOwnOptions(name, args, defaults);
  // util-linux prepends a "+", so POSIXLY_CORRECT turns a leading "-" into a letter.
  if (isPosixlyCorrect() && "optstring" in request && request.optstring[0] !== "+") {
    request.optstring = `+${request.optstring}`;
  }
  return request;
}
