// Keeps the values of secret options out of a failure. There is one rule: a word that could name a
// secret option anywhere in the program has its attached value hidden, or else its next word.
import {
  arityOf,
  commandAndDescendants,
  lineage,
  type CommandNode,
  type Parameter,
} from "../model.js";
import type { Ok } from "../types.js";
import type { Line, UserText } from "./line.js";
import { mask, maskAll } from "./mask.js";
import { secretsMentionedBy } from "./secret-words.js";

/** Lists the texts that a value could be printed as. A boolean tells too little to be hidden. */
function printedForms(value: unknown, seenLists = new Set<unknown>()): string[] {
  if (Array.isArray(value) || value instanceof Set) {
    // A list may contain itself.
    if (seenLists.has(value)) return [];
    seenLists.add(value);
    return [...value].flatMap((one) => printedForms(one, seenLists));
  }
  const isPrintable = ["string", "number", "bigint"].includes(typeof value) || value instanceof URL;
  return isPrintable ? [String(value)] : [];
}

/** Counts the words from `start` on that the option could take, if it already has `taken` values. */
function countValueWords(
  option: Parameter,
  words: readonly string[],
  start: number,
  taken: number,
) {
  const [min, max] = arityOf(option);
  // An optional value counts only when attached, but the user may have meant the next word for it.
  const needed = Math.max(min, 1) - taken;
  let count = 0;
  while (taken + count < max && start + count < words.length) {
    const looksLikeOption = /^-[^\d.]/.test(words[start + count]!);
    if (count >= needed && looksLikeOption) break;
    count++;
  }
  return count;
}

/** The secrets of one line. They are looked for only when the line has failed. */
export class Secrets {
  /** Every secret option of the program. */
  readonly #options: Parameter[];
  /** Maps each word that holds a secret to its harmless start: `--token=`, or nothing. */
  readonly #harmlessStarts = new Map<string, string>();
  /** The texts that are masked wherever they turn up in a message of the programmer's. */
  readonly #texts = new Set<string>();

  /**
   * @param reached The command at which the line failed.
   * @param result The result, if the line got so far. It has the values in their converted form.
   */
  constructor(reached: CommandNode, line: Line, result: Ok | undefined) {
    const path = lineage(reached);
    const owners = commandAndDescendants(path[0]!).filter(({ ownOptions }) =>
      ownOptions.some(({ secret }) => secret),
    );
    this.#options = owners.flatMap(({ ownOptions }) => ownOptions.filter(({ secret }) => secret));
    if (!this.exist) return;

    // The commands on the line's path are tried too, since their letters can precede a secret one.
    this.#findOnLine(line.words, [...new Set([...owners, ...path])]);
    for (const option of this.#options) {
      const variable = option.env && line.env(option.env);
      if (variable) this.#hideEnd(option, variable, variable);
      this.#addTexts(option.default);
      if (result && reached.options.includes(option)) this.#addTexts(result.options[option.key]);
    }
  }

  /** Whether the program has any secret option. */
  get exist(): boolean {
    return this.#options.length > 0;
  }

  /** Gives the start of the word that holds no secret, which is the whole word if none does. */
  harmlessStartOf(word: string): string {
    return this.#harmlessStarts.get(word) ?? word;
  }

  /** Gives the user's text as a message may show it: unchanged, as `--token=***`, or as `***`. */
  show({ text, word }: UserText): string {
    const start = this.#harmlessStarts.get(word);
    if (start === undefined) return text;
    return text === word ? start + mask : mask;
  }

  /** Masks the secrets in a message that the programmer wrote. */
  maskIn(message: string): string {
    return maskAll(message, this.#texts);
  }

  #findOnLine(words: readonly string[], commands: CommandNode[]): void {
    // For each option, the index up to which words are hidden already. It keeps the work linear.
    const hiddenUpTo = new Map<Parameter, number>();
    for (const [index, word] of words.entries()) {
      for (const { option, attached } of secretsMentionedBy(word, commands)) {
        if (attached) this.#hideEnd(option, word, attached);
        const start = index + 1;
        if (arityOf(option)[1] === Infinity && start < (hiddenUpTo.get(option) ?? 0)) continue;
        const end = start + countValueWords(option, words, start, attached ? 1 : 0);
        for (const next of words.slice(start, end)) this.#hideEnd(option, next, next);
        hiddenUpTo.set(option, end);
      }
    }
  }

  /** Hides `value`, which is the end of `word` or all of it. */
  #hideEnd(option: Parameter, word: string, value: string): void {
    const start = word.slice(0, word.length - value.length);
    if (start.length < this.harmlessStartOf(word).length) this.#harmlessStarts.set(word, start);
    // Masking the text "--" would spoil the name of every option in a message.
    if (value === "--") return;
    this.#addTexts(value);
    if (option.separator) this.#addTexts(value.split(option.separator));
  }

  #addTexts(value: unknown): void {
    for (const text of printedForms(value)) this.#texts.add(text);
  }
}
