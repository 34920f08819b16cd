// Where the C libraries part. Each rule says what NetBSD does and glibc does not.
import { isPosixlyCorrect } from "../host/index.js";
import { glibcMessage, netbsdMessage, type Describe } from "./messages.js";
import type { GetOptSettings } from "./types.js";

/** What a scan does at an operand: step over it, stop there, or return it as option 1. */
export type Ordering = "permute" | "stop" | "return";

export interface Dialect {
  describe: Describe;
  /** The optstring's own characters, which are never letters. */
  marks: string;
  /** It stops at an operand, `+` and `-` are letters, a lone `-` too, and `optopt` gets each one. */
  isClassic?: boolean;
  /** `POSIXLY_CORRECT` overrules a leading `-`. */
  posixWins?: boolean;
  /** Skipped operands move only at the next operand or at the end, and are then forgotten. */
  movesLate?: boolean;
  /** A refused argument gives `":"` as a missing one does, and a cell's `val` is not for `optopt`. */
  blamesArgument?: boolean;
}

const gnu: Dialect = { describe: glibcMessage, marks: ":;" };
const netbsd: Dialect = { describe: netbsdMessage, marks: ":", movesLate: true };
const bsd: Dialect = { ...netbsd, isClassic: true };
const bsdLong: Dialect = { ...netbsd, posixWins: true, blamesArgument: true };

export function dialectOf(name: GetOptSettings["dialect"], hasTable: boolean): Dialect {
  return name !== "bsd" ? gnu : hasTable ? bsdLong : bsd;
}

export function orderingOf(
  optstring: string,
  posixlyCorrect: boolean | undefined,
  dialect = gnu,
): Ordering {
  if (dialect.isClassic || optstring[0] === "+") return "stop";
  const returns = optstring[0] === "-";
  if ((!returns || dialect.posixWins) && (posixlyCorrect ?? isPosixlyCorrect())) return "stop";
  return returns ? "return" : "permute";
}
