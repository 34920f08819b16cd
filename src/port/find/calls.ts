// Finds the calls of getopt in a file, and notes those that cannot be ported.
import { fileAndLine, findCall, limits, pastLimit, type CUnit, type NodeOf } from "../c/index.js";
import type { Note } from "./notes.js";

/** The functions that make a scan, and how many arguments each takes. */
export const scanners = new Map([
  ["getopt", 3],
  ["getopt_long", 5],
  ["getopt_long_only", 5],
]);

function noteSkippedCalls({ code }: CUnit, scanner: string, notes: Note[]): void {
  for (const gap of code.gaps(code.whole, scanner)) {
    const call = findCall(gap, scanner);
    if (!call) continue;
    const part = { skippedCall: scanner, place: fileAndLine(call) };
    for (const doubt of gap.token.doubts)
      notes.push({ kind: "doubt", doubt, part, place: doubt.place });
  }
}

/** The parser steps over some of what it cannot read. No scan there may be lost in silence. */
function noteUnparsedCalls(unit: CUnit, scanner: string, notes: Note[]): void {
  const { code } = unit;
  const read = new Set(unit.namesSpelt(scanner).map(({ at }) => at));
  for (const at of code.mentions(scanner).filter((one) => !read.has(one))) {
    const looksLikeCall =
      ["=", "(", "return"].includes(code.text(at - 1)) && code.text(at + 1) === "(";
    if (looksLikeCall)
      notes.push({ kind: "unplainCall", scanner, place: fileAndLine(code.token(at)) });
  }
}

/** The calls are in the order of the source. */
export function findCalls(unit: CUnit, notes: Note[]): NodeOf<"call">[] {
  const { code } = unit;
  for (const scanner of scanners.keys()) {
    const own = unit.globalNamed(scanner);
    if (!own?.definition) continue;
    notes.push({ kind: "ownScanner", scanner, place: fileAndLine(code.token(own.at)) });
  }

  const calls: NodeOf<"call">[] = [];
  const uses = [...scanners.keys()].flatMap((scanner) => unit.namesSpelt(scanner));
  for (const use of uses.filter((one) => !one.isQualified).sort((a, b) => a.at - b.at)) {
    const { parent, name, at } = use;
    const isCall = parent?.kind === "call" && parent.callee === use;
    if (isCall && parent.args.length === scanners.get(name) && unit.functionAt(at)) {
      calls.push(parent);
      if (calls.length > limits.scans)
        throw pastLimit(unit.text.placeOf(use), "scans", limits.scans);
    } else {
      notes.push({ kind: "unplainCall", scanner: name, place: fileAndLine(code.token(at)) });
    }
  }
  for (const scanner of scanners.keys()) {
    noteUnparsedCalls(unit, scanner, notes);
    noteSkippedCalls(unit, scanner, notes);
  }
  return calls;
}
