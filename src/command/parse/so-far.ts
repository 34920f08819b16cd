// For Tab completion: the values of the options and operands before the cursor, which are passed to
// the program's `complete` functions. The line is unfinished, so nothing here reports a mistake.
import type { Parameter } from "../model.js";
import { assignOptions, fromWords, type Assignment } from "./assign.js";
import type { Environment } from "./line.js";
import { operandsOnSide, shareOut } from "./operands.js";
import { resolve } from "./resolve.js";
import type { Scan } from "./scan.js";

/** Converts each parameter's words, or takes its default. An invalid value becomes `undefined`. */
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
  /** How many more words the operands will get, counting the one at the cursor. */
  wordCount: number;
}

/**
 * Divides the words on one side of `--` among that side's operands. The words to come count only on
 * the cursor's side. They affect who gets which word, but have no text yet, so they give no values.
 */
function assignSide(scan: Scan, isAfterDashes: boolean, wordsToCome: number): Assignment[] {
  const words = isAfterDashes ? scan.operandsAfterDashes : scan.operands;
  const isCursorSide = isAfterDashes === scan.isAfterDashes;
  const wordCount = words.length + (isCursorSide ? wordsToCome : 0);
  return shareOut(operandsOnSide(scan.node, isAfterDashes), wordCount).map(
    ({ operand, start, end }) => fromWords(operand, words.slice(start, end)),
  );
}

/**
 * Which operand a word belongs to depends on how many follow it: in `cp FROM... TO`, only the last
 * is TO. Without a `continuation`, the words are shared out as if the line ended here.
 */
export function operandsSoFar(scan: Scan, continuation?: Continuation): Record<string, unknown> {
  const wordsToCome = continuation?.wordCount ?? 0;
  const beforeDashes = assignSide(scan, false, wordsToCome);
  const afterDashes = assignSide(scan, true, wordsToCome);
  // The operand at the cursor may have no finished word yet. It is marked as coming from the line
  // all the same, or it would count as absent and get its default.
  const assignments = [...beforeDashes, ...afterDashes].map((one): Assignment =>
    one.parameter === continuation?.operand ? { ...one, source: "argv" } : one,
  );
  return valuesOf(assignments, scan);
}
