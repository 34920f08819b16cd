// Talks to the compiled probe.c. The protocol is described there.
import { fromBytes, toBytes } from "../src/argv/index.js";
import { callerOf } from "./bsd.js";
import { argvOf, callLimit, cellCount, type Case, type Entry, type Value } from "./case.js";
import type { Call, Trace } from "./trace.js";

export type ProbeMode = "fork" | "reuse";

export interface Probe {
  /** Such as "glibc 2.36". */
  library: string;
  /** `"reuse"` runs them in one process, which is many times faster, but fails if one crashes. */
  trace(cases: Case[], mode?: ProbeMode): Promise<Trace[]>;
}

/** The int that stands for each entry's val in C. Names get numbers that no val can have. */
function cValues(table: Entry[]): Map<number, Value> {
  const values = [...new Set(table.map((entry) => entry.val ?? entry.name))];
  return new Map(
    values.map((value, nth): [number, Value] => {
      if (typeof value === "number") return [value, value];
      return [/^[ -~]$/.test(value) ? value.charCodeAt(0) : 1e9 + nth, value];
    }),
  );
}

function encode(scan: Case): string {
  const table = scan.table ?? [];
  const ints = new Map([...cValues(table)].map(([int, value]) => [value, int]));
  const argv = argvOf(scan);
  const { clearsOptarg, opterr } = callerOf(scan);
  const parts = [
    [
      scan.table ? (scan.longOnly ? 2 : 1) : 0,
      +scan.posixlyCorrect,
      +opterr,
      +clearsOptarg,
      callLimit(scan),
    ],
    [scan.optstring, cellCount(scan), table.length],
    table.flatMap(({ name, has_arg, cell, val }) => [
      name,
      has_arg,
      cell ?? -1,
      ints.get(val ?? name),
    ]),
    scan.edits.length,
    scan.edits.flatMap(({ call, kind, amount }) => [call, kind, amount]),
    [argv.length, ...argv],
  ];
  return `${parts.flat().join("\0")}\0`;
}

function decode(scan: Case, lines: string[]): Call[] {
  const values = cValues(scan.table ?? []);
  const argv = argvOf(scan);
  const text = (hex: string) => fromBytes(Buffer.from(hex, "hex"));
  const list = (field: string) => (field ? field.split(" ").map(Number) : []);
  const value = (int: number) =>
    values.get(int) ?? (Math.abs(int) <= 1 || int > 255 ? int : fromBytes(Buffer.of(int)));

  // A crash can leave a line unfinished.
  const rows = lines.map((line) => line.split("\t")).filter((row) => row.length === 8);
  return rows.map(([opt, optind, optopt, longindex, optarg, stderr, flags, order]) => ({
    opt: value(Number(opt)),
    optind: Number(optind),
    optarg: optarg === "-" ? null : text(optarg!),
    optopt: value(Number(optopt)),
    longindex: Number(longindex),
    flags: list(flags!).map(value),
    stderr: text(stderr!),
    argv: list(order!).map((index) => argv[index] ?? "(lost)"),
  }));
}

export const probeSource = new URL("../conformance/probe.c", import.meta.url);

/** `runProbe` starts the compiled probe with one argument, and gives its standard output. */
export async function connectToProbe(
  runProbe: (argument: string, input?: Buffer) => Promise<string>,
  usualMode: ProbeMode,
): Promise<Probe> {
  return {
    library: (await runProbe("library")).trim(),
    async trace(cases, mode = usualMode) {
      const output = await runProbe(mode, toBytes(cases.map(encode).join("")));
      const parts = output.split(/^\.(.*)\n/m);
      return cases.map((scan, nth) => ({
        calls: decode(scan, parts[2 * nth]!.split("\n")),
        abort: parts[2 * nth + 1] || null,
      }));
    },
  };
}
