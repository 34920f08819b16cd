// The second stage: gives each option and operand its words, from the line or from a variable.
import { displayName, showsText, type CommandNode, type Parameter } from "../model.js";
import { wholeWord, type Environment } from "./line.js";
import { TemplateMistake, type NamedParameter } from "./mistake.js";
import { operandsOnSide, shareOut } from "./operands.js";
import { applyOverrides } from "./overrides.js";
import type { Occurrence, Scan } from "./scan.js";

export interface Assignment extends NamedParameter {
  source: "argv" | "env" | "absent";
  occurrences: Occurrence[];
}

/** Without any occurrence, the parameter is absent. */
function fromLine(parameter: Parameter, occurrences: Occurrence[]): Assignment {
  const source = occurrences.length > 0 ? "argv" : "absent";
  return { parameter, name: displayName(parameter), source, occurrences };
}

function occurrenceOf(parameter: Parameter, word: string): Occurrence {
  return { parameter, values: [wholeWord(word)], isNegated: false };
}

export function fromWords(operand: Parameter, words: string[]): Assignment {
  const occurrences = words.map((word) => occurrenceOf(operand, word));
  return fromLine(operand, occurrences);
}

/** An empty variable counts as unset. */
function fromVariable(option: Parameter, env: Environment): Assignment | undefined {
  const text = option.env && env(option.env);
  if (!text) return undefined;
  const occurrences = [occurrenceOf(option, text)];
  return { parameter: option, name: `$${option.env}`, source: "env", occurrences };
}

function groupByParameter(occurrences: Occurrence[]): Map<Parameter, Occurrence[]> {
  const groups = new Map<Parameter, Occurrence[]>();
  for (const occurrence of occurrences) {
    const group = groups.get(occurrence.parameter);
    if (group) group.push(occurrence);
    else groups.set(occurrence.parameter, [occurrence]);
  }
  return groups;
}

/** Tells whether the option conflicts with one that the line gives and does not turn off. */
function conflictsWithLine(option: Parameter, onLine: Map<Parameter, Occurrence[]>): boolean {
  return [...onLine].some(([other, occurrences]) => {
    if (occurrences.at(-1)!.isNegated) return false;
    return option.conflicts?.includes(other.key) || other.conflicts?.includes(option.key);
  });
}

/** A variable stands in for an absent option, unless the line overrides or contradicts it. */
export function assignOptions({ node, occurrences }: Scan, env: Environment): Assignment[] {
  const { standing, outranked } = applyOverrides(node, occurrences);
  const onLine = groupByParameter(standing);
  return node.options
    .filter((option) => !showsText(option))
    .map((option) => {
      if (onLine.has(option)) return fromLine(option, onLine.get(option)!);
      const variable = fromVariable(option, env);
      if (variable && !outranked.has(option.key) && !conflictsWithLine(option, onLine)) {
        return variable;
      }
      return fromLine(option, []);
    });
}

function assignSide(node: CommandNode, words: string[], isAfterDashes: boolean): Assignment[] {
  const shares = shareOut(operandsOnSide(node, isAfterDashes), words.length);
  const extra = words[shares.at(-1)?.end ?? 0];
  if (extra !== undefined) {
    const { extraOperand } = node.program.texts;
    throw new TemplateMistake("extra-operand", extraOperand, {}, { quoted: wholeWord(extra) });
  }
  return shares.map(({ operand, start, end }) => fromWords(operand, words.slice(start, end)));
}

/** The assignments are in the order in which the operands are declared. */
export function assignOperands({ node, operands, operandsAfterDashes }: Scan): Assignment[] {
  const all = [
    ...assignSide(node, operands, false),
    ...assignSide(node, operandsAfterDashes, true),
  ];
  return node.operands.map((operand) => all.find(({ parameter }) => parameter === operand)!);
}
