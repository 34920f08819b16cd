// Every behaviour in which the C libraries differ. The scanner asks a rule, never a library's name.
// The cases in conformance/cases/ show glibc's side of each rule, and those in cases/bsd/ NetBSD's.
import { isPosixlyCorrect } from "../host/index.js";
import { glibcMessage, netbsdMessage, type MessageFacts } from "./messages.js";
import type { GetOptSettings } from "./types.js";

export type DialectName = NonNullable<GetOptSettings["dialect"]>;

/** How one C function behaves. A rule that is left out is false, which is glibc's behaviour. */
export interface DialectRules {
  /** Builds an error's message. `text` is what the user typed, without its dashes. */
  message(facts: MessageFacts, text: string): string;
  /** The optstring's punctuation, which the user cannot give as option letters. */
  punctuation: string;
  /** The scan stops at the first operand, whatever the optstring starts with. */
  neverPermutes?: boolean;
  /** A `+` or `-` at the start of the optstring is an option letter, and sets no ordering. */
  leadingSignIsLetter?: boolean;
  /** The word `-` is an option if the optstring lists that letter. */
  loneDashIsLetter?: boolean;
  /** `optopt` gets every letter that is read, not only those that are errors. */
  alwaysSetsOptopt?: boolean;
  /** `POSIXLY_CORRECT` stops the scan at an operand even if the optstring starts with `-`. */
  posixOverrulesDash?: boolean;
  /** Skipped operands move when the scan meets another operand or ends, not at the next call. */
  movesOperandsLate?: boolean;
  /** A call after the end does not move `optind` back to the operands that were skipped. */
  forgetsOperandsAtEnd?: boolean;
  /** Under a leading `:`, an argument that is not allowed gives `":"`, as a missing one does. */
  colonForUnexpectedArgument?: boolean;
  /** An error about an entry with a `flag` cell sets `optopt` to 0, not to the entry's `val`. */
  zeroOptoptForFlag?: boolean;
}

const glibc: DialectRules = { message: glibcMessage, punctuation: ":;" };

/** Each dialect's rules for a scan without a table of long options, and for one with a table. */
export const dialects: Record<DialectName, Record<"getopt" | "getopt_long", DialectRules>> = {
  gnu: { getopt: glibc, getopt_long: glibc },
  bsd: {
    getopt: {
      message: netbsdMessage,
      punctuation: ":",
      neverPermutes: true,
      leadingSignIsLetter: true,
      loneDashIsLetter: true,
      alwaysSetsOptopt: true,
      movesOperandsLate: true,
      forgetsOperandsAtEnd: true,
    },
    getopt_long: {
      message: netbsdMessage,
      punctuation: ":",
      posixOverrulesDash: true,
      movesOperandsLate: true,
      forgetsOperandsAtEnd: true,
      colonForUnexpectedArgument: true,
      zeroOptoptForFlag: true,
    },
  },
};

export function isDialectName(name: unknown): name is DialectName {
  return typeof name === "string" && Object.hasOwn(dialects, name);
}

/** What a scan does at an operand: step over it, stop there, or return it as option 1. */
export type Ordering = "permute" | "stop" | "return";

/**
 * Chooses the ordering from the optstring's leading sign and from `posixlyCorrect`. If that is
 * undefined, and the sign does not decide, `POSIXLY_CORRECT` is read from the environment.
 */
export function orderingOf(
  optstring: string,
  posixlyCorrect: boolean | undefined,
  rules = glibc,
): Ordering {
  if (rules.neverPermutes || optstring[0] === "+") return "stop";
  const startsWithDash = optstring[0] === "-";
  if (startsWithDash && !rules.posixOverrulesDash) return "return";
  if (posixlyCorrect ?? isPosixlyCorrect()) return "stop";
  return startsWithDash ? "return" : "permute";
}
