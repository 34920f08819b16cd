// Replaces each use of a macro by its result, and reads that result again for more macros.
import { joinDoubts, noDoubts, type Doubts } from "../doubts.js";
import { limits, pastLimit } from "../limits.js";
import { looksLikeMacro } from "../parse/index.js";
import { gapAt, fileAndLine, type CToken } from "../tokens.js";
import { isChoiceIdle, type Macro, type Macros, type MacroState } from "./macros.js";
import { substitute } from "./substitute.js";

/**
 * What is left to read, as a stack with the next token last. A macro's result is pushed on top of
 * the `Macro` itself, so popping a `Macro` means that all of its result has been read.
 */
type Unread = (CToken | Macro)[];

const isToken = (item: CToken | Macro): item is CToken => "kind" in item;

/** `tokens` are those between the parentheses. */
function splitArguments(tokens: CToken[], macro: Macro): CToken[][] {
  const args: CToken[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token.text === "(") depth++;
    if (token.text === ")") depth--;
    const takesTheRest = macro.isVariadic && args.length === macro.parameters!.length;
    if (token.text === "," && depth === 0 && !takesTheRest) args.push([]);
    else args.at(-1)!.push(token);
  }
  return args;
}

/** The tokens between the parentheses that come next, without taking them. */
function peekArguments(unread: Unread): CToken[] | undefined {
  const tokens: CToken[] = [];
  let depth = 0;
  for (let at = unread.length - 1; at >= 0; at--) {
    const item = unread[at]!;
    if (!isToken(item)) continue;
    if (item.text === "(") depth++;
    if (depth === 0) return undefined;
    if (item.text === ")") depth--;
    if (depth === 0) break;
    tokens.push(item);
  }
  return tokens.slice(1);
}

export class Expander {
  /** The macros whose results are being read. C does not expand a macro inside its own result. */
  readonly #active = new Set<Macro>();
  #argumentDepth = 0;
  #work = 0;

  constructor(private readonly macros: Macros) {}

  expand(tokens: CToken[]): CToken[] {
    const unread: Unread = tokens.toReversed();
    const output: CToken[] = [];
    for (let token = this.#take(unread); token; token = this.#take(unread)) {
      const state = token.isFinal ? undefined : this.macros.get(token.text);
      const isDoubtful = state !== undefined && state.doubts.length > 0;
      const doubts = isDoubtful && !isChoiceIdle(token.text, state) ? state.doubts : noDoubts;
      if (isDoubtful) output.push(this.#gapFor(token, { ...state, doubts }, unread));
      const macro = state?.macro;
      if (!macro || (macro.parameters && unread.findLast(isToken)?.text !== "(")) {
        output.push(token);
        continue;
      }
      const list = macro.parameters ? this.#takeList(unread) : { tokens: [], isClosed: true };
      if (!list.isClosed) return [...output, token, ...list.tokens];
      const result = this.#resultOf(token, macro, doubts, list.tokens);
      this.#active.add(macro);
      unread.push(macro);
      for (const one of result.reverse()) unread.push(one);
    }
    return output;
  }

  /**
   * Makes the gap that goes before a doubtful macro. It holds what the macro's other definitions
   * would have given, with any macros in that left unexpanded.
   */
  #gapFor(name: CToken, { doubts, alternatives }: MacroState, unread: Unread): CToken {
    if (alternatives.length === 0) return gapAt(name, doubts);
    const list = peekArguments(unread);
    const skipped = alternatives.flatMap((macro) => {
      this.#charge(name, (list?.length ?? 0) + 1);
      if (macro.parameters && !list) return [];
      return substitute({
        macro,
        args: splitArguments(list ?? [], macro),
        place: ({ kind, text, isSpaced }) => ({ ...name, kind, text, isSpaced }),
        expand: (tokens) => tokens,
        charge: (amount) => this.#charge(name, amount),
      });
    });
    return gapAt(name, doubts, skipped);
  }

  #take(unread: Unread): CToken | undefined {
    for (let item = unread.pop(); item; item = unread.pop()) {
      if (isToken(item)) {
        const macro = this.macros.get(item.text)?.macro;
        return macro && this.#active.has(macro) ? { ...item, isFinal: true } : item;
      }
      this.#active.delete(item);
    }
    return undefined;
  }

  /** Takes a list of arguments with its parentheses, or all that is left if it is never closed. */
  #takeList(unread: Unread): { tokens: CToken[]; isClosed: boolean } {
    const tokens: CToken[] = [];
    let depth = 0;
    for (let token = this.#take(unread); token; token = this.#take(unread)) {
      tokens.push(token);
      if (token.text === "(") depth++;
      if (token.text === ")") depth--;
      if (depth === 0) return { tokens, isClosed: true };
    }
    return { tokens, isClosed: false };
  }

  #charge(name: CToken, amount: number): void {
    this.#work += amount;
    if (this.#work > limits.expansion) {
      throw pastLimit(fileAndLine(name), "tokens from macros", limits.expansion);
    }
  }

  #markedIfUnknown(token: CToken): CToken {
    const { kind, text } = token;
    if (kind !== "name" || !looksLikeMacro(text) || this.macros.isAbsent(text)) return token;
    const state = this.macros.get(text);
    return state?.isKnown && !state.isKeptUnexpanded ? token : { ...token, mayBeMacro: true };
  }

  #resultOf(name: CToken, macro: Macro, macroDoubts: Doubts, list: CToken[]): CToken[] {
    if (this.#active.size + this.#argumentDepth >= limits.depth) {
      throw pastLimit(fileAndLine(name), "nested macros", limits.depth);
    }
    this.#charge(name, list.length + 1);
    const use = {
      name: name.text,
      hasParameters: macro.parameters !== undefined,
      doubts: joinDoubts(name.use?.doubts ?? noDoubts, macroDoubts),
      outer: name.use,
    };
    const end = Math.max(name.end, list.at(-1)?.end ?? 0);
    this.#argumentDepth++;
    const result = substitute({
      macro,
      args: splitArguments(list.slice(1, -1), macro),
      place: ({ kind, text, isSpaced }) => ({ ...name, kind, text, isSpaced, end, use }),
      expand: (tokens) => this.expand(tokens).map((token) => this.#markedIfUnknown(token)),
      charge: (amount) => this.#charge(name, amount),
    });
    this.#argumentDepth--;
    const first = result.findIndex(({ kind }) => kind !== "gap");
    if (first >= 0) result[first] = { ...result[first]!, isSpaced: name.isSpaced };
    return result;
  }
}
