// Decides what the port must do with each of getopt's results, from the passage that it takes in C.
import { asInt, graphAround, startsWithCase, type FlowStep } from "../c/index.js";
import { errorValues, optionValues, type ScanOptions } from "../letters.js";
import type { CCourse, CLoop, CSequel } from "../scan.js";
import type { ScanContext } from "./context.js";
import { ErrorCourse, isSameStatus, statusOf } from "./errors.js";
import type { FoundLoop } from "./loop.js";
import type { Passage, Passages } from "./passage.js";

/** No program has a case for this value, so it shows what `default` does. */
const strangeValue = 0x7654_3210;

export class CourseReader {
  readonly #switchStep: (FlowStep & { kind: "switch" }) | undefined;
  /** The errors that the scan can return, by their values. */
  readonly #errors: Map<number, ErrorCourse>;
  /** The ways of failing that an option may share. The first gives `fail()` its status. */
  readonly #failures: ErrorCourse[];
  /** Whether `fail()` also stands for a failure with another status than its own. */
  #hasMixedStatuses = false;
  #areSubjectsKnown = true;

  constructor(
    private readonly context: ScanContext,
    private readonly loop: FoundLoop,
    private readonly passages: Passages,
    private readonly scan: ScanOptions,
  ) {
    const step = loop.switchOn && graphAround(loop.switchOn).stepAt(loop.switchOn);
    this.#switchStep = step?.kind === "switch" ? step : undefined;
    this.#errors = new Map(
      errorValues(scan).map((value) => [
        value,
        new ErrorCourse(context, loop, this.passages, value),
      ]),
    );
    const byDefault = new ErrorCourse(context, loop, this.passages, strangeValue);
    const all = [...this.#errors.values(), ...(byDefault.status.isSure ? [byDefault] : [])];
    this.#failures = all.filter(({ isFailure }) => isFailure);
  }

  read(): Pick<CLoop, "courses" | "areSubjectsKnown" | "failure"> {
    const courses = new Map<number, CCourse>();
    for (const value of new Set([...this.#errors.keys(), ...optionValues(this.scan).keys()])) {
      const passage = this.passages.of(value);
      const subject = this.#subjectOf(value, passage);
      const error = this.#errors.get(value);
      courses.set(value, {
        subject,
        sequel: error ? this.#sequelOfError(error) : this.#sequelOfOption(value, subject, passage),
      });
    }
    if (this.loop.otherSwitch) {
      this.context.warn(
        this.loop.otherSwitch,
        "this second switch on getopt's result is only shown as a comment",
      );
    }
    const [badOption] = this.#errors.values();
    const status = (this.#failures[0] ?? badOption!).status;
    const failure = { ...status, isSure: status.isSure && !this.#hasMixedStatuses };
    return { courses, areSubjectsKnown: this.#areSubjectsKnown, failure };
  }

  #sequelOfError({ kind, status, isFailure }: ErrorCourse): CSequel {
    if (!isFailure || isSameStatus(status, this.#failures[0]!.status)) return { kind };
    if (kind === "fail" && status.isSure) return { kind: "exit", status };
    this.#hasMixedStatuses = true;
    return { kind };
  }

  #sequelOfOption(value: number, subject: number | null, passage: Passage): CSequel {
    const { exits, next, mayLeave } = passage;
    // With no loop in the C, the port's own goes on to read all the options.
    if (!this.loop.statement) return { kind: "next" };
    const error = this.#failures.find((one) => one.isSharedBy(value, passage));
    if (error) {
      this.#doubtMissingCase(subject);
      return this.#sequelOfError(error);
    }
    if (next) return { kind: "next" };
    const status = statusOf(exits);
    if (mayLeave && !(status.isSure && status.value !== 0)) return { kind: "stop" };
    if (exits.isLost) return { kind: "next" };
    if (exits.likelyStatus === undefined) {
      const last = [...passage.trace.visited.keys()].at(-1)?.statement ?? this.loop.span;
      this.context.warn(
        last,
        `the status with which the program ends here cannot be worked out; the port has ${status.value}`,
      );
    }
    return { kind: "exit", status };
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
    if (this.loop.statement && this.passages.upTo(step, value).stops.size > 1) {
      this.context.warn(
        step.statement,
        `the code before this switch may keep an option from it; ${consequence}`,
      );
    }
    return asInt(subject);
  }
}
