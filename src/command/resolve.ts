// From what was given to the result: the command line, then the environment, then the default.
import { fail, fewestWords, takesValue, type Item, type Node } from "./model.js";
import { checkRules } from "./rules.js";
import type { Occurrence, Scan } from "./scan.js";
import { suggest } from "./suggest.js";
import { fill } from "./texts.js";
import type { Context, Failure, Ok } from "./types.js";
import { convert, copy } from "./values.js";

/** `name` is what the user set: the option, the operand, or a variable. */
function valuesOf(node: Node, item: Item, name: string, occurrence: Occurrence): unknown[] {
  if (typeof occurrence === "boolean") return [occurrence];
  if (occurrence === null) return [copy(item.implied)];
  return (item.separator ? occurrence.split(item.separator) : [occurrence]).map((value) => {
    const converted = convert(item, value, node.texts);
    if ("value" in converted) return converted.value;
    const text = fill(node.texts.invalidValue, { name, value, reason: converted.reason });
    const suggestion = Array.isArray(item.type) ? suggest(value, item.type) : undefined;
    fail(node, "invalid-value", text, { item, suggestion });
  });
}

function checkCount(node: Node, item: Item, name: string, count: number): void {
  const { texts } = node;
  const { minCount = 0, maxCount = Infinity } = item;
  const refuse = (code: Failure["code"], text: string, bound?: number) =>
    fail(node, code, fill(text, { name, count: bound }), { item });
  if (count === 0 && item.required) {
    if (item.isOperand) refuse("missing-operand", texts.missingOperand);
    refuse("missing-option", texts.missingOption);
  }
  if (count > 1 && item.once) refuse("repeated-option", texts.repeatedOption);
  if (count < minCount) refuse("too-few-values", texts.tooFewValues, minCount);
  if (count > maxCount) refuse("too-many-values", texts.tooManyValues, maxCount);
}

function resultOf(node: Node, item: Item, name: string, occurrences: Occurrence[]): unknown {
  if (occurrences.length === 0 && item.default !== undefined) return copy(item.default);
  const values = occurrences.flatMap((occurrence) => valuesOf(node, item, name, occurrence));
  checkCount(node, item, name, values.length);
  if (item.multiple) return values;
  if (item.type === "count") return values.reduce<number>((sum, value) => sum + Number(value), 0);
  return item.type === "flag" ? values.at(-1) === true : values.at(-1);
}

/** Each operand's words: first its least, then from the left as many more as it takes. */
function shareOut(node: Node, words: string[]): string[][] {
  const needed = node.operands.reduce((sum, item) => sum + fewestWords(item), 0);
  let spare = Math.max(0, words.length - needed);
  let next = 0;
  const shares = node.operands.map((item) => {
    const least = fewestWords(item);
    const more = Math.min(spare, (item.multiple ? (item.maxCount ?? Infinity) : 1) - least);
    spare -= more;
    return words.slice(next, (next += least + more));
  });
  if (spare > 0) fail(node, "extra-operand", fill(node.texts.extraOperand, { value: words[next] }));
  return shares;
}

export function resolve({ node, given, words }: Scan, env: NonNullable<Context["env"]>): Ok {
  const present = new Map<string, string>();
  const options = node.options.map((item) => {
    const variable = item.env && !given.has(item) && env[item.env];
    const isFromEnv = typeof variable === "string" && variable !== "";
    const occurrences = isFromEnv ? [variable] : (given.get(item) ?? []);
    const name = isFromEnv ? `$${item.env}` : item.name;
    const value = resultOf(node, item, name, occurrences);
    const isOff = !value && !takesValue(item);
    if (occurrences.length > 0 && !isOff) present.set(item.key, name);
    return [item.key, value];
  });
  const shares = shareOut(node, words);
  const operands = node.operands.map((item, nth) => [
    item.key,
    resultOf(node, item, item.name, shares[nth]!),
  ]);

  // fromEntries makes even __proto__ an ordinary key.
  const result: Ok = {
    kind: "ok",
    command: node.path,
    options: Object.fromEntries(options),
    operands: Object.fromEntries(operands),
  };
  checkRules(node, present, result);
  return result;
}
