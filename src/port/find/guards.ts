// Notes if a condition can keep the loop from calling getopt, as in `while (!done && (c = getopt(...)))`.
import {
  ancestorsOf,
  childrenOf,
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
  const relations = ["<", "!=", ">=", "=="].map((operator) => `optind ${operator} ${count}`);
  return [...relations, `${count} > optind`, `${count} > 0`, `${count} > 1`].includes(question);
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

/** In `while (!done) { c = getopt(...); ... }`, the loop's own condition comes first. */
function leadingCondition(context: ScanContext, { statement, call }: FoundLoop): CExpression[] {
  const { condition, keyword } = statement!;
  if (!condition || keyword === "do" || holds(condition, call) || call !== context.call) return [];
  return context.unit.constants.valueOrNone(condition) ? [] : [condition];
}

/** The conditions that leave the loop because of the words, as in `if (isdigit(argv[optind][1])) break;`. */
function wordConditions(context: ScanContext, { statement, result }: FoundLoop): CExpression[] {
  const { unit, tracer, call } = context;
  const { body, keyword, condition } = statement!;
  const isJump = ({ kind }: CNode) => kind === "break" || kind === "goto";
  const leaves = (one: CNode) =>
    nodesIn(one, ({ kind }) => kind === "if" || kind === "block").some(isJump);
  const conditions = childrenOf(body).flatMap((one) =>
    one.kind === "if" && leaves(one) ? [one.condition] : [],
  );
  if (keyword === "do" && condition) conditions.push(condition);

  const wordNames = ["optind", unit.text.quote(call.args[1]!)];
  return conditions.filter((one) => {
    const names = nodesIn(one).filter((node) => node.kind === "name");
    const isAboutResult =
      callsGetopt(one) || names.some((name) => tracer.places.of(name) === result);
    return !isAboutResult && names.some(({ name }) => wordNames.includes(name));
  });
}

export function checkGuards(context: ScanContext, loop: FoundLoop): void {
  const { statement, call } = loop;
  if (!statement) return;
  const holders = ancestorsOf(call).filter((node) => holds(statement, node));
  const guard = [
    ...holders.flatMap((holder) => guardIn(holder, call) ?? []),
    ...leadingCondition(context, loop),
    ...wordConditions(context, loop),
  ].find((one) => !asksForWords(context, one));
  if (guard) context.note(guard, { kind: "guard", code: context.unit.text.quote(guard) });
}
