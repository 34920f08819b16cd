// Works out what an `int`, such as `opterr` or a flag, holds when the scan starts.
import {
  ancestorsOf,
  asInt,
  assignedValue,
  graphAround,
  isStatement,
  joinDoubts,
  mayAssign,
  mayBeAssigned,
  noDoubts,
  readable,
  writeTo,
  type CExpression,
  type CGap,
  type CNode,
  type Doubts,
  type Write,
} from "../c/index.js";
import type { ScanContext } from "./context.js";

export interface CAssignment {
  start: number;
  /** It is undefined if the value is no constant. */
  value: number | undefined;
  /** The choices that decide whether it is there, and what value it gives. */
  doubts: Doubts;
  /** The `=` or `++`, if there is one. The variable may also be handed to code that assigns to it. */
  write: CNode | undefined;
}

/** The `0` of `x = 0`, or of `x = other = 0`. */
function lastValueOf(write: Write): CExpression | undefined {
  const value = assignedValue(write);
  return (value?.kind === "assignment" && lastValueOf(value)) || value;
}

/** Whether the write is a statement of its own, or a part of `a = b = 0;` or `a = 0, b = 0;`. */
function isUnconditional(write: CNode): boolean {
  const isChain = (node: CNode) =>
    node.kind === "assignment" || (node.kind === "binary" && node.operator === ",");
  const holder = ancestorsOf(write).find((node) => !isChain(node));
  return holder !== undefined && isStatement(holder);
}

function alwaysRunsFirst({ call, owner }: ScanContext, write: CNode | undefined): boolean {
  if (!write || write.start < owner.start || write.start > call.start) return false;
  const graph = graphAround(call);
  if (graphAround(write) !== graph || !isUnconditional(write)) return false;
  return graph.alwaysPrecedes(graph.stepAt(write), graph.stepAt(call));
}

/** The assignments among these uses of a variable. */
export function assignmentsAmong(context: ScanContext, uses: CExpression[]): CAssignment[] {
  const { code, constants } = context.unit;
  return uses.filter(mayBeAssigned).map((use) => {
    const write = writeTo(use);
    const value = write && lastValueOf(write);
    const integer = value && constants.valueOrNone(value);
    return {
      start: use.start,
      value: integer && asInt(integer),
      doubts: joinDoubts(code.doubtsAt(use.start), integer?.doubts ?? noDoubts),
      write,
    };
  });
}

/**
 * Notes the conditionals that decide whether a variable is assigned. `name` is its last word,
 * and `gaps` are the skipped pieces of code that mention it.
 */
export function doubtAssignments(
  context: ScanContext,
  assignments: CAssignment[],
  name: string,
  gaps: CGap[],
): void {
  const part = { variable: readable(name) };
  for (const { doubts } of assignments) context.doubt(doubts, part);
  for (const gap of gaps) if (mayAssign(gap, name)) context.doubt(gap.token.doubts, part);
}

interface StartingValue {
  value: number | undefined;
  /** An assignment that may have given the variable another value. */
  rival: CAssignment | undefined;
}

/**
 * In the scan's function, assignments count up to the position `until`. Those in other functions
 * may run at any time, so they count unless one that always runs overrides them.
 */
export function startingValue(
  context: ScanContext,
  assignments: CAssignment[],
  initial: number | undefined,
  until: number,
): StartingValue {
  const { owner } = context;
  const last = assignments.findLast(({ write }) => alwaysRunsFirst(context, write));
  if (last && last.value === undefined) return { value: undefined, rival: last };
  const value = last ? last.value : initial;
  /** Whether it may run after `value` was set, and before the scan has read the variable. */
  const mayIntervene = ({ start }: CAssignment) =>
    last ? start > last.start && start < until : start < until || start >= owner.end;
  const differs = (one: CAssignment) => one.value === undefined || one.value !== value;
  return { value, rival: assignments.filter(mayIntervene).find(differs) };
}
