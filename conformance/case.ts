// A case is one scan: what the caller passes to getopt, and what it does between calls.
import type { DialectName } from "../src/core/index.js";

/** What stands for a C `int` that getopt gives back: a letter, a long option's name or a number. */
export type CaseValue = string | number;

/** One entry of a case's table of long options. */
export interface CaseEntry {
  name: string;
  has_arg: number;
  val?: CaseValue | undefined;
  /** The number of the flag cell that a match stores into. Entries may share a cell. */
  cell?: number | undefined;
}

/** A change that the caller makes between two calls. */
export interface CallerEdit {
  /** The call that it follows, counted from 1. */
  call: number;
  /** Sets optind to `amount`, adds `amount` to optind, or sets optreset. */
  kind: "=" | "+" | "reset";
  amount: number;
}

export interface Case {
  /** The dialect for this library's scan. The C library is whichever the probe was linked with. */
  dialect: DialectName;
  optstring: string;
  /** `null` for plain `getopt`. */
  table: CaseEntry[] | null;
  longOnly: boolean;
  posixlyCorrect: boolean;
  opterr: boolean;
  edits: CallerEdit[];
  /** The words after the program's name. */
  words: string[];
}

export function emptyCase(): Case {
  return {
    dialect: "gnu",
    optstring: "",
    table: null,
    longOnly: false,
    posixlyCorrect: false,
    opterr: true,
    edits: [],
    words: [],
  };
}

export function argvOf(scan: Case): string[] {
  return ["prog", ...scan.words];
}

export function cellCount(scan: Case): number {
  const cells = (scan.table ?? []).map(({ cell }) => cell ?? -1);
  return Math.max(-1, ...cells) + 1;
}

/**
 * The number of calls after which a scan counts as endless. A scan needs at most one call for each
 * byte and each word, and every edit can make it start again.
 */
export function callLimit(scan: Case): number {
  return (Buffer.byteLength(scan.words.join(" ")) + 3) * (scan.edits.length + 1);
}
