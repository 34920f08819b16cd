// Reads what the program has done to getopt's own variables before the scan.
import { assignmentsAmong, startingValue, type Assignment } from "./assignments.js";
import { changingOperator } from "./changes.js";
import type { ScanContext } from "./context.js";

function assignmentsTo(context: ScanContext, name: string): Assignment[] {
  const { code, names } = context;
  const uses = code.mentions(name, code.whole).filter((at) => {
    const isMember = code.text(at - 1) === "." || code.text(at - 1) === "->";
    const local = names.lookUp(at);
    return !isMember && (!local?.scope.function || local.type.includes("extern"));
  });
  return assignmentsAmong(
    context,
    uses.map((at) => ({ start: at, end: at + 1 })),
  );
}

/** `loopEnd` is the position after the scan's loop. */
export function readOpterr(context: ScanContext, loopEnd: number): boolean {
  const { code } = context;
  const assignments = assignmentsTo(context, "opterr");
  for (const { at } of assignments)
    context.doubt(code.doubtsIn({ start: at + 1, end: at + 2 }), "opterr");
  for (const { token } of code.gaps(code.whole, "opterr")) {
    const assigns = token.skipped!.some(({ text }, nth, skipped) => {
      return text === "opterr" && changingOperator.test(skipped[nth + 1]?.text ?? "");
    });
    if (assigns) context.doubt(token.doubts, "opterr");
  }
  const { value, rival } = startingValue(context, assignments, 1, loopEnd);
  if (rival) {
    const state = value === 0 ? "off" : "on";
    context.warn(rival.at, `opterr may be changed here; the port has getopt's messages ${state}`);
  }
  return value !== 0;
}

/** The port starts at the first argument, as C does if `optind` is 0 or 1. */
export function checkOptind(context: ScanContext): void {
  const { body, call } = context;
  const earlier = assignmentsTo(context, "optind").filter(
    ({ at }) => at >= body.start && at < call,
  );
  const last = earlier.at(-1);
  if (last && last.value !== 0 && last.value !== 1) {
    context.warn(last.at, "optind is moved before the scan; the port starts at the first argument");
  }
}
