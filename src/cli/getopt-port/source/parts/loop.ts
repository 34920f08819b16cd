// Finds the loop around a call of getopt, and the `switch` that handles its result.
import type { CLoop } from "../../scan.js";
import { excerptOf } from "../excerpt.js";
import { statementEnd, type CCode, type Span } from "../syntax/index.js";
import { readCases } from "./cases.js";
import { linesBetween } from "./lines.js";
import type { ScanContext } from "./context.js";

export interface LoopSpans {
  /** The whole loop. A call that is in no loop has the statements that use its result. */
  statement: Span;
  /** The loop's body without its braces. */
  body: Span;
}

function withoutBraces(code: CCode, span: Span): Span {
  return code.isEnclosed(span, "{") ? code.inside(span.start) : span;
}

function loopStartingAt(code: CCode, start: number): LoopSpans | undefined {
  const word = code.text(start);
  if (word !== "do" && word !== "for" && word !== "while") return undefined;
  const bodyStart = word === "do" ? start + 1 : code.after(start + 1);
  const body = withoutBraces(code, { start: bodyStart, end: statementEnd(code, bodyStart) });
  return { statement: { start, end: statementEnd(code, start) }, body };
}

export function findLoop({ code, call, body }: ScanContext): LoopSpans {
  for (let at = call; at >= body.start; at = Math.min(at - 1, code.partner(at - 1))) {
    const loop = loopStartingAt(code, at);
    if (loop && loop.statement.end > call) return loop;
  }
  let start = call;
  while (start > body.start && !/^[;{}]$/.test(code.text(start - 1))) start--;
  // The statement after `c = getopt(...);` is the one that looks at `c`.
  const next = statementEnd(code, start);
  const hasNext = code.text(start) !== "switch" && next < body.end && !code.isCloser(next);
  const statement = { start, end: hasNext ? statementEnd(code, next) : next };
  return { statement, body: statement };
}

/** The name in `name = getopt(...)`, past any parentheses and cast. */
function resultName({ code, call }: ScanContext): string | undefined {
  let at = call - 1;
  while (/^([()]|::)$/.test(code.text(at)))
    at = code.partner(at) < at ? code.partner(at) - 1 : at - 1;
  return code.text(at) === "=" ? code.text(at - 1) : undefined;
}

/** The position of the `switch` on the call's result. */
function findSwitch(context: ScanContext, body: Span): number | undefined {
  const { code, call } = context;
  const name = resultName(context);
  return code.mentions("switch", body).find((at) => {
    const { start, end } = code.inside(at + 1);
    const words = code.slice({ start, end }).map(({ text }) => text);
    const isOnResult =
      words.at(-1) === name && words.every((word) => /^([().]|->|\w+)$/.test(word));
    const isOnCall = start <= call && code.after(call + 1) === end;
    return code.text(end + 1) === "{" && (isOnResult || isOnCall);
  });
}

export function readLoop(context: ScanContext, { statement, body }: LoopSpans): CLoop {
  const { code } = context;
  const headEnd = code.text(body.start - 1) === "{" ? body.start - 1 : body.start;
  const head =
    statement.start < headEnd ? excerptOf(code.slice({ ...statement, end: headEnd })) : [];
  const start = findSwitch(context, body);
  // The condition of `do ... while` follows the body.
  const end = code.text(statement.start) === "do" ? statement.end : body.end;
  if (start === undefined)
    return { head, before: linesBetween(code, { ...body, end }), cases: null, after: [] };
  const brace = code.after(start + 1);
  const holdsCall = start < context.call;
  return {
    head,
    before: linesBetween(code, { start: body.start, end: holdsCall ? brace : start }),
    cases: readCases(context, code.inside(brace)),
    after: linesBetween(code, { start: code.after(brace), end }),
  };
}
