// Reads what the program has done to `opterr` and `optind` before the scan.
import { asInt, readable } from "../c/index.js";
import {
  assignmentsAmong,
  doubtAssignments,
  startingValue,
  type CAssignment,
} from "./assignments.js";
import type { ScanContext } from "./context.js";
import type { Prelude } from "./prelude.js";

function assignmentsTo(context: ScanContext, global: string): CAssignment[] {
  const uses = context.unit.namesSpelt(global).filter(({ declaration }) => !declaration?.isLocal);
  return assignmentsAmong(context, uses);
}

/** A program's own `int opterr = 0;` replaces the library's variable, if it is linked as is usual. */
function ownDefinition({ unit }: ScanContext, global: string): CAssignment[] {
  const { initialiser } = unit.globalNamed(global) ?? {};
  if (!initialiser) return [];
  const integer = unit.constants.valueOrNone(initialiser);
  const doubts = unit.code.doubtsAt(initialiser.start);
  return [{ start: initialiser.start, value: integer && asInt(integer), doubts, write: undefined }];
}

/** Assignments in the scan's function count up to the position `until`. */
export function readOpterr(context: ScanContext, until: number, isOnlyScan: boolean): boolean {
  const { code, text } = context.unit;
  const assignments = [...ownDefinition(context, "opterr"), ...assignmentsTo(context, "opterr")];
  doubtAssignments(context, assignments, "opterr", code.gaps(code.whole, "opterr"));
  const { value, rival } = startingValue(context, assignments, 1, until);
  const facts = { kind: "opterrChanged", isOn: value !== 0 } as const;
  if (rival && isOnlyScan) {
    context.note(rival, facts);
  } else if (rival) {
    // The assignment may be meant for another scan, so the note stands at the one that it is about.
    const owner = readable(context.owner.declaration.name);
    const changedAt = text.placeOf({ start: rival.start, end: rival.start });
    context.note(context.call, { ...facts, before: { owner, changedAt } });
  }
  return facts.isOn;
}

/** The port starts at the first argument, as C does if `optind` is 0 or 1. */
export function checkOptind(context: ScanContext, prelude: Prelude, isOnlyScan: boolean): void {
  const { owner, call } = context;
  // Where there are several scans, the assignments in other functions are most likely about theirs.
  const isOwn = ({ start }: CAssignment) => start >= owner.start && start < owner.end;
  const earlier = assignmentsTo(context, "optind")
    .filter((one) => prelude.has(one) && (isOnlyScan || isOwn(one)))
    .map((one) => (one.value === 0 ? { ...one, value: 1 } : one));
  const { value, rival } = startingValue(context, earlier, 1, call.start);
  const mover = value === 1 ? rival : earlier.findLast((one) => one.value !== 1);
  if (mover) context.note(mover, { kind: "optindMoved" });
}
