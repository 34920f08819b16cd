// From one word to one value. Nothing is guessed: a word is of its type or it is refused.
import { refuse } from "../core/index.js";
import { choicesOf, type Parameter } from "./model.js";
import { isAbandonedPromise, isSchema, validate } from "./schema.js";
import { fill, quoteAll, type Texts } from "./texts.js";

type Converted = { value: unknown } | { reason: string };
type Bound = number | bigint | undefined;

function parseInteger(text: string): bigint | undefined {
  const [, sign, digits] = /^([+-]?)(\d+|0x[\da-f]+|0o[0-7]+)$/i.exec(text) ?? [];
  if (digits === undefined) return undefined;
  return sign === "-" ? -BigInt(digits) : BigInt(digits);
}

function parseNumber(text: string): number | undefined {
  const isDecimal = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
  return isDecimal && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

function range(what: string, min: Bound, max: Bound, texts: Texts): string {
  if (min === undefined) return max === undefined ? what : fill(texts.atMost, { what, max });
  return fill(max === undefined ? texts.atLeast : texts.between, { what, min, max });
}

/** What a value must be, if there is more to say than the name of its type. */
export function constraintOf(parameter: Parameter, texts: Texts): string | undefined {
  const { type, min, max } = parameter;
  const choices = choicesOf(parameter);
  if (choices) return fill(texts.choices, { choices: quoteAll(choices) });
  if (min === undefined && max === undefined) return undefined;
  return range(type === "number" ? texts.number : texts.integer, min, max, texts);
}

function expected(what: string, texts: Texts): Converted {
  return { reason: fill(texts.expected, { what }) };
}

function toNumeric(parameter: Parameter, text: string, texts: Texts): Converted {
  const { type, min = type === "count" ? 0 : undefined, max } = parameter;
  const what = type === "number" ? texts.number : texts.integer;
  const value = type === "number" ? parseNumber(text) : parseInteger(text);
  if (value === undefined || value < (min ?? -Infinity) || value > (max ?? Infinity)) {
    return expected(range(what, min, max, texts), texts);
  }
  if (type === "number" || type === "bigint") return { value };
  if (Number.isSafeInteger(Number(value))) return { value: Number(value) };
  return expected(
    range(what, min ?? Number.MIN_SAFE_INTEGER, max ?? Number.MAX_SAFE_INTEGER, texts),
    texts,
  );
}

export function checkSynchronous<Result>(name: string, result: Result): Result {
  return isAbandonedPromise(result) ? refuse(name, "synchronous") : result;
}

/** By a function or a schema, either of which may throw. */
function byProgrammer({ key, type }: Parameter, text: string): Converted {
  let outcome;
  try {
    outcome = isSchema(type)
      ? validate(type, text)
      : { value: (type as (text: string) => unknown)(text) };
  } catch (error) {
    return { reason: error instanceof Error ? error.message : String(error) };
  }
  const { value, issues } = checkSynchronous(`the type of ${key}`, outcome);
  if (issues) return { reason: issues.map(({ message }) => message).join("; ") };
  return { value: checkSynchronous(`the type of ${key}`, value) };
}

export function convert(parameter: Parameter, text: string, texts: Texts): Converted {
  const { type } = parameter;
  if (type === "string") return { value: text };
  const choices = choicesOf(parameter);
  if (choices)
    return choices.includes(text)
      ? { value: text }
      : expected(constraintOf(parameter, texts)!, texts);
  if (typeof type !== "string") return byProgrammer(parameter, text);
  if (type !== "boolean" && type !== "flag") return toNumeric(parameter, text, texts);
  if (/^(true|yes|on|1)$/i.test(text)) return { value: true };
  return /^(false|no|off|0)$/i.test(text) ? { value: false } : expected(texts.boolean, texts);
}

/** A declared value that no other parse shares. An instance of a user's class cannot be copied. */
export function copy(value: unknown): unknown {
  if (typeof value !== "object" || !value) return value;
  if (Array.isArray(value)) return value.map(copy);
  const { constructor } = Object.getPrototypeOf(value) ?? {};
  if (constructor === URL || constructor === Date) return new constructor(value);
  if (constructor === Map || constructor === Set)
    return new constructor(copy([...(value as Set<unknown>)]));
  if (constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copy(inner)]));
}
