// A port holds strtol's `end` as the rest of the text. So it can tell `end == text` by comparing the
// two strings, but only while `end` is sure to point into that text.
import {
  addressedBy,
  ancestorsOf,
  childrenOf,
  declarationOf,
  holds,
  isLabel,
  nodesIn,
  withoutCasts,
  writeTo,
  type CExpression,
  type CNode,
  type NodeOf,
} from "../../c/index.js";
import type { Body } from "../model/index.js";

/**
 * The code before a node, from the nearest: its elder siblings, then those of its parent, and so on.
 * It stops at a loop, in which later code comes before too.
 */
function* elders(node: CNode): Generator<CNode> {
  for (let child = node; child.parent && child.parent.kind !== "loop"; child = child.parent) {
    const { parent } = child;
    const siblings: CNode[] = parent.kind === "block" ? parent.statements : childrenOf(parent);
    for (let nth = siblings.indexOf(child) - 1; nth >= 0; nth--) yield siblings[nth]!;
  }
}

/** Whether the code around a call may pass over it, on its way from `outer`'s start to `later`. */
function mayBeSkipped(call: CNode, outer: CNode, later: CNode): boolean {
  const { parent } = outer;
  const isOtherBranch = parent && "ifFalse" in parent && parent.ifTrue === outer;
  const mayPassOver = (node: CNode) =>
    node.kind === "loop" ||
    node.kind === "switch" ||
    ("ifFalse" in node && !holds(node.condition, call)) ||
    (node.kind === "binary" && ["&&", "||"].includes(node.operator) && holds(node.right, call));
  const inner = ancestorsOf(call).filter((node) => !holds(node, later));
  return isOtherBranch || inner.some(mayPassOver);
}

/** Whether `end` was last set by a call such as `strtol(text, &end)`. */
export function isEndOf({ unit, module }: Body, end: CExpression, text: CExpression): boolean {
  const variable = declarationOf(withoutCasts(end));
  const names = [end, text]
    .flatMap((side) => nodesIn(side))
    .flatMap((node) => (node.kind === "name" ? node.name : []));
  const setsEnd = (node: CNode): node is NodeOf<"call"> =>
    node.kind === "call" &&
    /^strto(u?ll?|d)$/.test(unit.libraryName(node.callee) ?? "") &&
    node.args.length > 1 &&
    declarationOf(addressedBy(node.args[1]!)) === variable;
  function mayChangeEither(node: CNode): boolean {
    if (node.kind === "name") return names.includes(node.name) && writeTo(node) !== undefined;
    if (node.kind !== "call") return isLabel(node) || node.kind === "label";
    const callee = unit.calleeOf(node);
    if (callee) return !module.tracer.neverReturns(callee);
    return node.args.some((arg) => nodesIn(arg).some(isAddressOfEither));
  }
  function isAddressOfEither(node: CNode): boolean {
    const target = node.kind === "unary" ? addressedBy(node) : undefined;
    return target?.kind === "name" && names.includes(target.name);
  }

  if (!variable) return false;
  for (const elder of elders(end)) {
    const nodes = nodesIn(elder);
    const call = nodes.findLast(setsEnd);
    if (nodes.some((node) => node !== call && mayChangeEither(node))) return false;
    if (call) return unit.text.areSame(call.args[0]!, text) && !mayBeSkipped(call, elder, end);
  }
  return false;
}
