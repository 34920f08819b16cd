// Translates a function's statements. Each is translated whole, or stays as a comment with a `todo`.
import {
  childrenOf,
  graphAround,
  holds,
  isLabel,
  isStatement,
  nodesIn,
  type CExpression,
  type CNode,
  type CStatement,
  type NodeOf,
} from "../c/index.js";
import {
  alwaysJumps,
  braces,
  comment,
  comments,
  jump,
  type PortCase,
  type PortStatement,
} from "../write/index.js";
import type { Body } from "./body.js";
import { asItem } from "./code.js";
import { conditionText, effectsOf } from "./effects.js";
import { storedValue } from "./initialisers.js";
import { declareLocal } from "./locals.js";
import { ScanLoops } from "./loops.js";
import { switchHead, type SwitchHead } from "./switches.js";
import { departureOf, emptyReturn, longestExcerpt, standInsFor, todoFor } from "./unported.js";
import { mayHoldCases } from "./unseen.js";
import { cannot, type PortType } from "./values.js";

/** How far a function is ported. */
export interface Reach {
  /** Before this position, a statement that is not translated becomes a `todo`. */
  todosUntil: number;
  /** After it, such a statement ends the port's function. Otherwise the function is not ported at all. */
  mayStop: boolean;
}

function hasSuccessor(statement: CStatement): boolean {
  const graph = graphAround(statement);
  return graph.successorsOf(graph.stepAt(statement)).length > 0;
}

export class StatementTranslator {
  readonly #loops: ScanLoops;
  /** What must stand before the `switch` that is being translated, such as its declarations. */
  #hoisted: PortStatement[] = [];

  constructor(
    private readonly body: Body,
    private readonly returns: PortType,
    private readonly reach: Reach,
  ) {
    this.#loops = new ScanLoops(body, {
      statement: (statement) => this.#statement(statement),
      inner: (statement) => this.#inner(statement),
      effects: (node) => this.#effects(node),
    });
  }

  /** The statements of a block, with the C's comments among them. */
  block({ statements, start }: NodeOf<"block">): PortStatement[] {
    const { body, reach } = this;
    const ported: PortStatement[] = [comments(body.unit.text.remarksAt(start + 1).trailing)];
    for (const statement of statements) {
      // The port stops in the block of the last scan or in one around it, and never further in.
      const mayStopHere =
        reach.mayStop && start < reach.todosUntil && statement.start >= reach.todosUntil;
      const translated = mayStopHere
        ? body.module.pieces.attempt(() => this.#statement(statement))
        : this.#statement(statement);
      if (!translated) {
        const note = comments([
          "The port ends here, and the rest of the function is yours to write.",
        ]);
        const isAtEnd = this.returns.kind === "void" && start === body.owner!.start;
        const leaving = isAtEnd ? [] : [emptyReturn(body, this.returns)];
        return [...ported, note, ...todoFor(body, statement, longestExcerpt), ...leaving];
      }
      for (const one of this.#withRemarks(statement, translated)) ported.push(one);
    }
    return ported;
  }

  #withRemarks({ kind, start, end }: CStatement, translated: PortStatement[]): PortStatement[] {
    const { text } = this.body.unit;
    // Before an empty statement there may be a macro that has given nothing.
    const leading = kind === "empty" ? [] : text.remarksAt(start).leading;
    const remarks = [...leading, ...text.remarksAt(end).trailing];
    return remarks.length > 0 ? [comments(remarks), ...translated] : translated;
  }

  /** The body of an `if` or a loop, which gets braces of its own. */
  #inner(statement: CStatement): PortStatement[] {
    return statement.kind === "block" ? this.block(statement) : this.#statement(statement);
  }

  #effects(node: CExpression): PortStatement[] {
    return effectsOf(this.body, node, (block) => this.#scoped(block));
  }

  /** A block keeps its braces only if it declares something. */
  #scoped(block: NodeOf<"block">): PortStatement[] {
    const statements = this.block(block);
    return block.statements.some(({ kind }) => kind === "declaration")
      ? [braces("", statements)]
      : statements;
  }

  #statement(statement: CStatement): PortStatement[] {
    const start = this.#loops.startAt(statement);
    const translated = this.body.module.pieces.attempt(() => this.#translate(statement));
    return [...start, ...(translated ?? this.#unported(statement))];
  }

  #checkMayBeTodo(statement: CStatement): void {
    if (statement.start >= this.reach.todosUntil || this.#loops.mustBeTranslated(statement))
      cannot();
  }

  #unported(statement: CStatement): PortStatement[] {
    const { body } = this;
    this.#checkMayBeTodo(statement);
    // A scan is ported even if it stands inside a statement that is not.
    const holdsScan = (node: CNode) =>
      body.program.scans.all.some(({ loop }) =>
        [loop.statement, loop.switchOn].some((part) => part && holds(node, part)),
      );
    const inner = childrenOf(statement).filter(isStatement).find(holdsScan);
    if (!inner || statement.kind === "switch")
      return [
        ...todoFor(body, statement),
        ...standInsFor(body, statement),
        ...departureOf(body, statement, this.returns),
      ];
    const ported = this.#inner(inner);
    return [
      ...todoFor(body, { start: statement.start, end: inner.start }),
      statement.kind === "loop" ? braces("do", ported, " while (false);") : braces("", ported),
      comments(body.unit.text.lines({ start: inner.end, end: statement.end })),
    ];
  }

  #translate(statement: CStatement): PortStatement[] {
    const { body } = this;
    switch (statement.kind) {
      case "block":
        return this.#scoped(statement);
      case "expression":
        return this.#effects(statement.expression);
      case "declaration":
        return this.#declaration(statement);
      case "if": {
        const condition = conditionText(body, statement.condition);
        const ifTrue = this.#inner(statement.ifTrue);
        return [
          {
            kind: "if",
            condition,
            ifTrue,
            ifFalse: statement.ifFalse ? this.#inner(statement.ifFalse) : [],
          },
        ];
      }
      case "loop":
        return this.#loops.translate(statement) ?? this.#once(statement);
      case "switch":
        return this.#switch(statement);
      case "return":
        return this.#return(statement);
      case "break":
      case "continue":
        // In damaged source, there may be nothing to jump out of.
        if (!hasSuccessor(statement)) cannot();
        return [jump(`${statement.kind};`)];
      case "label":
      case "empty":
        return [];
      default:
        return cannot();
    }
  }

  /** A macro's `do { ... } while (0)`. It stays a loop only if something jumps out of it. */
  #once({ keyword, condition, body: inner }: NodeOf<"loop">): PortStatement[] {
    const test = condition && this.body.unit.constants.valueOrNone(condition);
    if (keyword !== "do" || test?.value !== 0n) cannot();
    const hasJump = nodesIn(inner).some(({ kind }) => kind === "break" || kind === "continue");
    return hasJump ? [braces("do", this.#inner(inner), " while (false);")] : this.#statement(inner);
  }

  #declaration(statement: NodeOf<"declaration">): PortStatement[] {
    const { body } = this;
    const isHoisted = statement.parent?.parent?.kind === "switch";
    const locals = statement.declarators.map((one) => declareLocal(body, one, isHoisted));
    const ported: PortStatement[] = [];
    for (const { line, assignment } of locals) {
      if (line) (isHoisted ? this.#hoisted : ported).push({ kind: "declaration", line });
      if (assignment) ported.push(assignment);
    }
    if (locals.some(({ needsTodo }) => needsTodo)) {
      this.#checkMayBeTodo(statement);
      return [...ported, ...todoFor(body, statement)];
    }
    const hasGap = locals.some(({ isLeftOut }) => isLeftOut);
    return hasGap ? [...ported, comments(body.unit.text.ownLines(statement))] : ported;
  }

  #return({ value }: NodeOf<"return" | "throw">): PortStatement[] {
    const { body, returns } = this;
    if (!value) return [emptyReturn(body, returns)];
    if (returns.kind === "void") return [...this.#effects(value), jump("return;")];
    return [jump(`return ${asItem(storedValue(body, value, returns))};`)];
  }

  #switch(statement: NodeOf<"switch">): PortStatement[] {
    const { body } = this;
    const found = body.program.scans.all.find(({ loop }) => loop.switchOn === statement);
    const { subject, labels } = switchHead(body, statement, found);
    const outerHoisted = this.#hoisted;
    this.#hoisted = [];
    try {
      const cases = this.#cases(statement.body.statements, labels);
      return [...this.#hoisted, { kind: "switch", subject, cases }];
    } finally {
      this.#hoisted = outerHoisted;
    }
  }

  #cases(statements: CStatement[], labels: SwitchHead["labels"]): PortCase[] {
    const { text } = this.body.unit;
    const cases: PortCase[] = [];
    /** What stands before the first label never runs, but may declare variables. */
    let current: PortCase = { labels: [], body: [] };
    let isReached = false;
    for (const [nth, one] of statements.entries()) {
      if (isLabel(one)) {
        if (nth === 0 || !isLabel(statements[nth - 1]!)) {
          if (isReached) current.body.push(comments(["falls through"]));
          current = { labels: [], body: [] };
          cases.push(current);
        }
        current.labels.push(...text.remarksAt(one.start).leading.map(comment), ...labels.get(one)!);
        current.body.push(comments(text.remarksAt(one.end).trailing));
        isReached = true;
      } else if (!isReached && mayHoldCases(one)) {
        this.#checkMayBeTodo(one);
        const note = comments(["This may be a macro with more cases for the switch."]);
        this.#hoisted.push(note, ...todoFor(this.body, one));
      } else {
        const translated = this.#withRemarks(one, this.#statement(one));
        for (const line of translated) current.body.push(line);
        if (alwaysJumps(translated)) isReached = false;
      }
    }
    return cases;
  }
}
