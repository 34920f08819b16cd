// What a scan did, call by call, and how that is compared and written.
import { argvOf, type Case, type Value } from "./case.js";

export interface Call {
  opt: Value;
  optind: number;
  optarg: string | null;
  optopt: Value;
  longindex: number;
  flags: Value[];
  stderr: string;
  argv: string[];
}

export interface Trace {
  calls: Call[];
  /** What cut the scan short, such as a crash; `null` if it ended with -1. */
  abort: string | null;
}

export const fields = [
  "opt",
  "optind",
  "optarg",
  "optopt",
  "longindex",
  "flags",
  "stderr",
  "argv",
] as const;

export type Field = (typeof fields)[number];

function isSame(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b;
  return a.length === b.length && a.every((item, nth) => item === b[nth]);
}

/** The fields in which two traces differ anywhere, and "end" if they end differently. */
export function differences(a: Trace, b: Trace): string[] {
  const shared = a.calls.slice(0, b.calls.length);
  const found: string[] = fields.filter((field) =>
    shared.some((call, nth) => !isSame(call[field], b.calls[nth]![field])),
  );
  return a.abort === b.abort && a.calls.length === b.calls.length ? found : [...found, "end"];
}

/** A call's fields but those at rest: null, 0, -1, empty or unchanged. */
export function activeFields(scan: Case, { calls }: Trace, nth: number): Field[] {
  const call = calls[nth];
  if (!call) return [];
  const { flags, argv } = calls[nth - 1] ?? { flags: call.flags.map(() => 0), argv: argvOf(scan) };
  const atRest: Partial<Call> = { optarg: null, optopt: 0, longindex: -1, stderr: "", flags, argv };
  return fields.filter((field) => !isSame(call[field], atRest[field]));
}

/** One line a call. */
export function formatTrace(scan: Case, trace: Trace): string[] {
  const lines = trace.calls.map((call, nth) =>
    activeFields(scan, trace, nth)
      .map((field) => (field === "opt" ? "" : `${field}=`) + JSON.stringify(call[field]))
      .join(" "),
  );
  return trace.abort ? [...lines, `(${trace.abort})`] : lines;
}
