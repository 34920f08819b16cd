// Reads the parts of one scan: its optstring, its table, the state that it starts in, and its loop.
//
// - optstring.ts and table.ts read the call's arguments. pointers.ts follows each to its initialiser,
//   and changes.ts warns if the program may change it.
// - table.ts splits the table with rows.ts, and reads a `flag` with cells.ts and a `val` with constant.ts.
// - settings.ts reads `opterr` and `optind`. It and cells.ts ask assignments.ts for starting values.
// - loop.ts finds the loop and its `switch`, cases.ts reads the cases, and lines.ts copies their text.
import type { CScan } from "../../scan.js";
import { readable } from "../excerpt.js";
import type { Verdict } from "../preprocess/index.js";
import type { Span } from "../syntax/index.js";
import { Cells } from "./cells.js";
import type { ScanContext } from "./context.js";
import { findLoop, readLoop } from "./loop.js";
import { readOptstring } from "./optstring.js";
import { checkArgv, checkOptind, readOpterr } from "./settings.js";
import { readTable } from "./table.js";

export { ScanContext } from "./context.js";

/** What is the same for every scan in a file. */
export interface FileFacts {
  dialect: CScan["dialect"];
  /** Whether glibc's headers make plain `getopt` stop at the first operand. */
  strictPosix: Verdict;
  isOnlyScan: boolean;
}

function withOrdering(context: ScanContext, optstring: string, facts: FileFacts): string {
  const isPlainGnu = facts.dialect === "gnu" && context.code.is(context.call, "getopt");
  if (!isPlainGnu || /^[+-]/.test(optstring)) return optstring;
  context.doubt(facts.strictPosix.doubts, "whether the scan stops at the first operand");
  if (!facts.strictPosix.isTrue) return optstring;
  const text = "in strict POSIX mode glibc stops at the first operand, so the optstring gets a +";
  context.warn(context.call, `${text}; give -D _GNU_SOURCE if the build does`);
  return `+${optstring}`;
}

/** `args` are the call's. It gives undefined if neither the optstring nor any entry can be read. */
export function readScan(context: ScanContext, args: Span[], facts: FileFacts): CScan | undefined {
  const { code, call } = context;
  const [, argv, optstringArgument, tableArgument] = args;
  context.doubt(code.doubtsIn({ start: call, end: call + 1 }), "the function that is called");
  const loop = findLoop(context);
  const optstring = readOptstring(context, optstringArgument!);
  const cells = new Cells(context, { start: loop.call, end: loop.statement.end });
  const table = tableArgument && readTable(context, tableArgument, cells);
  const isWhole = optstring.isWhole && (table?.isWhole ?? true);
  if (!isWhole && optstring.text === "" && !table?.entries?.length) {
    context.warn(call, `this call of ${code.text(call)} is not ported`);
    return undefined;
  }

  // An assignment to opterr in the loop affects later calls. If the loop is in a caller, that holds
  // for all of the wrapper.
  const opterrEnd = loop.call === call ? loop.statement.end : context.body.end;
  checkOptind(context);
  if (facts.isOnlyScan) checkArgv(context, argv!);
  return {
    optstring: withOrdering(context, optstring.text, facts),
    longopts: table?.entries ?? null,
    longOnly: code.is(call, "getopt_long_only"),
    opterr: readOpterr(context, opterrEnd),
    dialect: facts.dialect,
    cells: cells.list,
    source: {
      function: readable(context.functionName),
      line: code.token(call).line,
      isWhole,
      leftOut: table?.leftOut ?? [],
      loop: readLoop(context, loop),
    },
  };
}
