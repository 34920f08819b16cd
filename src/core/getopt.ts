// The scanner. Each call finds the next word (#readWord), matches a long option (#readLong) or a
// letter (#readLetter), and reports any error (#fail). A comment that starts "As in glibc" or
// "As in NetBSD" marks a quirk that is copied on purpose.
import { firstArgumentIndex, programName, warnIfSliced, writeToStderr } from "../host/index.js";
import { dialects, orderingOf, type DialectRules, type Ordering } from "./dialects.js";
import type { AnyCall, DefaultTable, LongOptionTable, OptOf } from "./infer.js";
import { findLongOptions, longNameOf, required_argument, valOf } from "./longopts.js";
import { indexAfterLetter, letterAt, lettersOf } from "./optstring.js";
import { Permutation } from "./permutation.js";
import type { GetOptError, GetOptSettings } from "./types.js";
import { checkArguments } from "./validate.js";

/** C's `int`, as getopt returns it or leaves it in `optopt`: a letter, a `val` or a number. */
type OptCode = string | number;

/** An error that the scan has found, and has yet to report. */
interface ScanFault {
  kind: GetOptError["kind"];
  optopt: OptCode;
  /** What introduced a long option: `--`, `-` or `-W `. A letter has none. */
  dashes?: string;
  /** The letter, or all that the user typed after the dashes. */
  text: string;
  /** The letter or the long name, which is the entry's full name once one has matched. */
  name: string;
  candidates?: string[];
}

/** Whether a word is no option. A lone `-` is an operand, which by custom means standard input. */
export function isOperand(word: string): boolean {
  return word[0] !== "-" || word.length === 1;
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
  const Longopts extends LongOptionTable | null | undefined = DefaultTable<Optstring>,
  // The union of the records that a scan can yield. The members' types mention only `Calls`, and not
  // the two parameters above, so that any parser is assignable to plain `GetOpt`.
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
  /** The optstring without the sign that sets the ordering. */
  readonly #letters: string;
  readonly #longopts: LongOptionTable | undefined;
  readonly #settings: GetOptSettings;
  readonly #rules: DialectRules;
  readonly #permutation: Permutation;
  /** The index of the first argument: 1 as in C, or further on in `process.argv`. */
  readonly #firstArgument: number;
  /**
   * The index of the next word. From here on, `#argv` is in the same order as glibc's argv. The
   * words before it may not be, because `#permutation` puts off moving them.
   */
  #optind: number;
  /**
   * The scanner's own copy of `optopt`. As in glibc, every call starts by copying it to `optopt`.
   * That replaces the initial "?" with 0, and undoes any change by the caller.
   */
  #savedOptopt: OptCode = 0;
  /** The first call chooses the ordering, since that is when glibc reads the environment. */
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
    const dialect = dialects[settings.dialect ?? "gnu"];
    this.#rules = longopts ? dialect.getopt_long : dialect.getopt;
    this.#letters = this.#rules.leadingSignIsLetter ? optstring : lettersOf(optstring);
    this.#settings = settings;
    this.#permutation = new Permutation(argv);
    this.#firstArgument = firstArgumentIndex(argv);
    this.#optind = this.#firstArgument;
  }

  /** The index of the next word. Move it to take or give up words; set it to 0 to start afresh. */
  get optind(): number {
    return this.#optind;
  }

  set optind(index: number) {
    if (!Number.isInteger(index) || index < 0) {
      throw new RangeError(`optind must be a whole number from 0 up, not ${index}`);
    }
    // The words from `index` on will be read next, so they must be in glibc's order.
    this.#permutation.settle(index);
    // C code writes `optind = 1` to return to the first argument, which process.argv has further on.
    this.#optind = index === 1 ? this.#firstArgument : index;
  }

  /** The caller's array, permuted as glibc's is at this point. */
  get argv(): string[] {
    this.#permutation.settle(0);
    return this.#argv;
  }

  /** The name that messages start with. */
  get progname(): string {
    return this.#settings.progname ?? programName(this.#argv, this.#firstArgument);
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
    this.optarg = null;
    this.error = null;
    this.longindex = -1;
    this.optopt = this.#savedOptopt;
    if (this.#argv.length === 0) return -1;
    if (!this.#ordering || this.#optind === 0 || this.optreset) this.#restart();
    if (this.#optind > this.#argv.length) {
      // C would read past the end of argv. Here the scan ends.
      this.#optind = this.#argv.length;
      this.nextchar = "";
    }
    // As in glibc, a cluster is finished even if the caller has moved optind away from it.
    const opt = this.nextchar ? this.#readLetter(this.nextchar) : this.#readWord();
    return opt as OptOf<Calls>;
  }

  /**
   * Yields one record for each call of `getNextOpt`, until that returns -1.
   *
   * @example
   * for (const { opt, optarg } of g) if (opt === "o") output = optarg;
   */
  *[Symbol.iterator](): Generator<Calls, void, undefined> {
    for (let opt = this.getNextOpt(); opt !== -1; opt = this.getNextOpt()) {
      const { optarg, longindex, error } = this;
      yield { opt, optarg, longindex, error } as Calls;
    }
  }

  #restart(): void {
    if (this.#optind === 0) this.#optind = this.#firstArgument;
    this.optreset = 0;
    this.nextchar = "";
    this.#permutation.forget(0);
    this.#ordering = orderingOf(this.#optstring, this.#settings.posixlyCorrect, this.#rules);
  }

  #readWord(): OptCode {
    // The caller may have moved optind back over operands, which must not be counted twice.
    this.#permutation.forget(this.#optind);
    if (this.#ordering === "permute") this.#skipOperands();

    const word = this.#argv[this.#optind];
    if (this.#rules.alwaysSetsOptopt) {
      // As in NetBSD, optopt gets the character after the dash even where that is no option.
      if (word === "--") this.#setOptopt("-");
      if (word === "-") this.#setOptopt(0);
    }
    if (word === undefined || word === "--") return this.#finish();
    if (word === "-" && this.#rules.loneDashIsLetter && this.#letters.includes("-")) {
      return this.#readLetter("-");
    }
    if (isOperand(word)) {
      if (this.#ordering === "stop") return -1;
      this.optarg = this.#takeWord();
      return 1;
    }
    if (this.#longopts && word[1] === "-") return this.#readLong("--", word.slice(2));
    if (this.#isLongOnlyOption(word)) return this.#readLong("-", word.slice(1));
    return this.#readLetter(word.slice(1));
  }

  #skipOperands(): void {
    const from = this.#optind;
    while (!this.#isAtEnd() && isOperand(this.#argv[this.#optind]!)) this.#optind++;
    // `skip` also moves the earlier operands behind the options that were read since. glibc does
    // that before every word, even with nothing to skip. NetBSD waits until it meets an operand.
    const hasMetOperand = this.#optind > from;
    if (hasMetOperand || !this.#rules.movesOperandsLate) this.#permutation.skip(from, this.#optind);
  }

  /** Ends the scan at `--` or after the last word, and leaves optind at the first operand. */
  #finish(): OptCode {
    const argc = this.#argv.length;
    const isAtDoubleDash = !this.#isAtEnd();
    // The words after `--` join the skipped operands, and `--` itself moves ahead like an option.
    // Without `--` the range is empty, and `skip` only makes the move that NetBSD has put off.
    if (isAtDoubleDash || this.#rules.movesOperandsLate)
      this.#permutation.skip(this.#optind + 1, argc);
    this.#optind = this.#permutation.finish() ?? argc;
    if (this.#rules.forgetsOperandsAtEnd) this.#permutation.forget(0);
    return -1;
  }

  /**
   * Whether a word with one dash is a long option. In long-only mode it is, unless it starts with a
   * declared letter and either has no more to it (`-x`) or fits no long name (`-xyz`).
   */
  #isLongOnlyOption(word: string): boolean {
    if (!this.#settings.longOnly || !this.#longopts) return false;
    const letter = letterAt(word, 1);
    // As in glibc, a ":" or ";" in the optstring counts as a declared letter here, although
    // #readLetter rejects it.
    if (indexAfterLetter(this.#letters, letter) < 0) return true;
    if (word === `-${letter}`) return false;
    return findLongOptions(this.#longopts, longNameOf(word.slice(1)), true).length > 0;
  }

  /** Reads `text`, a `name` or `name=value` that ends the word at optind. */
  #readLong(dashes: "--" | "-" | "-W ", text: string): OptCode {
    const table = this.#longopts!;
    const name = longNameOf(text);
    // In long-only mode, an abbreviation that fits two synonyms is ambiguous. As in glibc, that
    // does not apply after -W.
    const longOnly = dashes !== "-W " && !!this.#settings.longOnly;
    const matches = findLongOptions(table, name, longOnly);
    this.#optind++;
    if (matches.length !== 1) {
      const kind = matches.length === 0 ? "unknown" : "ambiguous";
      const candidates = matches.map((index) => dashes + table[index]!.name);
      return this.#fail({ kind, optopt: 0, dashes, text, name, candidates });
    }

    const index = matches[0]!;
    const entry = table[index]!;
    const val = valOf(entry);
    const optopt = entry.flag && this.#rules.zeroOptoptForFlag ? 0 : val;
    const hasAttachedValue = name.length < text.length;
    if (hasAttachedValue) {
      if (!entry.has_arg) {
        return this.#fail({ kind: "unexpected-argument", optopt, dashes, text, name: entry.name });
      }
      this.optarg = text.slice(name.length + 1);
    } else if (entry.has_arg === required_argument) {
      if (this.#isAtEnd()) {
        return this.#fail({ kind: "missing-argument", optopt, dashes, text, name: entry.name });
      }
      this.optarg = this.#takeWord();
    }

    this.longindex = index;
    if (!entry.flag) return val;
    entry.flag.value = val;
    return 0;
  }

  /** Reads the first letter of `cluster`, which is what is left of the word at optind. */
  #readLetter(cluster: string): OptCode {
    const letter = letterAt(cluster, 0);
    const rest = cluster.slice(letter.length);
    this.nextchar = rest;
    if (!rest) this.#optind++;
    if (this.#rules.alwaysSetsOptopt) this.#setOptopt(letter);

    const letters = this.#letters;
    const after = indexAfterLetter(letters, letter);
    if (after < 0 || this.#rules.punctuation.includes(letter)) {
      return this.#failLetter("unknown", letter);
    }
    if (letter === "W" && letters[after] === ";" && this.#longopts) return this.#readLongAfterW();
    if (letters[after] !== ":") return letter;

    const isOptional = letters[after + 1] === ":";
    if (rest) {
      this.optarg = rest;
      this.nextchar = "";
      this.#optind++;
    } else if (!isOptional) {
      if (this.#isAtEnd()) return this.#failLetter("missing-argument", letter);
      this.optarg = this.#takeWord();
    }
    return letter;
  }

  /** With `W;` in the optstring, `-Wname` and `-W name` mean `--name`. */
  #readLongAfterW(): OptCode {
    const text = this.nextchar || this.#argv[this.#optind];
    this.nextchar = "";
    if (text === undefined) return this.#failLetter("missing-argument", "W");
    return this.#readLong("-W ", text);
  }

  #isAtEnd(): boolean {
    return this.#optind >= this.#argv.length;
  }

  /** Takes the word at optind, whatever it looks like. */
  #takeWord(): string {
    return this.#argv[this.#optind++]!;
  }

  #setOptopt(optopt: OptCode): void {
    this.optopt = optopt;
    this.#savedOptopt = optopt;
  }

  #failLetter(kind: ScanFault["kind"], letter: string): OptCode {
    return this.#fail({ kind, optopt: letter, text: letter, name: letter });
  }

  /** Sets `error` and `optopt`, prints the message unless it is silenced, and returns C's result. */
  #fail({ kind, optopt, dashes, text, name, candidates = [] }: ScanFault): OptCode {
    const option = (dashes ?? "-") + name;
    const typed = dashes === undefined ? undefined : dashes + text;
    const reason = this.#rules.message({ kind, option, typed, candidates }, text);
    const message = `${this.progname}: ${reason}`;
    this.error = { kind, option, message, candidates };
    this.#setOptopt(optopt);

    // A leading colon silences messages, and gives errors about arguments a result of their own.
    if (this.#letters[0] === ":") {
      if (kind === "missing-argument") return ":";
      if (kind === "unexpected-argument" && this.#rules.colonForUnexpectedArgument) return ":";
    } else if (this.opterr) {
      const stderr = this.#settings.stderr ?? writeToStderr;
      stderr(`${message}\n`);
    }
    return "?";
  }
}
