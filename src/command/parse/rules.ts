// The rules between options.
import { lineage, displayName, takesValue, type CommandNode } from "../model.js";
import { fill, quoteAll } from "../texts.js";
import { Mistake } from "./mistake.js";
import type { Resolved } from "./resolve.js";

export function checkRules(node: CommandNode, options: Resolved[]): void {
  const { texts } = node.program;
  const given = options.filter(
    ({ parameter, parts, value }) => parts.length > 0 && (takesValue(parameter) || value),
  );
  const setBy = new Map(given.map(({ parameter, name }) => [parameter.key, name]));
  const nameFor = (key: string) =>
    displayName(node.options.find((parameter) => parameter.key === key)!);

  for (const { parameter, name } of given) {
    const rival = parameter.conflicts?.find((key) => setBy.has(key));
    if (rival)
      throw new Mistake(node, "conflict", fill(texts.conflict, { name, other: setBy.get(rival) }), {
        parameter,
      });
    const absent = parameter.requires?.find((key) => !setBy.has(key));
    if (absent)
      throw new Mistake(node, "requires", fill(texts.requires, { name, other: nameFor(absent) }), {
        parameter,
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
