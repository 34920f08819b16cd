// Reads getopt-port's own command line.
import { GetOpt, required_argument } from "../../index.js";
import { MisuseError, OptionMisuseError } from "../misuse.js";
import type { SourceSettings } from "../../port/index.js";

export interface PortRequest extends SourceSettings {
  operand: string;
  format: "ts" | "js" | "json";
  isTranslated: boolean;
  cc: string | undefined;
}

const ownOptions = [
  { name: "js" },
  { name: "json" },
  { name: "translate" },
  { name: "cc", has_arg: required_argument },
  { name: "dialect", has_arg: required_argument },
  { name: "name", has_arg: required_argument },
  { name: "help", val: "h" },
  { name: "version", val: "V" },
] as const;

/** The rest of a `#define` line that says what `-D` says. */
function definitionOf(argument: string): string {
  const [, name, value = "1"] = /^([A-Za-z_]\w*(?:\([^)]*\))?)(?:=(.*))?$/.exec(argument) ?? [];
  if (!name) throw new MisuseError(`-D takes NAME or NAME=VALUE, not '${argument}'`);
  return `${name} ${value}`;
}

function checkedMacroName(argument: string): string {
  if (/^[A-Za-z_]\w*$/.test(argument)) return argument;
  throw new MisuseError(`-U takes a macro's name, not '${argument}'`);
}

function checkedProgramName(argument: string): string {
  if (/^[^\p{Cc}/]+$/u.test(argument)) return argument;
  throw new MisuseError(`--name takes a program's name, with no folder, not '${argument}'`);
}

function dialectNamed(name: string): "gnu" | "bsd" {
  if (name === "gnu" || name === "bsd") return name;
  throw new MisuseError(`--dialect takes gnu or bsd, not '${name}'`);
}

export function readPortRequest(args: string[]): PortRequest | "help" | "version" {
  const request: PortRequest = {
    operand: "",
    format: "ts",
    isTranslated: false,
    cc: undefined,
    dialect: undefined,
    folders: [],
    directives: [],
  };
  const g = new GetOpt(["getopt-port", ...args], ":hVI:D:U:", ownOptions);
  for (const { opt, optarg, error } of g) {
    if (error) throw new OptionMisuseError(error.message);
    if (opt === "h") return "help";
    if (opt === "V") return "version";
    if (opt === "translate") request.isTranslated = true;
    if (opt === "cc") request.cc = optarg;
    if (opt === "name") request.name = checkedProgramName(optarg);
    if (opt === "dialect") request.dialect = dialectNamed(optarg);
    if (opt === "I") request.folders.push(optarg);
    if (opt === "D") request.directives.push(`#define ${definitionOf(optarg)}`);
    if (opt === "U") request.directives.push(`#undef ${checkedMacroName(optarg)}`);
    if (opt === "js" || opt === "json") {
      const isOtherFormat = request.format !== "ts" && request.format !== opt;
      if (isOtherFormat) throw new MisuseError("give either --js or --json");
      request.format = opt;
    }
  }
  if (request.isTranslated && request.format === "json")
    throw new MisuseError("give either --translate or --json");
  const [operand, extra] = g.operands;
  if (!operand) throw new MisuseError("missing operand PROGRAM");
  if (extra !== undefined) throw new MisuseError(`extra operand '${extra}'`);
  return { ...request, operand };
}
