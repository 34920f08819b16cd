// The rules between options.
import { lineage, nameOf, takesValue, type Node } from "../model.js";
import { fill, quoteAll } from "../texts.js";
import { Mistake } from "./mistake.js";
import type { Resolved } from "./resolve.js";

export function checkRules(node: Node, options: Resolved[]): void {
  const { texts } = node.program;
  const given = options.filter(
    ({ item, parts, value }) => parts.length > 0 && (takesValue(item) || value),
  );
  const setBy = new Map(given.map(({ item, name }) => [item.key, name]));
  const nameFor = (key: string) => nameOf(node.options.find((item) => item.key === key)!);

  for (const { item, name } of given) {
    const rival = item.conflicts?.find((key) => setBy.has(key));
    if (rival)
      throw new Mistake(node, "conflict", fill(texts.conflict, { name, other: setBy.get(rival) }), {
        item,
      });
    const absent = item.requires?.find((key) => !setBy.has(key));
    if (absent)
      throw new Mistake(node, "requires", fill(texts.requires, { name, other: nameFor(absent) }), {
        item,
      });
  }

  for (const keys of lineage(node).flatMap(({ atLeastOne = [] }) => atLeastOne)) {
    if (keys.some((key) => setBy.has(key))) continue;
    const names = keys.map(nameFor);
    throw new Mistake(node, "at-least-one", fill(texts.atLeastOne, { names: quoteAll(names) }), {
      option: names[0]!,
    });
  }
}
