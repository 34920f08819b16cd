import { dialectOf, orderingOf, type Dialect, type Ordering } from "./dialects.js";
import { firstArgumentIndex, programName, warnIfSliced, writeToStderr } from "../host/index.js";
import type { AnyCall, DefaultTable, OptOf, Table } from "./infer.js";
import { findLongOptions, longNameOf, required_argument, valOf } from "./longopts.js";
import { findLetter, letterAt, lettersOf } from "./optstring.js";
import { Permutation } from "./permutation.js";
import type { GetOptError, GetOptSettings } from "./types.js";
import { checkArguments } from "./validate.js";

type Opt = string | number;

/** A lone `-` is an operand. */
export function isOperand(word: string): boolean {
  return word[0] !== "-" || word.length === 1;
}

function problem(
  kind: GetOptError["kind"],
  option: string,
  candidates: string[] = [],
): GetOptError {
  return { kind, option, message: "", candidates };
}

/**
 * glibc's `getopt`, `getopt_long` and `getopt_long_only`, with their globals as members.
 *
 * @example
 * const g = new GetOpt(mainArgv(), "vo:", [{ name: "verbose", val: "v" }]);
 * let c;
 * while ((c = g.getNextOpt()) !== -1) {
 *   switch (c) {
 *     case "v": verbose++; break;
 *     case "o": output = g.optarg; break;
 *     default: process.exit(2); // the message is already on stderr
 *   }
 * }
 * const files = g.operands;
 */
export class GetOpt<
  const Optstring extends string = string,
  const Longopts extends Table | null | undefined = DefaultTable<Optstring>,
  // Members mention only this parameter, which lets any parser pass for a bare `GetOpt`.
  Calls = AnyCall<Optstring, Longopts>,
> {
  /** This call's argument: `""` if it is empty, `null` if there is none. */
  optarg: string | null = null;
  /** The letter or `val` of the latest error; 0 for an unknown or ambiguous long option. */
  optopt: string | number = "?";
  /** Set it to 0 or `false` to silence messages. */
  opterr: number | boolean = 1;
  /** Set it to make the next call start afresh at `optind`, as on BSD. */
  optreset: number | boolean = 0;
  /** What is left of the current cluster, else `""`. */
  nextchar = "";
  /** The index of the table entry that this call matched without error, else -1. */
  longindex = -1;
  /** What went wrong in this call, whatever `opterr` is; else `null`. */
  error: GetOptError | null = null;

  readonly #argv: string[];
  readonly #optstring: string;
  readonly #letters: string;
  readonly #longopts: Table | undefined;
  readonly #settings: GetOptSettings;
  readonly #dialect: Dialect;
  readonly #permutation: Permutation;
  /** The index of the first argument. */
  readonly #start: number;
  /** From here on, `#argv` always equals glibc's argv. */
  #optind: number;
  /** As in glibc, this is copied over `optopt` by every call. */
  #optopt: Opt = 0;
  /** Unset until the first call. */
  #ordering: Ordering | undefined;

  /**
   * @param argv `mainArgv()`, any words with the program's name first, or `process.argv` as it is.
   *   It is permuted in place.
   * @param optstring The option letters, each followed by `:` if it needs an argument or by `::`
   *   if it may have one.
   * @param longopts The long options. Leave it out for plain `getopt`.
   */
  constructor(
    argv: string[],
    optstring: Optstring,
    longopts?: Longopts,
    settings: GetOptSettings = {},
  ) {
    this.#longopts = longopts ?? undefined;
    checkArguments(argv, optstring, this.#longopts, settings);
    warnIfSliced(argv, "-", settings.stderr);
    this.#argv = argv;
    this.#optstring = optstring;
    this.#dialect = dialectOf(settings.dialect, !!longopts);
    this.#letters = this.#dialect.isPlain ? optstring : lettersOf(optstring);
    this.#settings = settings;
    this.#permutation = new Permutation(argv);
    this.#optind = this.#start = firstArgumentIndex(argv);
  }

  /** The index of the next word. Move it to take or give up words; set it to 0 to start afresh. */
  get optind(): number {
    return this.#optind;
  }

  set optind(index: number) {
    if (!Number.isInteger(index) || index < 0) {
      throw new RangeError(`optind must be a whole number from 0 up, not ${index}`);
    }
    this.#permutation.settle(index);
    this.#optind = index === 1 ? this.#start : index;
  }

  /** The caller's array, permuted as glibc's is at this point. */
  get argv(): string[] {
    this.#permutation.settle(0);
    return this.#argv;
  }

  /** The name that messages start with. */
  get progname(): string {
    return this.#settings.progname ?? programName(this.#argv, this.#start);
  }

  /** The words from `optind` on: once the scan has ended, the operands. */
  get operands(): string[] {
    return this.#argv.slice(this.#optind);
  }

  /**
   * Reads one option.
   *
   * @returns The letter; a long option's `val`; 0 for a flag cell; 1 for an operand, if the
   *   optstring starts with `-`; `"?"` or `":"` for an error; -1 at the end.
   */
  getNextOpt(): OptOf<Calls> | -1 {
    this.optarg = this.error = null;
    this.longindex = -1;
    this.optopt = this.#optopt;
    if (this.#argv.length === 0) return -1;
    if (!this.#ordering || this.#optind === 0 || this.optreset) this.#restart();
    if (this.#optind > this.#argv.length) {
      this.#optind = this.#argv.length;
      this.nextchar = "";
    }
    // As in glibc, a cluster is finished even if the caller has moved optind away from it.
    return (this.nextchar ? this.#readLetter(this.nextchar) : this.#readWord()) as OptOf<Calls>;
  }

  /**
   * One record a call, until the end.
   *
   * @example
   * for (const { opt, optarg } of g) if (opt === "o") output = optarg;
   */
  *[Symbol.iterator](): Generator<Calls, void, undefined> {
    for (let opt; (opt = this.getNextOpt()) !== -1;) {
      const { optarg, longindex, error } = this;
      yield { opt, optarg, longindex, error } as Calls;
    }
  }

  #restart(): void {
    this.#optind ||= this.#start;
    this.optreset = 0;
    this.nextchar = "";
    this.#permutation.forget(0);
    this.#ordering = orderingOf(this.#optstring, this.#settings.posixlyCorrect, this.#dialect);
  }

  #readWord(): Opt {
    this.#permutation.forget(this.#optind);
    if (this.#ordering === "permute") this.#skipOperands();

    const word = this.#argv[this.#optind];
    // As in NetBSD, optopt gets the character after the dash even where that is no option.
    if (word === "--" || word === "-") this.#echo(word[1] ?? 0);
    if (word === "--" || word === undefined) return this.#finish();
    if (word === "-" && this.#dialect.isPlain && this.#letters.includes(word)) {
      return this.#readLetter(word);
    }
    if (isOperand(word)) {
      if (this.#ordering === "stop") return -1;
      this.optarg = word;
      this.#optind++;
      return 1;
    }
    if (this.#longopts && word[1] === "-") return this.#readLong("--", word.slice(2));
    if (this.#isLongOnlyOption(word)) return this.#readLong("-", word.slice(1));
    return this.#readLetter(word.slice(1));
  }

  /** At `--` or past the last word. */
  #finish(): Opt {
    const { length } = this.#argv;
    const { movesLate } = this.#dialect;
    if (this.#optind < length || movesLate) this.#permutation.skip(this.#optind + 1, length);
    this.#optind = this.#permutation.finish() ?? length;
    if (movesLate) this.#permutation.forget(0);
    return -1;
  }

  #skipOperands(): void {
    const argv = this.#argv;
    const from = this.#optind;
    while (this.#optind < argv.length && isOperand(argv[this.#optind]!)) this.#optind++;
    if (this.#optind > from || !this.#dialect.movesLate) this.#permutation.skip(from, this.#optind);
  }

  /** Long-only mode prefers names, but leaves `-x`, and `-xyz` that fits no name, to a letter x. */
  #isLongOnlyOption(word: string): boolean {
    if (!this.#settings.longOnly || !this.#longopts) return false;
    const letter = letterAt(word, 1);
    // As in glibc, the optstring's own ":" and ";" pass for letters here.
    if (findLetter(this.#letters, letter) < 0) return true;
    return (
      word !== `-${letter}` &&
      findLongOptions(this.#longopts, longNameOf(word.slice(1)), true).length > 0
    );
  }

  /** Reads `text`, a `name` or `name=value` that ends the word at optind. */
  #readLong(dashes: "--" | "-" | "-W ", text: string): Opt {
    const table = this.#longopts!;
    const name = longNameOf(text);
    // As in glibc, -W follows getopt_long's rule for synonyms even in long-only mode.
    const found = findLongOptions(table, name, dashes !== "-W " && !!this.#settings.longOnly);
    this.#optind++;
    if (found.length !== 1) {
      const candidates = found.map((index) => dashes + table[index]!.name);
      const kind = found.length ? "ambiguous" : "unknown";
      return this.#fail(0, problem(kind, dashes + name, candidates), text, dashes);
    }

    const entry = table[found[0]!]!;
    const val = valOf(entry);
    const hasValue = name.length < text.length;
    if (hasValue ? !entry.has_arg : entry.has_arg === required_argument && !this.#takeNextWord()) {
      const kind = hasValue ? "unexpected-argument" : "missing-argument";
      const optopt = entry.flag && this.#dialect.blamesArgument ? 0 : val;
      return this.#fail(optopt, problem(kind, dashes + entry.name), text, dashes);
    }
    if (hasValue) this.optarg = text.slice(name.length + 1);
    this.longindex = found[0]!;
    if (!entry.flag) return val;
    entry.flag.value = val;
    return 0;
  }

  #readLetter(cluster: string): Opt {
    const letter = letterAt(cluster, 0);
    const rest = (this.nextchar = cluster.slice(letter.length));
    if (!rest) this.#optind++;
    this.#echo(letter);

    const letters = this.#letters;
    const after = this.#dialect.marks.includes(letter) ? -1 : findLetter(letters, letter);
    if (after < 0) return this.#fail(letter, problem("unknown", `-${letter}`), letter);
    const standsForDashes = letter === "W" && letters[after] === ";" && this.#longopts;
    if (!standsForDashes && letters[after] !== ":") return letter;

    this.nextchar = "";
    if (standsForDashes) {
      const text = rest || this.#argv[this.#optind];
      if (text !== undefined) return this.#readLong("-W ", text);
    } else if (rest) {
      this.optarg = rest;
      this.#optind++;
      return letter;
    } else if (letters[after + 1] === ":" || this.#takeNextWord()) {
      return letter;
    }
    return this.#fail(letter, problem("missing-argument", `-${letter}`), letter);
  }

  #echo(letter: Opt): void {
    if (this.#dialect.isPlain) this.optopt = this.#optopt = letter;
  }

  /** Takes the word at optind as the argument, whatever it looks like, if there is one. */
  #takeNextWord(): boolean {
    if (this.#optind >= this.#argv.length) return false;
    this.optarg = this.#argv[this.#optind++]!;
    return true;
  }

  #fail(optopt: Opt, error: GetOptError, text: string, dashes?: string): Opt {
    const typed = dashes === undefined ? undefined : dashes + text;
    error.message = `${this.progname}: ${this.#dialect.message({ ...error, typed }, text)}`;
    this.error = error;
    this.optopt = this.#optopt = optopt;

    const isQuiet = this.#letters[0] === ":";
    if (this.opterr && !isQuiet) (this.#settings.stderr ?? writeToStderr)(`${error.message}\n`);
    const isAboutArgument =
      error.kind === "missing-argument" ||
      (error.kind === "unexpected-argument" && this.#dialect.blamesArgument);
    return isQuiet && isAboutArgument ? ":" : "?";
  }
}
