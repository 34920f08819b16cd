// Tells which unknown macros a span of code depends on.
import { rangeIn, type CCode, type CGap, type Span } from "./code.js";
import { noDoubts, type Doubts } from "./doubts.js";
import { isOnlyAttributes } from "./parse/index.js";
import { spellTokens, type CToken } from "./tokens.js";

export function macrosOf(doubts: Doubts): string[] {
  return [...new Set(doubts.flatMap(({ macros }) => macros ?? []))];
}

const localeFunctions = ["setlocale", "bindtextdomain", "textdomain"];
const localeCall = `(\\(void\\) ?)?(${localeFunctions.join("|")}) ?\\([^;()=]*\\) ?; ?`;
const localeCalls = new RegExp(`^(${localeCall})+$`);

/** Whether skipped code would change nothing that a port shows. */
function isIdle(skipped: CToken[]): boolean {
  if (skipped.length === 0 || skipped.length > 200) return false;
  return isOnlyAttributes(skipped) || localeCalls.test(spellTokens(skipped));
}

export class UnknownMacros {
  /** Where the locale is set up, in order. A port leaves those calls out, with their arguments. */
  readonly #localeCalls: number[];

  constructor(private readonly code: CCode) {
    const mentions = localeFunctions.flatMap((name) => code.mentions(name));
    this.#localeCalls = mentions.filter((at) => code.text(at + 1) === "(").sort((a, b) => a - b);
  }

  in(span: Span, isInFunction: boolean): string[] {
    const { code } = this;
    const parts: Span[] = [];
    let start = span.start;
    for (const at of this.#localeCalls.slice(...rangeIn(this.#localeCalls, (one) => one, span))) {
      parts.push({ start, end: at });
      start = code.after(at + 1);
    }
    parts.push({ start: code.text(start) === ";" && parts[0] ? start + 1 : start, end: span.end });
    const doubts = parts.flatMap((part) => [
      ...code.gaps(part).flatMap((gap) => this.#doubtsOfGap(gap, span, isInFunction)),
      ...code.tokenDoubtsIn(part),
    ]);
    return macrosOf(doubts);
  }

  #doubtsOfGap({ at, token }: CGap, span: Span, isInFunction: boolean): Doubts {
    const { doubts, skipped = [] } = token;
    if (isIdle(skipped)) return noDoubts;
    if (at > span.start && at < span.end) return doubts;
    // Outside functions, a gap at the edge is most often a header or a declaration of its own.
    const isApart = [undefined, ";", "}"].includes(skipped.at(-1)?.text);
    if (!isInFunction && isApart) return noDoubts;
    // The other branch of the code next to the span belongs to that code.
    const next = at === span.end ? at : Math.max(at - 1, 0);
    const neighbours = this.code.doubtsAt(next);
    return doubts.filter((doubt) => !neighbours.includes(doubt));
  }
}
