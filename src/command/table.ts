// A command's options as an optstring and a table.
import {
  no_argument,
  optional_argument,
  required_argument,
  type LongOption,
} from "../core/index.js";
import { takesValue, type Item, type Node } from "./model.js";

interface Spelling {
  /** With its dashes. */
  typed: string;
  item: Item;
  isNegated: boolean;
}

export interface Table {
  letters: string;
  longopts: LongOption[];
  /** Keyed by what is typed, which is also a dash and what the scan returns. */
  spellings: Map<string, Spelling>;
}

export function spellingsOf(item: Item): Spelling[] {
  const spell = (dashes: string, names: readonly string[]) =>
    names.map((name) => ({ typed: dashes + name, item, isNegated: dashes === "--no-" }));
  const negated = item.negatable ? spell("--no-", item.longNames) : [];
  return [...spell("-", item.letters), ...spell("--", item.longNames), ...negated];
}

function hasArg(item: Item): number {
  if (!takesValue(item)) return no_argument;
  return item.implied === undefined ? required_argument : optional_argument;
}

export function tableOf(node: Node): Table {
  const spellings = [...node.options, ...node.automatic].flatMap(spellingsOf);
  const table: Table = { letters: "", longopts: [], spellings: new Map() };
  for (const spelling of spellings) {
    const { typed, item, isNegated } = spelling;
    const has_arg = hasArg(item);
    table.spellings.set(typed, spelling);
    // Aliases share a val, so a prefix of two of them is not ambiguous.
    const val = `-${isNegated ? "no-" : ""}${item.key}`;
    if (typed[1] === "-") table.longopts.push({ name: typed.slice(2), has_arg, val });
    else table.letters += typed.slice(1) + ":".repeat(has_arg);
  }
  return table;
}
