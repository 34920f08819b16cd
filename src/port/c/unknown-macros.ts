// Tells which unknown macros a span of code depends on.
import { rangeIn, type CCode, type CGap, type Span } from "./code.js";
import { joinDoubts, macrosOf, noDoubts, type Doubts } from "./doubts.js";
import { isOnlyAttributes } from "./parse/index.js";
import { spellTokens, type CToken } from "./tokens.js";
import type { CDeclaration } from "./tree.js";

/** How many tokens before its name the word `typedef` is looked for. */
const longestTypedef = 20;

const localeFunctions = ["setlocale", "bindtextdomain", "textdomain"];
const localeCall = `(\\(void\\) ?)?(${localeFunctions.join("|")}) ?\\([^;()=]*\\) ?; ?`;
const localeCalls = new RegExp(`^(${localeCall})+$`);

/** Whether skipped code is short, and holds only attributes or the calls that set up the locale. */
function isIdle(skipped: CToken[]): boolean {
  if (skipped.length === 0 || skipped.length > 200) return false;
  return isOnlyAttributes(skipped) || localeCalls.test(spellTokens(skipped));
}

/** The doubts about each `typedef` of an integer type that has any, by its name. */
function doubtfulTypes(code: CCode, globals: CDeclaration[]): Map<string, Doubts> {
  const types = new Map<string, Doubts>();
  for (const { kind, type, name, at, isSystem } of globals) {
    if (kind !== "type" || type.kind !== "integer" || isSystem) continue;
    const before = code.slice({ start: Math.max(0, at - longestTypedef), end: at });
    const words = before.slice(before.findLastIndex(({ text }) => text === "typedef") + 1);
    const own = code.doubtsIn({ start: at - words.length, end: at + 1 });
    const doubts = words.map(({ text }) => types.get(text) ?? noDoubts).reduce(joinDoubts, own);
    if (doubts.length > 0) types.set(name, doubts);
  }
  return types;
}

export class UnknownMacros {
  /** Where the locale is set up, in order. A port leaves those calls out, with their arguments. */
  readonly #localeCalls: number[];
  /** The uses of the types whose `typedef` rests on a macro, in order. */
  readonly #typeUses: { at: number; doubts: Doubts }[];

  constructor(
    private readonly code: CCode,
    globals: CDeclaration[],
  ) {
    this.#typeUses = [...doubtfulTypes(code, globals)]
      .flatMap(([name, doubts]) => code.mentions(name).map((at) => ({ at, doubts })))
      .sort((a, b) => a.at - b.at);
    const mentions = localeFunctions.flatMap((name) => code.mentions(name));
    this.#localeCalls = mentions.filter((at) => code.text(at + 1) === "(").sort((a, b) => a - b);
  }

  namesIn(span: Span, isInFunction: boolean): string[] {
    const { code } = this;
    /** What is left of the span without the locale's calls. */
    const parts: Span[] = [];
    let start = span.start;
    for (const at of this.#localeCalls.slice(...rangeIn(this.#localeCalls, (one) => one, span))) {
      parts.push({ start, end: at });
      start = code.after(at + 1);
    }
    if (parts.length > 0 && code.text(start) === ";") start++;
    parts.push({ start, end: span.end });
    const doubts = parts.flatMap((part) => [
      ...code.gaps(part).flatMap((gap) => this.#doubtsOfGap(gap, span, isInFunction)),
      ...code.tokenDoubtsIn(part),
    ]);
    const types = this.#typeUses.slice(...rangeIn(this.#typeUses, ({ at }) => at, span));
    return macrosOf([...doubts, ...types.flatMap((use) => use.doubts)]);
  }

  #doubtsOfGap({ at, token }: CGap, span: Span, isInFunction: boolean): Doubts {
    const { doubts, skipped = [] } = token;
    if (isIdle(skipped)) return noDoubts;
    if (at > span.start && at < span.end) return doubts;
    // Outside functions, a gap at the edge is most often a header or a declaration of its own.
    const isApart = [undefined, ";", "}"].includes(skipped.at(-1)?.text);
    if (!isInFunction && isApart) return noDoubts;
    // If the token beside the span is under the same `#if`, the gap is its other branch, and not ours.
    const neighbours = this.code.doubtsAt(at === span.end ? at : Math.max(at - 1, 0));
    return doubts.filter((doubt) => !neighbours.includes(doubt));
  }
}
