// Which words each option and operand gets: from the command line, or else from the environment.
import { displayName, showsText, takesValue, type Parameter } from "../model.js";
import { fill } from "../texts.js";
import { Mistake } from "./mistake.js";
import { operandsAt, shareOut } from "./operands.js";
import type { Occurrence, Scan } from "./scan.js";

export type Environment = (name: string) => string | undefined;

export interface Supply {
  parameter: Parameter;
  /** What the user set: the option, the operand, or a variable. */
  name: string;
  source: "argv" | "env";
  occurrences: Occurrence[];
}

/** The keys that have lost to a later option of an `overrides` group. */
function overridden({ node, occurrences }: Scan): Set<string> {
  const losers = node.options.flatMap(({ key, overrides }) => {
    if (!overrides) return [];
    const group = [key, ...overrides];
    const winner = occurrences.findLast(({ parameter }) => group.includes(parameter.key))?.parameter
      .key;
    return winner === undefined ? [] : group.filter((other) => other !== winner);
  });
  return new Set(losers);
}

function conflicts(a: Parameter, b: Parameter): boolean | undefined {
  return a.conflicts?.includes(b.key) || b.conflicts?.includes(a.key);
}

export function optionSupplies(scan: Scan, env: Environment): Supply[] {
  const losers = overridden(scan);
  const given = new Map<Parameter, Occurrence[]>();
  for (const occurrence of scan.occurrences) {
    const { parameter } = occurrence;
    if (!given.has(parameter) && !losers.has(parameter.key)) given.set(parameter, []);
    given.get(parameter)?.push(occurrence);
  }
  // The command line wins over a variable that it would conflict with.
  const isOutranked = (parameter: Parameter) =>
    losers.has(parameter.key) ||
    [...given].some(
      ([other, all]) => conflicts(parameter, other) && (takesValue(other) || all.at(-1)!.words),
    );

  return scan.node.options
    .filter((parameter) => !showsText(parameter))
    .map((parameter) => {
      const occurrences = given.get(parameter);
      const text = !occurrences && parameter.env && !isOutranked(parameter) && env(parameter.env);
      if (!text)
        return {
          parameter,
          name: displayName(parameter),
          source: "argv",
          occurrences: occurrences ?? [],
        };
      return {
        parameter,
        name: `$${parameter.env}`,
        source: "env",
        occurrences: [{ parameter, words: [text] }],
      };
    });
}

export function operandSupplies({ node, operands, afterDashes }: Scan): Supply[] {
  const shares = new Map<Parameter, string[]>();
  for (const words of [operands, afterDashes]) {
    const parameters = operandsAt(node.operands, words === afterDashes);
    let next = 0;
    shareOut(parameters, words.length).forEach((count, nth) =>
      shares.set(parameters[nth]!, words.slice(next, (next += count))),
    );
    if (next >= words.length) continue;
    throw new Mistake(
      node,
      "extra-operand",
      fill(node.program.texts.extraOperand, { value: words[next] }),
    );
  }
  return node.operands.map((parameter) => {
    const occurrences = shares.get(parameter)!.map((word) => ({ parameter, words: [word] }));
    return { parameter, name: displayName(parameter), source: "argv", occurrences };
  });
}
