// What binary/ and find/ find out about a C program.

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
   * How the case ends. An "open" one may fall through, and a "call" does so unless a function that
   * cannot be seen exits. The other two never reach the next case.
   */
  ending: "break" | "continue" | "call" | "open";
}

/** The status that the program ends with. One that is not sure is a guess, or else a placeholder. */
export interface CStatus {
  value: number;
  isSure: boolean;
}

/** What the program does once it has handled one of getopt's results. */
export type CSequel =
  /** It calls getopt again, or it leaves the loop and goes on with its work. */
  | { kind: "next" | "stop" }
  /** It ends as after a bad option: at once, or when it has read the other options. */
  | { kind: "fail" | "failLater" }
  | { kind: "exit"; status: CStatus };

/** The way that one of getopt's results takes through the loop. */
export interface CCourse {
  /** The value that the `switch` gets. It is null if the result never comes to the `switch`. */
  subject: number | null;
  sequel: CSequel;
}

/** The C around a call of getopt. Without a `switch`, the whole body is in `before`. */
export interface CLoop {
  /** The function's lines before the loop. `rest` has those that follow it. */
  setup: string[];
  /** The lines that lead up to the loop's body, such as `while (...)`. */
  head: string[];
  /** The lines of the body before the `switch`. `after` has those that follow it. */
  before: string[];
  cases: CCase[] | null;
  after: string[];
  rest: string[];
  /** The course of each result, by its value in C. */
  courses: Map<number, CCourse>;
  /** Whether the value that the `switch` gets is known for every result. */
  areSubjectsKnown: boolean;
  /** The status after a bad option. */
  failure: CStatus;
}

export const placeholderStatus: CStatus = { value: 2, isSure: false };

/** What the source tells of a scan, and a binary does not. */
interface ScanSource {
  function: string;
  line: number;
  /** Whether both the optstring and the table could be read, with no entry lost. */
  isWhole: boolean;
  leftOut: LeftOut[];
  loop: CLoop;
}

/** One loop around `getopt`, `getopt_long` or `getopt_long_only`. */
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
