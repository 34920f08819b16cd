// Works out what an `int`, such as `opterr` or a flag, holds when the scan starts.
import type { Span } from "../syntax/index.js";
import { attempt, Unreadable } from "../unreadable.js";
import { changingOperator } from "./changes.js";
import type { ScanContext } from "./context.js";

export interface Assignment {
  at: number;
  /** It is undefined if the value is no constant. */
  value: number | undefined;
  /** Whether it is a statement of its own that always runs before the call. */
  isCertain: boolean;
}

/** The constant in `= 0;`, or at the end of `= other = 0;`. `operator` is the first `=`. */
function assignedValue({ code, constants }: ScanContext, operator: number): number | undefined {
  if (code.text(operator) !== "=") return undefined;
  let start = operator + 1;
  let end = start;
  while (!/^([;,)\]}]|)$/.test(code.text(end)) && end < operator + 200) {
    if (code.text(end) === "=") start = end + 1;
    end = code.after(end);
  }
  const integer = attempt(() => constants.valueOf({ start, end }));
  return integer instanceof Unreadable ? undefined : Number(BigInt.asIntN(32, integer.value));
}

function alwaysRunsFirst({ code, call }: ScanContext, at: number): boolean {
  let start = at;
  // This steps back over the earlier targets of `a = b = 0;` and `a = 0, b = 0;`.
  while (
    at - start < 200 &&
    /^([=,]|::|\w+)$/.test(code.text(start - 1)) &&
    !/^(else|do)$/.test(code.text(start - 1))
  )
    start--;
  const block = code.opener(at);
  const isStatement = code.text(block) === "{" && /^[;{}]$/.test(code.text(start - 1));
  return isStatement && at < call && call < code.partner(block);
}

/** The assignments among these uses of a variable. */
export function assignmentsAmong(context: ScanContext, uses: Span[]): Assignment[] {
  const { code } = context;
  return uses
    .filter(
      ({ start, end }) =>
        changingOperator.test(code.text(end)) || /^(\+\+|--)$/.test(code.text(start - 1)),
    )
    .map(({ start, end }) => ({
      at: start,
      value: assignedValue(context, end),
      isCertain: alwaysRunsFirst(context, start),
    }));
}

export interface StartingValue {
  value: number | undefined;
  /** An assignment that may or may not have given it another value. */
  rival: Assignment | undefined;
}

/** Assignments in the scan's function count up to the position `until`, and all those elsewhere. */
export function startingValue(
  context: ScanContext,
  assignments: Assignment[],
  initial: number | undefined,
  until: number,
): StartingValue {
  const { body } = context;
  const last = assignments.findLast(({ isCertain }) => isCertain);
  const value = last ? last.value : initial;
  const mayRunBetween = ({ at }: Assignment) => {
    if (last) return at > last.at && at < until;
    return at < until || at >= body.end;
  };
  const rival = assignments.find(
    (one) => mayRunBetween(one) && (one.value === undefined || one.value !== value),
  );
  return { value, rival: last && last.value === undefined ? last : rival };
}
