// Finds GNU's spelling of one word that stands where an option could. A word may be read in several
// ways: `/out` could be the long name "out", an abbreviation, three letters, or `-o` with a value.
import {
  findLongOptions,
  GetOpt,
  longNameOf,
  optional_argument,
  valOf,
  type LongOption,
} from "../core/index.js";
import type { Style } from "./style.js";

/** What one typed word becomes. */
export interface Respelling {
  words: string[];
  /** Whether the last of `words` is a value, and so no option. */
  endsInValue?: boolean;
  /** Whether `words` stand for the next typed word too, as in PowerShell's `-Output: x`. */
  tookNext?: boolean;
  /** Whether the word fits no option, and `words` only serve to make the scan report that. */
  isMisspelt?: boolean;
}

/** The ways to read a word, from the likeliest. The first one that fits is used. */
const interpretations = [
  "whole name",
  // Only the "equals" style has this reading. It gives `-o=x` the value "x", where GNU's gives "=x".
  "letters with separated value",
  "already GNU's",
  "letters",
  "abbreviation",
  "letters with attached value",
  "ambiguous abbreviation",
] as const;

interface RankedRespelling extends Respelling {
  readAs: (typeof interpretations)[number];
}

function likelierFirst(a: RankedRespelling, b: RankedRespelling): number {
  return interpretations.indexOf(a.readAs) - interpretations.indexOf(b.readAs);
}

/** A long name as it was typed, and the value after it if there is one. */
interface TypedName {
  name: string;
  value: string | undefined;
}

/** Gives what follows the prefix, or "" if the word lacks the prefix. */
function after(prefix: string | undefined, word: string): string {
  return prefix && word.startsWith(prefix) ? word.slice(prefix.length) : "";
}

function splitAt(separators: RegExp, text: string): TypedName {
  const end = text.search(separators);
  if (end < 0) return { name: text, value: undefined };
  return { name: text.slice(0, end), value: text.slice(end + 1) };
}

function longWord({ name, value }: TypedName): string {
  return value === undefined ? `--${name}` : `--${name}=${value}`;
}

/** Gives a word that the scan reports as unknown, and that still shows what was typed. */
function unknownWord(typed: string): Respelling {
  return { words: [`--${typed}`], isMisspelt: true };
}

export class Speller {
  /** The optstring, without the `+` or `-` that sets the ordering. */
  readonly #letters: string;
  readonly #table: readonly LongOption[];
  readonly #style: Style;
  /** The table with its names in lower case. It exists only if case is ignored. */
  readonly #lowerCaseTable: readonly LongOption[] | undefined;

  constructor(letters: string, table: readonly LongOption[], style: Style) {
    this.#letters = letters;
    this.#table = table;
    this.#style = style;
    if (style.ignoreCase) {
      this.#lowerCaseTable = table.map((entry) => ({
        ...entry,
        name: entry.name.toLowerCase(),
        val: valOf(entry),
      }));
    }
  }

  /** @param next The word that follows, which may hold this word's value. */
  respell(word: string, next: string | undefined): Respelling {
    const valueIsNext = this.#style.allowsSpaceAfterColon && /^-[^-:=][^:=]*:$/.test(word);
    if (!valueIsNext) return this.#respellWord(word);
    if (next === undefined) return this.#respellWord(word.slice(0, -1));
    return { ...this.#respellWord(word + next), tookNext: true };
  }

  #respellWord(word: string): Respelling {
    const { short, long, strict, hasHelpSign } = this.#style;
    const text = this.#withoutPrefix(word);
    const isPath = word.startsWith("/") && /^[^:=]*\//.test(text);
    if (isPath) return { words: [word] };

    // Under `strict`, a word with the style's prefix must be an option by the style's own rules.
    const isHeldToStyle = strict && text !== "" && !word.startsWith("--");
    // Such a word is not read as GNU's below, so letters after a plain "-" are tried here instead.
    const letters = after(short, word) || (isHeldToStyle ? after("-", word) : "");
    const readings = [
      isHeldToStyle ? undefined : this.#readAsGnu(word),
      this.#readAsLetters(letters, word),
      this.#readAsStyledName(after(long, word)),
      // GNU's own spelling is read again, since the style may ignore its case.
      this.#readAsName(splitAt(/=/, after("--", word))),
    ];
    const [best] = readings.filter((reading) => reading !== undefined).sort(likelierFirst);
    if (best) return best;

    const asksForHelp = hasHelpSign && after(short, word) === "?" && this.#hasName("help");
    if (asksForHelp) return { words: ["--help"] };
    return isHeldToStyle ? this.#misspelt(word, text) : { words: [word] };
  }

  /** Takes off the longer of the style's prefixes that the word has. Without either, it gives "". */
  #withoutPrefix(word: string): string {
    const { short = "", long = "" } = this.#style;
    const [longer, shorter] = short.length > long.length ? [short, long] : [long, short];
    return after(word.startsWith(longer) ? longer : shorter, word);
  }

  /**
   * Writes a word that fits no option so that the scan reports it. The plainest form is chosen that
   * the scan cannot take for an option: `-del` must not become `--del`, which abbreviates `--delete`.
   */
  #misspelt(word: string, text: string): Respelling {
    const typed = splitAt(/[:=]/, text);
    const hasUnknownLetter = !text.startsWith("-") && !this.#lastCallOfCluster(text);
    const asLetters = { words: [`-${text}`], isMisspelt: true };
    const wasMeantAsLetters = [...text].length === 1 || this.#table.length === 0;
    if (hasUnknownLetter && wasMeantAsLetters) return asLetters;
    // An empty name would abbreviate every long option.
    if (typed.name === "") return unknownWord(word);

    const asName = { words: [longWord(typed)], isMisspelt: true };
    const fitsName = findLongOptions(this.#table, typed.name, false).length > 0;
    // In long-only mode, one dash is a prefix of long names too.
    const mayBeName = this.#style.longOnly && word === `-${text}`;
    if (!fitsName || mayBeName) return asName;
    // The scan would match `asName` to the table, so a form that it rejects is needed.
    return hasUnknownLetter && !this.#passesForName(text) ? asLetters : unknownWord(word);
  }

  #readAsGnu(word: string): RankedRespelling | undefined {
    const isKnown = word.startsWith("--")
      ? findLongOptions(this.#table, longNameOf(word.slice(2)), false).length > 0
      : this.#lastCallOfCluster(after("-", word)) !== undefined;
    return isKnown ? { words: [word], readAs: "already GNU's" } : undefined;
  }

  /** Scans a cluster, and gives its last option's record, or undefined if a letter is unknown. */
  #lastCallOfCluster(cluster: string) {
    if (cluster.startsWith("-")) return undefined;
    const calls = [...new GetOpt(["", `-${cluster}`], `+:${this.#letters}`)];
    return calls.some(({ error }) => error?.kind === "unknown") ? undefined : calls.at(-1);
  }

  /** Reads `text`, which is `word` without its prefix, as letters and perhaps a value. */
  #readAsLetters(text: string, word: string): RankedRespelling | undefined {
    const lastCall = this.#lastCallOfCluster(text);
    if (!lastCall) return undefined;
    // `rest` is what follows the first letter that takes a value, with any ":" or "=" still on it.
    const rest = lastCall.optarg ?? "";
    const cluster = text.slice(0, text.length - rest.length);
    if (rest === "") return { ...this.#writeLetters(word, cluster), readAs: "letters" };
    if (/^[:=]/.test(rest)) {
      const readAs = this.#style.overridesGnu ? "letters with separated value" : "letters";
      return { ...this.#writeLetters(word, cluster, rest.slice(1)), readAs };
    }
    if (this.#style.strict) return undefined;
    return { ...this.#writeLetters(word, cluster, rest), readAs: "letters with attached value" };
  }

  /**
   * Writes a cluster and its value in one word where that is safe. An empty value needs a word of
   * its own, and letters that long-only mode would take for a name need one each.
   */
  #writeLetters(word: string, cluster: string, value?: string): Respelling {
    // Scanned without its value, a cluster fails only if its last letter requires one.
    const requiresValue = value !== undefined && this.#lastCallOfCluster(cluster)!.error !== null;
    const whole = cluster + (value ?? "");
    const mustSplit = this.#passesForName(whole);
    const needsEmptyWord = requiresValue && value === "";
    if (!mustSplit && !needsEmptyWord) return { words: [`-${whole}`] };

    const parts = mustSplit ? [...cluster] : [cluster];
    // On its own, the letter "-" would be written "--" and end the options.
    if (parts.includes("-")) return unknownWord(word);
    const words = parts.map((part) => `-${part}`);
    if (requiresValue) return { words: [...words, value], endsInValue: true };
    if (!value) return { words };

    // If the value cannot be written, an unknown option takes its place, so that it is not lost.
    const lastWord = this.#attachOptionalValue(parts.at(-1)!, value) ?? `--${word}`;
    return { words: words.with(-1, lastWord) };
  }

  /** An optional value must stay attached: to its letter, or else to a long name for that letter. */
  #attachOptionalValue(letter: string, value: string): string | undefined {
    if (!this.#passesForName(letter + value)) return `-${letter}${value}`;
    const entry = this.#table.find(({ val, has_arg, flag }) => val === letter && has_arg && !flag);
    return entry && longWord({ name: entry.name, value });
  }

  /** Tells whether long-only mode would take these letters, after one dash, for a long name. */
  #passesForName(text: string): boolean {
    if (!this.#style.longOnly || [...text].length === 1) return false;
    return findLongOptions(this.#table, longNameOf(text), true).length > 0;
  }

  /** Reads `name`, `name:value` or `name=value`. */
  #readAsStyledName(text: string): RankedRespelling | undefined {
    const { name, value } = splitAt(/[:=]/, text);
    // `/color:` is read as having no value, to match `/c:`: a letter's optional value cannot be empty.
    const isNoValue = value === "" && this.#findEntries(name).every(hasOptionalValue);
    return this.#readAsName({ name, value: isNoValue ? undefined : value });
  }

  #readAsName({ name: typed, value }: TypedName): RankedRespelling | undefined {
    const [name, ...others] = this.#findEntries(typed).map((entry) => entry.name);
    if (name === undefined) return undefined;
    if (others.length === 0) {
      // A name of one character ranks as an abbreviation, so that a letter comes before it.
      const isWhole = name.length === typed.length && typed.length > 1;
      return {
        words: [longWord({ name, value })],
        readAs: isWhole ? "whole name" : "abbreviation",
      };
    }

    // The name stays short, in the table's case if it can, so that the scan lists the candidates.
    const start = name.slice(0, typed.length);
    const shared = others.every((other) => other.startsWith(start)) ? start : typed;
    return { words: [longWord({ name: shared, value })], readAs: "ambiguous abbreviation" };
  }

  #hasName(typed: string): boolean {
    return this.#table.some(({ name }) => name === typed);
  }

  /** Finds the entries that a typed name could mean. A name in exactly the right case wins. */
  #findEntries(typed: string): LongOption[] {
    if (typed === "") return [];
    const indexes =
      this.#lowerCaseTable && !this.#hasName(typed)
        ? findLongOptions(this.#lowerCaseTable, typed.toLowerCase(), false)
        : findLongOptions(this.#table, typed, false);
    return indexes.map((index) => this.#table[index]!);
  }
}

function hasOptionalValue({ has_arg }: LongOption): boolean {
  return has_arg === optional_argument;
}
