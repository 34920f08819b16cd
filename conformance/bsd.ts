// The BSD dialect's departures from NetBSD, as docs/conformance.md lists them. The probe makes up
// for two as a C caller could. The others change the whole scan, so no generated case meets them.
import type { Case } from "./case.js";
import { traceOurs } from "./ours.js";

/** What the probe does around each call. */
export function callerOf({ dialect, opterr, table, optstring }: Case) {
  const isMeantQuiet = dialect && table && /^[+-]:/.test(optstring);
  return { clearsOptarg: !!dialect, opterr: opterr && !isMeantQuiet };
}

/** Whether the caller moves optind back over an operand while NetBSD may still have to move it. */
function rewindsOverOperand(scan: Case): boolean {
  const after = new Map<number, number>();
  const { calls } = traceOurs(scan, {
    afterEdit: (g, call) => after.set(call, g.optreset ? Infinity : g.optind),
  });
  return [...after].some(([call, optind]) => {
    const { opt, argv, optind: before } = calls[call - 1]!;
    return opt !== -1 && argv.slice(optind, before).some((word) => !/^-./.test(word));
  });
}

/** The case in the BSD dialect, without what would meet a departure. */
export function withinBsd(scan: Case): Case {
  const bsd: Case = {
    ...scan,
    dialect: "bsd",
    longOnly: false,
    optstring: scan.table ? scan.optstring : scan.optstring.replace(/::+/g, ":"),
    words: scan.words.map((word) => (word === "" && scan.optstring.includes("W;") ? "f" : word)),
    edits: scan.edits.filter(({ kind, amount }) => kind !== "=" || amount !== 0),
  };
  return bsd.table && rewindsOverOperand(bsd) ? { ...bsd, edits: [] } : bsd;
}
