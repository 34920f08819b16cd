// Finds the string variables that are never null, so that the port need not allow for that.
import {
  gettextFunctions,
  isAddressTaken,
  isInOpaque,
  withoutCasts,
  writeTo,
  type CDeclaration,
  type CExpression,
} from "../c/index.js";
import type { Body } from "./body.js";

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
  const uses = body.unit.usesOf(variable);
  if (uses.some((use) => isAddressTaken(use) || isInOpaque(use))) return false;
  const values = uses
    .flatMap((use) => writeTo(use) ?? [])
    .map((write) =>
      write.operator === "=" && write.kind === "assignment" ? write.value : undefined,
    );
  return [...starts, ...values].every((value) => value && isSurelyPresent(body, value));
}
