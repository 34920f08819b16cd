// Runs cases on both libraries and says where they part.
import type { Case } from "./case.js";
import { traceOurs } from "./ours.js";
import type { Probe } from "./probe.js";
import { differences, type Trace } from "./trace.js";

export interface Comparison {
  scan: Case;
  ours: Trace;
  system: Trace;
  /** Empty when the two agree. */
  differences: string[];
}

const batchSize = 1000;

/** Mid-scan, the caller's own array promises every word, but their order only from optind on. */
function asOwnArrayPromises({ calls, abort }: Trace): Trace {
  return {
    abort,
    calls: calls.map((call) => {
      const passed = call.opt === -1 ? 0 : call.optind;
      return { ...call, argv: call.argv.slice(0, passed).sort().concat(call.argv.slice(passed)) };
    }),
  };
}

/** Runs the case twice on this library: with and without reading `g.argv` between calls. */
function compareOne(scan: Case, system: Trace): Comparison {
  const ours = traceOurs(scan);
  const found = differences(ours, system);
  if (found.length > 0) return { scan, ours, system, differences: found };

  const unread = traceOurs(scan, { ownArray: true });
  const late = differences(asOwnArrayPromises(unread), asOwnArrayPromises(system));
  return { scan, ours: late.length > 0 ? unread : ours, system, differences: late };
}

function* batches(cases: Iterable<Case>): Generator<Case[]> {
  let batch: Case[] = [];
  for (const scan of cases) {
    if (batch.push(scan) < batchSize) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

/** Gives each case a process of its own, unless the probe was built to reuse one. */
export async function* compare(probe: Probe, cases: Iterable<Case>): AsyncGenerator<Comparison> {
  for (const batch of batches(cases)) {
    const traces = await probe.trace(batch);
    for (const [nth, scan] of batch.entries()) yield compareOne(scan, traces[nth]!);
  }
}

/** The cases share a process. Any that differ or crash there are judged again on their own. */
export async function* compareMany(
  probe: Probe,
  cases: Iterable<Case>,
): AsyncGenerator<Comparison> {
  for (const batch of batches(cases)) {
    const traces = await probe.trace(batch, "reuse").catch(() => []);
    const first = traces.map((trace, nth) => compareOne(batch[nth]!, trace));
    const agrees = (nth: number) => first[nth]?.differences.length === 0;
    const again = compare(
      probe,
      batch.filter((_, nth) => !agrees(nth)),
    );
    for (const nth of batch.keys()) yield agrees(nth) ? first[nth]! : (await again.next()).value;
  }
}
