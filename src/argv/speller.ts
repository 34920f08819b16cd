// Finds GNU's spelling of one word that stands where an option could.
import { findLong, GetOpt, nameOf, valOf, type LongOption } from "../core/index.js";

export interface Prefixes {
  readonly short?: string | undefined;
  readonly long?: string | undefined;
}

interface Reading {
  words: string[];
  /** When a word can be read in two ways, the lower rank wins. */
  rank: number;
}

const rank = { name: 0, gnu: 1, letters: 2, abbreviation: 3, attachedValue: 4, ambiguous: 5 };

/** What follows the prefix; `""` if the word lacks it. */
function after(prefix: string | undefined, word: string): string {
  return prefix && word.startsWith(prefix) ? word.slice(prefix.length) : "";
}

export class Speller {
  readonly #letters: string;
  readonly #table: readonly LongOption[];
  readonly #prefixes: Prefixes;
  /** The table in lower case, if case is ignored. */
  readonly #folded: readonly LongOption[] | undefined;

  constructor(
    letters: string,
    table: readonly LongOption[],
    prefixes: Prefixes,
    ignoreCase: boolean,
  ) {
    this.#letters = letters;
    this.#table = table;
    this.#prefixes = prefixes;
    if (ignoreCase) {
      this.#folded = table.map((entry) => ({
        ...entry,
        name: entry.name.toLowerCase(),
        val: valOf(entry),
      }));
    }
  }

  respell(word: string): string[] {
    const isPath = /^\/[^:=]*\//.test(word);
    if (isPath) return [word];

    const { short, long } = this.#prefixes;
    const readings = [
      this.#isGnu(word) ? { words: [word], rank: rank.gnu } : undefined,
      this.#readLetters(after(short, word)),
      this.#readName(after(long, word), /[:=]|$/),
      this.#readName(after("--", word), /=|$/),
    ].filter((reading) => reading !== undefined);
    const [best] = readings.sort((a, b) => a.rank - b.rank);
    const asksForHelp =
      after(short, word) === "?" && this.#table.some(({ name }) => name === "help");
    return best?.words ?? [asksForHelp ? "--help" : word];
  }

  #isGnu(word: string): boolean {
    if (!word.startsWith("--")) return this.#scanLetters(after("-", word)) !== undefined;
    return findLong(this.#table, nameOf(word.slice(2)), false).length > 0;
  }

  /** The scanner's last call on a cluster, if every letter in it is declared. */
  #scanLetters(text: string) {
    if (text[0] === "-") return undefined;
    const calls = [...new GetOpt(["", `-${text}`], `+:${this.#letters}`)];
    return calls.some(({ error }) => error?.kind === "unknown") ? undefined : calls.at(-1);
  }

  #readLetters(text: string): Reading | undefined {
    const last = this.#scanLetters(text);
    if (!last) return undefined;
    const rest = last.optarg ?? "";
    if (!/^[:=]/.test(rest))
      return { words: [`-${text}`], rank: rest ? rank.attachedValue : rank.letters };

    const cluster = text.slice(0, -rest.length);
    const value = rest.slice(1);
    // An empty value cannot be attached to a letter.
    const needsOwnWord = !value && this.#scanLetters(cluster)!.error;
    return {
      words: needsOwnWord ? [`-${cluster}`, ""] : [`-${cluster}${value}`],
      rank: rank.letters,
    };
  }

  #readName(text: string, nameEnd: RegExp): Reading | undefined {
    const typed = text.slice(0, text.search(nameEnd));
    const value = typed === text ? "" : `=${text.slice(typed.length + 1)}`;
    const [name, ...others] = typed ? this.#findNames(typed) : [];
    if (name === undefined) return undefined;
    if (others.length === 0) {
      // One character is a letter first.
      const isWhole = name.length === typed.length && typed.length > 1;
      return { words: [`--${name}${value}`], rank: isWhole ? rank.name : rank.abbreviation };
    }
    // Left short, so that the scan lists the possibilities.
    const start = name.slice(0, typed.length);
    const shared = others.every((other) => other.startsWith(start)) ? start : typed;
    return { words: [`--${shared}${value}`], rank: rank.ambiguous };
  }

  #findNames(typed: string): string[] {
    const isExact = this.#table.some(({ name }) => name === typed);
    const found =
      this.#folded && !isExact
        ? findLong(this.#folded, typed.toLowerCase(), false)
        : findLong(this.#table, typed, false);
    return found.map((index) => this.#table[index]!.name);
  }
}
