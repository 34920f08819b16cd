// Where the C libraries part. Each rule says what NetBSD does and glibc does not.
import { isPosixlyCorrect } from "../host/index.js";
import { glibcMessage, netbsdMessage, type MessageFacts } from "./messages.js";
import type { GetOptSettings } from "./types.js";

/** What a scan does at an operand: step over it, stop there, or return it as option 1. */
export type Ordering = "permute" | "stop" | "return";

export interface Dialect {
  message(facts: MessageFacts, text: string): string;
  /** The optstring's own characters, which are never letters. */
  marks: string;
  /** Plain `getopt` stops at an operand, has `+`, `-` and a lone `-` as letters, and sets `optopt`. */
  isPlain?: boolean;
  /** `POSIXLY_CORRECT` overrules a leading `-`. */
  posixWins?: boolean;
  /** Skipped operands move only at the next operand or at the end, and are then forgotten. */
  movesLate?: boolean;
  /** A refused argument gives `":"` as a missing one does, and a cell's `val` is not for `optopt`. */
  blamesArgument?: boolean;
}

const gnu: Dialect = { message: glibcMessage, marks: ":;" };
const bsd: Dialect = { message: netbsdMessage, marks: ":", movesLate: true, isPlain: true };
const bsdLong: Dialect = {
  message: netbsdMessage,
  marks: ":",
  movesLate: true,
  posixWins: true,
  blamesArgument: true,
};

export function dialectOf(name: GetOptSettings["dialect"], hasTable: boolean): Dialect {
  return name !== "bsd" ? gnu : hasTable ? bsdLong : bsd;
}

export function orderingOf(
  optstring: string,
  posixlyCorrect: boolean | undefined,
  dialect = gnu,
): Ordering {
  if (dialect.isPlain || optstring[0] === "+") return "stop";
  const returns = optstring[0] === "-";
  if ((!returns || dialect.posixWins) && (posixlyCorrect ?? isPosixlyCorrect())) return "stop";
  return returns ? "return" : "permute";
}
