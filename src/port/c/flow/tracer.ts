// Follows the steps of a function from some point on, along every way that the facts leave open.
import { namesInGap } from "../code.js";
import { castTo, int, integerOf } from "../integers.js";
import { startsWithCase } from "../skipped.js";
import { exitingFunctions } from "../standard.js";
import type { CFunction, CLabel, CNode } from "../tree.js";
import type { CUnit } from "../unit.js";
import { declarationOf, nodesIn } from "../walk.js";
import { StepEffects, type GivenResult, type TraceContext } from "./effects.js";
import { either, joinKnowledge, numberIn, truthOf, type Fact, type Knowledge } from "./facts.js";
import { graphAround, type FlowGraph, type FlowStep } from "./graph.js";
import { Places, type Place } from "./places.js";
import { FlowTrace } from "./trace.js";

export interface TracingSettings {
  /** What is known at the start. By default nothing is. */
  knowledge?: Knowledge;
  /** The result of a call in the first step. */
  given?: GivenResult;
  /** Whether to go no further once this step is reached. It is not asked of the start. */
  isStop?: ((step: FlowStep) => boolean) | undefined;
  /** Whether to assume that a function which cannot be seen never returns. */
  doUnseenCallsExit?: boolean;
  /** Whether to take all of the file's functions for ones that cannot be seen. */
  skipsCalls?: boolean;
}

/** A unit of work is one step, or one fact carried through a step. These bound the time on any source. */
const mostWork = { trace: 400_000, file: 8_000_000 };
const deepestCall = 8;

const jumpWords = new Set(["return", "goto", "break", "continue", ...exitingFunctions]);

/** The labels of a `switch` by their values. A range, or a value that is not known, is in `others`. */
interface LabelIndex {
  byValue: Map<bigint, CLabel>;
  others: CLabel[];
}

export class Tracer {
  readonly places: Places;
  /** The traces of calls, by the function's position and the arguments. Undefined while under way. */
  readonly #calls = new Map<string, FlowTrace | undefined>();
  readonly #fromEntry = new Map<FlowGraph, FlowTrace>();
  readonly #labelIndexes = new Map<FlowStep, LabelIndex>();
  #depth = 0;
  #work = 0;

  constructor(private readonly unit: CUnit) {
    this.places = new Places(unit);
  }

  /** Traces from the start of a statement, or from the step that works out an expression. */
  traceFrom(node: CNode, settings: TracingSettings = {}): FlowTrace {
    const graph = graphAround(node);
    const trace = new FlowTrace();
    const context: TraceContext = {
      unit: this.unit,
      places: this.places,
      trace,
      owner: this.unit.functionAt(node.start),
      doUnseenCallsExit: settings.doUnseenCallsExit ?? false,
      follow: (callee, args) => (settings.skipsCalls ? undefined : this.traceCall(callee, args)),
    };
    const waiting = new Set<FlowStep>();
    let work = 0;

    function reach(step: FlowStep, knowledge: Knowledge): void {
      const isStop = settings.isStop?.(step) ?? false;
      const known = isStop ? trace.stops : trace.visited;
      const earlier = known.get(step);
      const joined = earlier ? joinKnowledge(earlier, knowledge) : knowledge;
      known.set(step, joined);
      work += 1 + joined.size;
      if (joined !== earlier && !isStop) waiting.add(step);
    }

    const take = (step: FlowStep, knowledge: Knowledge, given?: GivenResult): void => {
      const effects = new StepEffects(context, knowledge, given);
      const fact = step.kind !== "pass" && step.node ? effects.run(step.node) : undefined;
      if (this.#followsSkippedJump(step)) trace.isDoubtful = true;
      if (!effects.knowledge) return;
      for (const next of this.#nextSteps(graph, step, fact, trace)) reach(next, effects.knowledge);
    };

    take(graph.stepAt(node), settings.knowledge ?? new Map(), settings.given);
    for (const step of waiting) {
      waiting.delete(step);
      if (work > mostWork.trace || this.#work + work > mostWork.file) {
        trace.isLost = trace.isCutShort = true;
        break;
      }
      take(step, trace.visited.get(step)!);
    }
    this.#work += work;
    return trace;
  }

  /** What a call with these arguments may do. It is undefined if calls nest too deeply, or recur. */
  traceCall(callee: CFunction, args: Fact[]): FlowTrace | undefined {
    const key = `${callee.start} ${args.map((arg) => numberIn(arg) ?? arg).join()}`;
    if (!this.#calls.has(key) && this.#depth < deepestCall) {
      const knowledge = new Map<Place, Fact>();
      for (const [nth, parameter] of callee.parameters.entries()) {
        const [arg, type] = [args[nth], this.unit.constants.integerTypeOf(parameter.type)];
        const fact = typeof arg === "object" && type ? castTo({ ...arg, doubts: [] }, type) : arg;
        if (fact && type) knowledge.set(this.places.ofVariable(parameter), fact);
      }
      this.#calls.set(key, undefined);
      this.#depth++;
      this.#calls.set(key, this.traceFrom(callee.body(), { knowledge }));
      this.#depth--;
    }
    return this.#calls.get(key);
  }

  neverReturns(callee: CFunction): boolean {
    const trace = this.traceCall(callee, []);
    return (
      callee.declaration.isNoreturn || (trace !== undefined && !trace.returned && !trace.isLost)
    );
  }

  /** What is known whenever a node is reached, if its function is called only once. */
  knowledgeAt(node: CNode): Knowledge {
    const graph = graphAround(node);
    if (!this.#fromEntry.has(graph)) {
      const owner = this.unit.functionAt(node.start);
      const knowledge = new Map<Place, Fact>();
      for (const variable of new Set(nodesIn(graph.body).map(declarationOf))) {
        const first = variable && this.places.firstValue(variable);
        const place = first && this.places.ofVariable(variable);
        if (place && this.places.isPrivate(place, owner)) knowledge.set(place, first);
      }
      this.#fromEntry.set(graph, this.traceFrom(graph.body, { knowledge, skipsCalls: true }));
    }
    const { visited, isCutShort } = this.#fromEntry.get(graph)!;
    const step = graph.stepAt(node);
    return (isCutShort || step === graph.entry ? undefined : visited.get(step)) ?? new Map();
  }

  /** Whether skipped code just before this step might jump or exit. */
  #followsSkippedJump({ statement: { start } }: FlowStep): boolean {
    const { unit } = this;
    return unit.code.gaps({ start, end: start }).some((gap) => {
      if (startsWithCase(gap)) return false;
      return [...namesInGap(gap)].some(
        (name) => jumpWords.has(name) || unit.globalNamed(name)?.definition,
      );
    });
  }

  #nextSteps(graph: FlowGraph, step: FlowStep, fact: Fact, trace: FlowTrace): FlowStep[] {
    if (step.kind === "return") {
      // Falling off the end of `main` gives 0. Of any other function, the value is not used.
      const value = step.node ? fact : integerOf(0);
      const { fact: earlier, at } = trace.returned ?? { fact: value, at: 0 };
      trace.returned = { fact: either(earlier, value), at: Math.max(at, step.statement.end) };
      if (step.node && this.unit.isInDoubtfulBranch(step.node)) trace.isDoubtful = true;
    }
    if (step.kind === "pass" && !step.next) trace.isLost = true;
    if (step.kind === "branch" && truthOf(fact) !== undefined) {
      return [truthOf(fact) ? step.ifTrue : step.ifFalse];
    }
    if (step.kind !== "switch") return graph.successorsOf(step);
    trace.subjects.set(
      step,
      trace.subjects.has(step) ? either(trace.subjects.get(step), fact) : fact,
    );
    const value = numberIn(fact);
    if (value === undefined) return graph.successorsOf(step);
    const label = this.labelFor(step, value);
    return [label ? graph.stepAt(label) : step.otherwise];
  }

  /** The label that a `switch` takes for a value. A label whose value is unknown is taken for none. */
  labelFor(step: FlowStep & { kind: "switch" }, value: bigint): CLabel | undefined {
    const valueOf = (node: CNode & { kind: "case" }, isHigh = false) => {
      const integer = this.unit.constants.valueOrNone(isHigh ? node.high! : node.value);
      return integer && castTo(integer, int).value;
    };
    if (!this.#labelIndexes.has(step)) {
      const index: LabelIndex = { byValue: new Map(), others: [] };
      for (const label of step.labels) {
        const single = label.kind === "case" && !label.high ? valueOf(label) : undefined;
        if (single !== undefined) index.byValue.set(single, label);
        else if (label.kind === "default" || label.high) index.others.push(label);
      }
      this.#labelIndexes.set(step, index);
    }
    const { byValue, others } = this.#labelIndexes.get(step)!;
    const asInt = BigInt.asIntN(32, value);
    const isInRange = (label: CLabel) =>
      label.kind === "case" && valueOf(label)! <= asInt && asInt <= valueOf(label, true)!;
    return (
      byValue.get(asInt) ?? others.find(isInRange) ?? others.find(({ kind }) => kind === "default")
    );
  }
}
