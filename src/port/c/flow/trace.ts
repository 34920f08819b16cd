// What may happen from some step on.
import { either, isDoubtful, numberIn, type Fact, type Knowledge } from "./facts.js";
import type { FlowStep } from "./graph.js";
import type { Place } from "./places.js";

export class FlowTrace {
  /** The statuses with which the process may end. Undefined stands for any. */
  readonly statuses = new Set<number | undefined>();
  /** Those of them that some exit gives without a macro that the source does not settle. */
  readonly #plainStatuses = new Set<number | undefined>();
  #lastExit: { at: number; status: number | undefined } = { at: -1, status: undefined };
  /** The calls of functions that cannot be seen, and so may exit. Each has its known arguments. */
  readonly unseenCalls = new Set<string>();
  /** Whether the code was not followed to its end, as after a `goto` to an unknown label. */
  isLost = false;
  /** Whether it was lost because it took too much work. What is known at its steps is then not sure. */
  isCutShort = false;
  /** Whether an `#if` that the source does not settle decides which exits there are. */
  isDoubtful = false;
  /** The value of each `return` that may be run, by its position. */
  readonly returns = new Map<number, Fact>();
  /** The steps that may be run, with what is known as each starts. */
  readonly visited = new Map<FlowStep, Knowledge>();
  /** The steps at which the trace was asked to stop, of those that may be reached. */
  readonly stops = new Map<FlowStep, Knowledge>();
  /** The value of each `switch` that may be run. */
  readonly subjects = new Map<FlowStep, Fact>();
  /** The places that may be given new values. Undefined stands for one that is not followed. */
  readonly written = new Set<Place | undefined>();

  /** `at` is the position of the code that exits. */
  addExit(status: Fact, at: number): void {
    const value = numberIn(status);
    const lowByte = value === undefined ? undefined : Number(value & 255n);
    this.statuses.add(lowByte);
    if (!isDoubtful(status)) this.#plainStatuses.add(lowByte);
    if (at >= this.#lastExit.at) this.#lastExit = { at, status: lowByte };
  }

  /** Adds the ways in which another trace may end the process. `at` is the position of its call, if any. */
  addExitsOf(other: FlowTrace, at = other.#lastExit.at): void {
    for (const status of other.statuses) this.statuses.add(status);
    for (const status of other.#plainStatuses) this.#plainStatuses.add(status);
    for (const call of other.unseenCalls) this.unseenCalls.add(call);
    if (other.statuses.size > 0 && at >= this.#lastExit.at)
      this.#lastExit = { at, status: other.likelyStatus };
    this.isLost ||= other.isLost;
    this.isDoubtful ||= other.isDoubtful;
  }

  addReturn(fact: Fact, at: number): void {
    this.returns.set(at, this.returns.has(at) ? either(this.returns.get(at), fact) : fact);
  }

  /** What holds of the function's value. It is undefined if the function cannot return. */
  get returned(): { fact: Fact } | undefined {
    return this.returns.size > 0 ? { fact: [...this.returns.values()].reduce(either) } : undefined;
  }

  get mayExit(): boolean {
    return this.statuses.size > 0 || this.unseenCalls.size > 0 || this.isLost;
  }

  /** Of several statuses this is the last in the source, since the earlier ones have conditions. */
  get likelyStatus(): number | undefined {
    return this.#lastExit.status;
  }

  /** Whether the process can end with no status but the likely one. */
  get isStatusSure(): boolean {
    const isOne = this.statuses.size === 1 && this.likelyStatus !== undefined;
    const isAllSeen = this.unseenCalls.size === 0 && !this.isLost && !this.isDoubtful;
    return isAllSeen && isOne && this.#plainStatuses.size > 0;
  }
}
