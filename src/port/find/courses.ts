// Decides what the port must do with each of getopt's results, from the passage that it takes in C.
import {
  asInt,
  graphAround,
  holds,
  startsWithCase,
  type FlowStep,
  type FlowTrace,
  type Place,
} from "../c/index.js";
import {
  optionLetters,
  returnsOperands,
  startsWithColon,
  valueOfLetter,
  type ScanOptions,
} from "../letters.js";
import {
  placeholderStatus,
  type CCourse,
  type CLoop,
  type CSequel,
  type CStatus,
} from "../scan.js";
import type { ScanContext } from "./context.js";
import type { FoundLoop } from "./loop.js";
import { Passages, type Passage } from "./passage.js";

/** A sequel, and the status that the program ends with if that is a failure. */
interface Ending {
  kind: Exclude<CSequel["kind"], "exit">;
  status: CStatus;
}

function statusOf({ likelyStatus, isStatusSure }: FlowTrace): CStatus {
  return likelyStatus === undefined
    ? placeholderStatus
    : { value: likelyStatus, isSure: isStatusSure };
}

/** The values that the scan returns for its options and operands. */
function optionValues(scan: ScanOptions): number[] {
  const letters = [...optionLetters(scan).keys()].map(valueOfLetter);
  const vals = (scan.longopts ?? []).flatMap(({ flag, val }) =>
    flag === null ? (val.value ?? []) : 0,
  );
  return [...(returnsOperands(scan) ? [1] : []), ...letters, ...vals];
}

/** Whether two results run the same code, and pass the same values to functions that cannot be seen. */
function areAlike(first: Passage, second: Passage): boolean {
  const doings = ({ trace, exits }: Passage) => [
    ...[...trace.visited.keys()].filter(({ kind }) => kind !== "pass"),
    ...exits.unseenCalls,
    ...exits.statuses,
  ];
  const [one, other] = [new Set(doings(first)), doings(second)];
  return one.size === other.length && other.every((doing) => one.has(doing));
}

export class CourseReader {
  readonly #passages: Passages;
  readonly #switchStep: (FlowStep & { kind: "switch" }) | undefined;
  readonly #badOption: Passage;
  readonly #failure: Ending;
  #areSubjectsKnown = true;

  constructor(
    private readonly context: ScanContext,
    private readonly loop: FoundLoop,
  ) {
    const { switchOn } = loop;
    const step = switchOn && graphAround(switchOn).stepAt(switchOn);
    this.#switchStep = step?.kind === "switch" ? step : undefined;
    this.#passages = new Passages(context, loop);
    this.#badOption = this.#passages.of(valueOfLetter("?"));
    this.#failure = this.#endingOfError(this.#badOption);
  }

  read(scan: ScanOptions): Pick<CLoop, "courses" | "areSubjectsKnown" | "failure"> {
    const courses = new Map<number, CCourse>();
    let failure = this.#failure.status;
    const errors = [...(startsWithColon(scan) ? "?:" : "?")].map(valueOfLetter);
    for (const value of new Set([...errors, ...optionValues(scan)])) {
      const passage = this.#passages.of(value);
      const subject = this.#subjectOf(value, passage);
      if (!errors.includes(value)) {
        courses.set(value, { subject, sequel: this.#sequelOfOption(value, subject, passage) });
        continue;
      }
      const { kind, status } = this.#endingOfError(passage);
      const hasOwnStatus = kind === "fail" && status.isSure && status.value !== failure.value;
      if (!hasOwnStatus && kind.startsWith("fail") && !isSameStatus(status, failure))
        failure = { ...failure, isSure: false };
      courses.set(value, { subject, sequel: hasOwnStatus ? { kind: "exit", status } : { kind } });
    }
    if (this.loop.otherSwitch) {
      this.context.warn(
        this.loop.otherSwitch,
        "this second switch on getopt's result is only shown as a comment",
      );
    }
    return { courses, areSubjectsKnown: this.#areSubjectsKnown, failure };
  }

  /** The places that a passage writes, and that the code after the loop could look at. */
  #marksOf({ trace }: Passage): (Place | undefined)[] {
    const { result, span } = this.loop;
    const isInLoop = (at = -1) => holds(span, { start: at, end: at });
    return [...trace.written].filter(
      (place) => !place || (place !== result && !isInLoop(place.variable?.at)),
    );
  }

  #endingOfError(passage: Passage): Ending {
    const { exits, next, mayLeave } = passage;
    const status = statusOf(exits);
    if (!next)
      return {
        kind:
          mayLeave && status.isSure && status.value === 0 && this.loop.statement ? "stop" : "fail",
        status,
      };
    if (exits.mayExit) return { kind: "fail", status: { ...status, isSure: false } };

    // The program goes on with the next option, but may have noted the error for later.
    const later = statusOf(this.#passages.afterLoop(next));
    const mayFail = later.isSure ? later.value !== 0 : this.#marksOf(passage).length > 0;
    if (!mayFail) return { kind: "next", status: { value: 0, isSure: true } };
    return { kind: "failLater", status: later.value === 0 ? placeholderStatus : later };
  }

  #sequelOfOption(value: number, subject: number | null, passage: Passage): CSequel {
    const { exits, next, mayLeave } = passage;
    // With no loop in the C, the port's own goes on to read all the options.
    if (!this.loop.statement) return { kind: "next" };
    if (this.#isRejected(value, passage)) {
      this.#doubtMissingCase(subject);
      return { kind: this.#failure.kind };
    }
    if (next) return { kind: this.#failsLater(passage) ? "failLater" : "next" };
    const status = statusOf(exits);
    const isFailure = status.isSure && status.value !== 0;
    if (mayLeave && !isFailure) return { kind: "stop" };
    if (exits.isLost) return { kind: "next" };
    return { kind: "exit", status };
  }

  /** Whether the program treats an option as it does a bad one. */
  #isRejected(value: number, passage: Passage): boolean {
    if (!this.#failure.kind.startsWith("fail") || !areAlike(passage, this.#badOption)) return false;
    if (!passage.next || this.#failure.kind === "failLater") return true;
    // Code that all options run, before the `switch` or in place of one, may exit without being meant to.
    if (!this.#switchStep) return false;
    const before = this.#passages.beforeSwitch(value, this.#switchStep);
    return passage.exits.unseenCalls.size > before.unseenCalls.size;
  }

  /** Whether an option notes an error where a bad option does, and so ends the program after the loop. */
  #failsLater(passage: Passage): boolean {
    const errorMarks = this.#failure.kind === "failLater" ? this.#marksOf(this.#badOption) : [];
    if (!this.#marksOf(passage).some((place) => place && errorMarks.includes(place))) return false;
    const status = statusOf(this.#passages.afterLoop(passage.next!));
    return status.isSure && isSameStatus(status, this.#failure.status);
  }

  /** An option that goes to `default` may have its case under an `#if`. */
  #doubtMissingCase(subject: number | null): void {
    const { context } = this;
    const step = this.#switchStep;
    if (
      !step ||
      subject === null ||
      context.tracer.labelFor(step, BigInt(subject))?.kind === "case"
    )
      return;
    for (const { token } of context.unit.code.gaps(step.statement).filter(startsWithCase)) {
      context.doubt(token.doubts, "the cases");
    }
  }

  /** The value that the `switch` gets for a result. Where that is not sure, it warns. */
  #subjectOf(value: number, { trace }: Passage): number | null {
    const step = this.#switchStep;
    if (trace.isCutShort) {
      this.context.warn(
        this.loop.span,
        "this loop is too long to follow; check the port's cases against it",
      );
    }
    if (!step || trace.isCutShort) return value;
    if (!trace.subjects.has(step)) return null;
    const subject = trace.subjects.get(step);
    const consequence = "the port's switch gets each result as it is";
    if (typeof subject !== "object") {
      this.#areSubjectsKnown = false;
      this.context.warn(
        step.statement,
        `the value that this switch gets cannot be worked out; ${consequence}`,
      );
      return value;
    }
    const { stops } = this.#passages.beforeSwitch(value, step);
    if (this.loop.statement && stops.size > 1) {
      this.context.warn(
        step.statement,
        `the code before this switch may keep an option from it; ${consequence}`,
      );
    }
    return asInt(subject);
  }
}

function isSameStatus(first: CStatus, second: CStatus): boolean {
  return first.value === second.value && first.isSure === second.isSure;
}
