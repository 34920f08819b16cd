// Ways to move through a port's tree.
import type { JsNode, JsStatement } from "./nodes.js";

export function isJsNode(value: unknown): value is JsNode {
  return typeof value === "object" && value !== null && "kind" in value;
}

/** The nodes in a node's fields, in the order of those fields. */
export function jsChildrenOf(node: JsNode): JsNode[] {
  const children: JsNode[] = [];
  for (const field of Object.values(node)) {
    if (isJsNode(field)) children.push(field);
    else if (Array.isArray(field)) for (const one of field) if (isJsNode(one)) children.push(one);
  }
  return children;
}

/** These nodes and all that they hold, with both sides of each choice. */
export function jsNodesIn(roots: JsNode[]): JsNode[] {
  // The two sides of a choice share nodes, so without a set the time could be exponential.
  const nodes = new Set(roots);
  for (const node of nodes) for (const child of jsChildrenOf(node)) nodes.add(child);
  return [...nodes];
}

/** Whether TypeScript surely sees that these statements never come to their end. */
export function alwaysJumps(statements: JsStatement[]): boolean {
  return statements.some((one) => {
    if (one.kind === "if") return alwaysJumps(one.ifTrue) && alwaysJumps(one.ifFalse);
    if (one.kind === "block") return alwaysJumps(one.body);
    if (one.kind === "expression") return one.neverEnds;
    return one.kind === "return" || one.kind === "break" || one.kind === "continue";
  });
}
