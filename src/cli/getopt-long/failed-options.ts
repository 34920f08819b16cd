// Rebuilds the options that a scan has refused, so that -U can print them in their place.
import type { GetOpt, GetOptError } from "../../index.js";

/** Returns a long option as it was typed, except that `-W name=value` becomes `--name=value`. */
function spellLongOption({ option }: GetOptError, word: string): string[] {
  // Under -a, a single word may be a long option whose name starts with "W ".
  if (!option.startsWith("-W ") || word.startsWith(option)) return [word];
  // An empty name would become "--", which the script takes for the end of the options.
  if (word === "") return ["-W", ""];
  const value = word.includes("=") ? word.slice(word.indexOf("=")) : "";
  return [`--${option.slice("-W ".length)}${value}`];
}

export class FailedOptions {
  /** Letters that have failed one after another in the current cluster. They will be one word. */
  #letters = "";

  /** Returns the waiting letters as one word, or no word if none is waiting, and forgets them. */
  takeLetters(): string[] {
    const letters = this.#letters;
    this.#letters = "";
    if (letters === "") return [];
    // The letter "-" gets a third dash, so that it cannot pass for "--" or for a long option.
    return [letters.startsWith("-") ? `--${letters}` : `-${letters}`];
  }

  /**
   * Adds the option on which `g` has just failed, and returns the words that are now complete. If
   * the next word of `argv` could be that option's value, it is returned too, and `g` skips it.
   */
  add(g: GetOpt, argv: string[]): string[] {
    const words: string[] = [];
    const { error, optopt, optarg } = g;
    const lastWord = argv[g.optind - 1]!;
    // After a long option fails, optopt is 0 or the entry's val, and both are numbers here.
    if (error && typeof optopt === "number") {
      words.push(...this.takeLetters(), ...spellLongOption(error, lastWord));
    } else {
      // A declared letter that lacks its value stands apart from the unknown letters before it.
      if (error?.kind === "missing-argument") words.push(...this.takeLetters());
      // The one failure that has no error is a declared -?.
      this.#letters += error ? optopt : "?";
      // It may have been declared with a value, which is either the next word or the rest of its own.
      if (optarg === lastWord) words.push(...this.takeLetters(), optarg);
      else this.#letters += optarg ?? "";
    }

    const isInsideCluster = Boolean(g.nextchar);
    if (isInsideCluster) return words;
    words.push(...this.takeLetters());
    const nextWord = argv[g.optind];
    if (nextWord !== undefined && !nextWord.startsWith("-")) {
      words.push(nextWord);
      g.optind++;
    }
    return words;
  }
}
