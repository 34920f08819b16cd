// What may happen from some step on.
import { isDoubtful, numberIn, type Fact, type Knowledge } from "./facts.js";
import type { FlowStep } from "./graph.js";
import type { Place } from "./places.js";

export class FlowTrace {
  /** The statuses with which the process may end. Undefined stands for any. */
  readonly statuses = new Set<number | undefined>();
  /** Those of them that some exit gives without a macro that the source does not settle. */
  readonly #plainStatuses = new Set<number | undefined>();
  /** The calls of functions that cannot be seen, and so may exit. Each has its known arguments. */
  readonly unseenCalls = new Set<string>();
  /** Whether the code was not followed to its end, as after a `goto` to an unknown label. */
  isLost = false;
  /** Whether it was lost because it took too much work. What is known at its steps is then not sure. */
  isCutShort = false;
  /** Whether an `#if` that the source does not settle decides which exits there are. */
  isDoubtful = false;
  /** It is set if the function may return. */
  returned: { fact: Fact } | undefined;
  /** The steps that may be run, with what is known as each starts. */
  readonly visited = new Map<FlowStep, Knowledge>();
  /** The steps at which the trace was asked to stop, of those that may be reached. */
  readonly stops = new Map<FlowStep, Knowledge>();
  /** The value of each `switch` that may be run. */
  readonly subjects = new Map<FlowStep, Fact>();
  /** The places that may be given new values. Undefined stands for one that is not followed. */
  readonly written = new Set<Place | undefined>();

  addExit(status: Fact): void {
    const value = numberIn(status);
    const lowByte = value === undefined ? undefined : Number(value & 255n);
    this.statuses.add(lowByte);
    if (!isDoubtful(status)) this.#plainStatuses.add(lowByte);
  }

  /** Adds the ways in which another trace, such as a called function's, may end the process. */
  addExitsOf(other: FlowTrace): void {
    for (const status of other.statuses) this.statuses.add(status);
    for (const status of other.#plainStatuses) this.#plainStatuses.add(status);
    for (const call of other.unseenCalls) this.unseenCalls.add(call);
    this.isLost ||= other.isLost;
    this.isDoubtful ||= other.isDoubtful;
  }

  get mayExit(): boolean {
    return this.statuses.size > 0 || this.unseenCalls.size > 0 || this.isLost;
  }

  /** The status, if the code that can be seen ends with only one. */
  get likelyStatus(): number | undefined {
    return this.statuses.size === 1 ? [...this.statuses][0] : undefined;
  }

  /** Whether the process can end with no status but the likely one. */
  get isStatusSure(): boolean {
    const isAllSeen = this.unseenCalls.size === 0 && !this.isLost && !this.isDoubtful;
    return isAllSeen && this.likelyStatus !== undefined && this.#plainStatuses.size > 0;
  }
}
