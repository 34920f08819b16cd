// What binary/ and source/ find out about a C program, and what writer/ prints.

/** An `int` in a table or a `case` label. */
export interface CConstant {
  /** It is null if the source does not say, as when the name comes from a missing header. */
  value: number | null;
  /** The enumerator or macro that gave the value. For an unknown value it is the C as written. */
  name?: string | undefined;
  /** Whether the source wrote it as a character, such as `'x'`. */
  isCharacter?: boolean | undefined;
}

/** C's `struct option`. */
export interface CEntry {
  name: string;
  has_arg: number;
  /** An index into the scan's `cells`. */
  flag: number | null;
  val: CConstant;
}

/** An `int` that an entry's `flag` points to. */
export interface CCell {
  /** Only the source has a name for it. */
  name?: string;
  /** What it holds when the scan starts. */
  value: number;
}

/** Lines of a table that are not in the port, and the index of the entry that they stood before. */
export interface LeftOut {
  before: number;
  lines: string[];
}

/** A run of labels in a `switch`, and the C under them. */
export interface CCase {
  labels: (CConstant | "default")[];
  lines: string[];
  /**
   * How the case ends. A "jump" never reaches the next case, and an "open" one may fall through.
   * A case that ends in a "call" falls through, unless the function that it calls exits.
   */
  ending: "jump" | "call" | "open";
  /** Whether it has no statement but `break` or `continue`. */
  doesNothing: boolean;
}

/** The C around a call of getopt. Without a `switch`, the whole body is in `before`. */
export interface CLoop {
  /** The lines that lead up to the loop's body, such as `while (...)`. */
  head: string[];
  /** The lines of the body before the `switch`. `after` has those that follow it. */
  before: string[];
  cases: CCase[] | null;
  after: string[];
}

/** What the source tells of a scan, and a binary does not. */
export interface ScanSource {
  function: string;
  line: number;
  /** Whether both the optstring and the table could be read, with no entry lost. */
  isWhole: boolean;
  leftOut: LeftOut[];
  loop: CLoop;
}

/** One call of `getopt`, `getopt_long` or `getopt_long_only`. */
export interface CScan {
  optstring: string;
  /** It is null for plain `getopt`. */
  longopts: CEntry[] | null;
  longOnly: boolean;
  opterr: boolean;
  dialect: "gnu" | "bsd";
  cells: CCell[];
  source?: ScanSource;
}

export interface Findings {
  /** The name that the program's messages start with. */
  program: string;
  /** There is at least one. */
  scans: CScan[];
  /** Each starts with the file that it is about, and from source with `FILE:LINE`. */
  warnings: string[];
}

/** No scan can be had from the operand. */
export class Refusal extends Error {
  readonly status = 1;

  /** The warnings are those that explain the refusal. */
  constructor(
    place: string,
    reason: string,
    readonly warnings: string[] = [],
  ) {
    super(`${place}: ${reason}`);
  }
}
