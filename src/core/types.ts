/**
 * One entry of a long option table: C's `struct option`.
 *
 * @example
 * { name: "output", has_arg: required_argument, val: "o" }
 */
export interface LongOption {
  /** The name, without dashes. */
  name: string;
  /** `no_argument` (the default), `required_argument` or `optional_argument`. */
  has_arg?: number | undefined;
  // The type of 0 has a `value` field so that `entry.flag?.value` compiles.
  /** A cell. When there is one, a match stores `val` in it and returns 0. `0` is none, as in C. */
  flag?: { value: unknown } | (0 & { value?: undefined }) | null | undefined;
  /** What a match returns or stores. Defaults to `name`. */
  val?: string | number | undefined;
}

/**
 * A scan's settings. In C these follow from which function is called, and from the process.
 *
 * @example
 * new GetOpt(mainArgv(), "v", longopts, { longOnly: true, progname: "cc" });
 */
export interface GetOptSettings {
  /** Whose rules and messages: glibc's (the default) or NetBSD's. */
  readonly dialect?: "gnu" | "bsd" | undefined;
  /** Scan as `getopt_long_only`: one dash can start a long option. */
  readonly longOnly?: boolean | undefined;
  /** Stop at the first operand. Defaults to whether `POSIXLY_CORRECT` is set. */
  readonly posixlyCorrect?: boolean | undefined;
  /** The name that messages start with. Defaults to `argv[0]`, or the script's base name. */
  readonly progname?: string | undefined;
  /** Takes each message, with its newline. Defaults to the process's standard error. */
  readonly stderr?: ((message: string) => void) | undefined;
}

/**
 * Why a call returned `"?"` or `":"`.
 *
 * @example
 * if (g.error?.kind === "ambiguous") console.error(`Try ${g.error.candidates.join(" or ")}`);
 */
export interface GetOptError {
  kind: "unknown" | "ambiguous" | "missing-argument" | "unexpected-argument";
  /** The option with its dashes and without a value; its full name once an entry has matched. */
  option: string;
  /** The C library's message, from the program's name to just before the newline. */
  message: string;
  /** What an ambiguous option could mean, with dashes. Empty for the other kinds. */
  candidates: string[];
}
