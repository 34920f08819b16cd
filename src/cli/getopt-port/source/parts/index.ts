// Reads the parts of one scan: its optstring, its table, the state that it starts in, and its loop.
import type { CScan } from "../../scan.js";
import { readable } from "../excerpt.js";
import type { Span } from "../syntax/index.js";
import { Cells } from "./cells.js";
import type { ScanContext } from "./context.js";
import { findLoop, readLoop } from "./loop.js";
import { readOptstring } from "./optstring.js";
import { checkOptind, readOpterr } from "./settings.js";
import { readTable } from "./table.js";

export { ScanContext } from "./context.js";

/** `args` are the call's. It gives undefined if neither the optstring nor any entry can be read. */
export function readScan(
  context: ScanContext,
  args: Span[],
  dialect: CScan["dialect"],
): CScan | undefined {
  const { code, names, call } = context;
  const scanner = code.text(call);
  context.doubt(code.doubtsIn({ start: call, end: call + 1 }), "the function that is called");
  const optstring = readOptstring(context, args[2]!);
  const cells = new Cells(context);
  const table = scanner === "getopt" ? undefined : readTable(context, args[3]!, cells);
  const isWhole = optstring.isWhole && (table?.isWhole ?? true);
  if (!isWhole && optstring.text === "" && !table?.entries?.length) return undefined;

  const loop = findLoop(context);
  checkOptind(context);
  return {
    optstring: optstring.text,
    longopts: table?.entries ?? null,
    longOnly: scanner === "getopt_long_only",
    opterr: readOpterr(context, loop.statement.end),
    dialect,
    cells: cells.list,
    source: {
      function: readable(names.scopeAt(call).function?.name ?? ""),
      line: code.token(call).line,
      isWhole,
      leftOut: table?.leftOut ?? [],
      loop: readLoop(context, loop),
    },
  };
}
