// Runs a case on this library, exactly as probe.c runs it on the C library.
import { GetOpt } from "../src/index.js";
import {
  argvOf,
  callLimit,
  cellCount,
  type Case,
  type CallerEdit,
  type CaseValue,
} from "./case.js";
import type { TracedCall, Trace } from "./trace.js";

interface TraceSettings {
  /** Records the array that was passed in. The default is `g.argv`, which permutes it when read. */
  readsOwnArray?: boolean;
  afterEdit?: (g: GetOpt, call: number) => void;
}

/** Makes an edit, but keeps optind within argv. */
function applyEdit(g: GetOpt, { kind, amount }: CallerEdit, argc: number): void {
  if (kind === "reset") {
    g.optreset = 1;
    return;
  }
  const optind = kind === "=" ? amount : Math.max(1, g.optind + amount);
  g.optind = Math.min(argc, optind);
}

export function traceOurs(scan: Case, { readsOwnArray, afterEdit }: TraceSettings = {}): Trace {
  const argv = argvOf(scan);
  const cells = Array.from({ length: cellCount(scan) }, () => ({ value: 0 as CaseValue }));
  const table = scan.table?.map((entry) => ({ ...entry, flag: cells[entry.cell ?? -1] }));
  let stderr = "";
  const g: GetOpt = new GetOpt(argv, scan.optstring, table, {
    dialect: scan.dialect,
    longOnly: scan.longOnly,
    posixlyCorrect: scan.posixlyCorrect,
    stderr(message) {
      stderr += message;
    },
  });
  g.opterr = scan.opterr;

  const calls: TracedCall[] = [];
  const limit = callLimit(scan);
  while (calls.length < limit) {
    stderr = "";
    const opt = g.getNextOpt();
    const { optind, optarg, optopt, longindex } = g;
    const flags = cells.map((cell) => cell.value);
    const words = [...(readsOwnArray ? argv : g.argv)];
    calls.push({ opt, optind, optarg, optopt, longindex, flags, stderr, argv: words });
    if (optind > argv.length) return { calls, abort: "left optind past argc" };

    const edits = scan.edits.filter((edit) => edit.call === calls.length);
    if (opt === -1 && edits.length === 0) return { calls, abort: null };
    for (const edit of edits) {
      applyEdit(g, edit, argv.length);
      afterEdit?.(g, calls.length);
    }
  }
  return { calls, abort: "never returned -1" };
}
