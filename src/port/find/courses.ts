// Decides what the port must do with each of getopt's results, from the passage that it takes in C.
import {
  asInt,
  attempt,
  startsWithCase,
  Unreadable,
  type FlowTrace,
  type SwitchStep,
} from "../c/index.js";
import { errorValues, optionValues, type ScanOptions } from "../letters.js";
import type { CCourse, CLoop, CSequel } from "../scan.js";
import { unknownLabelsIn } from "./cases.js";
import type { ScanContext } from "./context.js";
import { ErrorCourse, isSameStatus, statusOf } from "./errors.js";
import { switchStepOf, type FoundLoop } from "./loop.js";
import type { Passage, Passages } from "./passage.js";

/** No program has a case for this value, so it shows what `default` does. */
const strangeValue = 0x7654_3210;

/** Whether every way to the end can be seen, and none has the status 0. */
function alwaysFails({ statuses, unseenCalls, isLost }: FlowTrace): boolean {
  const isAllSeen = unseenCalls.size === 0 && !isLost && !statuses.has(undefined);
  return isAllSeen && statuses.size > 0 && !statuses.has(0);
}

export class CourseReader {
  readonly #switchStep: SwitchStep | undefined;
  /** The errors that the scan can return, by their values. */
  readonly #errors: Map<number, ErrorCourse>;
  /** The ways of failing that an option may share. The first gives `fail()` its status. */
  readonly #failures: ErrorCourse[];
  /** Whether `fail()` also stands for a failure with another status than its own. */
  #hasMixedStatuses = false;
  #areSubjectsKnown = true;
  #areCasesDoubted = false;
  readonly #isRepeatedByGoto: boolean;

  constructor(
    private readonly context: ScanContext,
    private readonly loop: FoundLoop,
    private readonly passages: Passages,
    private readonly scan: ScanOptions,
  ) {
    this.#switchStep = switchStepOf(loop);
    this.#isRepeatedByGoto = !loop.statement && passages.of(undefined).next !== undefined;
    const courseOf = (value: number) => new ErrorCourse(context, loop, passages, value);
    this.#errors = new Map(errorValues(scan).map((value) => [value, courseOf(value)]));
    const byDefault = courseOf(strangeValue);
    const all = [...this.#errors.values(), ...(byDefault.status.isSure ? [byDefault] : [])];
    this.#failures = all.filter(({ isFailure }) => isFailure);
  }

  read(): Pick<CLoop, "courses" | "areSubjectsKnown" | "failure"> {
    const courses = new Map<number, CCourse>();
    for (const value of new Set([...this.#errors.keys(), ...optionValues(this.scan).keys()])) {
      const passage = this.passages.of(value);
      const subject = this.#subjectOf(value, passage);
      const error = this.#errors.get(value);
      if (!error && this.#goesToDefault(subject)) this.#doubtSkippedCases();
      courses.set(value, {
        subject,
        sequel: error ? this.#sequelOfError(error) : this.#sequelOfOption(value, passage),
      });
    }
    if (this.loop.otherSwitch) this.context.note(this.loop.otherSwitch, { kind: "secondSwitch" });
    this.#checkIsRepeated();
    const [badOption] = this.#errors.values();
    const status = (this.#failures[0] ?? badOption!).status;
    const failure = { ...status, isSure: status.isSure && !this.#hasMixedStatuses };
    return { courses, areSubjectsKnown: this.#areSubjectsKnown, failure };
  }

  /** Notes if `main` calls getopt in no loop. Any other function may itself be called from one. */
  #checkIsRepeated(): void {
    const { context, loop } = this;
    const isRepeated = loop.statement !== undefined || this.#isRepeatedByGoto;
    if (isRepeated || !loop.switchOn || context.owner.declaration.name !== "main") return;
    context.note(loop.call, { kind: "calledOnce" });
  }

  #sequelOfError({ kind, status, isFailure }: ErrorCourse): CSequel {
    if (!isFailure || isSameStatus(status, this.#failures[0]!.status)) return { kind };
    if (kind === "fail" && status.isSure) return { kind: "exit", status };
    this.#hasMixedStatuses = true;
    return { kind };
  }

  #sequelOfOption(value: number, passage: Passage): CSequel {
    const { exits, next, mayLeave, trace } = passage;
    // With no loop in the C, the port's own goes on to read all the options.
    if (!this.loop.statement && !this.#isRepeatedByGoto) return { kind: "next" };
    const error = this.#failures.find((one) => one.isSharedBy(value, passage));
    if (error) return this.#sequelOfError(error);
    if (next) return { kind: "next" };
    if (mayLeave && !alwaysFails(exits)) return { kind: "stop" };
    const last = [...trace.visited.keys()].at(-1)?.statement;
    if (exits.isLost && last?.kind !== "throw") return { kind: "next" };
    // A valid option may fail in the port only where it surely does in C.
    const mayEndWell = exits.statuses.has(0) && exits.likelyStatus !== 0;
    const status = mayEndWell ? { value: 0, isSure: false } : statusOf(exits);
    if (mayEndWell || exits.likelyStatus === undefined) {
      const placeholder = status.value;
      this.context.note(last ?? this.loop.span, { kind: "unknownStatus", placeholder });
    }
    return { kind: "exit", status };
  }

  #goesToDefault(subject: number | null): boolean {
    const step = this.#switchStep;
    if (!step || subject === null) return false;
    return this.context.tracer.labelFor(step, BigInt(subject))?.kind !== "case";
  }

  /** An option with no case in view may have one under an `#if`, or in an unknown macro. */
  #doubtSkippedCases(): void {
    const { context } = this;
    if (this.#areCasesDoubted) return;
    this.#areCasesDoubted = true;
    for (const { token } of context.unit.code.gaps(this.loop.switchOn!).filter(startsWithCase)) {
      context.doubt(token.doubts, "cases");
    }
    const [macro] = unknownLabelsIn(this.loop.switchOn!);
    if (!macro) return;
    const problem = attempt(() => context.unit.constants.declarationOf(macro));
    if (problem instanceof Unreadable) context.noteProblem({ kind: "unreadCases", problem });
  }

  /** The value that the `switch` gets for a result. Where that is not sure, it makes a note. */
  #subjectOf(value: number, { trace }: Passage): number | null {
    const step = this.#switchStep;
    if (trace.isCutShort) this.context.note(this.loop.span, { kind: "longLoop" });
    if (!step || trace.isCutShort) return value;
    if (!trace.subjects.has(step)) return null;
    const subject = trace.subjects.get(step);
    if (typeof subject !== "object") {
      this.#areSubjectsKnown = false;
      this.context.note(step.statement, { kind: "unknownSubject" });
      return value;
    }
    if (this.loop.statement && this.passages.upTo(step, value).stops.size > 1) {
      this.context.note(step.statement, { kind: "bypassedSwitch" });
    }
    return asInt(subject);
  }
}
