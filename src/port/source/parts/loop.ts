// Finds the loop around a call of getopt, and the `switch` that handles its result.
import type { CLoop } from "../../scan.js";
import { excerptOf } from "../excerpt.js";
import { statementEnd, type CCode, type Span } from "../syntax/index.js";
import { readCases } from "./cases.js";
import type { ScanContext } from "./context.js";
import { linesBetween } from "./lines.js";

interface LoopSpans {
  /** The whole loop. A call that is in no loop has the statements that use its result. */
  statement: Span;
  /** The loop's body without its braces. */
  body: Span;
}

export interface FoundLoop extends LoopSpans {
  /** The call whose result the loop handles: that of getopt, or of a wrapper around it. */
  call: number;
  /** The position of the `switch` on that result. */
  switchAt: number | undefined;
}

function loopStartingAt(code: CCode, start: number): LoopSpans | undefined {
  if (!code.is(start, "do", "for", "while")) return undefined;
  const bodyStart = code.is(start, "do") ? start + 1 : code.after(start + 1);
  return {
    statement: { start, end: statementEnd(code, start) },
    body: code.withoutBraces({ start: bodyStart, end: statementEnd(code, bodyStart) }),
  };
}

function spansAround(context: ScanContext, call: number): LoopSpans {
  const { code } = context;
  const body = context.bodyAround(call);
  // This walks back from the call, over each pair of brackets that has closed before it.
  for (let at = call; at >= body.start; at = Math.min(at - 1, code.partner(at - 1))) {
    const loop = loopStartingAt(code, at);
    if (loop && loop.statement.end > call) return loop;
  }
  let start = call;
  while (start > body.start && !code.startsStatement(start)) start--;
  // The statement after `c = getopt(...);` is the one that looks at `c`.
  const next = statementEnd(code, start);
  const hasNext = !code.is(start, "switch") && next < body.end && !code.isCloser(next);
  const statement = { start, end: hasNext ? statementEnd(code, next) : next };
  return { statement, body: statement };
}

/** The position of the `=` or `return` before a call, past any parentheses and cast. */
function receiverOf(code: CCode, call: number): number {
  let at = call - 1;
  while (code.is(at, "(", ")", "::")) at = Math.min(at, code.partner(at)) - 1;
  return at;
}

/** The name in `name = getopt(...)`. */
function resultName(code: CCode, call: number): string | undefined {
  const receiver = receiverOf(code, call);
  return code.is(receiver, "=") ? code.text(receiver - 1) : undefined;
}

/** Whether the `switch` is on the call itself, or on its result with no arithmetic around that. */
function isSwitchOn(code: CCode, switchAt: number, call: number): boolean {
  const condition = code.inside(switchAt + 1);
  if (!code.is(condition.end + 1, "{")) return false;
  if (condition.start <= call && call < condition.end) return true;
  const words = code.texts(condition).filter((word) => word !== "(" && word !== ")");
  const isPlain = words.every((word) => /^(\w+|\.|->)$/.test(word));
  return isPlain && words.length > 0 && words.at(-1) === resultName(code, call);
}

function loopAround(context: ScanContext, call: number): FoundLoop {
  const { code } = context;
  const spans = spansAround(context, call);
  const switchAt = code.mentions("switch", spans.body).find((at) => isSwitchOn(code, at, call));
  return { ...spans, call, switchAt };
}

function returnsResult({ code, call, body }: ScanContext): boolean {
  if (code.is(receiverOf(code, call), "return")) return true;
  const name = resultName(code, call);
  return code.mentions("return", body).some((at) => {
    return code.text(code.is(at + 1, "(") ? at + 2 : at + 1) === name;
  });
}

/**
 * If the scan's function returns getopt's result, this gives the loops around the calls of that
 * function. It stops at two, which is enough to tell whether there is only one.
 */
function callersLoops(context: ScanContext): FoundLoop[] {
  const { code, names } = context;
  if (!returnsResult(context)) return [];
  return code
    .mentions(context.functionName, code.whole)
    .filter((at) => code.is(at + 1, "(") && names.scopeAt(at).function)
    .slice(0, 2)
    .map((at) => loopAround(context, at));
}

/** If the call has no `switch` and is in a wrapper that is called once, the caller's `switch` is used. */
export function findLoop(context: ScanContext): FoundLoop {
  const own = loopAround(context, context.call);
  if (own.switchAt !== undefined) return own;
  const [outer, another] = callersLoops(context);
  return outer?.switchAt !== undefined && !another ? outer : own;
}

function headOf(context: ScanContext, { statement, body, call }: FoundLoop): string[] {
  const { code } = context;
  const end = code.is(body.start - 1, "{") ? body.start - 1 : body.start;
  const head = excerptOf(code.slice({ start: statement.start, end }));
  if (call === context.call) return head;
  const wrapper = linesBetween(code, context.body).map((line) => `  ${line}`);
  return [`${context.functionName}(...) {`, ...wrapper, "}", ...head];
}

export function readLoop(context: ScanContext, loop: FoundLoop): CLoop {
  const { code } = context;
  const { statement, body, call, switchAt } = loop;
  const head = headOf(context, loop);
  // The condition of `do ... while` follows the body.
  const end = code.is(statement.start, "do") ? statement.end : body.end;
  if (switchAt === undefined) {
    return { head, before: linesBetween(code, { ...body, end }), cases: null, after: [] };
  }
  const brace = code.after(switchAt + 1);
  // The line `switch (getopt(...))` is kept, since it is the one that shows the call.
  const holdsCall = switchAt < call;
  return {
    head,
    before: linesBetween(code, { start: body.start, end: holdsCall ? brace : switchAt }),
    cases: readCases(context, code.inside(brace)),
    after: linesBetween(code, { start: code.after(brace), end }),
  };
}
