// Reads one scan: its optstring, its table, the state that it starts in, and its loop.
import { readable, type CExpression, type NodeOf, type Span, type Verdict } from "../c/index.js";
import type { CScan } from "../scan.js";
import { Cells } from "./cells.js";
import type { ScanContext } from "./context.js";
import { CourseReader } from "./courses.js";
import { checkAgreement } from "./disagreement.js";
import { readExcerpts } from "./excerpts.js";
import { checkGuards } from "./guards.js";
import type { FoundLoop } from "./loop.js";
import { readOptstring } from "./optstring.js";
import { Passages } from "./passage.js";
import { Prelude } from "./prelude.js";
import { checkOptind, readOpterr } from "./settings.js";
import { readTable } from "./table.js";
import { WordsCheck } from "./words.js";

/** A scan, with the parts of the tree that it was read from. */
export interface FoundScan {
  scan: CScan & Required<Pick<CScan, "source">>;
  loop: FoundLoop;
  passages: Passages;
  /** The call of getopt. With a wrapper, it is not the one that the loop makes. */
  call: NodeOf<"call">;
  /** The variable of each of the scan's cells. */
  cellVariables: CExpression[];
  /** Whether the optstring and the table are the program's, if it is built with the same macros. */
  areOptionsSure: boolean;
}

/** What a scan needs to know of the file around it. */
interface Surroundings {
  dialect: CScan["dialect"];
  /** Whether glibc's headers make plain `getopt` stop at the first operand. */
  strictPosix: Verdict;
  isOnlyScan: boolean;
  /** The code from the end of the previous scan to the start of the next. */
  free: Span;
}

function withOrdering(
  context: ScanContext,
  optstring: string,
  { dialect, strictPosix }: Surroundings,
): string {
  const isPlainGnu = dialect === "gnu" && context.scanner === "getopt";
  if (!isPlainGnu || /^[+-]/.test(optstring)) return optstring;
  context.doubt(strictPosix.doubts, "ordering");
  if (!strictPosix.isTrue) return optstring;
  context.note(context.call, { kind: "strictPosix" });
  return `+${optstring}`;
}

/** Notes what makes the scan start from other words than the port's does. */
function checkStart(
  context: ScanContext,
  loop: FoundLoop,
  { isOnlyScan, free }: Surroundings,
): void {
  const { call, owner } = context;
  const prelude = new Prelude(context.unit, call, isOnlyScan);
  checkOptind(context, prelude, isOnlyScan);
  checkGuards(context, loop);
  // A later scan in the same function is expected to get words that the earlier one has left.
  const followsScan = free.start > owner.start && free.start < call.start;
  if (!followsScan) new WordsCheck(context, prelude, isOnlyScan).check();
  const [, extra] = loop.calls;
  if (extra && loop.call === loop.calls[0]) {
    context.note(extra, { kind: "furtherCall" });
  }
}

/** It gives undefined if neither the optstring nor any entry can be read. */
export function readScan(
  context: ScanContext,
  loop: FoundLoop,
  around: Surroundings,
): FoundScan | undefined {
  const { unit, call, owner, scanner } = context;
  const [, , optstringArgument, tableArgument] = call.args;
  context.doubt(unit.code.doubtsIn(call.callee), "scanner");
  const optstring = readOptstring(context, optstringArgument!);
  const cells = new Cells(context, { start: loop.calls[0]!.start, end: loop.span.end });
  const table = tableArgument && readTable(context, tableArgument, cells);
  const isWhole = optstring.isWhole && (table?.isWhole ?? true);
  if (!isWhole && optstring.text === "" && !table?.entries?.length && !table?.hasCopiedRows) {
    context.note(call, { kind: "noOptionsRead", scanner });
    return undefined;
  }

  const options = {
    optstring: withOrdering(context, optstring.text, around),
    longopts: table?.entries ?? null,
    dialect: around.dialect,
  };
  if (table) checkAgreement(context, options, table);
  checkStart(context, loop, around);
  // An assignment to opterr in the loop affects later calls. If the loop is in a caller, that holds
  // for all of the wrapper.
  const opterrEnd = loop.calls.includes(call) ? loop.span.end : owner.end;
  const passages = new Passages(context, loop);
  const scan = {
    ...options,
    longOnly: scanner === "getopt_long_only",
    opterr: readOpterr(context, opterrEnd, around.isOnlyScan),
    cells: cells.list,
    source: {
      function: readable(owner.declaration.name),
      line: unit.text.lineOf(call),
      isWhole,
      leftOut: table?.leftOut ?? [],
      loop: {
        ...readExcerpts(context, loop, around.free),
        ...new CourseReader(context, loop, passages, options).read(),
      },
    },
  };
  const areOptionsSure =
    isWhole && !context.hasUnsureOptions && !unit.globalNamed(scanner)?.definition;
  return { scan, loop, passages, call, cellVariables: cells.variables, areOptionsSure };
}
