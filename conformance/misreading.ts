// Tells the differences on which a program would act from those that it would not notice. Each trace
// is boiled down to its reading: what a program's loop gets from it, step by step.
import { lettersOf } from "../src/core/index.js";
import type { Case } from "./case.js";
import { activeFields, type Trace, type TracedCall } from "./trace.js";

/** The first step at which two readings part, as each library gives it. */
export interface Misreading {
  ours: string;
  system: string;
}

const anError = "an error";

/** A long option's `val` may be "?" too, but then the call has matched an entry. */
function isError({ opt, longindex }: TracedCall): boolean {
  return (opt === "?" || opt === ":") && longindex < 0;
}

/** Whether a program reads `optarg` after this call. Otherwise a stale value there is harmless. */
function takesValue({ optstring, table }: Case, { opt, longindex }: TracedCall): boolean {
  const entry = table?.[longindex];
  return entry ? entry.has_arg > 0 : lettersOf(optstring).includes(`${opt}:`);
}

function describeResult(scan: Case, call: TracedCall): string {
  const { opt, optarg, optind, longindex, argv } = call;
  const entry = scan.table?.[longindex];
  if (opt === -1) return `the operands ${JSON.stringify(argv.slice(optind))}`;
  if (opt === 1 && !entry) return `the operand ${JSON.stringify(optarg)}`;
  if (isError(call)) return anError;

  // The result 0 does not say which option was met, so there a program looks at the entry.
  const option = opt === 0 && entry ? `option --${entry.name}` : `option ${JSON.stringify(opt)}`;
  return takesValue(scan, call) ? `${option} with ${JSON.stringify(optarg)}` : option;
}

function readingOf(scan: Case, trace: Trace): string[] {
  const steps = trace.calls.map((call, nth) => {
    const result = describeResult(scan, call);
    const hasChangedFlags = activeFields(scan, trace, nth).includes("flags");
    return hasChangedFlags ? `${result} and the flags ${JSON.stringify(call.flags)}` : result;
  });
  if (trace.abort) steps.push(`no end (it ${trace.abort})`);
  // A line is refused whether a bad word counts as one error or as several.
  return steps.filter((step, nth) => step !== anError || steps[nth - 1] !== anError);
}

export function findMisreading(scan: Case, ours: Trace, system: Trace): Misreading | null {
  const ourSteps = readingOf(scan, ours);
  const systemSteps = readingOf(scan, system);
  for (let nth = 0; nth < Math.max(ourSteps.length, systemSteps.length); nth++) {
    if (ourSteps[nth] === systemSteps[nth]) continue;
    return { ours: ourSteps[nth] ?? "nothing more", system: systemSteps[nth] ?? "nothing more" };
  }
  return null;
}
