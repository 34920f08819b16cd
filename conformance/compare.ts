// Runs cases on this library and on the C library, and says in which fields they differ.
import type { Case } from "./case.js";
import { findMisreading, type Misreading } from "./misreading.js";
import { traceOurs } from "./ours.js";
import type { Probe } from "./probe.js";
import { differingFields, type Trace } from "./trace.js";

export interface Comparison {
  scan: Case;
  ours: Trace;
  system: Trace;
  /** The names of the fields that differ. It is empty when the two agree. */
  differences: string[];
  /** Where a program would first act otherwise, or `null` if it would not. */
  misreading: Misreading | null;
}

const batchSize = 1000;

/**
 * Sorts the words before optind in every call that did not return -1. Until a scan ends, this library
 * promises that the caller's own array holds those words there, but not their order.
 */
function ignoreOrderBeforeOptind({ calls, abort }: Trace): Trace {
  const sortedCalls = calls.map((call) => {
    if (call.opt === -1) return call;
    const passed = call.argv.slice(0, call.optind).sort();
    return { ...call, argv: passed.concat(call.argv.slice(call.optind)) };
  });
  return { calls: sortedCalls, abort };
}

function comparisonOf(scan: Case, ours: Trace, system: Trace, differences: string[]): Comparison {
  const misreading = differences.length > 0 ? findMisreading(scan, ours, system) : null;
  return { scan, ours, system, differences, misreading };
}

/**
 * Runs the case twice on this library. GetOpt puts off permuting argv until `g.argv` is read. The
 * first run reads it after every call, and must match C exactly. The second never reads it, like most
 * programs, and so checks the scan while moves are pending.
 */
function compareOne(scan: Case, system: Trace): Comparison {
  const ours = traceOurs(scan);
  const differences = differingFields(ours, system);
  if (differences.length > 0) return comparisonOf(scan, ours, system, differences);

  const unsettled = traceOurs(scan, { readsOwnArray: true });
  const unsettledDifferences = differingFields(
    ignoreOrderBeforeOptind(unsettled),
    ignoreOrderBeforeOptind(system),
  );
  if (unsettledDifferences.length === 0) return comparisonOf(scan, ours, system, []);
  return comparisonOf(scan, unsettled, system, unsettledDifferences);
}

function* batches(cases: Iterable<Case>): Generator<Case[]> {
  let batch: Case[] = [];
  for (const scan of cases) {
    batch.push(scan);
    if (batch.length < batchSize) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** Compares the cases in order. Each has a process of its own, unless the probe reuses one. */
export async function* compare(probe: Probe, cases: Iterable<Case>): AsyncGenerator<Comparison> {
  for (const batch of batches(cases)) {
    const traces = await probe.trace(batch);
    for (const [nth, scan] of batch.entries()) yield compareOne(scan, traces[nth]!);
  }
}

/**
 * Gives the same results as `compare`, many times faster, by running a batch in one process. A case
 * can disturb the next one there, so any that differs is compared again on its own.
 */
export async function* compareMany(
  probe: Probe,
  cases: Iterable<Case>,
): AsyncGenerator<Comparison> {
  for (const batch of batches(cases)) {
    // If a case crashes the shared process, there are no traces, and the whole batch is retried.
    const traces = await probe.trace(batch, "reuse").catch(() => []);
    const firstTries = traces.map((trace, nth) => compareOne(batch[nth]!, trace));
    const agrees = (nth: number) => firstTries[nth]?.differences.length === 0;
    const doubtful = batch.filter((_, nth) => !agrees(nth));
    const retries = compare(probe, doubtful);
    for (const nth of batch.keys()) {
      yield agrees(nth) ? firstTries[nth]! : (await retries.next()).value;
    }
  }
}
