// Finds GNU's spelling of one word that stands where an option could.
import { findLongOptions, GetOpt, longNameOf, valOf, type LongOption } from "../core/index.js";
import type { Style } from "./style.js";

export interface Spelling {
  words: string[];
  /** Whether the last of them is a value, and so no option. */
  endsInValue?: boolean;
  /** Whether they stand for the next word too, as in PowerShell's `-Output: x`. */
  tookNext?: boolean;
}

interface Reading extends Spelling {
  /** When a word can be read in two ways, the lower rank wins. */
  rank: number;
}

// prettier-ignore
const rank = {
  name: 0, separatedValue: 1, gnu: 2, letters: 3, abbreviation: 4, attachedValue: 5, ambiguous: 6,
};

/** What follows the prefix; `""` if the word lacks it. */
function after(prefix: string | undefined, word: string): string {
  return prefix && word.startsWith(prefix) ? word.slice(prefix.length) : "";
}

/** The name in `name`, `name:value` or `name=value`, and the rest as GNU writes it. */
function splitName(text: string, nameEnd = /[:=]|$/): [name: string, value: string] {
  const name = text.slice(0, text.search(nameEnd));
  return [name, name === text ? "" : `=${text.slice(name.length + 1)}`];
}

export class Speller {
  readonly #letters: string;
  readonly #table: readonly LongOption[];
  readonly #style: Style;
  /** The table in lower case, if case is ignored. */
  readonly #folded: readonly LongOption[] | undefined;

  constructor(letters: string, table: readonly LongOption[], style: Style) {
    this.#letters = letters;
    this.#table = table;
    this.#style = style;
    if (style.ignoreCase) {
      this.#folded = table.map((entry) => ({
        ...entry,
        name: entry.name.toLowerCase(),
        val: valOf(entry),
      }));
    }
  }

  respell(word: string, next: string | undefined): Spelling {
    const endsInColon = this.#style.hasSpaceAfterColon && /^-[^-:=][^:=]*:$/.test(word);
    if (!endsInColon) return this.#respellWord(word);
    if (next === undefined) return this.#respellWord(word.slice(0, -1));
    return { ...this.#respellWord(word + next), tookNext: true };
  }

  #respellWord(word: string): Spelling {
    const { short, long, strict } = this.#style;
    const prefixes = [short, long].filter((prefix) => prefix && word.startsWith(prefix)).sort();
    const text = after(prefixes.at(-1), word); // the longer, if both fit
    const isPath = word[0] === "/" && /^[^:=]*\//.test(text);
    if (isPath) return { words: [word] };

    const isHeldToStyle = strict && text !== "" && !word.startsWith("--");
    const readings = [
      !isHeldToStyle && this.#isGnu(word) ? { words: [word], rank: rank.gnu } : undefined,
      this.#readLetters(after(short, word) || (isHeldToStyle ? after("-", word) : ""), word),
      this.#readName(splitName(after(long, word))),
      this.#readName(splitName(after("--", word), /=|$/)),
    ].filter((reading) => reading !== undefined);
    const [best] = readings.sort((a, b) => a.rank - b.rank);
    if (best) return best;
    if (after(short, word) === "?" && this.#style.hasHelpSign && this.#hasName("help")) {
      return { words: ["--help"] };
    }
    return { words: [isHeldToStyle ? this.#misspelt(word, text) : word] };
  }

  /** A word that the scan will report, and not read as a letter with a value. */
  #misspelt(word: string, text: string): string {
    const [name, value] = splitName(text);
    const isLetters = [...text].length === 1 || this.#table.length === 0;
    if (isLetters && text[0] !== "-" && !this.#scanLetters(text)) return `-${text}`;
    return name ? `--${name}${value}` : `--${word}`;
  }

  #isGnu(word: string): boolean {
    if (!word.startsWith("--")) return this.#scanLetters(after("-", word)) !== undefined;
    return findLongOptions(this.#table, longNameOf(word.slice(2)), false).length > 0;
  }

  /** The scanner's last call on a cluster, if every letter in it is declared. */
  #scanLetters(text: string) {
    if (text[0] === "-") return undefined;
    const calls = [...new GetOpt(["", `-${text}`], `+:${this.#letters}`)];
    return calls.some(({ error }) => error?.kind === "unknown") ? undefined : calls.at(-1);
  }

  #readLetters(text: string, word: string): Reading | undefined {
    const last = this.#scanLetters(text);
    if (!last) return undefined;
    const rest = last.optarg ?? "";
    const cluster = text.slice(0, text.length - rest.length);
    if (!rest) return { ...this.#writeLetters(word, cluster), rank: rank.letters };
    if (/^[:=]/.test(rest)) {
      const spelling = this.#writeLetters(word, cluster, rest.slice(1));
      return { ...spelling, rank: this.#style.overridesGnu ? rank.separatedValue : rank.letters };
    }
    if (this.#style.strict) return undefined;
    return { ...this.#writeLetters(word, cluster, rest), rank: rank.attachedValue };
  }

  /** In one word, unless the value is empty or long-only mode would take that word for a name. */
  #writeLetters(word: string, cluster: string, value?: string): Spelling {
    const needsValue = value !== undefined && this.#scanLetters(cluster)!.error !== null;
    const whole = cluster + (value ?? "");
    const mustPart = this.#passesForName(whole);
    if (!mustPart && !(needsValue && !value)) return { words: [`-${whole}`] };

    const parts = mustPart ? [...cluster] : [cluster];
    const words = parts.map((part) => `-${part}`);
    // Apart from its cluster, the letter "-" would end the options.
    if (parts.includes("-")) return { words: [`--${word}`] };
    if (needsValue) return { words: [...words, value], endsInValue: true };
    if (!value) return { words };

    // An optional value has to stay attached: to the letter, or to its long name. Else it is refused.
    const letter = parts.at(-1)!;
    const twin = this.#table.find(({ val, has_arg, flag }) => val === letter && has_arg && !flag);
    const byName = twin ? `--${twin.name}=${value}` : `--${word}`;
    return {
      words: words.with(-1, this.#passesForName(letter + value) ? byName : `-${letter}${value}`),
    };
  }

  #passesForName(text: string): boolean {
    if (!this.#style.longOnly || [...text].length === 1) return false;
    return findLongOptions(this.#table, longNameOf(text), true).length > 0;
  }

  #readName([typed, value]: [string, string]): Reading | undefined {
    const [name, ...others] = typed ? this.#findNames(typed) : [];
    if (name === undefined) return undefined;
    const isWhole = others.length === 0 && name.length === typed.length;
    // One character is a letter first.
    if (isWhole && typed.length > 1) return { words: [`--${name}${value}`], rank: rank.name };
    if (others.length === 0) return { words: [`--${name}${value}`], rank: rank.abbreviation };

    // Left short, so that the scan lists the possibilities.
    const start = name.slice(0, typed.length);
    const shared = others.every((other) => other.startsWith(start)) ? start : typed;
    return { words: [`--${shared}${value}`], rank: rank.ambiguous };
  }

  #hasName(typed: string): boolean {
    return this.#table.some(({ name }) => name === typed);
  }

  #findNames(typed: string): string[] {
    const found =
      this.#folded && !this.#hasName(typed)
        ? findLongOptions(this.#folded, typed.toLowerCase(), false)
        : findLongOptions(this.#table, typed, false);
    return found.map((index) => this.#table[index]!.name);
  }
}
