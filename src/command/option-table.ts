// The option names that work at one command, in the form that a GetOpt takes.
import { no_argument, optional_argument, required_argument } from "../core/index.js";
import {
  acceptedLongNames,
  arityOf,
  negationOf,
  takesValue,
  versionOwner,
  type CommandNode,
  type Parameter,
} from "./model.js";

/** One letter or one long name of an option. The first three fields are C's `struct option`. */
export interface OptionName {
  name: string;
  has_arg: number;
  val: string;
  parameter: Parameter;
  /** Whether this name turns the flag off, as `no-color` does. */
  isNegated: boolean;
  /** Whether this is the option's `unlistedName`, or the negation of that. */
  isUnlisted: boolean;
}

export interface OptionTable {
  node: CommandNode;
  /** `--help` and `--version`, where the program does not declare its own. */
  automaticOptions: Parameter[];
  letters: Map<string, OptionName>;
  longNames: Map<string, OptionName>;
  /** The letters again, as the scanner takes them. */
  optstring: string;
  /** The long names again, as the scanner takes them. */
  acceptedLongopts: OptionName[];
  /** The same without the unlisted names. Those of hidden options are still here. */
  longopts: OptionName[];
}

/** Makes `--help`, and `--version` if there is a version, unless the program declares its own. */
function automaticOptionsAt(node: CommandNode): Parameter[] {
  const wanted = versionOwner(node) ? (["help", "version"] as const) : (["help"] as const);
  const isDeclared = (name: string) =>
    node.options.some(
      ({ key, type, longNames }) => longNames.includes(name) || (key === name && type === name),
    );
  return wanted
    .filter((name) => !isDeclared(name))
    .map((name) => ({ key: name, type: name, isOperand: false, letters: [], longNames: [name] }));
}

function hasArgOf(option: Parameter): number {
  if (!takesValue(option)) return no_argument;
  const [fewestValues] = arityOf(option);
  return fewestValues === 0 ? optional_argument : required_argument;
}

/** @param negation The prefix that this form of the name has, if it turns a flag off. */
function optionName(parameter: Parameter, name: string, negation = ""): OptionName {
  const isNegated = negation !== "";
  // getopt treats entries with one `val` as synonyms, so a prefix of two aliases is not ambiguous.
  // The long name tells the automatic --help from a declared option that has the key "help".
  const val = `${isNegated ? "off" : "on"} ${parameter.key} ${parameter.longNames[0]}`;
  const isUnlisted = name === parameter.unlistedName;
  const has_arg = hasArgOf(parameter);
  return { name: negation + name, has_arg, val, parameter, isNegated, isUnlisted };
}

function buildTable(node: CommandNode): OptionTable {
  const automaticOptions = automaticOptionsAt(node);
  const letters = new Map<string, OptionName>();
  const longNames = new Map<string, OptionName>();
  // The parents' options come first, so a subcommand's name replaces the same name of a parent.
  for (const option of [...node.options, ...automaticOptions]) {
    for (const letter of option.letters) letters.set(letter, optionName(option, letter));
    const names = acceptedLongNames(option);
    for (const name of names) longNames.set(name, optionName(option, name));
    const negation = negationOf(option);
    if (negation === undefined) continue;
    for (const name of names) longNames.set(negation + name, optionName(option, name, negation));
  }
  // has_arg is 0, 1 or 2, which is also the number of colons that follow a letter.
  const parts = Array.from(letters.values(), ({ name, has_arg }) => name + ":".repeat(has_arg));
  const optstring = parts.join("");
  const acceptedLongopts = [...longNames.values()];
  const longopts = acceptedLongopts.filter(({ isUnlisted }) => !isUnlisted);
  return { node, automaticOptions, letters, longNames, optstring, acceptedLongopts, longopts };
}

/** Tells whether a user is ever told of this name. */
export function isVisible({ parameter, isUnlisted }: OptionName): boolean {
  return !parameter.hidden && !isUnlisted;
}

const tables = new WeakMap<CommandNode, OptionTable>();

/** A table is built when it is first needed, because one line reaches few of a program's commands. */
export function optionTableOf(node: CommandNode): OptionTable {
  if (!tables.has(node)) tables.set(node, buildTable(node));
  return tables.get(node)!;
}
