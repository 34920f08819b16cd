// Converts one word to one value. Nothing is guessed: a word is of its type or it is refused.
import { reasonFor, type Conversion } from "./conversion.js";
import { checkSynchronous } from "./fault.js";
import { choicesOf, isNumeric, type Parameter } from "./model.js";
import { describeIssues, isSchema, schemaFactsOf, validate } from "./schema/index.js";
import { fill, quoteAll, type Texts } from "./texts.js";

type Bound = number | bigint | undefined;

function expected(what: string, texts: Texts): Conversion {
  return { reason: fill(texts.expected, { what }) };
}

/** Reads a decimal, hexadecimal or octal integer. A leading zero alone does not mean octal. */
function parseInteger(text: string): bigint | undefined {
  const match = /^([+-]?)(\d+|0x[\da-f]+|0o[0-7]+)$/i.exec(text);
  if (!match) return undefined;
  const [, sign, digits] = match;
  return sign === "-" ? -BigInt(digits!) : BigInt(digits!);
}

/** Reads a finite decimal number. `Number` alone would take "", "0x1" and "Infinity" as well. */
function parseNumber(text: string): number | undefined {
  const isDecimal = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
  return isDecimal && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** Describes a numeric type with its bounds, as in "an integer from 1 to 9". */
function describeRange({ type }: Parameter, min: Bound, max: Bound, texts: Texts): string {
  const what = type === "number" ? texts.number : texts.integer;
  if (min !== undefined && max !== undefined) return fill(texts.between, { what, min, max });
  if (min !== undefined) return fill(texts.atLeast, { what, min });
  if (max !== undefined) return fill(texts.atMost, { what, max });
  return what;
}

function describeChoices(choices: readonly string[], texts: Texts): string {
  return fill(texts.choices, { choices: quoteAll(choices) });
}

/** The choices for the help and for Tab: the declared list, or a schema's. A secret has none. */
export function shownChoicesOf(parameter: Parameter): readonly string[] | undefined {
  if (parameter.secret) return undefined;
  return choicesOf(parameter) ?? schemaFactsOf(parameter.type).choices;
}

/** Describes the parameter's choices or bounds for the help, if it has any. */
export function describeConstraint(parameter: Parameter, texts: Texts): string | undefined {
  const { min, max } = parameter;
  const choices = shownChoicesOf(parameter);
  if (choices) return describeChoices(choices, texts);
  if (min === undefined && max === undefined) return undefined;
  return describeRange(parameter, min, max, texts);
}

function convertNumeric(parameter: Parameter, text: string, texts: Texts): Conversion {
  const { type, max } = parameter;
  const min = type === "count" ? 0 : parameter.min;
  const value = type === "number" ? parseNumber(text) : parseInteger(text);
  if (value === undefined || value < (min ?? -Infinity) || value > (max ?? Infinity)) {
    return expected(describeRange(parameter, min, max, texts), texts);
  }
  if (type === "number" || type === "bigint") return { value };
  if (Number.isSafeInteger(Number(value))) return { value: Number(value) };

  // The integer is within the declared bounds, but a JavaScript number would round it.
  const safeMin = Math.max(Number(min ?? -Infinity), Number.MIN_SAFE_INTEGER);
  const safeMax = Math.min(Number(max ?? Infinity), Number.MAX_SAFE_INTEGER);
  return expected(describeRange(parameter, safeMin, safeMax, texts), texts);
}

function convertBoolean(text: string, texts: Texts): Conversion {
  if (/^(true|yes|on|1)$/i.test(text)) return { value: true };
  if (/^(false|no|off|0)$/i.test(text)) return { value: false };
  return expected(texts.boolean, texts);
}

/** Converts by the function or the schema that the programmer gave as the type. */
function convertCustom({ key, type }: Parameter, text: string, texts: Texts): Conversion {
  let returned;
  try {
    const converter = type as (text: string) => unknown;
    returned = isSchema(type) ? validate(type, text) : { value: converter(text) };
  } catch (thrown) {
    return { reason: reasonFor(thrown) };
  }
  const { value, issues } = checkSynchronous(`the type of ${key}`, returned);
  if (issues) return { reason: describeIssues(issues) };
  // `Number` and `parseInt` report a bad word by returning NaN.
  if (Number.isNaN(value)) return expected(texts.number, texts);
  return { value: checkSynchronous(`the type of ${key}`, value) };
}

/** Tells whether the type is a function or a schema, as opposed to a name or a list of choices. */
export function hasCustomType({ type }: Parameter): boolean {
  return typeof type !== "string" && !Array.isArray(type);
}

/** A flag or a count has a word to convert only when it is set by a variable. */
export function convert(parameter: Parameter, text: string, texts: Texts): Conversion {
  const { type } = parameter;
  if (type === "string") return { value: text };
  if (type === "boolean" || type === "flag") return convertBoolean(text, texts);
  if (type === "count" || isNumeric(parameter)) return convertNumeric(parameter, text, texts);
  const choices = choicesOf(parameter);
  if (!choices) return convertCustom(parameter, text, texts);
  return choices.includes(text)
    ? { value: text }
    : expected(describeChoices(choices, texts), texts);
}
