// Preprocessed code, with its brackets paired and its gaps set apart. A position is a token's index.
import { joinDoubts, noDoubts, type Doubts } from "../doubts.js";
import { limits, pastLimit } from "../limits.js";
import { fileAndLine, type CToken } from "../tokens.js";

/** The positions from `start` up to, but without, `end`. */
export interface Span {
  start: number;
  end: number;
}

export interface CGap {
  /** The position of the token that follows the gap. */
  at: number;
  token: CToken;
}

const closers = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

/** The bounds of the slice of `items` that lies in a span. The items are sorted by position. */
function rangeIn<Item>(items: Item[], positionOf: (item: Item) => number, span: Span) {
  function countBefore(position: number): number {
    let [low, high] = [0, items.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (positionOf(items[middle]!) < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
  return [countBefore(span.start), countBefore(span.end)] as const;
}

export function addTo<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
  if (lists.has(key)) lists.get(key)!.push(item);
  else lists.set(key, [item]);
}

export class CCode {
  readonly tokens: CToken[] = [];
  /** The first bracket that has no partner. */
  strayBracket: CToken | undefined;
  readonly #gaps: CGap[] = [];
  readonly #partners = new Map<number, number>();
  /** For each position, the innermost bracket that is open there, or -1. */
  readonly #openers: number[] = [];
  readonly #mentions = new Map<string, number[]>();
  readonly #gapMentions = new Map<string, CGap[]>();

  constructor(
    tokensAndGaps: CToken[],
    readonly isCpp: boolean,
  ) {
    for (const token of tokensAndGaps) {
      const at = this.tokens.length;
      if (token.kind === "gap") this.#addGap({ at, token });
      else this.tokens.push(token);
      if (token.kind === "name") addTo(this.#mentions, token.text, at);
    }
    this.#pairBrackets();
  }

  #addGap(gap: CGap): void {
    this.#gaps.push(gap);
    const names = gap.token.skipped?.filter(({ kind }) => kind === "name").map(({ text }) => text);
    for (const name of new Set(names)) addTo(this.#gapMentions, name, gap);
  }

  #pairBrackets(): void {
    const open: number[] = [];
    for (const [at, token] of this.tokens.entries()) {
      const innermost = open.at(-1) ?? -1;
      this.#openers.push(innermost);
      if (this.isOpener(at)) {
        open.push(at);
        if (open.length > limits.depth) {
          throw pastLimit(fileAndLine(token), "nested brackets", limits.depth);
        }
      } else if (closers.get(this.text(innermost)) === token.text) {
        this.#partners.set(innermost, at).set(at, innermost);
        open.pop();
      } else if (this.isCloser(at)) {
        this.strayBracket ??= token;
      }
    }
    for (const at of open) {
      this.strayBracket ??= this.tokens[at];
      this.#partners.set(at, this.tokens.length);
    }
  }

  get whole(): Span {
    return { start: 0, end: this.tokens.length };
  }

  /** It is empty outside the code. */
  text(at: number): string {
    return this.tokens[at]?.text ?? "";
  }

  is(at: number, ...texts: string[]): boolean {
    return texts.includes(this.text(at));
  }

  texts(span: Span): string[] {
    return this.slice(span).map(({ text }) => text);
  }

  /** The nearest token, for a message about this position. */
  token(at: number): CToken {
    return this.tokens[at] ?? this.tokens.at(-1)!;
  }

  slice({ start, end }: Span): CToken[] {
    return this.tokens.slice(start, end);
  }

  isName(at: number): boolean {
    return this.tokens[at]?.kind === "name";
  }

  /** Whether the name here is selected from an object, as in `a.name` or `a->name`. */
  isField(at: number): boolean {
    return this.is(at - 1, ".", "->");
  }

  startsStatement(at: number): boolean {
    return this.is(at - 1, ";", "{", "}");
  }

  /** Whether an expression that has reached this position ends before it. */
  endsExpression(at: number): boolean {
    return this.is(at, ",", ";", "") || this.isCloser(at);
  }

  isOpener(at: number): boolean {
    return closers.has(this.text(at));
  }

  isCloser(at: number): boolean {
    return this.is(at, ")", "]", "}");
  }

  /** The bracket that pairs with this one. Any other token is its own partner. */
  partner(at: number): number {
    return this.#partners.get(at) ?? at;
  }

  /** The innermost bracket that is open at this position, or -1. */
  opener(at: number): number {
    return this.#openers[at] ?? -1;
  }

  /** The position after this token, or after the whole of the brackets that it opens. */
  after(at: number): number {
    return Math.max(at, this.partner(at)) + 1;
  }

  inside(opener: number): Span {
    return { start: opener + 1, end: this.partner(opener) };
  }

  /** Whether the span is one pair of these brackets and what they hold. */
  isEnclosed({ start, end }: Span, opener: string): boolean {
    return start < end && this.text(start) === opener && this.partner(start) === end - 1;
  }

  withoutBraces(span: Span): Span {
    return this.isEnclosed(span, "{") ? this.inside(span.start) : span;
  }

  /** The parts between the commas that are in no brackets. A last comma ends the list. */
  split({ start, end }: Span): Span[] {
    const parts: Span[] = [];
    let partStart = start;
    for (let at = start; at < end; at = this.after(at)) {
      if (this.text(at) !== ",") continue;
      parts.push({ start: partStart, end: at });
      partStart = at + 1;
    }
    return partStart < end ? [...parts, { start: partStart, end }] : parts;
  }

  mentions(name: string, span: Span): number[] {
    const positions = this.#mentions.get(name) ?? [];
    return positions.slice(...rangeIn(positions, (at) => at, span));
  }

  isMentioned(name: string, span: Span): boolean {
    const [first, end] = rangeIn(this.#mentions.get(name) ?? [], (at) => at, span);
    return first < end;
  }

  /** The gaps in a span or at its edges. With a name, only those whose skipped code has it. */
  gaps({ start, end }: Span, name?: string): CGap[] {
    const gaps = name === undefined ? this.#gaps : (this.#gapMentions.get(name) ?? []);
    return gaps.slice(...rangeIn(gaps, ({ at }) => at, { start, end: end + 1 }));
  }

  /** The choices that put this token here. */
  doubtsAt(at: number): Doubts {
    const { doubts, use } = this.token(at);
    return joinDoubts(doubts, use?.doubts ?? noDoubts);
  }

  /** Every choice that could have made this span read otherwise. */
  doubtsIn(span: Span): Doubts {
    const doubts = new Set(this.gaps(span).flatMap(({ token }) => token.doubts));
    for (let at = span.start; at < span.end; at++) {
      for (const doubt of this.doubtsAt(at)) doubts.add(doubt);
    }
    return [...doubts];
  }
}
