// Finds the calls of getopt in a file, and warns of those that cannot be ported.
import { fileAndLine, findCall, limits, pastLimit, type CUnit, type NodeOf } from "../c/index.js";
import type { Warnings } from "./warnings.js";

/** The functions that make a scan, and how many arguments each takes. */
export const scanners = new Map([
  ["getopt", 3],
  ["getopt_long", 5],
  ["getopt_long_only", 5],
]);

const notPlain = (name: string) => `this use of ${name} is not a plain call, and is not ported`;

function warnOfSkippedCalls({ code }: CUnit, scanner: string, warnings: Warnings): void {
  for (const gap of code.gaps(code.whole, scanner)) {
    const call = findCall(gap, scanner);
    if (!call) continue;
    const part = `the call of ${scanner} at ${fileAndLine(call)}`;
    for (const doubt of gap.token.doubts) warnings.doubt(doubt, part);
  }
}

/** The parser steps over some of what it cannot read. No scan there may be lost in silence. */
function warnOfUnreadCalls(unit: CUnit, scanner: string, warnings: Warnings): void {
  const { code } = unit;
  const read = new Set(unit.namesSpelt(scanner).map(({ at }) => at));
  for (const at of code.mentions(scanner).filter((one) => !read.has(one))) {
    const looksLikeCall =
      ["=", "(", "return"].includes(code.text(at - 1)) && code.text(at + 1) === "(";
    if (looksLikeCall) warnings.at(code.token(at), notPlain(scanner));
  }
}

/** The calls are in the order of the source. */
export function findCalls(unit: CUnit, warnings: Warnings): NodeOf<"call">[] {
  const { code } = unit;
  for (const scanner of scanners.keys()) {
    const own = unit.globalNamed(scanner);
    if (!own?.definition) continue;
    const text = `the program has its own ${scanner}; the port follows the C library's`;
    warnings.at(code.token(own.at), text);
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
      warnings.at(code.token(at), notPlain(name));
    }
  }
  for (const scanner of scanners.keys()) {
    warnOfUnreadCalls(unit, scanner, warnings);
    warnOfSkippedCalls(unit, scanner, warnings);
  }
  return calls;
}
