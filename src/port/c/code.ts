// Preprocessed code, with its brackets paired and its gaps set apart. A position is a token's index.
import { joinDoubts, noDoubts, type Doubts } from "./doubts.js";
import { limits, pastLimit } from "./limits.js";
import { fileAndLine, type CToken } from "./tokens.js";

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
export function rangeIn<Item>(items: Item[], positionOf: (item: Item) => number, span: Span) {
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

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (lists.has(key)) lists.get(key)!.push(item);
  else lists.set(key, [item]);
}

/** The value for this key, which is made the first time that it is asked for. */
export function cached<Key, Value>(cache: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key)!;
}

/** Skipped code is not parsed, so its names are all that is known of it. */
export function namesInGap({ token }: CGap): Set<string> {
  return new Set(token.skipped?.filter(({ kind }) => kind === "name").map(({ text }) => text));
}

export class CCode {
  readonly tokens: CToken[] = [];
  /** The first bracket that has no partner. */
  strayBracket: CToken | undefined;
  readonly #gaps: CGap[] = [];
  /** The position of the bracket that closes each opening one. */
  readonly #closers = new Map<number, number>();
  readonly #mentions = new Map<string, number[]>();
  /** The positions of the tokens whose doubts differ from those of the token before. */
  readonly #doubtChanges: number[] = [];
  readonly #gapMentions = new Map<string, CGap[]>();

  constructor(
    tokensAndGaps: CToken[],
    readonly isCpp: boolean,
  ) {
    for (const token of tokensAndGaps) {
      const at = this.tokens.length;
      const last = this.tokens[at - 1];
      const isChange = token.doubts !== last?.doubts || token.use?.doubts !== last.use?.doubts;
      if (isChange && token.kind !== "gap") this.#doubtChanges.push(at);
      if (token.kind === "gap") this.#addGap({ at, token });
      else this.tokens.push(token);
      if (token.kind === "name") addTo(this.#mentions, token.text, at);
    }
    this.#pairBrackets();
  }

  #addGap(gap: CGap): void {
    this.#gaps.push(gap);
    for (const name of namesInGap(gap)) addTo(this.#gapMentions, name, gap);
  }

  #pairBrackets(): void {
    const open: number[] = [];
    for (const [at, token] of this.tokens.entries()) {
      if (token.kind !== "mark") continue;
      if (closers.has(token.text)) {
        open.push(at);
        if (open.length > limits.depth) {
          throw pastLimit(fileAndLine(token), "nested brackets", limits.depth);
        }
      } else if (closers.get(this.text(open.at(-1) ?? -1)) === token.text) {
        this.#closers.set(open.pop()!, at);
      } else if (")]}".includes(token.text)) {
        this.strayBracket ??= token;
      }
    }
    for (const at of open) {
      this.strayBracket ??= this.tokens[at];
      this.#closers.set(at, this.tokens.length);
    }
  }

  get whole(): Span {
    return { start: 0, end: this.tokens.length };
  }

  /** It is empty outside the code. */
  text(at: number): string {
    return this.tokens[at]?.text ?? "";
  }

  /** The nearest token, for a message about this position. */
  token(at: number): CToken {
    return this.tokens[at] ?? this.tokens.at(-1)!;
  }

  slice({ start, end }: Span): CToken[] {
    return this.tokens.slice(start, end);
  }

  /** The position after this token, or after the whole of the brackets that it opens. */
  after(at: number): number {
    return (this.#closers.get(at) ?? at) + 1;
  }

  /** The positions of a name, whatever it means at each. */
  mentions(name: string): number[] {
    return this.#mentions.get(name) ?? [];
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

  /** The choices that put any of this span's tokens here. */
  tokenDoubtsIn(span: Span): Doubts {
    if (span.start >= span.end) return noDoubts;
    const changes = this.#doubtChanges.slice(...rangeIn(this.#doubtChanges, (at) => at, span));
    return [...new Set([span.start, ...changes].flatMap((at) => this.doubtsAt(at)))];
  }

  /** Every choice that could have made this span read otherwise. */
  doubtsIn(span: Span): Doubts {
    const ofGaps = this.gaps(span).flatMap(({ token }) => token.doubts);
    return [...new Set([...ofGaps, ...this.tokenDoubtsIn(span)])];
  }
}
