// Translates a loop. A scan's loop is ported even if its way of ending is not.
import {
  ancestorsOf,
  holds,
  nodesIn,
  slotOf,
  writeTo,
  type CNode,
  type CStatement,
  type NodeOf,
  type Write,
} from "../../c/index.js";
import type { FoundScan } from "../../find/index.js";
import { js, type JsExpression, type JsStatement } from "../../js/index.js";
import { conditionOf } from "../expressions/index.js";
import { anyTodo, cannot, NotTranslated, tried, triedOrNone, type Body } from "../model/index.js";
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
  const [found, second] = scans.all.filter(isFirst);
  if (!found) return [];
  const start = scans.areSeveral ? [scanStart(body, found)] : [];
  const doubt = second
    ? "two calls of getopt with other arguments share this loop; give each a parser"
    : scans.doubtAbout(found);
  return doubt ? [module.todo(found.call, doubt), ...start] : start;
}

/** Whether it is `++`, `--`, or a write such as `+= 2` or `/= 10` with a positive constant. */
function isStep({ module }: Body, node: CNode): node is Write {
  if (node.kind !== "assignment") return node.kind === "increment";
  const size = module.constantIn(node.value) ?? 0n;
  return ["+=", "-=", "/=", ">>="].includes(node.operator) && size > 0n;
}

/** Whether a scan's loop only ever moves `optind` on, so that it comes to the end of the words. */
function onlyAdvancesOptind(body: Body, loop: NodeOf<"loop">): boolean {
  const writes = body.unit.namesSpelt("optind").flatMap((use) => writeTo(use) ?? []);
  const isForward = (write: Write) => write.operator.startsWith("+") && isStep(body, write);
  return writes.filter((write) => holds(loop, write)).every(isForward);
}

/** Whether each round steps a variable that the condition reads, and the loop sets it in no other way. */
function stepsItsCondition(body: Body, loop: NodeOf<"loop">): boolean {
  const { first, condition, step } = loop;
  const isAlwaysRun = ({ kind }: CNode) => kind !== "if" && kind !== "loop" && kind !== "switch";
  const everyRound = [condition, step, loop.body].flatMap((part) =>
    part ? nodesIn(part, isAlwaysRun) : [],
  );
  const watched = (condition ? nodesIn(condition) : []).flatMap((one) =>
    one.kind === "name" ? one.name : [],
  );
  const isInRound = ({ start }: CNode) => start >= (first?.end ?? loop.start) && start <= loop.end;
  return everyRound.some((node) => {
    if (!isStep(body, node)) return false;
    if (node.target.kind !== "name" || !watched.includes(node.target.name)) return false;
    const slot = slotOf(node.target);
    const writes = slot ? body.module.writers.of(slot).writes : [];
    return writes.filter(isInRound).every((write) => isStep(body, write));
  });
}

/** Whether the loop ends whatever values a todo has left in its variables, or else comes to an error. */
function surelyEnds(body: Body, loop: NodeOf<"loop">): boolean {
  return body.scans.loops.has(loop)
    ? onlyAdvancesOptind(body, loop)
    : stepsItsCondition(body, loop);
}

/** The loop's body. In a port with todos, a loop that one of them might keep from ending is watched. */
function bodyOf(context: StatementContext, loop: NodeOf<"loop">): JsStatement[] {
  const watch = { ...js.run(js.call("endIfStuck")), note: "Delete this with the todos." };
  return [
    ...(surelyEnds(context.body, loop) ? [] : [js.ifUsed(anyTodo, [watch], [])]),
    ...context.inner(loop.body),
  ];
}

/** The statements as one expression, for the head of a `for`. It is undefined if there are none. */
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
  for (const call of loop.calls) body.hoistedCalls.add(call);
  const { parent } = loop.call;
  const store =
    parent?.kind === "assignment" && !holds(statement.body, parent)
      ? triedOrNone(() => effectsOf(context, parent))
      : [];
  const statements = [
    js.variable("const", "nextResult", next),
    js.when(js.binary(js.name("nextResult"), "===", js.literal(-1)), [{ kind: "break" }]),
    ...(store ?? []),
    ...bodyOf(context, statement),
  ];
  const head = { start: statement.start, end: statement.body.start };
  return [
    ...first,
    ...todoFor(body, head, `the loop below reads all the options; ${reason}`),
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
  const { scans, module } = context.body;
  const found = scans.all.find(({ loop }) => loop.statement === statement);
  if (found) return scanLoop(context, statement, found);
  // A macro's `do { ... } while (0)` stays a loop only if something jumps out of it.
  const isOnce = statement.keyword === "do" && module.constantIn(statement.condition!) === 0n;
  if (!isOnce) return asWritten(context, statement);
  const hasJump = nodesIn(statement.body).some(
    ({ kind }) => kind === "break" || kind === "continue",
  );
  return hasJump ? [runOnce(context.inner(statement.body))] : context.statement(statement.body);
}

export function runOnce(body: JsStatement[]): JsStatement {
  return { kind: "loop", keyword: "do", test: js.literal(false), body };
}
