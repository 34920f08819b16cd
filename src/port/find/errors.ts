// Decides how the program ends after a bad option, and which other options it treats as bad ones.
import {
  graphAround,
  holds,
  nodesIn,
  numberIn,
  type CLabel,
  type FlowStep,
  type FlowTrace,
  type Place,
} from "../c/index.js";
import { placeholderStatus, type CStatus } from "../scan.js";
import type { ScanContext } from "./context.js";
import { switchStepOf, type FoundLoop } from "./loop.js";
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
    value: number,
  ) {
    this.#passage = passages.of(value);
    const { exits, next, mayLeave } = this.#passage;
    const status = statusOf(exits);
    if (!next) {
      const endsWell = mayLeave && status.isSure && status.value === 0;
      this.kind = endsWell && loop.statement ? "stop" : "fail";
      this.status = status;
    } else if (exits.mayExit) {
      this.kind = "fail";
      this.status = { ...status, isSure: false };
    } else {
      // The program goes on with the next option, but may have noted the error for later.
      const ending = passages.afterLoop(next);
      ending.isDoubtful ||= exits.isDoubtful;
      const later = statusOf(ending);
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

  /** What a passage writes that the code after the loop could look at. An unknown place is undefined. */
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
    const sharesMark = this.#marksOf(passage).some((place) => place && marks.includes(place));
    if (!passage.next || !sharesMark) return false;
    const status = statusOf(this.passages.afterLoop(passage.next));
    return status.isSure && isSameStatus(status, this.status);
  }

  /** Whether an option always comes to the code that handles this error, and fails there. */
  #runsOwnCode(value: number, passage: Passage): boolean {
    const { next, mayLeave, exits } = passage;
    if (mayLeave && (exits.statuses.has(0) || exits.statuses.has(undefined))) return false;
    const step = switchStepOf(this.loop);
    const subject = step && numberIn(this.#passage.trace.subjects.get(step));
    const label = step && subject !== undefined && this.context.tracer.labelFor(step, subject);
    if (!label) return !next && this.#takesSameSteps(passage);
    const goal = graphAround(label).stepAt(label);
    const { stops, returned } = this.passages.upTo(goal, value);
    const comesToCase = !returned && stops.size === 1 && stops.has(goal);
    return comesToCase && (!next || this.#onlyCallsUnseen(label));
  }

  /** Whether the case is like `default: usage(); break;`, with `usage` in another file. */
  #onlyCallsUnseen(label: CLabel): boolean {
    const { body } = this.loop.switchOn!;
    const isStop = ({ statement }: FlowStep) => !holds(body, statement);
    const trace = this.context.tracer.traceFrom(label, { isStop, doUnseenCallsExit: true });
    // Code that tests something, or looks at the option's value, is there for valid options too.
    const handlesOption = ({ kind, statement }: FlowStep) =>
      kind === "branch" ||
      nodesIn(statement).some((node) => node.kind === "name" && node.name === "optarg");
    const endsInCall = trace.stops.size === 0 && trace.unseenCalls.size > 0;
    return endsInCall && ![...trace.visited.keys()].some(handlesOption);
  }

  #takesSameSteps({ trace: { visited: theirs } }: Passage): boolean {
    const ours = this.#passage.trace.visited;
    const workIn = (steps: typeof ours) => [...steps.keys()].filter(({ kind }) => kind !== "pass");
    const work = workIn(theirs);
    return work.length === workIn(ours).length && work.every((step) => ours.has(step));
  }
}
