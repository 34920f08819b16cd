// Translates a loop. A scan's loop is ported even if its way of ending is not.
import {
  ancestorsOf,
  holds,
  nodesIn,
  slotOf,
  type CNode,
  type CStatement,
  type NodeOf,
} from "../../c/index.js";
import type { FoundScan } from "../../find/index.js";
import { js, type JsExpression, type JsStatement } from "../../js/index.js";
import { conditionOf } from "../expressions/index.js";
import { anyTodo, cannot, NotTranslated, tried, type Body } from "../model/index.js";
import { nextResult, scanStart } from "../scan/index.js";
import { testCode } from "../values/index.js";
import type { StatementContext } from "./context.js";
import { effectsOf } from "./effects.js";
import { todoFor, todosIn } from "./unported.js";

/** What must come before the statement, if a scan starts with it. */
export function scanStartAt(body: Body, statement: CStatement): JsStatement[] {
  const { scans, module } = body;
  const isFirst = ({ loop }: FoundScan) =>
    loop.span.start === statement.start && statement.kind !== "block";
  const [found, sharing] = scans.all.filter(isFirst);
  if (!found) return [];
  const start = scans.areSeveral ? [scanStart(body, found)] : [];
  const doubt = sharing
    ? "two calls of getopt with other arguments share this loop; give each a parser"
    : scans.doubtAbout(found);
  return doubt ? [module.todo(found.call, doubt), ...start] : start;
}

function isStep(body: Body, node: CNode): boolean {
  if (node.kind !== "assignment") return node.kind === "increment";
  return (
    ["+=", "-=", "/=", ">>="].includes(node.operator) &&
    (body.unit.constants.valueOrNone(node.value)?.value ?? 0n) > 0n
  );
}

/** Whether the loop ends whatever values a todo has left in its variables, or else comes to an error. */
function surelyEnds(body: Body, loop: NodeOf<"loop">): boolean {
  const { condition, step, body: inner } = loop;
  const { unit, module, scans } = body;
  if (scans.loops.has(loop)) {
    const isBackward = ({ parent }: CNode) =>
      parent?.kind === "assignment"
        ? !(isStep(body, parent) && parent.operator === "+=")
        : parent?.kind === "increment" && parent.operator === "--";
    const writes = unit
      .namesSpelt("optind")
      .filter((use) => holds(loop, use) && (use.parent as NodeOf<"assignment">)?.target === use);
    return !writes.some(isBackward);
  }
  const parts = [condition, step, ...(inner.kind === "block" ? inner.statements : [inner])];
  const everyRound = parts.flatMap((part) =>
    part ? nodesIn(part, ({ kind }) => kind !== "if" && kind !== "loop" && kind !== "switch") : [],
  );
  const watched = (condition ? nodesIn(condition) : []).flatMap((one) =>
    one.kind === "name" ? one.name : [],
  );
  return everyRound.some((node) => {
    if (
      !isStep(body, node) ||
      !("target" in node) ||
      node.target.kind !== "name" ||
      !watched.includes(node.target.name)
    )
      return false;
    const slot = slotOf(node.target);
    const others = slot ? module.writers.of(slot).writes : [];
    return others.every(
      (one) =>
        one === node ||
        isStep(body, one) ||
        one.start < (loop.first?.end ?? loop.start) ||
        one.start > loop.end,
    );
  });
}

/** The loop's body. In a port with todos, a loop that one of them might keep from ending is watched. */
function bodyOf(context: StatementContext, loop: NodeOf<"loop">): JsStatement[] {
  const watch = { ...js.run(js.call("endIfStuck")), note: "Delete this with the todos." };
  return [
    ...(surelyEnds(context.body, loop) ? [] : [js.ifUsed(anyTodo, [watch], [])]),
    ...context.inner(loop.body),
  ];
}

/** The statements as one expression, for the head of a `for`. It is undefined if they are none. */
function joined(statements: JsStatement[]): JsExpression | undefined {
  const parts = statements.map((one) =>
    one.kind === "expression"
      ? one.expression
      : cannot("the step of this loop is no plain expression in the port; write the loop by hand"),
  );
  return parts.length > 0 ? parts.reduce((left, right) => js.binary(left, ",", right)) : undefined;
}

function asWritten(context: StatementContext, loop: NodeOf<"loop">): JsStatement[] {
  const { keyword, first, condition } = loop;
  const test = condition ? testCode(conditionOf(context.body, condition)) : js.literal(true);
  const step = loop.step && joined(effectsOf(context, loop.step));
  const start = first ? context.statement(first) : [];
  const isInHead =
    step &&
    start.length === 1 &&
    (start[0]!.kind === "variable" || start[0]!.kind === "expression");
  const ported: JsStatement = {
    kind: "loop",
    keyword: step || keyword === "do" ? keyword : "while",
    first: isInHead ? start[0] : undefined,
    test,
    step,
    body: bodyOf(context, loop),
  };
  if (isInHead) return [ported];
  return first?.kind === "declaration"
    ? [{ kind: "block", body: [...start, ported] }]
    : [...start, ported];
}

/** The port's own loop around the C's body, for a scan whose way of ending is not translated. */
function standardScanLoop(
  context: StatementContext,
  statement: NodeOf<"loop">,
  { loop }: FoundScan,
  reason: string,
): JsStatement[] {
  const { body } = context;
  const first = statement.first ? context.statement(statement.first) : [];
  const next = nextResult(body, loop.call, true).code;
  for (const call of loop.calls) body.madeCalls.add(call);
  const { parent } = loop.call;
  const store =
    parent?.kind === "assignment" && !holds(statement.body, parent)
      ? tried(() => effectsOf(context, parent))
      : [];
  const statements = [
    js.variable("const", "nextResult", next),
    js.when(js.binary(js.name("nextResult"), "===", js.literal(-1)), [{ kind: "break" }]),
    ...(store instanceof NotTranslated ? [] : store),
    ...bodyOf(context, statement),
  ];
  return [
    ...first,
    ...todoFor(
      body,
      { start: statement.start, end: statement.body.start },
      `the loop below reads all the options; ${reason}`,
    ),
    { kind: "loop", keyword: "while", test: js.literal(true), body: statements },
  ];
}

function scanLoop(
  context: StatementContext,
  statement: NodeOf<"loop">,
  found: FoundScan,
): JsStatement[] {
  const ported = tried(() => asWritten(context, statement));
  if (ported instanceof NotTranslated)
    return standardScanLoop(context, statement, found, ported.reason);
  // A todo in place of the code that calls getopt, or that ends the loop, would have it run for ever.
  const atEnd = [...found.passages.of(-1).trace.visited.keys()].map((step) => step.statement);
  const controls = [...atEnd, ...found.loop.calls].flatMap((node) => [node, ...ancestorsOf(node)]);
  const starts = new Set(
    controls.filter((node) => holds(statement, node)).map(({ start }) => start),
  );
  const blocking = todosIn(ported).find(({ start }) => starts.has(start));
  return blocking ? standardScanLoop(context, statement, found, blocking.note!) : ported;
}

export function translateLoop(context: StatementContext, statement: NodeOf<"loop">): JsStatement[] {
  const { scans, unit } = context.body;
  const found = scans.all.find(({ loop }) => loop.statement === statement);
  if (found) return scanLoop(context, statement, found);
  // A macro's `do { ... } while (0)` stays a loop only if something jumps out of it.
  const isOnce =
    statement.keyword === "do" && unit.constants.valueOrNone(statement.condition!)?.value === 0n;
  if (!isOnce) return asWritten(context, statement);
  const hasJump = nodesIn(statement.body).some(
    ({ kind }) => kind === "break" || kind === "continue",
  );
  return hasJump ? [runOnce(context.inner(statement.body))] : context.statement(statement.body);
}

export function runOnce(body: JsStatement[]): JsStatement {
  return { kind: "loop", keyword: "do", test: js.literal(false), body };
}
