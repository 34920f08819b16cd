// What a scan did, call by call, and how that is compared and written.
import { argvOf, type Case, type CaseValue } from "./case.js";

/** All that a caller can see after one call. */
export interface TracedCall {
  opt: CaseValue;
  optind: number;
  optarg: string | null;
  optopt: CaseValue;
  longindex: number;
  /** The value in each flag cell. */
  flags: CaseValue[];
  /** What this call printed. */
  stderr: string;
  argv: string[];
}

export interface Trace {
  calls: TracedCall[];
  /** What cut the scan short, such as a crash; `null` if it ended with -1. */
  abort: string | null;
}

/** The fields of a call, in the order in which they are shown. */
export const callFields: (keyof TracedCall)[] = [
  "opt",
  "optind",
  "optarg",
  "optopt",
  "longindex",
  "flags",
  "stderr",
  "argv",
];

function isSame(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((item, nth) => item === b[nth]);
}

/** The fields in which two traces differ anywhere, and "end" if they end differently. */
export function differingFields(a: Trace, b: Trace): string[] {
  const sharedCalls = a.calls.slice(0, b.calls.length);
  const fields: string[] = callFields.filter((field) =>
    sharedCalls.some((call, nth) => !isSame(call[field], b.calls[nth]![field])),
  );
  if (a.abort !== b.abort || a.calls.length !== b.calls.length) fields.push("end");
  return fields;
}

/**
 * The fields of a call that are worth showing. `opt` and `optind` always are. The others are left
 * out while they are at rest: null, 0, -1, empty, or unchanged since the call before.
 */
export function activeFields(scan: Case, { calls }: Trace, nth: number): (keyof TracedCall)[] {
  const call = calls[nth];
  if (!call) return [];
  const previous = calls[nth - 1];
  const atRest: Partial<TracedCall> = {
    optarg: null,
    optopt: 0,
    longindex: -1,
    flags: previous?.flags ?? call.flags.map(() => 0),
    stderr: "",
    argv: previous?.argv ?? argvOf(scan),
  };
  return callFields.filter((field) => !isSame(call[field], atRest[field]));
}

/** Writes one line for each call, such as `"o" optind=3 optarg="x"`. */
export function formatTrace(scan: Case, trace: Trace): string[] {
  const lines = trace.calls.map((call, nth) => {
    const parts = activeFields(scan, trace, nth).map((field) => {
      const value = JSON.stringify(call[field]);
      return field === "opt" ? value : `${field}=${value}`;
    });
    return parts.join(" ");
  });
  if (trace.abort) lines.push(`(${trace.abort})`);
  return lines;
}
