// What stands in the port for a statement that is not translated.
import {
  ancestorsOf,
  graphAround,
  holds,
  numberIn,
  type CStatement,
  type Span,
} from "../c/index.js";
import { placeholderStatus } from "../scan.js";
import { comments, jump, type PortStatement } from "../write/index.js";
import type { Body } from "./body.js";
import { zeroOf } from "./types.js";
import type { PortType } from "./values.js";
import { variableAt } from "./variables.js";

/** Of the statement that starts the program's own work, only so many lines are shown. */
export const longestExcerpt = 12;

/** The C as a comment, and the call that says that it is not ported. */
export function todoFor({ module, unit }: Body, span: Span, mostLines = Infinity): PortStatement[] {
  const lines = unit.text.ownLines(span);
  const shown = lines.length > mostLines ? [...lines.slice(0, mostLines), "..."] : lines;
  return [comments(shown), `${module.todo(span)};`];
}

/** After a todo for `name = ...`, a string gets an empty one, so that the port does not go on with null. */
export function standInFor(body: Body, statement: CStatement): string[] {
  const written =
    statement.kind === "expression" && statement.expression.kind === "assignment"
      ? statement.expression.target
      : undefined;
  const variable = written && body.module.pieces.attempt(() => variableAt(body, written));
  const mayBeNull = variable?.type.kind === "string" && variable.type.isNullable;
  return mayBeNull ? [`${variable.code.text} = ""; // This stands in for the value.`] : [];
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
