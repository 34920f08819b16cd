// A command's options as an optstring and a table.
import { no_argument, optional_argument, required_argument } from "../../core/index.js";
import { automaticOptions, negationOf, takesValue, type Item, type Node } from "../model.js";

/** An entry of the table, or a letter. */
export interface Spelling {
  name: string;
  has_arg: number;
  val: string;
  item: Item;
  isNegated: boolean;
}

export interface Table {
  node: Node;
  optstring: string;
  letters: Map<string, Spelling>;
  longopts: Spelling[];
}

function spell(item: Item, name: string, isNegated = false): Spelling {
  const ifValue = item.implied === undefined ? required_argument : optional_argument;
  // Aliases share a val, so a prefix of two of them is not ambiguous.
  const val = `${isNegated ? "off" : "on"} ${item.key} ${item.longNames[0]}`;
  return { name, has_arg: takesValue(item) ? ifValue : no_argument, val, item, isNegated };
}

export function tableOf(node: Node): Table {
  const letters = new Map<string, Spelling>();
  const longopts: Spelling[] = [];
  for (const item of [...node.options, ...automaticOptions(node)]) {
    // A subcommand's letter replaces a parent's.
    for (const letter of item.letters) letters.set(letter, spell(item, letter));
    for (const name of item.longNames) longopts.push(spell(item, name));
    if (!item.negatable) continue;
    for (const name of item.longNames) longopts.push(spell(item, negationOf(item) + name, true));
  }
  const parts = Array.from(letters.values(), ({ name, has_arg }) => name + ":".repeat(has_arg));
  return { node, optstring: parts.join(""), letters, longopts };
}
