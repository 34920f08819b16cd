// What stands in the port for a statement that is not translated.
import {
  ancestorsOf,
  graphAround,
  holds,
  nodesIn,
  numberIn,
  type CNode,
  type CStatement,
  type NodeOf,
  type Span,
} from "../c/index.js";
import { placeholderStatus } from "../scan.js";
import { comments, jump, type PortStatement } from "../write/index.js";
import type { Body } from "./body.js";
import { constant, type JsCode } from "./code.js";
import { zeroOf } from "./types.js";
import { cannot, type PortType } from "./values.js";
import { variableAt } from "./variables.js";
import { isProgramName, programName } from "./words.js";

/** Of the statement that starts the program's own work, only so many lines are shown. */
export const longestExcerpt = 12;

/** The C as a comment, and the call that says that it is not ported. */
export function todoFor({ module, unit }: Body, span: Span, mostLines = Infinity): PortStatement[] {
  const lines = unit.text.ownLines(span);
  const shown = lines.length > mostLines ? [...lines.slice(0, mostLines), "..."] : lines;
  return [comments(shown), `${module.todo(span)};`];
}

const mentionsProgramName = (body: Body, value: CNode) =>
  nodesIn(value).some((node) => isProgramName(body, node));

/**
 * What a string gets if its value is a todo, so that the port does not go on with null. One that is
 * worked out from `argv[0]`, as by `basename`, is most likely the name that the messages start with.
 */
export function standInValue(body: Body, value: CNode): JsCode {
  return mentionsProgramName(body, value) ? programName(body).code : constant("");
}

/** The stand-ins after a todo: for the string that it assigns, and for any name of the program in it. */
export function standInsFor(body: Body, statement: CStatement): string[] {
  const isWanted = (node: NodeOf<"assignment">) =>
    (statement.kind === "expression" && statement.expression === node) ||
    mentionsProgramName(body, node.value);
  const assignments = nodesIn(statement).filter((node) => node.kind === "assignment");
  const lines = assignments.filter(isWanted).flatMap(({ target, value }) => {
    const line = body.module.pieces.attempt(() => {
      const { code, type } = variableAt(body, target);
      if (type.kind !== "string") cannot();
      return `${code.text} = ${standInValue(body, value).text}; // This stands in for the value.`;
    });
    return line ?? [];
  });
  return [...new Set(lines)];
}

/** A `return` for a function whose real result is not known. */
export function emptyReturn({ module }: Body, returns: PortType): PortStatement {
  return jump(returns.kind === "void" ? "return;" : `return ${zeroOf(module, returns).text};`);
}

/** If the C never goes on from a statement, neither does the port, as it would run into other code. */
export function departureOf(body: Body, statement: CStatement, returns: PortType): PortStatement[] {
  const { module } = body;
  const next = graphAround(statement).stepAfter(statement);
  const isStop = (step: typeof next) => step === next || !holds(statement, step.statement);
  if (graphAround(statement).stepAt(statement) === next) return [];
  const trace = module.tracer.traceFrom(statement, { isStop });
  if (trace.stops.has(next) || trace.isCutShort) return [];
  if (trace.returned) {
    const value = numberIn(trace.returned.fact);
    return [
      value !== undefined && returns.kind === "integer"
        ? jump(`return ${value};`)
        : emptyReturn(body, returns),
    ];
  }
  if (trace.stops.size === 0 && !trace.isLost) {
    return [jump(`${module.libc("exit")}(${trace.likelyStatus ?? placeholderStatus.value});`)];
  }
  const holder = ancestorsOf(statement).find(({ kind }) => kind === "switch" || kind === "loop");
  return holder?.kind === "switch" ? [jump("break;")] : [];
}
