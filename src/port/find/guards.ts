// Warns if a condition can keep the loop from calling getopt, as in `while (!done && (c = getopt(...)))`.
import {
  ancestorsOf,
  holds,
  nodesIn,
  type CExpression,
  type CNode,
  type NodeOf,
} from "../c/index.js";
import { scanners } from "./calls.js";
import type { ScanContext } from "./context.js";
import type { FoundLoop } from "./loop.js";

/** Whether the condition only asks if any words are left, as getopt itself does. */
function asksForWords({ unit, call }: ScanContext, condition: CExpression): boolean {
  if (condition.kind !== "binary") return false;
  const count = unit.text.quote(call.args[0]!);
  const [left, right] = [condition.left, condition.right].map((side) => unit.text.quote(side));
  const question = `${left} ${condition.operator} ${right}`;
  return [
    `optind < ${count}`,
    `optind != ${count}`,
    `${count} > optind`,
    `${count} > 0`,
    `${count} > 1`,
  ].includes(question);
}

function callsGetopt(node: CNode): boolean {
  return nodesIn(node).some((one) => one.kind === "name" && scanners.has(one.name));
}

/** The condition under which `holder` runs the call, if it does not always do so. */
function guardIn(holder: CNode, call: NodeOf<"call">): CExpression | undefined {
  if (holder.kind === "binary" && ["&&", "||"].includes(holder.operator)) {
    return holds(holder.right, call) ? holder.left : undefined;
  }
  if (holder.kind !== "conditional" && holder.kind !== "if") return undefined;
  const alwaysScans = holder.ifFalse && callsGetopt(holder.ifTrue) && callsGetopt(holder.ifFalse);
  return holds(holder.condition, call) || alwaysScans ? undefined : holder.condition;
}

export function checkGuards(context: ScanContext, { statement, call }: FoundLoop): void {
  if (!statement) return;
  const holders = ancestorsOf(call).filter((node) => holds(statement, node));
  const guards = holders.map((holder) => guardIn(holder, call));
  // In `while (!done) { c = getopt(...); ... }`, the loop's own condition comes first.
  const { condition, keyword } = statement;
  const isLoopGuard =
    condition && keyword !== "do" && !holds(condition, call) && call === context.call;
  if (isLoopGuard && !context.unit.constants.valueOrNone(condition)) guards.push(condition);
  const guard = guards.find((one) => one && !asksForWords(context, one));
  if (!guard) return;
  const text = `whether getopt is called depends on ${context.unit.text.quote(guard)}`;
  context.warn(guard, `${text}; the port calls it until it has read all the options`);
}
