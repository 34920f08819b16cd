// Chooses the C that a port shows as comments around its cases.
import {
  ancestorsOf,
  declarationOf,
  graphAround,
  holds,
  nodesIn,
  readable,
  type CNode,
  type CStatement,
  type Span,
} from "../c/index.js";
import type { CLoop } from "../scan.js";
import { readCases } from "./cases.js";
import type { ScanContext } from "./context.js";
import type { FoundLoop } from "./loop.js";

/** After the loop, the statements that end within this many lines are shown whatever they do. */
const linesAfterLoop = 40;

/** The code between the function's start, or else the end of an earlier scan in it, and the loop. */
function setupOf(
  { unit, call }: ScanContext,
  { span, call: handled }: FoundLoop,
  free: Span,
): string[] {
  const { body } = graphAround(handled);
  // The port has its own optstring and table, so their declarations are left out.
  const own = new Set(
    call.args.slice(2, 4).flatMap((argument) => nodesIn(argument).map(declarationOf)),
  );
  const isPorted = (node: CNode) =>
    node.kind === "declaration" &&
    node.declarators.length > 0 &&
    node.declarators.every(({ declaration }) => own.has(declaration));
  const shown = { start: Math.max(body.start + 1, free.start), end: span.start };
  const lines: string[][] = [];
  const leftOut = body.statements.filter((one) => holds(shown, one) && isPorted(one));
  for (const { start, end } of leftOut) {
    lines.push(unit.text.linesAround({ start: shown.start, end: start }));
    shown.start = end;
  }
  return [...lines, unit.text.linesAround(shown)].flat();
}

/** The statements that follow the loop, as far as the last `if` that looks at the operands. */
function restOf(
  { unit, call }: ScanContext,
  { span, call: handled }: FoundLoop,
  free: Span,
): string[] {
  const { text } = unit;
  const following = ancestorsOf(handled)
    .flatMap((node) => (node.kind === "block" ? node.statements : []))
    .filter((one) => one.start >= span.end && one.end <= free.end);
  const wordNames = ["optind", ...call.args.slice(0, 2).map((argument) => text.quote(argument))];
  const checksOperands = (one: CStatement) =>
    (one.kind === "if" || one.kind === "switch") &&
    nodesIn(one.kind === "if" ? one.condition : one.subject).some(
      (node) => node.kind === "name" && wordNames.includes(node.name),
    );
  const lastLine = ({ end }: Span) => text.lineOf({ start: end - 1, end });
  const isNear = (one: CStatement) => lastLine(one) - lastLine(span) <= linesAfterLoop;
  const count = following.findLastIndex((one) => isNear(one) || checksOperands(one)) + 1;
  const [last, hidden] = [following[count - 1], following[count]];
  const lines = last ? text.lines({ start: span.end, end: last.end }) : [];
  return hidden ? [...lines, `The function goes on at line ${text.lineOf(hidden)}.`] : lines;
}

/** A wrapper around getopt is shown above the loop that calls it. */
function wrapperLines({ unit, call, owner }: ScanContext, { calls }: FoundLoop): string[] {
  if (calls.includes(call)) return [];
  const lines = unit.text.linesAround(unit.text.insideOf(owner)).map((line) => `  ${line}`);
  return [`${readable(owner.declaration.name)}(...) {`, ...lines, "}"];
}

type LoopExcerpts = Pick<CLoop, "setup" | "head" | "before" | "cases" | "after" | "rest">;

/** `free` is the code around the loop that is no part of another scan. */
export function readExcerpts(context: ScanContext, loop: FoundLoop, free: Span): LoopExcerpts {
  const { text } = context.unit;
  const { statement, span, switchOn, result } = loop;
  const body = statement ? text.insideOf(statement.body) : span;
  const around = {
    setup: setupOf(context, loop, free),
    head: [
      ...wrapperLines(context, loop),
      ...text.lines({ start: span.start, end: statement?.body.start ?? span.start }),
    ],
    rest: restOf(context, loop, free),
  };
  // The condition of `do ... while` follows the body.
  const end = statement?.keyword === "do" ? statement.end : body.end;
  if (!switchOn)
    return { ...around, before: text.linesAround({ ...body, end }), cases: null, after: [] };

  // The line `switch (...)` is kept unless it says no more than the port's own.
  const isOnResult = result !== undefined && context.tracer.places.of(switchOn.subject) === result;
  return {
    ...around,
    before: text.linesAround({
      start: body.start,
      end: isOnResult ? switchOn.start : switchOn.body.start,
    }),
    cases: readCases(context, switchOn, text.insideOf(switchOn.body)),
    after: text.linesAround({ start: switchOn.end, end }),
  };
}
