// The pass that adds the casts which TypeScript wants. After `x === 1` it takes `x` to be 1, and
// refuses `x === 2` even if a call in between has changed it. After `p = null` it refuses `p!.field`.
// So this follows each function as TypeScript does, and casts only in those places.
import { union } from "./build.js";
import {
  cannotBeEqual,
  typesIn,
  joinNarrowings,
  keyOf,
  narrowed,
  PossibleValues,
  withoutKey,
  type Narrowing,
} from "./narrowing.js";
import type { JsExpression, JsNode, JsNodeOf, JsStatement } from "./nodes.js";
import { jsChildrenOf, jsNodesIn } from "./walk.js";

/** What is known where a test is true, and where it is false. */
type Outcomes = [ifTrue: Narrowing, ifFalse: Narrowing];

class CastAdder {
  #known: Narrowing = new Map();
  /** What is known at the `break`s of the loop or `switch` around the code, and at its `continue`s. */
  #jumps: Record<"break" | "continue", Narrowing[]> = { break: [], continue: [] };

  constructor(private readonly possible: PossibleValues) {}

  run(statements: JsStatement[]): void {
    for (const statement of statements) {
      // TypeScript still checks code that cannot be reached, and knows nothing there.
      const isReached = this.#known !== undefined;
      this.#known ??= new Map();
      this.#statement(statement);
      if (!isReached) this.#known = undefined;
    }
  }

  #runFrom(known: Narrowing, statements: JsStatement[]): Narrowing {
    this.#known = known;
    this.run(statements);
    return this.#known;
  }

  #statement(node: JsStatement): void {
    switch (node.kind) {
      case "function":
        widenSetVariables(node.body);
        return new CastAdder(this.possible).run(node.body);
      case "block":
        return this.run(node.body);
      case "if": {
        const [ifTrue, ifFalse] = this.#test(node.test);
        const ends = [this.#runFrom(ifTrue, node.ifTrue), this.#runFrom(ifFalse, node.ifFalse)];
        this.#known = joinNarrowings(ends);
        return;
      }
      case "loop":
        return this.#loop(node);
      case "switch":
        return this.#switch(node);
      case "variable":
        if (node.value) this.#visit(node.value);
        this.#known = this.possible.afterDeclaration(this.#known, node);
        return;
      case "break":
      case "continue":
        this.#jumps[node.kind].push(this.#known);
        this.#known = undefined;
        return;
      default:
        this.#visit(node);
        if (node.kind === "return" || ("neverEnds" in node && node.neverEnds))
          this.#known = undefined;
    }
  }

  #loop({ keyword, first, test, step, body }: JsNodeOf<"loop">): void {
    if (first) this.#statement(first);
    // What the loop assigns is forgotten, but for a null. TypeScript still takes it to be null if no
    // round comes back to the top, and otherwise the cast that this leads to does no harm.
    for (const node of jsNodesIn([test, ...(step ? [step] : []), ...body])) {
      const target = targetOf(node);
      const key = target && keyOf(target);
      if (key && !this.possible.mayBeOnlyNull(this.#known, target))
        this.#known = withoutKey(this.#known, key);
    }
    const outer = this.#jumps;
    const jumps: typeof outer = (this.#jumps = { break: [], continue: [] });
    const [inside, skipped] = keyword === "do" ? [this.#known] : this.#test(test);
    this.#known = joinNarrowings([this.#runFrom(inside, body), ...jumps.continue]);
    if (step) this.#visit(step);
    const ended = keyword === "do" ? this.#test(test)[1] : skipped;
    this.#known = joinNarrowings([ended, ...jumps.break]);
    this.#jumps = outer;
  }

  #switch(node: JsNodeOf<"switch">): void {
    this.#visit(node.subject);
    const valuesOf = ({ labels }: JsNodeOf<"case">) =>
      labels.flatMap((one) => (one.kind === "label" ? [one.value] : []));
    const all = node.cases.flatMap(valuesOf);
    node.subject = this.#comparable(
      node.subject,
      all.filter((value) => value !== undefined),
    );

    const start = this.#known;
    const outer = this.#jumps;
    const jumps: typeof outer = (this.#jumps = { ...outer, break: [] });
    let unmatched = start;
    for (const value of all)
      if (value) unmatched = this.possible.whereUnequal(unmatched, node.subject, value);
    this.#known = undefined;
    for (const one of node.cases) {
      const entries = valuesOf(one).map((value) =>
        value ? this.possible.whereEqual(start, node.subject, value) : unmatched,
      );
      this.#runFrom(joinNarrowings([this.#known, ...entries]), one.body);
    }
    const skipped = all.includes(undefined) ? undefined : unmatched;
    this.#known = joinNarrowings([this.#known, skipped, ...jumps.break]);
    this.#jumps = outer;
  }

  /** The left side of a comparison, with a cast if TypeScript thinks that it cannot equal one of the others. */
  #comparable(left: JsExpression, others: JsExpression[]): JsExpression {
    const [own, ...theirs] = [left, ...others].map((one) => this.possible.of(this.#known, one));
    if (!theirs.some((one) => cannotBeEqual(own, one))) return left;
    return { kind: "cast", operand: left, type: union(...typesIn([own, ...theirs])) };
  }

  #test(node: JsExpression): Outcomes {
    const { possible } = this;
    if (node.kind === "prefix" && node.operator === "!")
      return this.#test(node.operand).reverse() as Outcomes;
    if (node.kind === "literal" && typeof node.value === "boolean")
      return node.value ? [this.#known, undefined] : [undefined, this.#known];
    if (node.kind === "binary" && (node.operator === "&&" || node.operator === "||")) {
      const isAnd = node.operator === "&&";
      const [leftTrue, leftFalse] = this.#test(node.left);
      this.#known = isAnd ? leftTrue : leftFalse;
      const [rightTrue, rightFalse] = this.#test(node.right);
      return isAnd
        ? [rightTrue, joinNarrowings([leftFalse, rightFalse])]
        : [joinNarrowings([leftTrue, rightTrue]), rightFalse];
    }
    if (node.kind === "binary" && (node.operator === "===" || node.operator === "!==")) {
      this.#visit(node.left);
      this.#visit(node.right);
      node.left = this.#comparable(node.left, [node.right]);
      const outcomes: Outcomes = [
        possible.whereEqual(this.#known, node.left, node.right),
        possible.whereUnequal(this.#known, node.left, node.right),
      ];
      return node.operator === "===" ? outcomes : [outcomes[1], outcomes[0]];
    }
    this.#visit(node);
    const where = (truth: boolean) =>
      narrowed(this.#known, node, possible.withTruth(this.#known, node, truth));
    return [where(true), where(false)];
  }

  #visit(node: JsNode): void {
    if (node.kind === "arrow") return;
    if (node.kind === "binary" && ["&&", "||", "===", "!=="].includes(node.operator)) {
      this.#known = joinNarrowings(this.#test(node));
    } else if (node.kind === "conditional") {
      const outcomes = this.#test(node.test);
      const ends = [node.ifTrue, node.ifFalse].map((side, nth) => {
        this.#known = outcomes[nth];
        this.#visit(side);
        return this.#known;
      });
      this.#known = joinNarrowings(ends);
    } else {
      for (const child of jsChildrenOf(node)) this.#visit(child);
    }
    const isOnlyNull = (one: JsExpression) => this.possible.mayBeOnlyNull(this.#known, one);
    if (node.kind === "present" && node.type && isOnlyNull(node.operand))
      node.operand = { kind: "cast", operand: node.operand, type: node.type };
    // TypeScript takes `p` for `never` in `if (!p) p.field`, if `p` cannot be null.
    if ((node.kind === "member" || node.kind === "index") && isOnlyNull(node.object))
      node.object = { kind: "cast", operand: node.object, type: union("any") };
    const target = targetOf(node);
    const value = node.kind === "assignment" && node.operator === "=" ? node.value : undefined;
    if (target) this.#known = this.possible.afterAssignment(this.#known, target, value);
  }
}

/**
 * TypeScript does not see that `(rest) => (end = rest)` is called, and would take `end` for null at every
 * use. One cast in the declaration spares those.
 */
function widenSetVariables(body: JsStatement[]): void {
  const nodes = jsNodesIn(body);
  const targets = nodes.flatMap((node) => (node.kind === "arrow" && targetOf(node.body)) || []);
  const names = new Set(targets.map(keyOf));
  for (const node of nodes) {
    if (node.kind !== "variable" || !names.has(node.name) || !node.type || !node.value) continue;
    node.value = { kind: "cast", operand: node.value, type: node.type };
    node.type = undefined;
  }
}

/** What an assignment or a `++` changes. */
function targetOf(node: JsNode): JsExpression | undefined {
  if (node.kind === "assignment") return node.target;
  const isStep = "operand" in node && "operator" in node && ["++", "--"].includes(node.operator);
  return isStep ? node.operand : undefined;
}

/** Changes the statements of a linked module. */
export function addCasts(module: JsStatement[]): void {
  new CastAdder(new PossibleValues(module)).run(module);
}
