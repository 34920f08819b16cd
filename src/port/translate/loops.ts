// Translates the loop of a scan. No other loop is translated.
import {
  ancestorsOf,
  holds,
  type CExpression,
  type CNode,
  type CStatement,
  type NodeOf,
} from "../c/index.js";
import type { FoundScan } from "../find/index.js";
import { braces, comments, jump, when, type PortStatement } from "../write/index.js";
import type { Body } from "./body.js";
import { conditionText } from "./effects.js";
import { nextResult } from "./scan-state.js";
import { scanStart } from "./tables.js";
import { todoFor } from "./unported.js";
import { cannot } from "./values.js";

/** How the loop's parts are translated. */
export interface LoopParts {
  statement(statement: CStatement): PortStatement[];
  /** The loop's body, without its braces. */
  inner(statement: CStatement): PortStatement[];
  effects(expression: CExpression): PortStatement[];
}

export class ScanLoops {
  /** While a loop is translated as it is written, these are the statements that its end depends on. */
  #controls = new Set<CNode>();

  constructor(
    private readonly body: Body,
    private readonly parts: LoopParts,
  ) {}

  /** What must come before the statement, if a scan starts with it. */
  startAt(statement: CStatement): PortStatement[] {
    const { body } = this;
    const { scans } = body.program;
    const isFirst = ({ loop }: FoundScan) =>
      loop.span.start === statement.start && statement.kind !== "block";
    const [found, sharing] = scans.all.filter(isFirst);
    if (!found) return [];
    const start = scans.areSeveral ? [scanStart(body, found)] : [];
    if (scans.isSure(found) && !sharing) return start;
    const note = comments([
      "The port may not have this scan's own options or words. Compare it with the C.",
    ]);
    return [note, `${body.module.todo(found.call)};`, ...start];
  }

  /** A `todo` in place of such a statement might make the loop run for ever. */
  mustBeTranslated(statement: CStatement): boolean {
    return this.#controls.has(statement);
  }

  /** It gives undefined if the loop is no scan's. */
  translate(statement: NodeOf<"loop">): PortStatement[] | undefined {
    const { program, module } = this.body;
    const found = program.scans.all.find(({ loop }) => loop.statement === statement);
    if (!found) return undefined;
    const outer = this.#controls;
    const atEnd = [...found.passages.of(-1).trace.visited.keys()].map((step) => step.statement);
    const own = [...atEnd, ...found.loop.calls].flatMap((node) => [node, ...ancestorsOf(node)]);
    this.#controls = new Set(own.filter((node) => holds(statement, node)));
    const asWritten = module.pieces.attempt(() => this.#asWritten(statement));
    this.#controls = outer;
    return asWritten ?? this.#standard(statement, found);
  }

  #asWritten({ keyword, first, condition, step, body: inner }: NodeOf<"loop">): PortStatement[] {
    const { body, parts } = this;
    const start = first ? parts.statement(first) : [];
    const test = condition ? conditionText(body, condition) : "true";
    const steps = step
      ? parts.effects(step).map((line) => (typeof line === "string" ? line.slice(0, -1) : cannot()))
      : [];
    const statements = parts.inner(inner);
    if (keyword === "do") return [braces("do", statements, ` while (${test});`)];
    return [
      ...start,
      braces(
        steps.length > 0 ? `for (; ${test}; ${steps.join(", ")})` : `while (${test})`,
        statements,
      ),
    ];
  }

  /** The port's own loop around the C's body, for a loop whose way of ending is not translated. */
  #standard(statement: NodeOf<"loop">, { loop }: FoundScan): PortStatement[] {
    const { body, parts } = this;
    const { pieces } = body.module;
    // The first attempt has declared the body's variables, which are not in sight at the loop's top.
    for (const local of body.locals.keys()) {
      if (local.at >= statement.start) body.locals.delete(local);
    }
    const first = statement.first ? parts.statement(statement.first) : [];
    const next = nextResult(body, loop.call).code.text;
    for (const call of loop.calls) body.madeCalls.add(call);
    const { parent } = loop.call;
    const store =
      parent?.kind === "assignment" ? pieces.attempt(() => parts.effects(parent)) : undefined;
    return [
      ...first,
      ...todoFor(body, { start: statement.start, end: statement.body.start }),
      braces("while (true)", [
        `const nextResult = ${next};`,
        ...when("nextResult === -1", [jump("break;")]),
        ...(store ?? []),
        ...parts.inner(statement.body),
      ]),
    ];
  }
}
