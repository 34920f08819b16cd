// Follows one of getopt's results from the call, through the loop and perhaps to the program's end.
import {
  FlowTrace,
  graphAround,
  holds,
  integerOf,
  joinKnowledge,
  type Fact,
  type FlowStep,
  type Knowledge,
  type NodeOf,
} from "../c/index.js";
import type { ScanContext } from "./context.js";
import type { FoundLoop } from "./loop.js";

/** What may happen between a call of getopt and the next. */
export interface Passage {
  /** The steps in the loop's own function. */
  trace: FlowTrace;
  /** The ways in which the process may end, there or in the functions that it returns to. */
  exits: FlowTrace;
  /** What is known at the next call. It is undefined if there can be none. */
  next: Knowledge | undefined;
  /** Whether the program may go on with code outside the loop. */
  mayLeave: boolean;
}

/** How many callers deep a `return` is followed, and how many calls of each function. */
const mostCallers = 3;

export class Passages {
  readonly #callSteps: Set<FlowStep>;

  constructor(
    private readonly context: ScanContext,
    private readonly loop: FoundLoop,
  ) {
    this.#callSteps = new Set(loop.calls.map((call) => graphAround(call).stepAt(call)));
  }

  /** Traces from a call that has returned `fact`. */
  #traceFrom(
    call: NodeOf<"call">,
    fact: Fact,
    isStop?: (step: FlowStep) => boolean,
    knowledge?: Knowledge,
  ): FlowTrace {
    const { tracer } = this.context;
    return tracer.traceFrom(call, {
      knowledge: knowledge ?? tracer.knowledgeAt(call),
      given: { call, fact },
      isStop,
    });
  }

  /** Adds to `exits` how the process may end in a trace from `call`, or after its function returns. */
  #addExits(exits: FlowTrace, trace: FlowTrace, call: NodeOf<"call">, depth = 0): void {
    const { unit } = this.context;
    exits.addExitsOf(trace);
    if (!trace.returned) return;
    const owner = unit.functionAt(call.start)!;
    const isOwnReturn = graphAround(call).body === owner.body();
    if (isOwnReturn && owner.declaration.name === "main") {
      for (const [at, fact] of trace.returns) exits.addExit(fact, at);
      return;
    }
    const callers = unit.callsOf(owner);
    const areAllCalls = callers.length === unit.usesOf(owner.declaration).length;
    const areKnown =
      areAllCalls && callers.length > 0 && callers.every(({ start }) => unit.functionAt(start));
    if (!isOwnReturn || !areKnown || Math.max(depth, callers.length) > mostCallers) {
      exits.isLost = true;
      return;
    }
    for (const caller of callers) {
      this.#addExits(exits, this.#traceFrom(caller, trace.returned.fact), caller, depth + 1);
    }
  }

  #isOutside({ kind, statement }: FlowStep): boolean {
    const isEndOfBody = kind === "return" && statement.kind === "block";
    return isEndOfBody || !holds(this.loop.span, statement);
  }

  /** What a wrapper around getopt does with a result. Without a wrapper, that is only to hand it on. */
  #throughWrapper(value: number | undefined): FlowTrace {
    const fact = value === undefined ? undefined : integerOf(value);
    const { call } = this.context;
    if (!this.loop.calls.includes(call)) return this.#traceFrom(call, fact);
    const trace = new FlowTrace();
    trace.addReturn(fact, call.start);
    return trace;
  }

  /** The passage of one result, or with no value of any. `knowledge` is by default what is known at every call. */
  of(value: number | undefined, knowledge?: Knowledge): Passage {
    const { call } = this.loop;
    const wrapper = this.#throughWrapper(value);
    const isStop = (step: FlowStep) => this.#callSteps.has(step);
    const trace = wrapper.returned
      ? this.#traceFrom(call, wrapper.returned.fact, isStop, knowledge)
      : new FlowTrace();
    const exits = new FlowTrace();
    exits.addExitsOf(wrapper);
    this.#addExits(exits, trace, call);
    const returnsToCaller =
      trace.returned && this.context.unit.functionAt(call.start)!.declaration.name !== "main";
    return {
      trace,
      exits,
      next: trace.stops.size > 0 ? [...trace.stops.values()].reduce(joinKnowledge) : undefined,
      mayLeave: returnsToCaller || [...trace.visited.keys()].some((step) => this.#isOutside(step)),
    };
  }

  /** The part of a result's passage that comes before a step of the loop, such as the `switch`. */
  upTo(goal: FlowStep, value: number): FlowTrace {
    const isStop = (step: FlowStep) =>
      step === goal || this.#callSteps.has(step) || this.#isOutside(step);
    if (this.#callSteps.has(goal)) return new FlowTrace();
    return this.#traceFrom(this.loop.call, this.#throughWrapper(value).returned?.fact, isStop);
  }

  /** How the process may end once the loop has read any further options, starting with this knowledge. */
  afterLoop(knowledge: Knowledge): FlowTrace {
    const { call } = this.loop;
    const isStop = (step: FlowStep) => this.#isOutside(step);
    const further = this.context.tracer.traceFrom(call, { knowledge, isStop, skipsCalls: true });
    const again = further.isCutShort
      ? new Map()
      : further.visited.get(graphAround(call).stepAt(call));
    return this.of(-1, joinKnowledge(knowledge, again ?? knowledge)).exits;
  }
}
