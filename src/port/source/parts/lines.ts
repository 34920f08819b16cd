// The source text of a piece of a loop, with its comments and directives.
import { excerptBetween, spellStatements } from "../excerpt.js";
import type { CCode, Span } from "../syntax/index.js";

/**
 * All that is written between the tokens on either side of a span. If a macro gave both one of
 * those tokens and a part of the span, the text would not show it, so the span is spelled out.
 */
export function linesBetween(code: CCode, span: Span): string[] {
  if (span.start > span.end) return [];
  const [before, after] = [code.token(span.start - 1), code.token(span.end)];
  const tokens = code.slice(span);
  const isBetween = tokens.every(({ file, start, end }) => {
    return file !== before.file || (start >= before.end && end <= after.start);
  });
  const isWritten = before.file === after.file && before.end <= after.start && isBetween;
  return isWritten ? excerptBetween(before, after) : spellStatements(tokens);
}
