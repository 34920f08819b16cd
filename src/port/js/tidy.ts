// The pass that takes out what the C needed and the port does not.
import type { JsStatement } from "./nodes.js";
import { alwaysJumps, jsNodesIn } from "./walk.js";

/** Drops each `break` that follows a jump or a call that never returns. */
function withoutDeadBreaks(statements: JsStatement[]): JsStatement[] {
  const last = statements.findIndex((one) => alwaysJumps([one]));
  return statements.filter((one, nth) => last < 0 || nth <= last || one.kind !== "break");
}

/** Changes the statements of a linked module. */
export function tidy(module: JsStatement[]): void {
  for (const node of jsNodesIn(module)) {
    if (node.kind === "case" || node.kind === "block") node.body = withoutDeadBreaks(node.body);
    if (node.kind === "if") node.ifTrue = withoutDeadBreaks(node.ifTrue);
  }
}
