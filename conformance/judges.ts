// The C library that each dialect is compared with: glibc for gnu, and NetBSD's for bsd. A
// "departure" is a deliberate difference from that library; docs/conformance.md lists them. The probe
// hides some, by setting optarg or opterr as any C caller could. The others change the whole scan, so
// generated cases avoid them.
import type { DialectName } from "../src/core/index.js";
import type { Case } from "./case.js";
import { traceOurs } from "./ours.js";

interface Judge {
  /** The folder of its named cases, under cases/. */
  folder: string;
  /** The library leaves the last value in `optarg`, so the probe clears it before each call. */
  keepsOptarg: boolean;
  /** Its `getopt_long` prints messages under `+:` and `-:`, so the probe turns `opterr` off. */
  ignoresColonAfterSign: boolean;
  /** Changes a generated case so that it meets no departure. */
  avoidDepartures(scan: Case): Case;
}

export const judges: Record<DialectName, Judge> = {
  gnu: {
    folder: "",
    keepsOptarg: false,
    ignoresColonAfterSign: false,
    avoidDepartures: (scan) => scan,
  },
  bsd: {
    folder: "bsd/",
    keepsOptarg: true,
    ignoresColonAfterSign: true,
    avoidDepartures: avoidNetbsdDepartures,
  },
};

function avoidNetbsdDepartures(original: Case): Case {
  // NetBSD has no getopt_long_only.
  const scan = { ...original, longOnly: false };
  // NetBSD's plain getopt has no optional values.
  if (!scan.table) scan.optstring = scan.optstring.replace(/::+/g, ":");
  // NetBSD ends the scan at -W ''.
  if (scan.optstring.includes("W;")) scan.words = scan.words.map((word) => word || "f");
  // NetBSD does not start afresh at optind = 0.
  scan.edits = scan.edits.filter(({ kind, amount }) => kind !== "=" || amount !== 0);
  // NetBSD scrambles argv if optind returns over an operand that it has yet to move.
  if (scan.table && rewindsOverOperand(scan)) scan.edits = [];
  return scan;
}

/** Whether the caller moves optind back over an operand in mid-scan, without setting optreset. */
function rewindsOverOperand(scan: Case): boolean {
  // For each call that is followed by edits and no optreset: the optind that the edits leave.
  const optindAfterEdits = new Map<number, number>();
  const { calls } = traceOurs(scan, {
    afterEdit(g, call) {
      if (g.optreset) optindAfterEdits.delete(call);
      else optindAfterEdits.set(call, g.optind);
    },
  });
  const looksLikeOption = /^-./;
  return [...optindAfterEdits].some(([call, editedOptind]) => {
    const { opt, argv, optind } = calls[call - 1]!;
    const givenBack = argv.slice(editedOptind, optind);
    return opt !== -1 && givenBack.some((word) => !looksLikeOption.test(word));
  });
}
