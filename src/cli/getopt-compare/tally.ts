// Counts the cases that were compared.
import type { Comparison } from "../../../conformance/index.js";

export interface Tally {
  cases: number;
  /** How many of them differ in a way on which a program would act. */
  misread: number;
  /** How many of them differ in any way. */
  different: number;
}

/** One row of the suite's table. */
export interface BehaviourTally extends Tally {
  name: string;
  /** The fields that differ in any of its cases. */
  fields: string[];
}

export function emptyTally(): Tally {
  return { cases: 0, misread: 0, different: 0 };
}

export function addToTally(tally: Tally, { misreading, differences }: Comparison): void {
  tally.cases++;
  if (misreading) tally.misread++;
  if (differences.length > 0) tally.different++;
}

export function tallyOf(comparisons: Comparison[]): Tally {
  const tally = emptyTally();
  for (const comparison of comparisons) addToTally(tally, comparison);
  return tally;
}

/** Fewer misreadings are better, whatever else differs. The other differences decide a tie. */
export function isBetter(tally: Tally, than: Tally): boolean {
  if (tally.misread !== than.misread) return tally.misread < than.misread;
  return tally.different < than.different;
}
