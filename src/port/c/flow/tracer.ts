// Follows the steps of a function from some point on, along every way that the facts leave open.
import { cached, namesInGap } from "../code.js";
import { castTo, integerOf } from "../integers.js";
import { startsWithCase } from "../skipped.js";
import { exitingFunctions } from "../standard.js";
import type { CFunction, CLabel, CNode } from "../tree.js";
import type { CUnit } from "../unit.js";
import { declarationOf, nodesIn } from "../walk.js";
import { StepEffects, type GivenResult, type TraceContext } from "./effects.js";
import {
  either,
  isStream,
  joinKnowledge,
  numberIn,
  truthOf,
  type Fact,
  type Knowledge,
} from "./facts.js";
import { graphAround, type FlowGraph, type FlowStep, type SwitchStep } from "./graph.js";
import { SwitchLabels } from "./labels.js";
import { Places, type Place } from "./places.js";
import { FlowTrace } from "./trace.js";
import { Writers } from "./writers.js";

interface TracingSettings {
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

/**
 * These numbers of steps bound the time on any source. Once the file's are spent, a trace still gets
 * enough for an ordinary case, so that one huge loop does not spoil the ports of the others.
 */
const mostSteps = { trace: 100_000, file: 700_000, afterThat: 100 };
const deepestCall = 8;
/** A function is traced for so many sets of arguments. In further calls they count as unknown. */
const mostArgumentSets = 32;

const jumpWords = new Set(["return", "goto", "break", "continue", ...exitingFunctions]);

export class Tracer {
  readonly writers: Writers;
  readonly places: Places;
  /** The traces of each function, by its arguments. One that is under way is undefined. */
  readonly #calls = new Map<CFunction, Map<string, FlowTrace | undefined>>();
  readonly #fromEntry = new Map<FlowGraph, FlowTrace>();
  readonly #labels = new Map<SwitchStep, SwitchLabels>();
  #depth = 0;
  #stepsTaken = 0;

  constructor(private readonly unit: CUnit) {
    this.writers = new Writers(unit);
    this.places = new Places(unit, this.writers);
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

    function reach(step: FlowStep, knowledge: Knowledge): void {
      const isStop = settings.isStop?.(step) ?? false;
      const known = isStop ? trace.stops : trace.visited;
      const earlier = known.get(step);
      const joined = earlier ? joinKnowledge(earlier, knowledge) : knowledge;
      known.set(step, joined);

      if (joined !== earlier && !isStop) waiting.add(step);
    }

    const take = (step: FlowStep, knowledge: Knowledge, given?: GivenResult): void => {
      const effects = new StepEffects(context, knowledge, given);
      const fact = step.kind !== "pass" && step.node ? effects.run(step.node) : undefined;
      if (this.#mayBeDiverted(step, fact, effects.knowledge !== undefined)) trace.isDoubtful = true;
      if (!effects.knowledge) return;
      for (const next of this.#nextSteps(graph, step, fact, trace)) reach(next, effects.knowledge);
    };

    take(graph.stepAt(node), settings.knowledge ?? new Map(), settings.given);
    const isSpent = this.#stepsTaken > mostSteps.file;
    let stepsLeft = isSpent ? mostSteps.afterThat : mostSteps.trace;
    for (const step of waiting) {
      waiting.delete(step);
      if (stepsLeft-- === 0) {
        trace.isLost = trace.isCutShort = true;
        break;
      }
      this.#stepsTaken++;
      take(step, trace.visited.get(step)!);
    }
    return trace;
  }

  /** What a call with these arguments may do. It is undefined if calls nest too deeply, or recur. */
  traceCall(callee: CFunction, args: Fact[]): FlowTrace | undefined {
    const traces = cached(this.#calls, callee, () => new Map<string, FlowTrace | undefined>());
    const key = args.map((arg) => numberIn(arg) ?? arg).join();
    if (traces.has(key) || this.#depth >= deepestCall) return traces.get(key);
    if (traces.size >= mostArgumentSets && args.length > 0) return this.traceCall(callee, []);

    const knowledge = new Map<Place, Fact>();
    for (const [nth, parameter] of callee.parameters.entries()) {
      const [arg, type] = [args[nth], this.unit.constants.integerTypeOf(parameter.type)];
      if (!arg || !(type || isStream(arg))) continue;
      // The trace serves every call with these values, so the doubts about them stay with the caller.
      const fact = typeof arg === "object" ? castTo({ ...arg, doubts: [] }, type!) : arg;
      knowledge.set(this.places.ofVariable(parameter), fact);
    }
    traces.set(key, undefined);
    this.#depth++;
    traces.set(key, this.traceFrom(callee.body(), { knowledge }));
    this.#depth--;
    return traces.get(key);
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

  /** Whether the code might take another way at this step, if it were built with other macros. */
  #mayBeDiverted(step: FlowStep, fact: Fact, goesOn: boolean): boolean {
    const { start, end, kind } = step.statement;
    // The end of a body is the only step whose statement is a block.
    if (this.#hasSkippedJumpAt(kind === "block" ? end - 1 : start)) return true;
    if (kind === "expression") return goesOn && this.#hasSkippedJumpAt(end);
    const ownDoubts = this.unit.code.token(start).doubts;
    const doubts = step.kind === "branch" && typeof fact === "object" ? fact.doubts : [];
    return doubts.some((doubt) => !ownDoubts.includes(doubt));
  }

  /** Whether skipped code just before this position might jump or exit. */
  #hasSkippedJumpAt(at: number): boolean {
    const { unit } = this;
    const mayJump = (name: string) => jumpWords.has(name) || unit.globalNamed(name)?.definition;
    const gaps = unit.code.gaps({ start: at, end: at });
    return gaps.some((gap) => !startsWithCase(gap) && [...namesInGap(gap)].some(mayJump));
  }

  #nextSteps(graph: FlowGraph, step: FlowStep, fact: Fact, trace: FlowTrace): FlowStep[] {
    if (step.kind === "return") {
      // Falling off the end of `main` gives 0. Of any other function, the value is not used.
      trace.addReturn(step.node ? fact : integerOf(0), step.statement.end);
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
  labelFor(step: SwitchStep, value: bigint): CLabel | undefined {
    if (!this.#labels.has(step)) {
      this.#labels.set(step, new SwitchLabels(step.labels, this.unit.constants));
    }
    return this.#labels.get(step)!.labelFor(value);
  }
}
