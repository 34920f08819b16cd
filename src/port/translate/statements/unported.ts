// What stands in the port for a statement that is not translated.
import {
  ancestorsOf,
  declarationOf,
  graphAround,
  holds,
  nodesIn,
  numberIn,
  type CNode,
  type CStatement,
  type FlowStep,
  type NodeOf,
  type Span,
} from "../../c/index.js";
import {
  js,
  jsNodesIn,
  type JsExpression,
  type JsNodeOf,
  type JsStatement,
} from "../../js/index.js";
import { placeholderStatus } from "../../scan.js";
import {
  isPointerType,
  libc,
  programName,
  triedOrNone,
  type Body,
  type PortPointer,
} from "../model/index.js";
import { isFirstWord } from "../scan/index.js";
import { placeholderOf, zeroOf } from "../values/index.js";
import type { StatementContext } from "./context.js";

/** Of the statement that starts the program's own work, only so many lines are shown. */
export const longestExcerpt = 12;

/** The C as a comment, and the call that says that it is not ported. */
export function todoFor(
  { module, unit }: Body,
  span: Span,
  reason: string,
  mostLines = Infinity,
): JsStatement[] {
  const lines = unit.text.ownLines(span);
  return [
    js.comment(lines.length > mostLines ? [...lines.slice(0, mostLines), "..."] : lines),
    module.todo(span, reason),
  ];
}

export function todosIn(statements: JsStatement[]): JsNodeOf<"todo">[] {
  return jsNodesIn(statements).filter((node) => node.kind === "todo");
}

const mentionsProgramName = (body: Body, value: CNode) =>
  nodesIn(value).some((node) => isFirstWord(body, node));

/**
 * What a pointer gets if its value is a todo. A string that is worked out from `argv[0]` is most likely
 * the name that the messages start with.
 */
export function pointerPlaceholder(body: Body, type: PortPointer, value: CNode): JsExpression {
  return type.kind === "string" && mentionsProgramName(body, value)
    ? programName
    : placeholderOf(body.module, type);
}

/** The placeholders after a todo: for the pointer that it assigns, and for any name of the program in it. */
export function placeholderAssignments(body: Body, statement: CStatement): JsStatement[] {
  const isWanted = (node: NodeOf<"assignment">) =>
    (statement.kind === "expression" && statement.expression === node) ||
    mentionsProgramName(body, node.value);
  const assignments = nodesIn(statement)
    .filter((node) => node.kind === "assignment")
    .filter(isWanted);
  const byTarget = new Map(assignments.map((one) => [body.quote(one.target), one]));
  return [...byTarget.values()].flatMap(({ target, operator, value }) => {
    // What the statement itself declares is not in the port.
    const isInSight = nodesIn(target).every(
      (one) => (declarationOf(one)?.at ?? -1) < statement.start,
    );
    if (operator !== "=" || !isInSight || !body.module.touches.isPure(target)) return [];
    const place = triedOrNone(() => body.place(target));
    if (!place || !isPointerType(place.type)) return [];
    return {
      ...js.run(js.assign(place.code, pointerPlaceholder(body, place.type, value))),
      note: "This is a placeholder.",
    };
  });
}

/** A `return` for a function whose real result is not known. */
export function emptyReturn({ body, returns }: StatementContext): JsStatement {
  return js.returning(returns.kind === "void" ? undefined : zeroOf(body.module, returns));
}

export function exitWith(status: number): JsNodeOf<"expression"> {
  return { ...js.run(js.call(libc.exit, js.literal(status))), neverEnds: true };
}

/** If the C never goes on from a statement, neither does the port, as it would run into other code. */
export function departureOf(context: StatementContext, statement: CStatement): JsStatement[] {
  const { module, scans } = context.body;
  const graph = graphAround(statement);
  const next = graph.stepAfter(statement);
  if (graph.stepAt(statement) === next) return [];
  const near = module.tracer.traceFrom(statement, {
    isStop: (step) => step === next || !holds(statement, step.statement),
  });
  if (near.stops.has(next) || near.isCutShort) return [];

  // A `goto` is followed to the function's end, unless it comes back to this code or to a scan.
  const isScanCall = (step: FlowStep) =>
    scans.all.some(({ loop }) => holds(step.statement, loop.call));
  const hasGoto = [statement, ...[...near.visited.keys()].map((step) => step.statement)].some(
    ({ kind }) => kind === "goto",
  );
  const far = hasGoto
    ? module.tracer.traceFrom(statement, { isStop: (step) => step === next || isScanCall(step) })
    : near;
  const trace = far.stops.size === 0 ? far : near;
  if (trace.returned) {
    const value = numberIn(trace.returned.fact);
    return [
      value !== undefined && context.returns.kind === "integer"
        ? js.returning(js.literal(value))
        : emptyReturn(context),
    ];
  }
  if (trace.stops.size === 0 && !trace.isLost)
    return [exitWith(trace.likelyStatus ?? placeholderStatus.value)];
  // Where it goes is not known. At least it does not fall into the next case.
  const holder = ancestorsOf(statement).find(({ kind }) => kind === "switch" || kind === "loop");
  return holder?.kind === "switch" ? [{ kind: "break" }] : [];
}
