// A command's options as an optstring and a table.
import { no_argument, optional_argument, required_argument } from "../core/index.js";
import {
  automaticOptions,
  negationOf,
  takesValue,
  type Parameter,
  type CommandNode,
} from "./model.js";

/** An entry of the table, or a letter. */
export interface OptionName {
  name: string;
  has_arg: number;
  val: string;
  parameter: Parameter;
  isNegated: boolean;
}

export interface OptionTable {
  node: CommandNode;
  optstring: string;
  letters: Map<string, OptionName>;
  longopts: OptionName[];
}

function spell(parameter: Parameter, name: string, isNegated = false): OptionName {
  const ifValue = parameter.implied === undefined ? required_argument : optional_argument;
  // Aliases share a val, so a prefix of two of them is not ambiguous.
  const val = `${isNegated ? "off" : "on"} ${parameter.key} ${parameter.longNames[0]}`;
  return {
    name,
    has_arg: takesValue(parameter) ? ifValue : no_argument,
    val,
    parameter,
    isNegated,
  };
}

export function optionTableOf(node: CommandNode): OptionTable {
  const letters = new Map<string, OptionName>();
  const longopts: OptionName[] = [];
  for (const parameter of [...node.options, ...automaticOptions(node)]) {
    // A subcommand's letter replaces a parent's.
    for (const letter of parameter.letters) letters.set(letter, spell(parameter, letter));
    for (const name of parameter.longNames) longopts.push(spell(parameter, name));
    if (!parameter.negatable) continue;
    for (const name of parameter.longNames)
      longopts.push(spell(parameter, negationOf(parameter) + name, true));
  }
  const parts = Array.from(letters.values(), ({ name, has_arg }) => name + ":".repeat(has_arg));
  return { node, optstring: parts.join(""), letters, longopts };
}
