// Translates an expression that stands as a statement, so that only its effects count.
import { nodesIn, programNameVariables, type CExpression, type NodeOf } from "../c/index.js";
import { jump, when, type PortStatement } from "../write/index.js";
import type { Body } from "./body.js";
import { neverReturns } from "./calls.js";
import { conditionOf } from "./comparisons.js";
import { negated, testCode } from "./conversions.js";
import { isIdleCall } from "./library.js";
import { increment } from "./operators.js";
import { isPure } from "./order.js";
import { isProgramName } from "./words.js";

/** Translates the block of a `({ ... })`. */
type BlockTranslator = (block: NodeOf<"block">) => PortStatement[];

export function conditionText(body: Body, condition: CExpression): string {
  return testCode(body.module, conditionOf(body, condition)).text;
}

/** Whether the expression can be left out. A name that nothing declares may be a macro for anything. */
function doesNothing(body: Body, node: CExpression): boolean {
  const { unit } = body;
  if (node.kind === "call") return isIdleCall(body, unit.libraryName(node.callee) ?? "", node.args);
  if (node.kind === "assignment" && programNameVariables.has(unit.libraryName(node.target) ?? "")) {
    return node.operator === "=" && isProgramName(body, node.value);
  }
  // In C++, an operator such as `<<` may be a function.
  if (unit.code.isCpp && node.kind !== "name" && node.kind !== "number") return false;
  return isPure(unit, node) && nodesIn(node).every((one) => one.kind !== "name" || one.declaration);
}

export function effectsOf(
  body: Body,
  node: CExpression,
  translateBlock: BlockTranslator,
): PortStatement[] {
  const inner = (part: CExpression) => effectsOf(body, part, translateBlock);
  if (doesNothing(body, node)) return [];
  if (node.kind === "statements") return translateBlock(node.body);
  if (node.kind === "cast" && node.type.kind === "void") return inner(node.operand);
  if (node.kind === "conditional") {
    return [
      {
        kind: "if",
        condition: conditionText(body, node.condition),
        ifTrue: inner(node.ifTrue),
        ifFalse: inner(node.ifFalse),
      },
    ];
  }
  if (node.kind === "binary" && node.operator === ",")
    return [...inner(node.left), ...inner(node.right)];
  if (node.kind === "binary" && node.operator === "&&")
    return when(conditionText(body, node.left), inner(node.right));
  if (node.kind === "binary" && node.operator === "||") {
    return when(
      testCode(body.module, negated(body.module, conditionOf(body, node.left))).text,
      inner(node.right),
    );
  }
  const { code } = node.kind === "increment" ? increment(body, node, false) : body.value(node);
  return [
    node.kind === "call" && neverReturns(body, node) ? jump(`${code.text};`) : `${code.text};`,
  ];
}
