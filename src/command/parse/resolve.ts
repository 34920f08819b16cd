// From the words that an option or an operand got to its value.
import { choicesOf, type CommandNode } from "../model.js";
import { defaultOf, isSchema } from "../schema.js";
import { fill } from "../texts.js";
import type { Failure, Source } from "../types.js";
import { checkSynchronous, convert, copy } from "../values.js";
import { Mistake } from "./mistake.js";
import type { Occurrence } from "./scan.js";
import { suggest } from "./suggest.js";
import type { Supply } from "./supplies.js";

export interface Resolved extends Omit<Supply, "source"> {
  source: Source;
  value: unknown;
  /** What each occurrence gave: one value, unless a separator split it. */
  parts: unknown[][];
}

export function valueOf(
  node: CommandNode,
  { parameter, name }: Pick<Supply, "parameter" | "name">,
  value: string,
): unknown {
  const { texts } = node.program;
  const converted = convert(parameter, value, texts);
  if ("value" in converted) return converted.value;
  const { reason } = converted;
  if (parameter.secret) {
    // Only a named type's reason is sure to give nothing away.
    const text =
      fill(texts.invalidSecret, { name }) +
      (typeof parameter.type === "string" ? `: ${reason}` : "");
    throw new Mistake(node, "invalid-value", text, { parameter });
  }
  const suggestion = suggest(value, choicesOf(parameter) ?? []);
  throw new Mistake(node, "invalid-value", fill(texts.invalidValue, { name, value, reason }), {
    parameter,
    suggestion,
  });
}

function partsOf(node: CommandNode, supply: Supply, { parameter, words }: Occurrence): unknown[] {
  if (typeof words === "boolean") return [words];
  if (words.length === 0) return [copy(parameter.implied)];
  const texts = parameter.separator ? words[0]!.split(parameter.separator) : words;
  const values = texts.map((text) => valueOf(node, supply, text));
  return parameter.arity ? [values] : values;
}

function fallbackOf({ parameter }: Supply): unknown {
  if (parameter.default !== undefined) return copy(parameter.default);
  if (parameter.defaultFrom)
    return checkSynchronous(`the defaultFrom of ${parameter.key}`, parameter.defaultFrom());
  const isOpen = !parameter.required && !parameter.multiple && !parameter.arity;
  return isOpen && isSchema(parameter.type) ? defaultOf(parameter.type) : undefined;
}

function combine({ parameter }: Supply, values: unknown[]): unknown {
  if (parameter.multiple) return values;
  if (parameter.type === "count")
    return values.reduce<number>((sum, value) => sum + Number(value), 0);
  return parameter.type === "flag" ? values.at(-1) === true : values.at(-1);
}

export function resolve(node: CommandNode, supply: Supply): Resolved {
  const parts = supply.occurrences.map((occurrence) => partsOf(node, supply, occurrence));
  const fallback = parts.length === 0 ? fallbackOf(supply) : undefined;
  if (fallback !== undefined) return { ...supply, parts, source: "default", value: fallback };
  const source = parts.length === 0 ? "absent" : supply.source;
  return { ...supply, parts, source, value: combine(supply, parts.flat()) };
}

export function checkCount(node: CommandNode, { parameter, name, parts, source }: Resolved): void {
  if (source === "default") return;
  const { texts } = node.program;
  const { minCount = 0, maxCount = Infinity } = parameter;
  const count = parts.flat().length;
  const refuse = (code: Failure["code"], text: string, bound?: number) => {
    throw new Mistake(node, code, fill(text, { name, count: bound }), { parameter });
  };
  if (count === 0 && parameter.required) {
    if (parameter.isOperand) refuse("missing-operand", texts.missingOperand);
    refuse("missing-option", texts.missingOption);
  }
  if (count > 1 && parameter.once) refuse("repeated-option", texts.repeatedOption);
  if (count < minCount) refuse("too-few-values", texts.tooFewValues, minCount);
  if (count > maxCount) refuse("too-many-values", texts.tooManyValues, maxCount);
}
