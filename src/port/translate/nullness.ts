// Finds the string variables that are never null, so that the port need not allow for that.
import { gettextFunctions, withoutCasts, type CDeclaration, type CExpression } from "../c/index.js";
import type { Body } from "./body.js";
import { assignedValue, usesOf } from "./uses.js";

function isSurelyPresent(body: Body, expression: CExpression): boolean {
  const node = withoutCasts(expression);
  const { unit } = body;
  switch (node.kind) {
    case "string":
      return true;
    case "conditional":
      return isSurelyPresent(body, node.ifTrue) && isSurelyPresent(body, node.ifFalse);
    case "call": {
      const name = unit.libraryName(node.callee) ?? "";
      return name === "strdup" || gettextFunctions.has(name);
    }
    default: {
      const name = unit.libraryName(node);
      return (
        name === "stdout" ||
        name === "stderr" ||
        (name === "optarg" && body.program.scans.hasOptargAt(node))
      );
    }
  }
}

/** `starts` are its initialiser, or what each call gives for a parameter. */
export function isNeverNull(
  body: Body,
  variable: CDeclaration,
  starts: (CExpression | undefined)[],
): boolean {
  const { writes, isExposed } = usesOf(body.unit, variable);
  if (isExposed) return false;
  const values = writes.map(assignedValue);
  return [...starts, ...values].every((value) => value && isSurelyPresent(body, value));
}
