// Applies `overrides`: in a group of options, a later one cancels the earlier ones.
import type { CommandNode } from "../model.js";
import type { Occurrence } from "./scan.js";

/** Maps each option's key to the keys of the other options that share a group with it. */
export function rivalsAt({ options }: CommandNode): Map<string, string[]> {
  const rivals = new Map<string, string[]>();
  for (const { key, overrides } of options) {
    if (!overrides) continue;
    const group = [key, ...overrides];
    for (const member of group) {
      const others = group.filter((other) => other !== member);
      rivals.set(member, [...(rivals.get(member) ?? []), ...others]);
    }
  }
  return rivals;
}

interface OverrideOutcome {
  /** The occurrences that still count, in the order of the line. */
  standing: Occurrence[];
  /** The keys of the options that have a rival on the line. Their variables do not count. */
  outranked: Set<string>;
}

/**
 * Drops each occurrence that a rival follows, so `-vv -q -v` leaves one `-v`. A flag that is turned
 * off overrides nothing, and the word that turns it off is never dropped.
 */
export function applyOverrides(node: CommandNode, occurrences: Occurrence[]): OverrideOutcome {
  const rivals = rivalsAt(node);
  const standing: Occurrence[] = [];
  // The walk goes backwards, so these two sets describe the rest of the line.
  const outranked = new Set<string>();
  const turnedOff = new Set<string>();
  for (const occurrence of occurrences.toReversed()) {
    const { key } = occurrence.parameter;
    if (occurrence.isNegated) turnedOff.add(key);
    if (occurrence.isNegated || !outranked.has(key)) standing.push(occurrence);
    if (turnedOff.has(key)) continue;
    for (const rival of rivals.get(key) ?? []) outranked.add(rival);
  }
  return { standing: standing.toReversed(), outranked };
}
