// After `x === 1`, TypeScript takes `x` to be 1, and refuses `x === 2` even if a call in between has
// changed it. This finds the places where that may happen, so that only they get an `as number`.
import {
  addTo,
  holds,
  isLabel,
  nodesIn,
  withoutCasts,
  type CExpression,
  type CFunction,
  type CNode,
  type CUnit,
  type NodeOf,
  type Span,
} from "../c/index.js";

/** Code in which a variable may be narrowed. In a `switch`, the labels above say to what. */
interface NarrowedSpan extends Span {
  labels?: CExpression[];
}

/** A needless cast does no harm, so a longer list than this is not searched. */
const longestSearch = 500;

/** What TypeScript might narrow when this expression is compared. */
function keyOf(unit: CUnit, expression: CExpression): string | undefined {
  const inside = (whole: CExpression, step: string) => keyOf(unit, whole)?.concat(step);
  const node = withoutCasts(expression);
  switch (node.kind) {
    case "name":
      return node.name;
    case "member":
      return inside(node.object, `.${node.field}`);
    case "index": {
      // `g.optind` is no variable, and TypeScript narrows no element that it picks.
      const index =
        node.index.kind === "name"
          ? node.index.name
          : unit.constants.valueOrNone(node.index)?.value;
      return index === undefined || index === "optind"
        ? undefined
        : inside(node.object, `[${index}]`);
    }
    case "unary":
      return node.operator === "*" ? inside(node.operand, "[0]") : keyOf(unit, node.operand);
    case "assignment":
      return keyOf(unit, node.target);
    case "binary":
      return node.operator === "," ? keyOf(unit, node.right) : undefined;
    default:
      return undefined;
  }
}

/** Whether TypeScript might think that the statement does not come to its end. */
function mayJump(statement: CNode | undefined): boolean {
  const jumps = ["call", "return", "break", "continue", "goto", "opaque"];
  return statement !== undefined && nodesIn(statement).some(({ kind }) => jumps.includes(kind));
}

export class Narrowings {
  readonly #spans = new Map<string | undefined, NarrowedSpan[]>();

  constructor(
    private readonly unit: CUnit,
    private readonly owner: CFunction,
  ) {
    for (const node of nodesIn(owner.body())) {
      if (node.kind === "switch") {
        this.#add([node.subject], this.#inSwitch(node));
      } else if (node.kind === "binary" && ["==", "!="].includes(node.operator)) {
        this.#add([node.left, node.right], this.#whereHolds(node, node.operator === "=="));
      } else if (node.kind === "call" && unit.libraryName(node.callee) === "strcmp") {
        this.#add(node.args, this.#whereHolds(node, false));
      }
    }
  }

  /** Whether TypeScript may take the expression for a value other than `other`'s. */
  mayBeNarrowed(expression: CExpression, other?: CExpression): boolean {
    const isOther = (label: CExpression) =>
      other !== undefined && this.unit.text.areSame(label, other);
    const key = keyOf(this.unit, expression);
    const spans = key === undefined ? [] : (this.#spans.get(key) ?? []);
    const isNarrowing = ({ start, end, labels = [] }: NarrowedSpan) =>
      holds({ start, end }, expression) && (labels.length > longestSearch || !labels.some(isOther));
    return spans.length > longestSearch || spans.some(isNarrowing);
  }

  #add(compared: CExpression[], spans: NarrowedSpan[]): void {
    for (const one of compared)
      for (const span of spans) addTo(this.#spans, keyOf(this.unit, one), span);
  }

  #after({ end }: Span): Span {
    return { start: end, end: this.owner.end };
  }

  #inSwitch(statement: NodeOf<"switch">): NarrowedSpan[] {
    const { statements } = statement.body;
    const spans: NarrowedSpan[] = [];
    let labels: CExpression[] = [];
    for (const [nth, one] of statements.entries()) {
      if (!isLabel(one)) spans.push({ start: one.start, end: one.end, labels });
      else if (nth === 0 || !isLabel(statements[nth - 1]!)) labels = [];
      if (one.kind === "case") labels.push(one.value);
    }
    const hasDefault = statements.some(({ kind }) => kind === "default");
    return hasDefault ? [...spans, this.#after(statement)] : spans;
  }

  /** The code that may run only if `condition` has this truth. */
  #whereHolds(condition: CExpression, truth: boolean): Span[] {
    const { parent } = condition;
    switch (parent?.kind) {
      case "cast":
        return this.#whereHolds(parent, truth);
      case "unary":
        return parent.operator === "!" ? this.#whereHolds(parent, !truth) : [];
      case "binary": {
        const { operator, left, right } = parent;
        if (operator === "==" || operator === "!=")
          return this.#whereHolds(parent, truth === (operator === "!="));
        if (!["&&", "||", ","].includes(operator)) return [];
        const guardsRight = left === condition && operator === (truth ? "&&" : "||");
        return [...(guardsRight ? [right] : []), ...this.#whereHolds(parent, truth)];
      }
      case "conditional":
      case "if": {
        if (parent.condition !== condition) return [];
        const [taken, other] = truth
          ? [parent.ifTrue, parent.ifFalse]
          : [parent.ifFalse, parent.ifTrue];
        return [...(taken ? [taken] : []), ...(mayJump(other) ? [this.#after(parent)] : [])];
      }
      case "loop":
        return truth ? [parent.body] : [this.#after(parent)];
      case "expression":
        // `x == 1 || die();` is ported as an `if`.
        return mayJump(parent) ? [this.#after(parent)] : [];
      default:
        return [];
    }
  }
}
