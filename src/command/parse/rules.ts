// Checks how often each parameter was given and, as the fourth stage, which were given together.
import { checkSynchronous } from "../fault.js";
import {
  displayName,
  lineage,
  takesValue,
  visibleCommands,
  type CommandNode,
  type Parameter,
} from "../model.js";
import { quoteAll, type Texts } from "../texts.js";
import type { Failure, Ok } from "../types.js";
import { TemplateMistake } from "./mistake.js";
import { rivalsAt } from "./overrides.js";
import type { Resolution } from "./resolve.js";
import { UsageError } from "./usage-error.js";

export function missingCommand(node: CommandNode): TemplateMistake {
  const names = quoteAll(visibleCommands(node).map(({ key }) => key));
  return new TemplateMistake("missing-command", node.program.texts.missingCommand, { names });
}

/** Applies `required`, `once`, `minCount` and `maxCount`. */
export function checkCount(resolution: Resolution, texts: Texts): void {
  const { parameter, name, source, contributions } = resolution;
  if (source === "default") return;
  const { required, once, isOperand, minCount = 0, maxCount = Infinity } = parameter;
  const count = [...contributions.values()].flat().length;
  const mistake = (code: Failure["code"], template: string, fields = {}) =>
    new TemplateMistake(code, template, { name, ...fields }, { parameter });
  if (required && source === "absent") {
    if (isOperand) throw mistake("missing-operand", texts.missingOperand);
    throw mistake("missing-option", texts.missingOption);
  }
  if (once && count > 1) throw mistake("repeated-option", texts.repeatedOption);
  if (count < minCount) throw mistake("too-few-values", texts.tooFewValues, { count: minCount });
  if (count > maxCount) throw mistake("too-many-values", texts.tooManyValues, { count: maxCount });
}

/** For the rules, a default is not given, and neither is a flag that is off or a count of 0. */
function isGiven({ parameter, source, value }: Resolution): boolean {
  if (source !== "argv" && source !== "env") return false;
  return takesValue(parameter) || Boolean(value);
}

function optionWithKey(node: CommandNode, wanted: string): Parameter {
  return node.options.find(({ key }) => key === wanted)!;
}

/** Applies `conflicts`, `requires` and `atLeastOne`. */
export function checkRules(node: CommandNode, options: Resolution[]): void {
  const { texts } = node.program;
  const given = new Map(options.filter(isGiven).map((one) => [one.parameter.key, one]));
  const rivals = rivalsAt(node);

  for (const [key, { parameter, name, source }] of given) {
    // Variables have no order, so neither of two rivals that both come from variables can win.
    const rivalKeys = source === "env" ? (rivals.get(key) ?? []) : [];
    const excluded = [...(parameter.conflicts ?? []), ...rivalKeys];
    const conflicting = excluded.find((other) => given.has(other));
    if (conflicting !== undefined) {
      const other = given.get(conflicting)!.name;
      throw new TemplateMistake("conflict", texts.conflict, { name, other }, { parameter });
    }
    const missing = parameter.requires?.find((other) => !given.has(other));
    if (missing !== undefined) {
      const other = displayName(optionWithKey(node, missing));
      throw new TemplateMistake("requires", texts.requires, { name, other }, { parameter });
    }
  }

  for (const keys of lineage(node).flatMap(({ atLeastOne = [] }) => atLeastOne)) {
    if (keys.some((key) => given.has(key))) continue;
    const wanted = keys.map((key) => optionWithKey(node, key));
    const names = quoteAll(wanted.map(displayName));
    throw new TemplateMistake(
      "at-least-one",
      texts.atLeastOne,
      { names },
      { parameter: wanted[0]! },
    );
  }
}

/** Calls each `check` function, from the program's down to the command's own. */
export function runChecks(node: CommandNode, result: Ok): void {
  for (const { check } of lineage(node)) {
    const complaint = checkSynchronous("check", check?.(result));
    if (typeof complaint === "string" && complaint !== "") throw new UsageError(complaint);
  }
}
