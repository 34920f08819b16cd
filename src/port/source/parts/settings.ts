// Reads what the program has done to `opterr`, `optind` and `argv` before the scan.
import { quote } from "../excerpt.js";
import type { Span } from "../syntax/index.js";
import {
  assignmentsAmong,
  doubtAssignments,
  startingValue,
  type CAssignment,
} from "./assignments.js";
import { accessAround, isAssigned } from "./changes.js";
import type { ScanContext } from "./context.js";

function assignmentsTo(context: ScanContext, global: string): CAssignment[] {
  const { code } = context;
  function isGlobal(at: number): boolean {
    const declaration = context.declarationOrNone(at);
    const isLocal = declaration?.scope.function && !declaration.type.includes("extern");
    return !isLocal && !code.isField(at);
  }
  const uses = code.mentions(global, code.whole).filter(isGlobal);
  return assignmentsAmong(
    context,
    uses.map((at) => accessAround(code, at)),
  );
}

/** Assignments in the scan's function count up to the position `until`. */
export function readOpterr(context: ScanContext, until: number): boolean {
  const { code } = context;
  const assignments = assignmentsTo(context, "opterr");
  doubtAssignments(context, assignments, "opterr", code.gaps(code.whole, "opterr"));
  const { value, rival } = startingValue(context, assignments, 1, until);
  if (rival) {
    const state = value === 0 ? "off" : "on";
    context.warn(rival.at, `opterr may be changed here; the port has getopt's messages ${state}`);
  }
  return value !== 0;
}

/** The port starts at the first argument, as C does if `optind` is 0 or 1. */
export function checkOptind(context: ScanContext): void {
  const { body, call } = context;
  const last = assignmentsTo(context, "optind").findLast(({ at }) => at >= body.start && at < call);
  if (last && last.value !== 0 && last.value !== 1) {
    context.warn(last.at, "optind is moved before the scan; the port starts at the first argument");
  }
}

/** A module with one scan reads the whole command line. `argv` is the call's second argument. */
export function checkArgv(context: ScanContext, argv: Span): void {
  const { code, body, call } = context;
  const consequence = "the port scans the whole command line";
  if (code.texts(argv).some((text) => ["+", "-", "++", "&"].includes(text))) {
    context.warn(argv.start, `the scan is of ${quote(code.slice(argv))}; ${consequence}`);
    return;
  }
  const name = code.text(argv.end - 1);
  const change = code
    .mentions(name, { start: body.start, end: call })
    .find((at) => isAssigned(code, { start: at, end: at + 1 }));
  if (change !== undefined) context.warn(change, `${name} is changed here; ${consequence}`);
}
