// Reads what the program has done to `opterr` and `optind` before the scan.
import { readable } from "../c/index.js";
import {
  assignmentsAmong,
  doubtAssignments,
  startingValue,
  type CAssignment,
} from "./assignments.js";
import type { ScanContext } from "./context.js";

function assignmentsTo(context: ScanContext, global: string): CAssignment[] {
  const uses = context.unit.namesSpelt(global).filter(({ declaration }) => !declaration?.isLocal);
  return assignmentsAmong(context, uses);
}

/** Assignments in the scan's function count up to the position `until`. */
export function readOpterr(context: ScanContext, until: number, isOnlyScan: boolean): boolean {
  const { code, text } = context.unit;
  const assignments = assignmentsTo(context, "opterr");
  doubtAssignments(context, assignments, "opterr", code.gaps(code.whole, "opterr"));
  const { value, rival } = startingValue(context, assignments, 1, until);
  if (!rival) return value !== 0;

  const messages = `has getopt's messages ${value === 0 ? "off" : "on"}`;
  const { owner, call } = context;
  if (isOnlyScan) {
    context.warn(rival, `opterr may be changed here; the port ${messages}`);
  } else {
    // The assignment may be meant for another scan, so the warning stands at the one that it is about.
    const scan = `this scan, in ${readable(owner.declaration.name)}`;
    const place = text.placeOf({ start: rival.start, end: rival.start });
    context.warn(
      call,
      `opterr may have been changed at ${place} before ${scan}; its port ${messages}`,
    );
  }
  return value !== 0;
}

/** The port starts at the first argument, as C does if `optind` is 0 or 1. */
export function checkOptind(context: ScanContext): void {
  const { owner, call } = context;
  const isEarlier = ({ start }: CAssignment) => start >= owner.start && start < call.start;
  const last = assignmentsTo(context, "optind").findLast(isEarlier);
  if (last && last.value !== 0 && last.value !== 1) {
    context.warn(last, "optind is moved before the scan; the port starts at the first argument");
  }
}
