// From the words that an option or an operand got to its value.
import { choicesOf, type Node } from "../model.js";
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
  node: Node,
  { item, name }: Pick<Supply, "item" | "name">,
  value: string,
): unknown {
  const { texts } = node.program;
  const converted = convert(item, value, texts);
  if ("value" in converted) return converted.value;
  const { reason } = converted;
  if (item.secret) {
    // Only a named type's reason is sure to give nothing away.
    const text =
      fill(texts.invalidSecret, { name }) + (typeof item.type === "string" ? `: ${reason}` : "");
    throw new Mistake(node, "invalid-value", text, { item });
  }
  const suggestion = suggest(value, choicesOf(item) ?? []);
  throw new Mistake(node, "invalid-value", fill(texts.invalidValue, { name, value, reason }), {
    item,
    suggestion,
  });
}

function partsOf(node: Node, supply: Supply, { item, words }: Occurrence): unknown[] {
  if (typeof words === "boolean") return [words];
  if (words.length === 0) return [copy(item.implied)];
  const texts = item.separator ? words[0]!.split(item.separator) : words;
  const values = texts.map((text) => valueOf(node, supply, text));
  return item.arity ? [values] : values;
}

function fallbackOf({ item }: Supply): unknown {
  if (item.default !== undefined) return copy(item.default);
  if (item.defaultFrom)
    return checkSynchronous(`the defaultFrom of ${item.key}`, item.defaultFrom());
  const isOpen = !item.required && !item.multiple && !item.arity;
  return isOpen && isSchema(item.type) ? defaultOf(item.type) : undefined;
}

function combine({ item }: Supply, values: unknown[]): unknown {
  if (item.multiple) return values;
  if (item.type === "count") return values.reduce<number>((sum, value) => sum + Number(value), 0);
  return item.type === "flag" ? values.at(-1) === true : values.at(-1);
}

export function resolve(node: Node, supply: Supply): Resolved {
  const parts = supply.occurrences.map((occurrence) => partsOf(node, supply, occurrence));
  const fallback = parts.length === 0 ? fallbackOf(supply) : undefined;
  if (fallback !== undefined) return { ...supply, parts, source: "default", value: fallback };
  const source = parts.length === 0 ? "absent" : supply.source;
  return { ...supply, parts, source, value: combine(supply, parts.flat()) };
}

export function checkCount(node: Node, { item, name, parts, source }: Resolved): void {
  if (source === "default") return;
  const { texts } = node.program;
  const { minCount = 0, maxCount = Infinity } = item;
  const count = parts.flat().length;
  const refuse = (code: Failure["code"], text: string, bound?: number) => {
    throw new Mistake(node, code, fill(text, { name, count: bound }), { item });
  };
  if (count === 0 && item.required) {
    if (item.isOperand) refuse("missing-operand", texts.missingOperand);
    refuse("missing-option", texts.missingOption);
  }
  if (count > 1 && item.once) refuse("repeated-option", texts.repeatedOption);
  if (count < minCount) refuse("too-few-values", texts.tooFewValues, minCount);
  if (count > maxCount) refuse("too-many-values", texts.tooManyValues, maxCount);
}
