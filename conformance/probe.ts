// Talks to the compiled probe.c. The protocol is described there.
import { fromBytes, toBytes } from "../src/argv/index.js";
import { argvOf, callLimit, cellCount, type Case, type CaseValue } from "./case.js";
import { judges } from "./judges.js";
import type { Trace, TracedCall } from "./trace.js";

/**
 * `"fork"` gives each case a process. `"reuse"` runs them all in one, which is many times faster,
 * but fails as a whole if one of them crashes.
 */
export type ProbeMode = "fork" | "reuse";

export interface Probe {
  /** Such as "glibc 2.36". */
  library: string;
  /** Whether the library has `getopt_long_only`. If not, no case with `longOnly` may be traced. */
  hasLongOnly: boolean;
  trace(cases: Case[], mode?: ProbeMode): Promise<Trace[]>;
}

/** This runs from a bundle in dist/ or build/, which lie beside conformance/. */
export const probeSource = new URL("../conformance/probe.c", import.meta.url);

/**
 * A `val` may be a string such as "color", for which C needs an int. Those ints start here, above
 * any numeric `val`, which has at most nine digits in the notation.
 */
const firstIntForNames = 1e9;

/** The C int that stands for each `val` of the case's table. */
function intsOfVals({ table }: Case): Map<CaseValue, number> {
  const ints = new Map<CaseValue, number>();
  for (const [nth, entry] of (table ?? []).entries()) {
    const val = entry.val ?? entry.name;
    if (typeof val === "number") ints.set(val, val);
    else if (/^[ -~]$/.test(val)) ints.set(val, val.charCodeAt(0));
    else if (!ints.has(val)) ints.set(val, firstIntForNames + nth);
  }
  return ints;
}

/** The probe's number for the C function: `getopt`, `getopt_long` or `getopt_long_only`. */
function functionNumber({ table, longOnly }: Case): number {
  if (!table) return 0;
  return longOnly ? 2 : 1;
}

function encodeCase(scan: Case): string {
  const { keepsOptarg, ignoresColonAfterSign } = judges[scan.dialect];
  const needsSilencing = ignoresColonAfterSign && scan.table && /^[+-]:/.test(scan.optstring);
  const table = scan.table ?? [];
  const ints = intsOfVals(scan);
  const argv = argvOf(scan);
  const fields = [
    functionNumber(scan),
    Number(scan.posixlyCorrect),
    Number(scan.opterr && !needsSilencing),
    Number(keepsOptarg),
    callLimit(scan),
    scan.optstring,
    cellCount(scan),
    table.length,
    table.map(({ name, has_arg, cell, val }) => [name, has_arg, cell ?? -1, ints.get(val ?? name)]),
    scan.edits.length,
    scan.edits.map(({ call, kind, amount }) => [call, kind, amount]),
    argv.length,
    argv,
  ];
  return `${fields.flat(2).join("\0")}\0`;
}

function fromHex(hex: string): string {
  return fromBytes(Buffer.from(hex, "hex"));
}

function numbersIn(field: string): number[] {
  return field ? field.split(" ").map(Number) : [];
}

function decodeCalls(scan: Case, lines: string[]): TracedCall[] {
  const argv = argvOf(scan);
  const vals = new Map(Array.from(intsOfVals(scan), ([val, int]) => [int, val]));

  function valueOf(int: number): CaseValue {
    // -1, 0 and 1 are getopt's own results. Any other byte is a letter, even as a negative char.
    const isLetter = Math.abs(int) > 1 && int <= 255;
    return vals.get(int) ?? (isLetter ? fromBytes(Buffer.of(int)) : int);
  }

  // A call's line has eight fields. This drops empty lines, and one that a crash left unfinished.
  const rows = lines.map((line) => line.split("\t")).filter((row) => row.length === 8);
  return rows.map(([opt, optind, optopt, longindex, optarg, stderr, flags, order]) => ({
    opt: valueOf(Number(opt)),
    optind: Number(optind),
    optarg: optarg === "-" ? null : fromHex(optarg!),
    optopt: valueOf(Number(optopt)),
    longindex: Number(longindex),
    flags: numbersIn(flags!).map(valueOf),
    stderr: fromHex(stderr!),
    argv: numbersIn(order!).map((index) => argv[index] ?? "(lost)"),
  }));
}

/** `runProbe` starts the compiled probe with one argument, and returns its standard output. */
export async function connectToProbe(
  runProbe: (argument: string, input?: Buffer) => Promise<string>,
  defaultMode: ProbeMode,
): Promise<Probe> {
  const [library = "", ...functions] = (await runProbe("library")).split("\n");
  return {
    library,
    hasLongOnly: functions.includes("getopt_long_only"),
    async trace(cases, mode = defaultMode) {
      const output = await runProbe(mode, toBytes(cases.map(encodeCase).join("")));
      // Each case gives two parts: its calls, and the rest of the "." line that ends them.
      const parts = output.split(/^\.(.*)\n/m);
      return cases.map((scan, nth) => ({
        calls: decodeCalls(scan, parts[2 * nth]!.split("\n")),
        abort: parts[2 * nth + 1] || null,
      }));
    },
  };
}
