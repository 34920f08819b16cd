// Works out what an `int`, such as `opterr` or a flag, holds when the scan starts.
import { joinDoubts, noDoubts, type Doubts } from "../doubts.js";
import { readable } from "../excerpt.js";
import { asInt, type CInteger } from "../numbers/index.js";
import type { CCode, CGap, Span } from "../syntax/index.js";
import { attempt, Unreadable } from "../unreadable.js";
import { assigningOperators, isAssigned } from "./changes.js";
import type { ScanContext } from "./context.js";

export interface CAssignment {
  at: number;
  /** It is undefined if the value is no constant. */
  value: number | undefined;
  /** The choices that decide whether it is there, and what value it gives. */
  doubts: Doubts;
  /** Whether it always runs before the call. */
  isCertain: boolean;
}

/** A chain such as `a = b = 0` is followed for this many tokens, which keeps the time linear. */
const longestChain = 200;

/** The constant in `= 0;`, or at the end of `= other = 0;`. `operator` is the first `=`. */
function assignedValue({ code, constants }: ScanContext, operator: number): CInteger | undefined {
  if (!code.is(operator, "=")) return undefined;
  let start = operator + 1;
  let end = start;
  while (!code.endsExpression(end) && end < operator + longestChain) {
    if (code.is(end, "=")) start = end + 1;
    end = code.after(end);
  }
  const integer = attempt(() => constants.valueOf({ start, end }));
  return integer instanceof Unreadable ? undefined : integer;
}

/** Whether the assignment is a statement of its own, or a part of `a = b = 0;` or `a = 0, b = 0;`. */
function isUnconditional(code: CCode, at: number): boolean {
  for (let start = at; at - start < longestChain; start--) {
    if (code.startsStatement(start)) return true;
    const isWord = code.isName(start - 1) || code.token(start - 1).kind === "number";
    if (code.is(start - 1, "else", "do")) return false;
    if (!isWord && !code.is(start - 1, "=", ",", "::")) return false;
  }
  return false;
}

function alwaysRunsFirst({ code, call }: ScanContext, at: number): boolean {
  const block = code.opener(at);
  const blockHoldsCall = code.is(block, "{") && call < code.partner(block);
  if (at > call || !blockHoldsCall || !isUnconditional(code, at)) return false;
  // In a `switch`, a later label leads to the call without passing the assignment.
  const isSwitch = code.is(code.partner(block - 1) - 1, "switch");
  const between = { start: at, end: call };
  return !isSwitch || !["case", "default"].some((word) => code.isMentioned(word, between));
}

/** Whether an `&` takes the variable's address, and is not the operator in `mask & variable`. */
function isAddressTaken(code: CCode, { start }: Span): boolean {
  const hasLeftOperand = code.isName(start - 2) && !code.is(start - 2, "return");
  return code.is(start - 1, "&") && !hasLeftOperand;
}

function readAssignment(context: ScanContext, { start, end }: Span): CAssignment {
  const integer = assignedValue(context, end);
  return {
    at: start,
    value: integer && asInt(integer),
    doubts: joinDoubts(context.code.doubtsAt(start), integer?.doubts ?? noDoubts),
    isCertain: alwaysRunsFirst(context, start),
  };
}

/** Whether this use assigns to the variable, or takes its address, through which anything may. */
export function mayAssign(code: CCode, use: Span): boolean {
  return isAssigned(code, use) || isAddressTaken(code, use);
}

/** The assignments among these uses of a variable. */
export function assignmentsAmong(context: ScanContext, uses: Span[]): CAssignment[] {
  return uses
    .filter((use) => mayAssign(context.code, use))
    .map((use) => readAssignment(context, use));
}

/**
 * Warns of the conditionals that decide whether a variable is assigned. `name` is its last word,
 * and `gaps` are the skipped pieces of code that mention it.
 */
export function doubtAssignments(
  context: ScanContext,
  assignments: CAssignment[],
  name: string,
  gaps: CGap[],
): void {
  const part = readable(name);
  for (const { doubts } of assignments) context.doubt(doubts, part);
  for (const { token } of gaps) {
    const isSuspect = token.skipped!.some(({ text }, nth, skipped) => {
      // Skipped code is not parsed, so any use of an element counts as an assignment to it.
      return skipped[nth - 1]?.text === name && (assigningOperators.includes(text) || text === "[");
    });
    if (isSuspect) context.doubt(token.doubts, part);
  }
}

export interface StartingValue {
  value: number | undefined;
  /** An assignment that may have given the variable another value. */
  rival: CAssignment | undefined;
}

/**
 * In the scan's function, assignments count up to the position `until`. Those in other functions
 * may run at any time, so they count unless a certain assignment overrides them.
 */
export function startingValue(
  { body }: ScanContext,
  assignments: CAssignment[],
  initial: number | undefined,
  until: number,
): StartingValue {
  const last = assignments.findLast(({ isCertain }) => isCertain);
  if (last && last.value === undefined) return { value: undefined, rival: last };
  const value = last ? last.value : initial;
  /** Whether it may run after `value` was set, and before the scan has read the variable. */
  const mayIntervene = ({ at }: CAssignment) =>
    last ? at > last.at && at < until : at < until || at >= body.end;
  const differs = (one: CAssignment) => one.value === undefined || one.value !== value;
  return { value, rival: assignments.filter(mayIntervene).find(differs) };
}
