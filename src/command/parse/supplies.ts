// Which words each option and operand gets: from the command line, or else from the environment.
import { nameOf, shows, takesValue, type Item } from "../model.js";
import { fill } from "../texts.js";
import { Mistake } from "./mistake.js";
import { operandsAt, shareOut } from "./operands.js";
import type { Occurrence, Scan } from "./scan.js";

export type Environment = (name: string) => string | undefined;

export interface Supply {
  item: Item;
  /** What the user set: the option, the operand, or a variable. */
  name: string;
  source: "argv" | "env";
  occurrences: Occurrence[];
}

/** The keys that have lost to a later option of an `overrides` group. */
function overridden({ node, occurrences }: Scan): Set<string> {
  const losers = node.options.flatMap(({ key, overrides }) => {
    if (!overrides) return [];
    const group = [key, ...overrides];
    const winner = occurrences.findLast(({ item }) => group.includes(item.key))?.item.key;
    return winner === undefined ? [] : group.filter((other) => other !== winner);
  });
  return new Set(losers);
}

function conflicts(a: Item, b: Item): boolean | undefined {
  return a.conflicts?.includes(b.key) || b.conflicts?.includes(a.key);
}

export function optionSupplies(scan: Scan, env: Environment): Supply[] {
  const losers = overridden(scan);
  const given = new Map<Item, Occurrence[]>();
  for (const occurrence of scan.occurrences) {
    const { item } = occurrence;
    if (!given.has(item) && !losers.has(item.key)) given.set(item, []);
    given.get(item)?.push(occurrence);
  }
  // The command line wins over a variable that it would conflict with.
  const isOutranked = (item: Item) =>
    losers.has(item.key) ||
    [...given].some(
      ([other, all]) => conflicts(item, other) && (takesValue(other) || all.at(-1)!.words),
    );

  return scan.node.options
    .filter((item) => !shows(item))
    .map((item) => {
      const occurrences = given.get(item);
      const text = !occurrences && item.env && !isOutranked(item) && env(item.env);
      if (!text)
        return { item, name: nameOf(item), source: "argv", occurrences: occurrences ?? [] };
      return { item, name: `$${item.env}`, source: "env", occurrences: [{ item, words: [text] }] };
    });
}

export function operandSupplies({ node, operands, afterDashes }: Scan): Supply[] {
  const shares = new Map<Item, string[]>();
  for (const words of [operands, afterDashes]) {
    const items = operandsAt(node.operands, words === afterDashes);
    let next = 0;
    shareOut(items, words.length).forEach((count, nth) =>
      shares.set(items[nth]!, words.slice(next, (next += count))),
    );
    if (next >= words.length) continue;
    throw new Mistake(
      node,
      "extra-operand",
      fill(node.program.texts.extraOperand, { value: words[next] }),
    );
  }
  return node.operands.map((item) => {
    const occurrences = shares.get(item)!.map((word) => ({ item, words: [word] }));
    return { item, name: nameOf(item), source: "argv", occurrences };
  });
}
