// What the source says at a span of the tree, for people to read in warnings and comments.
import type { CCode, CGap, Span } from "./code.js";
import {
  excerpt,
  excerptBetween,
  excerptOf,
  quote,
  readable,
  remarksIn,
  spellStatements,
} from "./excerpt.js";
import { fileAndLine, type MacroUse } from "./tokens.js";

export class SourceText {
  constructor(private readonly code: CCode) {}

  /** `FILE:LINE` */
  placeOf({ start }: Span): string {
    return fileAndLine(this.code.token(start));
  }

  lineOf({ start }: Span): number {
    return this.code.token(start).line;
  }

  /** The span on one short line, with its macros expanded. */
  quote(span: Span): string {
    return quote(this.code.slice(span));
  }

  /** The number of characters in a span's tokens. */
  sizeOf(span: Span): number {
    return this.code.slice(span).reduce((size, { text }) => size + text.length, 0);
  }

  /** What stands in a block's braces. Any other statement is its own inside. */
  insideOf({ start, end }: Span): Span {
    const isBraced = this.code.text(start) === "{" && this.code.after(start) >= end;
    return isBraced ? { start: start + 1, end: Math.max(start + 1, end - 1) } : { start, end };
  }

  /** Whether two spans are the same words. */
  areSame(first: Span, second: Span): boolean {
    const [one, other] = [this.code.slice(first), this.code.slice(second)];
    return one.length === other.length && one.every(({ text }, nth) => text === other[nth]!.text);
  }

  /** The span from its first token to its last, as it was written. */
  lines(span: Span): string[] {
    return excerptOf(this.code.slice(span));
  }

  /** Whether no macro gave both a part of the span and one of the tokens on either side of it. */
  #standsApart(span: Span): boolean {
    const [before, after] = [this.code.token(span.start - 1), this.code.token(span.end)];
    const isBetween = this.code.slice(span).every(({ file, start, end }) => {
      return file !== before.file || (start >= before.end && end <= after.start);
    });
    return before.file === after.file && before.end <= after.start && isBetween;
  }

  /** As `lines`, but a span that is only a part of what a macro gave is spelled out. */
  ownLines(span: Span): string[] {
    return this.#standsApart(span) ? this.lines(span) : spellStatements(this.code.slice(span));
  }

  /**
   * All that is written between the tokens on either side of a span, with comments and directives.
   * `tail` is a part at the span's end to leave out.
   */
  linesAround(span: Span, tail?: Span): string[] {
    const { code } = this;
    if (span.start > span.end) return [];
    if (!this.#standsApart(span))
      return spellStatements(code.slice({ ...span, end: tail?.start ?? span.end }));
    const cut = tail && this.#standsApart(tail) ? code.slice(tail) : [];
    return excerptBetween(code.token(span.start - 1), code.token(span.end), cut);
  }

  /**
   * The comments, directives and skipped code just before a position. `trailing` has those that start
   * on the line of the token before it.
   */
  remarksAt(at: number): { trailing: string[]; leading: string[] } {
    const [before, after] = [this.code.token(at - 1), this.code.token(at)];
    const isWritten = before.file === after.file && before.end <= after.start;
    return remarksIn(isWritten ? before.file.text.slice(before.end, after.start) : "");
  }

  /** The text of a skipped branch, or what another definition of a macro would have given. */
  skippedLines({ token: { file, start, end, skipped = [] } }: CGap): string[] {
    if (skipped.length === 0) return [];
    const isFromMacro = skipped.some((token) => token.start === start && token.end === end);
    return isFromMacro ? spellStatements(skipped) : excerpt(file, start, end);
  }

  /** The uses of macros that gave the token at this position, from the innermost. */
  #macroUsesAt(at: number): MacroUse[] {
    const uses: MacroUse[] = [];
    for (let use = this.code.tokens[at]?.use; use; use = use.outer) uses.push(use);
    return uses;
  }

  /** The outermost macro without parameters that gave exactly this span, or all inside its parentheses. */
  macroNameOf({ start, end }: Span): string | undefined {
    const atEnd = this.#macroUsesAt(end - 1);
    const outside = [...this.#macroUsesAt(start - 1), ...this.#macroUsesAt(end)];
    const isExact = (use: MacroUse) => atEnd.includes(use) && !outside.includes(use);
    const macro = this.#macroUsesAt(start).findLast((use) => !use.hasParameters && isExact(use));
    if (macro) return readable(macro.name);
    const isEnclosed = this.code.text(start) === "(" && this.code.after(start) === end;
    return isEnclosed ? this.macroNameOf({ start: start + 1, end: end - 1 }) : undefined;
  }
}
