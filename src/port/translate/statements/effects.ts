// Translates an expression that stands as a statement, so that only its effects count.
import { nodesIn, type CExpression, type NodeOf } from "../../c/index.js";
import { js, type JsStatement } from "../../js/index.js";
import { callValue, conditionOf, increment, isIdleCall } from "../expressions/index.js";
import type { Body, PortValue } from "../model/index.js";
import { isOwnName, nameCode, renamingCode } from "../scan/index.js";
import { negated, stringCode, stringType, testCode } from "../values/index.js";
import type { StatementContext } from "./context.js";

/** Whether the expression can be left out. A name that nothing declares may be a macro for anything. */
function doesNothing(body: Body, node: CExpression): boolean {
  if (node.kind === "call") return isIdleCall(body, node);
  // In C++, an operator such as `<<` may be a function.
  if (body.unit.code.isCpp && node.kind !== "name" && node.kind !== "number") return false;
  return (
    body.module.touches.isPure(node) &&
    nodesIn(node).every((one) => one.kind !== "name" || one.declaration)
  );
}

/** An assignment to one of the library's variables for the program's name. Any other gives undefined. */
function renaming(
  body: Body,
  { target, operator, value }: NodeOf<"assignment">,
): JsStatement[] | undefined {
  const variable = body.unit.libraryName(target) ?? "";
  if (operator !== "=" || !nameCode(variable)) return undefined;
  if (isOwnName(body, value)) return [];
  return [js.run(renamingCode(variable, stringCode(body.value(value, stringType))))];
}

function unusedValueOf(body: Body, node: CExpression): PortValue {
  if (node.kind === "increment") return increment(body, node, false);
  return node.kind === "call" ? callValue(body, node, undefined, false) : body.value(node);
}

export function effectsOf(context: StatementContext, node: CExpression): JsStatement[] {
  const { body } = context;
  const inner = (part: CExpression) => effectsOf(context, part);
  if (doesNothing(body, node)) return [];
  if (node.kind === "statements") return context.statement(node.body);
  if (node.kind === "cast" && node.type.kind === "void") return inner(node.operand);
  if (node.kind === "conditional")
    return [
      js.when(testCode(conditionOf(body, node.condition)), inner(node.ifTrue), inner(node.ifFalse)),
    ];
  if (node.kind === "binary" && node.operator === ",")
    return [...inner(node.left), ...inner(node.right)];
  if (node.kind === "binary" && (node.operator === "&&" || node.operator === "||")) {
    const left = conditionOf(body, node.left);
    return [js.when(testCode(node.operator === "&&" ? left : negated(left)), inner(node.right))];
  }
  const renamed = node.kind === "assignment" && renaming(body, node);
  if (renamed) return renamed;
  const value = unusedValueOf(body, node);
  return [{ ...js.run(value.code), neverEnds: value.kind === "void" && value.neverEnds === true }];
}
