import type { GetOpt } from "../../index.js";

/** Gathers what -U keeps: each option that failed, and the next word if that could be its value. */
export class Unknowns {
  /** Letters that failed one after another in the current cluster. */
  #letters = "";

  /** The letters gathered so far, as one word. */
  flush(): string[] {
    const letters = this.#letters;
    this.#letters = "";
    // The letter "-" must not pass for the end of the options, or for the start of a long one.
    return letters ? [`-${letters.replace(/^-/, "--")}`] : [];
  }

  /** The words that this failed call completes. `argv` is the scanned array. */
  take(g: GetOpt, argv: string[]): string[] {
    const words = this.#spell(g, argv[g.optind - 1]!);
    if (g.nextchar) return words;
    words.push(...this.flush());
    if (argv[g.optind]?.startsWith("-") === false) words.push(argv[g.optind++]!);
    return words;
  }

  #spell({ error, optopt }: GetOpt, lastWord: string): string[] {
    const isLong = error && typeof optopt === "number";
    if (isLong) {
      const viaW = error.option.replace(/^-W /, "--") + (/=.*/s.exec(lastWord)?.[0] ?? "");
      return [...this.flush(), error.option.startsWith("-W ") ? viaW : lastWord];
    }
    const before = error?.kind === "missing-argument" ? this.flush() : [];
    this.#letters += error ? optopt : "?";
    return before;
  }
}
