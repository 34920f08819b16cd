// The rules between options.
import { fail, type Node } from "./model.js";
import { fill, quoteAll } from "./texts.js";
import type { Ok } from "./types.js";
import { checkSynchronous } from "./values.js";

function lineage(node: Node | undefined): Node[] {
  return node ? [...lineage(node.parent), node] : [];
}

/** `present` maps the key of each option that the user set to what it was set by. */
export function checkRules(node: Node, present: Map<string, string>, result: Ok): void {
  const { texts } = node;
  for (const item of node.options.filter(({ key }) => present.has(key))) {
    const name = present.get(item.key);
    const rival = item.conflicts?.find((key) => present.has(key));
    if (rival)
      fail(node, "conflict", fill(texts.conflict, { name, other: present.get(rival) }), { item });
    const absent = item.requires?.find((key) => !present.has(key));
    if (absent)
      fail(node, "requires", fill(texts.requires, { name, other: `--${absent}` }), { item });
  }

  const levels = lineage(node);
  for (const keys of levels.flatMap(({ atLeastOne = [] }) => atLeastOne)) {
    if (keys.some((key) => present.has(key))) continue;
    const names = keys.map((key) => `--${key}`);
    fail(node, "at-least-one", fill(texts.atLeastOne, { names: quoteAll(names) }), {
      option: names[0]!,
    });
  }
  for (const { check } of levels) {
    const verdict = check?.(result);
    checkSynchronous("check", verdict);
    if (typeof verdict === "string" && verdict) fail(node, "check", verdict);
  }
}
