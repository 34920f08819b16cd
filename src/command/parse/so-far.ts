// The values that a half-typed line has settled, for a `complete` function to look at.
import type { Parameter } from "../model.js";
import { assignOptions, fromWords, type Assignment } from "./assign.js";
import type { Environment } from "./line.js";
import { operandsOnSide, shareOut } from "./operands.js";
import { resolve } from "./resolve.js";
import type { Scan } from "./scan.js";

/** Gives each value by its key. An invalid one is `undefined`. */
function valuesOf(assignments: Assignment[], { node }: Scan): Record<string, unknown> {
  const entries = assignments.map((assignment) => {
    // A `defaultFrom` may be slow or may prompt, so Tab does not call it.
    const { defaultFrom: _, ...parameter } = assignment.parameter;
    try {
      return [parameter.key, resolve({ ...assignment, parameter }, node.program.texts).value];
    } catch {
      return [parameter.key, undefined];
    }
  });
  return Object.fromEntries(entries);
}

export function optionsSoFar(scan: Scan, env: Environment): Record<string, unknown> {
  return valuesOf(assignOptions(scan, env), scan);
}

/** A guess at how the line goes on, from the cursor's word to its end. */
export interface Continuation {
  /** The operand that gets the cursor's word. */
  operand: Parameter;
  /** The number of operands' words that are still to come, with the cursor's. */
  wordCount: number;
}

function assignSide(scan: Scan, isAfterDashes: boolean, wordsToCome: number): Assignment[] {
  const words = isAfterDashes ? scan.operandsAfterDashes : scan.operands;
  const wordCount = words.length + (isAfterDashes === scan.isAfterDashes ? wordsToCome : 0);
  return shareOut(operandsOnSide(scan.node, isAfterDashes), wordCount).map(
    ({ operand, start, end }) => fromWords(operand, words.slice(start, end)),
  );
}

/**
 * Which operand a word belongs to depends on how many follow it. Without a `continuation`, the words
 * are shared out as if none did.
 */
export function operandsSoFar(scan: Scan, continuation?: Continuation): Record<string, unknown> {
  const assignments = [false, true]
    .flatMap((isAfterDashes) => assignSide(scan, isAfterDashes, continuation?.wordCount ?? 0))
    // The operand that is being typed is on the line, and so does not get its default.
    .map((one): Assignment =>
      one.parameter === continuation?.operand ? { ...one, source: "argv" } : one,
    );
  return valuesOf(assignments, scan);
}
