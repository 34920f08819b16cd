// Translates a function's statements. Each is translated whole, or stays as a comment with a `todo`.
import {
  childrenOf,
  graphAround,
  holds,
  isStatement,
  nodesIn,
  type CNode,
  type CStatement,
  type NodeOf,
  type Span,
} from "../../c/index.js";
import { js, type JsStatement } from "../../js/index.js";
import { conditionOf } from "../expressions/index.js";
import { cannot, NotTranslated, tried, type Body, type PortType } from "../model/index.js";
import { testCode } from "../values/index.js";
import { indirectMacrosOf, storedValue } from "../variables/index.js";
import type { StatementContext } from "./context.js";
import { translateDeclaration } from "./declarations.js";
import { effectsOf } from "./effects.js";
import { runOnce, scanStartAt, translateLoop } from "./loops.js";
import { needsSystemHeaders, placesLeftBy } from "./places-left.js";
import { translateSwitch } from "./switches.js";
import {
  departureOf,
  emptyReturn,
  longestExcerpt,
  placeholderAssignments,
  todoFor,
  todosIn,
} from "./unported.js";

/** The parts of a statement that are in none of the statements which it holds. */
function ownSpansOf(statement: CStatement): Span[] {
  const inner = childrenOf(statement).filter(isStatement);
  if (inner.length === 0) return [statement];
  const starts = [statement.start, ...inner.map(({ end }) => end)];
  const spans = starts.map((start, nth) => ({ start, end: inner[nth]?.start ?? statement.end }));
  return spans.filter(({ start, end }) => start < end);
}

export class StatementTranslator implements StatementContext {
  /** The unknown macros that the last statement depends on. A run with the same ones gets one comment. */
  #lastMacros = "";
  /** Whether a statement of the program's own work has needed the system's headers so far. */
  #isInSystemWork = false;

  /** After the position `stopsAfter`, the first statement that cannot be translated ends the function. */
  constructor(
    readonly body: Body,
    readonly returns: PortType,
    private readonly stopsAfter: number,
  ) {}

  sequence(statements: CStatement[]): JsStatement[] {
    const { text } = this.body.unit;
    const ported: JsStatement[] = [];
    for (const statement of statements) {
      const { kind, start, end, parent } = statement;
      const translated = this.statement(statement);
      // The port stops in the block of the last scan or in one around it, and never further in.
      const mayStop =
        start >= this.stopsAfter &&
        parent!.start < this.stopsAfter &&
        parent!.parent?.kind !== "switch";
      if (mayStop) this.#isInSystemWork ||= needsSystemHeaders(this.body.unit, statement);
      const reason = mayStop ? this.#reasonToStop(statement, translated) : undefined;
      if (reason) return [...ported, ...this.#stop(statement, reason)];
      // Before an empty statement there may be a macro that has given nothing.
      const remarks = [
        ...(kind === "empty" ? [] : text.remarksAt(start).leading),
        ...text.remarksAt(end).trailing,
      ];
      if (remarks.length > 0) ported.push(js.comment(remarks));
      for (const one of translated) ported.push(one);
    }
    return ported;
  }

  /**
   * The system's headers let more of a program's own work be translated, and each call in that may need
   * a stand-in. So once the work needs them, it is ported only as long as it leaves nothing to write.
   */
  #reasonToStop(statement: CStatement, translated: JsStatement[]): string | undefined {
    const { module } = this.body;
    const [todo] = todosIn(translated);

    const leavesMore = this.#isInSystemWork && placesLeftBy(module, statement, translated).size > 0;
    return (
      todo?.note ??
      (leavesMore ? "this calls what is not translated; write it with what Node has" : undefined)
    );
  }

  #stop(statement: CStatement, reason: string): JsStatement[] {
    const isInOutermostBlock = !statement.parent!.parent;
    const isAtEnd = this.returns.kind === "void" && isInOutermostBlock;
    return [
      js.comment(["The port ends here, and the rest of the function is yours to write."]),
      ...todoFor(this.body, statement, reason, longestExcerpt),
      ...(isAtEnd ? [] : [emptyReturn(this)]),
    ];
  }

  inner(statement: CStatement): JsStatement[] {
    if (statement.kind !== "block") return this.statement(statement);
    const { trailing } = this.body.unit.text.remarksAt(statement.start + 1);
    const macros = statement.statements.length === 0 ? this.#macroComment(statement) : [];
    return [
      ...(trailing.length > 0 ? [js.comment(trailing)] : []),
      ...macros,
      ...this.sequence(statement.statements),
    ];
  }

  #macroComment(statement: CStatement): JsStatement[] {
    const { unit, module } = this.body;
    const ownNodes = nodesIn(statement, (one) => one === statement || !isStatement(one));
    const macros = [
      ...new Set([
        ...ownSpansOf(statement).flatMap((span) => unit.unknownMacrosIn(span)),
        ...indirectMacrosOf(unit, ownNodes),
      ]),
    ];
    const isRepeat = macros.join() === this.#lastMacros;
    this.#lastMacros = macros.join();
    return isRepeat ? [] : module.macroComment(macros);
  }

  statement(statement: CStatement): JsStatement[] {
    const macros = statement.kind === "block" ? [] : this.#macroComment(statement);
    const start = scanStartAt(this.body, statement);
    const translated = tried(() => this.#translate(statement));
    const own =
      translated instanceof NotTranslated
        ? this.#unported(statement, translated.reason)
        : translated;
    return [...macros, ...start, ...own];
  }

  #unported(statement: CStatement, reason: string): JsStatement[] {
    const { body } = this;
    // A scan is ported even if it stands inside a statement that is not.
    const holdsScan = (node: CNode) =>
      body.scans.all.some(({ loop }) =>
        [loop.statement, loop.switchOn].some((part) => part && holds(node, part)),
      );
    const inner = childrenOf(statement).filter(isStatement).find(holdsScan);
    if (!inner || statement.kind === "switch")
      return [
        ...todoFor(body, statement, reason),
        ...placeholderAssignments(body, statement),
        ...departureOf(this, statement),
      ];
    const first =
      statement.kind === "loop" && statement.first ? this.statement(statement.first) : [];
    const ported = this.inner(inner);
    return [
      ...todoFor(body, { start: statement.start, end: inner.start }, reason),
      { kind: "block", body: statement.kind === "loop" ? [...first, runOnce(ported)] : ported },
      js.comment(body.unit.text.lines({ start: inner.end, end: statement.end })),
    ];
  }

  #translate(statement: CStatement): JsStatement[] {
    const { body } = this;
    switch (statement.kind) {
      case "block": {
        // A block keeps its braces only if it declares something.
        const declares = statement.statements.some(({ kind }) => kind === "declaration");
        return declares ? [{ kind: "block", body: this.inner(statement) }] : this.inner(statement);
      }
      case "expression":
        return effectsOf(this, statement.expression);
      case "declaration":
        return translateDeclaration(body, statement);
      case "if": {
        const test = testCode(conditionOf(body, statement.condition));
        const { ifTrue, ifFalse } = statement;
        return [js.when(test, this.inner(ifTrue), ifFalse && this.inner(ifFalse))];
      }
      case "loop":
        return translateLoop(this, statement);
      case "switch":
        return translateSwitch(this, statement);
      case "return":
        return this.#return(statement);
      case "break":
      case "continue": {
        const graph = graphAround(statement);
        const hasTarget = graph.successorsOf(graph.stepAt(statement)).length > 0;
        return hasTarget
          ? [{ kind: statement.kind }]
          : cannot("there is nothing here to jump out of");
      }
      case "label":
      case "empty":
        return [];
      case "goto":
        return cannot("goto is not translated; use a function, or break out of a labelled block");
      default:
        return cannot(`this ${statement.kind} is not translated; write it by hand`);
    }
  }

  #return({ value }: NodeOf<"return" | "throw">): JsStatement[] {
    const { body, returns } = this;
    if (!value) return [emptyReturn(this)];
    if (returns.kind === "void") return [...effectsOf(this, value), js.returning()];
    return [js.returning(storedValue(body, value, returns))];
  }
}
