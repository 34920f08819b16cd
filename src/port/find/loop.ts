// Finds the loop around a call of getopt, and the `switch` that handles its result.
import {
  ancestorsOf,
  graphAround,
  holds,
  isStatement,
  labelsOf,
  nodesIn,
  withoutCasts,
  writeTo,
  type CExpression,
  type CNode,
  type CStatement,
  type CUnit,
  type NodeOf,
  type Place,
  type Span,
  type SwitchStep,
  type Tracer,
} from "../c/index.js";

export interface FoundLoop {
  /** The calls whose results the loop handles: those of getopt, or that of a wrapper around it. */
  calls: NodeOf<"call">[];
  /** The one of them that the loop comes back to. */
  call: NodeOf<"call">;
  /** It is undefined if the call is in no loop. */
  statement: NodeOf<"loop"> | undefined;
  /** From the first call's statement to the loop's end, or with no loop to the end of the next statement. */
  span: Span;
  /** The variable that gets the result. */
  result: Place | undefined;
  switchOn: NodeOf<"switch"> | undefined;
  /** Another `switch` on the result, outside the first. */
  otherSwitch: NodeOf<"switch"> | undefined;
}

/** So many variables made from the result are followed. The bound keeps the time linear. */
const mostCopies = 8;

export function switchStepOf({ switchOn }: FoundLoop): SwitchStep | undefined {
  const step = switchOn && graphAround(switchOn).stepAt(switchOn);
  return step?.kind === "switch" ? step : undefined;
}

/** The widest expression that has the call's value, such as `(int) (more ? getopt(...) : -1)`. */
function valueAround(node: CExpression): CExpression {
  const { parent } = node;
  const isChosen = parent?.kind === "conditional" && parent.condition !== node;
  const isLast = parent?.kind === "binary" && parent.operator === "," && parent.right === node;
  return isChosen || isLast || parent?.kind === "cast" ? valueAround(parent) : node;
}

export class LoopFinder {
  constructor(
    private readonly unit: CUnit,
    private readonly tracer: Tracer,
  ) {}

  /** Sorts calls into scans. The calls of one scan have the same arguments, and feed one loop. */
  group(calls: NodeOf<"call">[]): NodeOf<"call">[][] {
    const groups: NodeOf<"call">[][] = [];
    for (const call of calls) {
      const last = groups.at(-1)?.at(-1);
      if (last && this.#feedsSameLoop(last, call)) groups.at(-1)!.push(call);
      else groups.push([call]);
    }
    return groups;
  }

  /** If the call has no `switch` and is in a wrapper that is called once, the caller's loop is used. */
  find(calls: NodeOf<"call">[]): FoundLoop {
    const own = this.#loopOf(calls);
    if (own.switchOn || !this.#returnsResult(own)) return own;
    const callers = this.unit.callsOf(this.unit.functionAt(own.call.start)!);
    const inFunctions = callers.filter(({ start }) => this.unit.functionAt(start));
    const [only, another] = this.group(inFunctions.slice(0, 3));
    const outer = only && !another ? this.#loopOf(only) : undefined;
    return outer?.switchOn ? outer : own;
  }

  /** The place that an assignment or a declarator writes to. */
  #targetOf(node: CNode | undefined): Place | undefined {
    const { places } = this.tracer;
    if (node?.kind === "declarator") return places.ofVariable(node.declaration);
    return node?.kind === "assignment" ? places.of(node.target) : undefined;
  }

  #resultOf(call: CExpression): Place | undefined {
    return this.#targetOf(valueAround(call).parent);
  }

  #isUseOf(node: CNode, place: Place | undefined): boolean {
    const isAccess = node.kind === "name" || node.kind === "member";
    return isAccess && place !== undefined && this.tracer.places.of(node) === place;
  }

  /** The nearest loop that repeats the call. A macro's `do { ... } while (0)` does not. */
  #repeaterOf(call: CNode): NodeOf<"loop"> | undefined {
    const { body } = graphAround(call);
    return ancestorsOf(call).find((node): node is NodeOf<"loop"> => {
      if (node.kind !== "loop" || !holds(body, node)) return false;
      if (node.first && holds(node.first, call)) return false;
      return !node.condition || this.unit.constants.valueOrNone(node.condition)?.value !== 0n;
    });
  }

  #feedsSameLoop(earlier: NodeOf<"call">, later: NodeOf<"call">): boolean {
    const { unit } = this;
    const loop = this.#repeaterOf(later);
    const result = this.#resultOf(later);
    const spelling = ({ callee, args }: NodeOf<"call">) => ({
      start: callee.start,
      end: args.at(-1)?.end ?? callee.end,
    });
    if (!loop || !result || result !== this.#resultOf(earlier)) return false;
    if (graphAround(earlier) !== graphAround(later)) return false;
    if (!unit.text.areSame(spelling(earlier), spelling(later))) return false;
    const outer = this.#repeaterOf(earlier);
    if (outer && !holds(outer, loop)) return false;
    // The earlier call gives the loop its first result if the loop reads one before the later call.
    const isRead = (node: CNode) => this.#isUseOf(node, result) && !writeTo(node as CExpression);
    const isInStep = loop.step !== undefined && holds(loop.step, later);
    return (
      outer === loop ||
      isInStep ||
      nodesIn(loop).some((node) => node.start < later.start && isRead(node))
    );
  }

  #loopOf(calls: NodeOf<"call">[]): FoundLoop {
    const [first, last] = [calls[0]!, calls.at(-1)!];
    const statement = this.#repeaterOf(last);
    const isPrimed = this.#repeaterOf(first) !== statement;
    const call = isPrimed ? last : first;
    const result = this.#resultOf(call);
    const own = ancestorsOf(first).find((node) => node.parent?.kind === "block") as CStatement;
    const siblings = (own.parent as NodeOf<"block">).statements;
    // With no loop, the statement after `c = getopt(...);` is the one that looks at `c`.
    const next = own.kind === "switch" ? undefined : siblings[siblings.indexOf(own) + 1];
    const parts = statement ? [statement] : [own, next].filter((one) => one !== undefined);
    const span = {
      start: isPrimed ? Math.min(own.start, parts[0]!.start) : parts[0]!.start,
      end: parts.at(-1)!.end,
    };
    const switches = this.#switchesOn(
      parts.flatMap((part) => nodesIn(part, (node) => node.kind !== "opaque")),
      call,
      result,
    );
    const [switchOn] = switches;
    const otherSwitch = switches.find((one) => !holds(switchOn!, one));
    return { calls, call, statement, span, result, switchOn, otherSwitch };
  }

  /** The switches on the result or on a value made from it, with the one that has the most labels first. */
  #switchesOn(nodes: CNode[], call: CNode, result: Place | undefined): NodeOf<"switch">[] {
    const derived = [result];
    const isDerived = (expression: CNode) =>
      nodesIn(expression).some(
        (node) => node === call || derived.some((place) => this.#isUseOf(node, place)),
      );
    const switches: NodeOf<"switch">[] = [];
    for (const node of nodes) {
      const last = switches.at(-1);
      if (last && holds(last.body, node)) continue;
      if (node.kind === "switch" && isDerived(node.subject)) switches.push(node);
      const value =
        node.kind === "declarator" ? node.initialiser : node.kind === "assignment" && node.value;
      if (value && derived.length < mostCopies && isDerived(value))
        derived.push(this.#targetOf(node));
    }
    return switches.sort((a, b) => labelsOf(b).length - labelsOf(a).length);
  }

  #returnsResult({ call, result }: FoundLoop): boolean {
    return nodesIn(graphAround(call).body, isStatement).some((node) => {
      if (node.kind !== "return" || !node.value) return false;
      return node.value === valueAround(call) || this.#isUseOf(withoutCasts(node.value), result);
    });
  }
}
