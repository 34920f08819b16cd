// Runs a case on this library, exactly as probe.c runs it on the C library.
import { GetOpt } from "../src/index.js";
import { argvOf, callLimit, cellCount, type Case, type Edit, type Value } from "./case.js";
import type { Call, Trace } from "./trace.js";

interface Watch {
  /** Reads the caller's own array after each call, since reading `g.argv` makes pending moves. */
  ownArray?: boolean;
  afterEdit?: (g: GetOpt, call: number) => void;
}

function applyEdit(g: GetOpt, { kind, amount }: Edit, argc: number): void {
  if (kind === "reset") g.optreset = 1;
  else g.optind = Math.min(argc, kind === "=" ? amount : Math.max(1, g.optind + amount));
}

export function traceOurs(scan: Case, { ownArray, afterEdit }: Watch = {}): Trace {
  const argv = argvOf(scan);
  const cells = Array.from({ length: cellCount(scan) }, () => ({ value: 0 as Value }));
  const table = scan.table?.map((entry) => ({ ...entry, flag: cells[entry.cell ?? -1] }));
  let stderr = "";
  const g: GetOpt = new GetOpt(argv, scan.optstring, table, {
    dialect: scan.dialect,
    longOnly: scan.longOnly,
    posixlyCorrect: scan.posixlyCorrect,
    stderr: (message) => (stderr += message),
  });
  g.opterr = scan.opterr;

  const calls: Call[] = [];
  for (const limit = callLimit(scan); calls.length < limit; stderr = "") {
    const opt = g.getNextOpt();
    const { optind, optarg, optopt, longindex } = g;
    const flags = cells.map((cell) => cell.value);
    const words = [...(ownArray ? argv : g.argv)];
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
