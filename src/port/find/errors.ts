// Decides how the program ends after a bad option, and which other options it treats as bad ones.
import {
  graphAround,
  holds,
  numberIn,
  type FlowStep,
  type FlowTrace,
  type Place,
} from "../c/index.js";
import { placeholderStatus, type CStatus } from "../scan.js";
import type { ScanContext } from "./context.js";
import type { FoundLoop } from "./loop.js";
import type { Passage, Passages } from "./passage.js";

export function statusOf({ likelyStatus, isStatusSure }: FlowTrace): CStatus {
  return likelyStatus === undefined
    ? placeholderStatus
    : { value: likelyStatus, isSure: isStatusSure };
}

export function isSameStatus(first: CStatus, second: CStatus): boolean {
  return first.value === second.value && first.isSure === second.isSure;
}

/** The course of a result that stands for a mistake: `?`, `:`, or one that has no case. */
export class ErrorCourse {
  readonly kind: "next" | "stop" | "fail" | "failLater";
  readonly status: CStatus;
  readonly #passage: Passage;

  constructor(
    private readonly context: ScanContext,
    private readonly loop: FoundLoop,
    private readonly passages: Passages,
    private readonly value: number,
  ) {
    this.#passage = passages.of(value);
    const { exits, next, mayLeave } = this.#passage;
    const status = statusOf(exits);
    if (!next) {
      const endsWell = mayLeave && status.isSure && status.value === 0 && loop.statement;
      [this.kind, this.status] = [endsWell ? "stop" : "fail", status];
    } else if (exits.mayExit) {
      [this.kind, this.status] = ["fail", { ...status, isSure: false }];
    } else {
      // The program goes on with the next option, but may have noted the error for later.
      const later = statusOf(passages.afterLoop(next));
      const mayFail = later.isSure ? later.value !== 0 : this.#marksOf(this.#passage).length > 0;
      this.kind = mayFail ? "failLater" : "next";
      this.status = mayFail && later.value === 0 ? placeholderStatus : later;
    }
  }

  get isFailure(): boolean {
    return this.kind === "fail" || this.kind === "failLater";
  }

  /** Whether the program ends in the same way after an option with this value and passage. */
  isSharedBy(value: number, passage: Passage): boolean {
    if (this.kind === "failLater" && this.#leavesSameMark(passage)) return true;
    const own = this.#passage;
    const callsOf = ({ exits }: Passage) => [...exits.unseenCalls].sort().join();
    const hasSameCalls = callsOf(own) === callsOf(passage);
    const endsAlike =
      passage.exits.likelyStatus === own.exits.likelyStatus && !passage.next === !own.next;
    return hasSameCalls && endsAlike && this.#runsOwnCode(value, passage);
  }

  /** The places that a passage writes, and that the code after the loop could look at. */
  #marksOf({ trace }: Passage): (Place | undefined)[] {
    const { result, span } = this.loop;
    const isInLoop = (at = -1) => holds(span, { start: at, end: at });
    return [...trace.written].filter(
      (place) => !place || (place !== result && !isInLoop(place.variable?.at)),
    );
  }

  /** Whether an option notes an error where this one does, as with `errors++`. */
  #leavesSameMark(passage: Passage): boolean {
    const marks = this.#marksOf(this.#passage);
    if (!passage.next || !this.#marksOf(passage).some((place) => place && marks.includes(place)))
      return false;
    const status = statusOf(this.passages.afterLoop(passage.next));
    return status.isSure && isSameStatus(status, this.status);
  }

  /** Whether an option always comes to the code that handles this error. */
  #runsOwnCode(value: number, { trace }: Passage): boolean {
    const { passages, loop } = this;
    const own = this.#passage;
    const graph = graphAround(loop.call);
    const switchStep = loop.switchOn && graph.stepAt(loop.switchOn);
    const subject = switchStep && numberIn(own.trace.subjects.get(switchStep));
    const label =
      switchStep?.kind === "switch" &&
      subject !== undefined &&
      this.context.tracer.labelFor(switchStep, subject);
    if (!label) {
      // Code that every option runs may call what cannot be seen without being meant to fail.
      const work = (steps: Iterable<FlowStep>) => [...steps].filter(({ kind }) => kind !== "pass");
      const [ours, theirs] = [work(own.trace.visited.keys()), work(trace.visited.keys())];
      const isSame =
        ours.length === theirs.length && theirs.every((step) => own.trace.visited.has(step));
      return (
        isSame && (!own.next || own.trace.visited.size < passages.of(undefined).trace.visited.size)
      );
    }
    const goal = graph.stepAt(label);
    const isOwnDoing =
      !own.next ||
      this.kind === "failLater" ||
      own.exits.unseenCalls.size > passages.upTo(goal, this.value).unseenCalls.size;
    const { stops, returned } = passages.upTo(goal, value);
    return isOwnDoing && !returned && stops.size === 1 && stops.has(goal);
  }
}
