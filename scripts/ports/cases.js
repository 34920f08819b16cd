// Counts the cases in a translated module, and the places that are left to write.
import ts from "typescript-5.4";

/** The nodes below this one that pass a test, but none from inside another of them. */
function outermost(node, isWanted) {
  const found = [];
  ts.forEachChild(node, (child) => {
    found.push(...(isWanted(child) ? [child] : outermost(child, isWanted)));
  });
  return found;
}

function hasCallOf(node, names) {
  const nameOf = (callee) => (ts.isPropertyAccessExpression(callee) ? callee.name : callee).text;
  const isCall = (child) => ts.isCallExpression(child) && names.includes(nameOf(child.expression));
  return outermost(node, isCall).length > 0;
}

function isScanLoop(node) {
  return ts.isIterationStatement(node, false) && hasCallOf(node, ["getNextOpt", "nextOption"]);
}

const treeOf = (module) => ts.createSourceFile("port.ts", module, ts.ScriptTarget.Latest);

/**
 * Counts the calls of `todo` in the text. A stand-in, which is a function whose body is left to
 * write, holds one such call, and so counts once however often it is called.
 */
export function countPlaces(module) {
  const isPlace = (node) =>
    ts.isCallExpression(node) &&
    node.expression.text === "todo" &&
    node.arguments.some(ts.isStringLiteral);
  return outermost(treeOf(module), isPlace).length;
}

/**
 * Counts the cases in the getopt loops, and as `wholeCases` those that hold no `todo`. A run of
 * labels over the same statements is one case, and so is `default`.
 */
export function countCases(module) {
  const cases = outermost(treeOf(module), isScanLoop)
    .flatMap((loop) => outermost(loop, ts.isSwitchStatement))
    .flatMap(({ caseBlock }) => caseBlock.clauses)
    .filter(({ statements }) => statements.length > 0);
  return {
    cases: cases.length,
    wholeCases: cases.filter((one) => !hasCallOf(one, ["todo"])).length,
  };
}
