// A doubt is a choice that the reader had to make without the facts, such as taking an unknown
// name in `#if` for 0. Doubts travel with tokens and values, and become warnings only if they
// reach a scan.

export interface Doubt {
  /** `FILE:LINE` */
  place: string;
  /** A clause, such as "HAVE_X is unknown and counts as 0". */
  cause: string;
  /** What the user can do about it. */
  advice: string;
  /** Whether it holds only if the program is built with other macros than the reader was given. */
  isAboutMacro?: boolean;
  /** The unknown macros that it names. An unreadable `#if` has some too, and is not `isAboutMacro`. */
  macros?: string[];
}

export type Doubts = readonly Doubt[];

export const noDoubts: Doubts = [];

/** More would tell the user nothing new, and long lists would make the reader's time quadratic. */
const mostDoubts = 32;

export function joinDoubts(first: Doubts, second: Doubts): Doubts {
  if (second.length === 0 || first === second) return first;
  if (first.length === 0) return second;
  return [...new Set([...first, ...second])].slice(-mostDoubts);
}

export function macrosOf(doubts: Doubts): string[] {
  return [...new Set(doubts.flatMap(({ macros }) => macros ?? []))];
}
