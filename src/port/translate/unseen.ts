// Finds code that the C has and its tree lacks. A port that never comes to it must still say so.
import { fileAndLine, type CFunction, type CStatement, type CUnit } from "../c/index.js";

/** Whether a function's body includes a file that is not found. */
export function includesMissingFile({ code }: CUnit, { start, end }: CFunction): boolean {
  // The other gaps have their cause elsewhere, in an `#if` or a `#define`.
  return code.gaps({ start: start + 1, end: end - 1 }).some(({ token }) => {
    return !token.skipped && token.doubts.some(({ place }) => place === fileAndLine(token));
  });
}

/** Whether a statement of a `switch`, which no label leads to, may be a macro that has labels. */
export function mayHoldCases(statement: CStatement): boolean {
  if (statement.kind !== "expression") return false;
  const { expression } = statement;
  const head = expression.kind === "call" ? expression.callee : expression;
  if (head.kind !== "name") return head.kind === "opaque";
  return !head.declaration && /[A-Z]/.test(head.name);
}
