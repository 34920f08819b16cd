// Reads a `val` or a `case` label, together with the name that the source gives it.
import {
  asInt,
  attempt,
  readable,
  standardConstants,
  Unreadable,
  withoutCasts,
  type CExpression,
  type CUnit,
} from "../c/index.js";
import type { CConstant } from "../scan.js";
import type { ScanContext } from "./context.js";
import type { ScanPart } from "./notes.js";

/** A cast leaves the name as it is, as in `(int) NAME` and `static_cast<int>(NAME)`. */
function nameOfConstant({ text }: CUnit, expression: CExpression): string | undefined {
  const inner = withoutCasts(expression);
  const enumerator = inner.kind === "name" ? readable(inner.name) : undefined;
  const name = text.macroNameOf(expression) ?? text.macroNameOf(inner) ?? enumerator;
  return name && !standardConstants.has(name) ? name : undefined;
}

/** `part` is what a doubt about the value bears on. */
export function readNamedValue(
  context: ScanContext,
  expression: CExpression,
  part: ScanPart,
): CConstant {
  const { unit } = context;
  const integer = attempt(() => unit.constants.valueOf(expression));
  if (integer instanceof Unreadable) {
    const name = unit.text.quote(expression);
    context.noteProblem({ kind: "unreadValue", problem: integer, part, code: name });
    context.hasUnsureOptions = true;
    return { value: null, name };
  }
  // The branch that a `case` stands in decides whether the case is there, but not its value.
  const ownBranch = unit.code.token(expression.start).doubts;
  context.doubt(
    integer.doubts.filter((doubt) => !ownBranch.includes(doubt)),
    part,
  );
  return {
    value: asInt(integer),
    name: nameOfConstant(unit, expression),
    isCharacter: integer.isCharacter,
  };
}
