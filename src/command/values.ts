// From one word to one value. Nothing is guessed: a word is of its type or it is refused.
import { refuse } from "../core/index.js";
import { fill, quoteAll, type Texts } from "./texts.js";
import type { OptionDeclaration, Schema } from "./types.js";

type Converted = { value: unknown } | { reason: string };
type Bound = number | bigint | undefined;

export function isSchema(type: unknown): type is Schema {
  return typeof (type as Schema | undefined)?.["~standard"]?.validate === "function";
}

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
export function constraintOf(
  { type, min, max }: OptionDeclaration,
  texts: Texts,
): string | undefined {
  if (Array.isArray(type)) return fill(texts.choices, { choices: quoteAll(type) });
  if (min === undefined && max === undefined) return undefined;
  return range(type === "number" ? texts.number : texts.integer, min, max, texts);
}

function expected(what: string, texts: Texts): Converted {
  return { reason: fill(texts.expected, { what }) };
}

function toNumeric(item: OptionDeclaration, text: string, texts: Texts): Converted {
  const { type, min = type === "count" ? 0 : undefined, max } = item;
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

function bySchema(key: string, schema: Schema, text: string): Converted {
  const result = schema["~standard"].validate(text) as {
    value: unknown;
    issues?: { message: string }[];
  };
  checkSynchronous(`the type of ${key}`, result);
  const { value, issues } = result;
  return issues ? { reason: issues.map(({ message }) => message).join("; ") } : { value };
}

export function checkSynchronous(name: string, result: unknown): void {
  if (!(result instanceof Promise)) return;
  result.catch(() => {});
  refuse(name, "synchronous");
}

export function convert(
  item: OptionDeclaration & { key: string },
  text: string,
  texts: Texts,
): Converted {
  const { type } = item;
  if (isSchema(type)) return bySchema(item.key, type, text);
  if (typeof type === "function") {
    try {
      return { value: type(text) };
    } catch (error) {
      return { reason: error instanceof Error ? error.message : String(error) };
    }
  }
  if (typeof type !== "string") {
    return type.includes(text) ? { value: text } : expected(constraintOf(item, texts)!, texts);
  }
  if (type === "string") return { value: text };
  if (type !== "boolean" && type !== "flag") return toNumeric(item, text, texts);
  if (/^(true|yes|on|1)$/i.test(text)) return { value: true };
  return /^(false|no|off|0)$/i.test(text) ? { value: false } : expected(texts.boolean, texts);
}

/** A declared value that no other parse shares. An instance of a user's class cannot be copied. */
export function copy(value: unknown): unknown {
  if (typeof value !== "object" || !value) return value;
  if (Array.isArray(value)) return value.map(copy);
  if (value instanceof URL) return new URL(value);
  if (value instanceof Date || value instanceof Map || value instanceof Set)
    return structuredClone(value);
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copy(inner)]));
}
