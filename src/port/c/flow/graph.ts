// Turns a function's statements into steps that lead to each other, so that a loop, a `switch` and
// a `goto` are all followed in the same way.
import type { CBlock, CDeclarator, CExpression, CLabel, CNode, CStatement } from "../tree.js";
import { ancestorsOf, isStatement } from "../walk.js";

/** `statement` is the innermost one that the step is a part of. */
export type FlowStep = { statement: CStatement } & (
  | { kind: "run"; node: CExpression | CDeclarator; next: FlowStep }
  /** A label, a jump, or the head of a loop. A `goto` to an unknown label has no `next`. */
  | { kind: "pass"; next: FlowStep | undefined }
  | { kind: "branch"; node: CExpression; ifTrue: FlowStep; ifFalse: FlowStep }
  /** `otherwise` follows the `switch`. It is taken if no label fits. */
  | { kind: "switch"; node: CExpression; labels: CLabel[]; otherwise: FlowStep }
  /** The end of the body is a `return` too. */
  | { kind: "return"; node: CExpression | undefined }
);

export type SwitchStep = FlowStep & { kind: "switch" };

/** Where the jumps in a statement lead. */
interface JumpTargets {
  break?: FlowStep;
  continue?: FlowStep;
  /** The labels of the `switch` around the statement are collected here. */
  labels?: CLabel[];
}

export class FlowGraph {
  readonly entry: FlowStep;
  /** The first step of each statement, and the step of each whole expression. */
  readonly #steps = new Map<CNode, FlowStep>();
  /** The step that follows each statement, unless it jumps. */
  readonly #followers = new Map<CStatement, FlowStep>();
  readonly #labels = new Map<string, FlowStep>();
  readonly #gotos = new Map<FlowStep & { kind: "pass" }, string>();

  constructor(readonly body: CBlock) {
    this.entry = this.#add(body, { kind: "return", statement: body, node: undefined }, {});
    for (const [step, label] of this.#gotos) step.next = this.#labels.get(label);
  }

  /** The first step of a statement, or the step in which an expression is worked out. */
  stepAt(node: CNode): FlowStep {
    return this.#steps.get(node) ?? this.stepAt(node.parent!);
  }

  stepAfter(statement: CStatement): FlowStep {
    return this.#followers.get(statement)!;
  }

  /** Every step that may come right after this one. */
  successorsOf(step: FlowStep): FlowStep[] {
    if (step.kind === "return") return [];
    if (step.kind === "branch") return [step.ifTrue, step.ifFalse];
    if (step.kind !== "switch") return step.next ? [step.next] : [];
    const hasDefault = step.labels.some(({ kind }) => kind === "default");
    return [
      ...step.labels.map((label) => this.stepAt(label)),
      ...(hasDefault ? [] : [step.otherwise]),
    ];
  }

  /** Whether every way from the entry to `later` passes `earlier`. */
  alwaysPrecedes(earlier: FlowStep, later: FlowStep): boolean {
    const reached = new Set([this.entry]);
    for (const step of reached) {
      if (step !== earlier) for (const next of this.successorsOf(step)) reached.add(next);
    }
    return earlier !== later && !reached.has(later);
  }

  #working(step: FlowStep & { node: CNode }): FlowStep {
    this.#steps.set(step.node, step);
    return step;
  }

  /** Adds a statement's steps before `next`, and gives the first. So a body is built from its end. */
  #add(statement: CStatement, next: FlowStep, targets: JumpTargets): FlowStep {
    const first = this.#build(statement, next, targets);
    this.#steps.set(statement, first);
    this.#followers.set(statement, next);
    return first;
  }

  #build(statement: CStatement, next: FlowStep, targets: JumpTargets): FlowStep {
    switch (statement.kind) {
      case "block":
        return statement.statements.reduceRight(
          (after, one) => this.#add(one, after, targets),
          next,
        );
      case "expression":
        return this.#working({ kind: "run", statement, node: statement.expression, next });
      case "declaration":
        return statement.declarators.reduceRight(
          (after, node) => this.#working({ kind: "run", statement, node, next: after }),
          next,
        );
      case "if": {
        const ifTrue = this.#add(statement.ifTrue, next, targets);
        const ifFalse = statement.ifFalse ? this.#add(statement.ifFalse, next, targets) : next;
        return this.#working({
          kind: "branch",
          statement,
          node: statement.condition,
          ifTrue,
          ifFalse,
        });
      }
      case "loop":
        return this.#buildLoop(statement, next, targets);
      case "switch": {
        const labels: CLabel[] = [];
        this.#add(statement.body, next, { ...targets, break: next, labels });
        return this.#working({
          kind: "switch",
          statement,
          node: statement.subject,
          labels,
          otherwise: next,
        });
      }
      case "return": {
        const step: FlowStep = { kind: "return", statement, node: statement.value };
        if (statement.value) this.#steps.set(statement.value, step);
        return step;
      }
      case "break":
      case "continue":
        return { kind: "pass", statement, next: targets[statement.kind] };
      case "throw":
        return { kind: "pass", statement, next: undefined };
      default: {
        const step = { kind: "pass" as const, statement, next };
        if (statement.kind === "case" || statement.kind === "default")
          targets.labels?.push(statement);
        if (statement.kind === "label") this.#labels.set(statement.label, step);
        if (statement.kind === "goto") this.#gotos.set(step, statement.label);
        return step;
      }
    }
  }

  #buildLoop(
    statement: CStatement & { kind: "loop" },
    next: FlowStep,
    targets: JumpTargets,
  ): FlowStep {
    const { keyword, first, condition, step, body } = statement;
    const top: FlowStep = { kind: "pass", statement, next: undefined };
    const test = condition
      ? this.#working({ kind: "branch", statement, node: condition, ifTrue: top, ifFalse: next })
      : top;
    const again = step ? this.#working({ kind: "run", statement, node: step, next: test }) : test;
    top.next = this.#add(body, again, { ...targets, break: next, continue: again });
    if (keyword === "do") return top;
    return first ? this.#add(first, test, targets) : test;
  }
}

const graphs = new WeakMap<CBlock, FlowGraph>();

/** The graph that a node is in: that of its function, or of the lambda or opaque block around it. */
export function graphAround(node: CNode): FlowGraph {
  const isRoot = (one: CNode) => one.kind === "block" && !(one.parent && isStatement(one.parent));
  const body = [node, ...ancestorsOf(node)].find(isRoot) as CBlock;
  if (!graphs.has(body)) graphs.set(body, new FlowGraph(body));
  return graphs.get(body)!;
}
