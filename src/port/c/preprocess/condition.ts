// Works out the condition of an `#if`, and which unknown names the answer rests on.
import { CCode } from "../code.js";
import { joinDoubts, macrosOf, noDoubts, type Doubt, type Doubts } from "../doubts.js";
import { readable } from "../excerpt.js";
import { evaluate } from "../evaluate.js";
import { integerOf, long, type CInteger } from "../integers.js";
import { parseExpression } from "../parse/index.js";
import { standardConstants, standardMacros } from "../standard.js";
import { fileAndLine, type CToken } from "../tokens.js";
import { attempt, Unreadable } from "../unreadable.js";
import type { Verdict } from "./branches.js";
import type { Expander } from "./expander.js";
import type { Macros } from "./macros.js";

export const includeQuestions = new Set(["__has_include", "__has_include_next"]);

const advice = "settle it with -D or -U";

function doubtsAbout(name: CToken, macros: Macros): Doubts {
  const state = macros.get(name.text);
  if (state?.isKnown) return state.doubts;
  if (standardMacros.has(name.text) || macros.isAbsent(name.text)) return noDoubts;
  const cause = `${readable(name.text)} is unknown and counts as 0`;
  // A skipped `#define` of the name rests on other macros in turn.
  const names = [name.text, ...macrosOf(state?.doubts ?? noDoubts)];
  return [{ place: fileAndLine(name), cause, advice, isAboutMacro: true, macros: names }];
}

/** A standard macro counts as defined, unless the source has said otherwise. */
function isDefined(name: string, macros: Macros): boolean {
  const state = macros.get(name);
  return state?.isKnown
    ? state.macro !== undefined || state.isKeptUnexpanded === true
    : standardMacros.has(name);
}

/** A name that is left after expansion is 0, unless it is a standard constant. */
function valueOfName(name: CToken, macros: Macros): CInteger {
  const standard = standardConstants.get(name.text);
  const isCppKeyword =
    standard !== undefined && isDefined("__cplusplus", macros) && /^(true|false)$/.test(name.text);
  if (isCppKeyword) return standard;
  const integer = standard && isDefined(name.text, macros) ? standard : integerOf(0);
  return { ...integer, doubts: doubtsAbout(name, macros) };
}

/** Replaces `defined X` and `defined(X)` by 1 or 0. */
function answerDefined(tokens: CToken[], macros: Macros): CToken[] {
  const result: CToken[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const hasParentheses = tokens[at + 1]?.text === "(";
    const name = tokens[at + (hasParentheses ? 2 : 1)];
    if (tokens[at]!.text !== "defined" || !name) {
      result.push(tokens[at]!);
      continue;
    }
    const isBuiltIn = macros.knowsSystem && includeQuestions.has(name.text);
    const text = isBuiltIn || isDefined(name.text, macros) ? "1" : "0";
    const doubts = isBuiltIn ? noDoubts : doubtsAbout(name, macros);
    result.push({ ...name, kind: "number", text, doubts });
    at += hasParentheses ? 3 : 1;
  }
  return result;
}

/**
 * Drops the gaps, and keeps their doubts. `evaluate` reads doubts from operands only, so the doubts
 * of a gap or an operator move on to the next operand.
 */
function withoutGaps(tokens: CToken[]): CToken[] {
  const result: CToken[] = [];
  let waiting = noDoubts;
  for (const token of tokens) {
    waiting = joinDoubts(waiting, joinDoubts(token.doubts, token.use?.doubts ?? noDoubts));
    if (token.kind === "gap") continue;
    result.push({ ...token, doubts: waiting });
    if (token.kind !== "mark") waiting = noDoubts;
  }
  return result;
}

/** Drops the arguments of an unknown macro, such as `__has_include(<x.h>)`, so that it counts as 0. */
function withoutArguments(tokens: CToken[]): CToken[] {
  const result: CToken[] = [];
  let depth = 0;
  for (const token of tokens) {
    if (token.text === "(" && (depth > 0 || result.at(-1)?.kind === "name")) depth++;
    if (depth === 0) result.push(token);
    else if (token.text === ")") depth--;
  }
  return result;
}

function valueOf(tokens: CToken[], macros: Macros): CInteger {
  const code = new CCode(tokens, false);
  return evaluate(parseExpression(code), {
    code,
    narrowest: long,
    valueOfName: ({ at }) => valueOfName(code.token(at), macros),
  });
}

/** `directive` is the word `if` or `elif`, and `condition` is the rest of its line. */
export function judgeCondition(
  directive: CToken,
  condition: CToken[],
  macros: Macros,
  expander: Expander,
): Verdict {
  const expanded = expander.expand(answerDefined(condition, macros));
  const tokens = withoutArguments(withoutGaps(expanded));
  const result = tokens.length > 0 ? attempt(() => valueOf(tokens, macros)) : undefined;
  if (!result || result instanceof Unreadable) {
    const cause = "this condition cannot be worked out and counts as false";
    const left = tokens.filter(({ kind }) => kind === "name");
    const names = (left.length > 0 ? left : condition).filter(({ kind }) => kind === "name");
    const doubt = { place: fileAndLine(directive), cause, advice };
    return { isTrue: false, doubts: [{ ...doubt, macros: names.map(({ text }) => text) }] };
  }
  // The doubts are copied because they are compared by identity. No warning is given for the doubts
  // of a branch that holds the scan, but one is still due for another `#if` on the same macro.
  return {
    isTrue: result.value !== 0n,
    doubts: result.doubts.map((doubt): Doubt => ({ ...doubt })),
  };
}
