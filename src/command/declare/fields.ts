// The fields that a declaration may have. It may come from JSON, so nothing is taken on trust.
import { checkObject, refuse } from "../../core/index.js";
import { isSchema } from "../schema.js";
import { english } from "../texts.js";

interface Rule {
  expected: string;
  holds(value: any): boolean;
}
type Rules = Pick<Map<string, Rule>, "get">;

const rule = (expected: string, holds: Rule["holds"]): Rule => ({ expected, holds });
const rules = (fields: Record<string, Rule>, base?: Map<string, Rule>) => {
  const all = new Map(base);
  for (const key in fields) all.set(key, fields[key]!);
  return all;
};

const is = (type: string) => rule(`a ${type}`, (value) => typeof value === type);
const listOf = ({ expected, holds }: Rule) =>
  rule(`an array, each item ${expected}`, (value) => Array.isArray(value) && value.every(holds));
const either = (a: Rule, b: Rule) =>
  rule(`${a.expected} or ${b.expected}`, (value) => a.holds(value) || b.holds(value));
const oneOf = (...values: unknown[]) =>
  rule(values.map((value) => JSON.stringify(value)).join(", "), (value) => values.includes(value));
const whole = (least: number, most = Infinity) =>
  rule(
    `a whole number${least ? ` from ${least} ${most < Infinity ? `to ${most}` : "up"}` : ""}`,
    (value) => Number.isInteger(value) && value >= least && value <= most,
  );

const [text, boolean, handler] = [is("string"), is("boolean"), is("function")];
const texts = listOf(text);
const someTexts = rule(
  "a non-empty array of strings",
  (value) => texts.holds(value) && value.length > 0,
);
const anything = rule("", () => true);
const nonEmpty = rule("a non-empty string", (value) => typeof value === "string" && value !== "");
const record = rule("an object", (value) => Object(value) === value && !Array.isArray(value));
const bound = rule("a number", (value) => Number.isFinite(value) || typeof value === "bigint");

function typeRule(...names: string[]): Rule {
  return rule(
    `${names.join(", ")}, a list of choices, a function or a Standard Schema`,
    (type) =>
      names.includes(type) || typeof type === "function" || someTexts.holds(type) || isSchema(type),
  );
}

const valueTypes = ["string", "integer", "bigint", "number", "boolean"];

const itemFields = rules({
  type: typeRule(...valueTypes),
  help: text,
  value: nonEmpty,
  required: boolean,
  default: anything,
  defaultFrom: handler,
  multiple: boolean,
  minCount: whole(0),
  maxCount: whole(0),
  min: bound,
  max: bound,
  complete: either(oneOf("file", "directory"), handler),
});

export const operandFields = rules({ afterDashes: boolean }, itemFields);

export const optionFields = rules(
  {
    type: typeRule("flag", "count", ...valueTypes, "help", "version", "completion"),
    short: text,
    long: either(text, oneOf(false)),
    aliases: texts,
    group: nonEmpty,
    hidden: boolean,
    secret: boolean,
    env: nonEmpty,
    separator: nonEmpty,
    implied: anything,
    arity: whole(1),
    once: boolean,
    negatable: either(boolean, nonEmpty),
    conflicts: texts,
    requires: texts,
    overrides: texts,
    text: either(text, handler),
  },
  itemFields,
);

const levelFields = rules({
  description: text,
  footer: text,
  usage: either(text, someTexts),
  version: text,
  options: record,
  operands: record,
  stopAtOperand: boolean,
  unknownOptions: oneOf("error", "operands"),
  atLeastOne: listOf(texts),
  commands: record,
  defaultCommand: text,
  check: handler,
  run: handler,
});

export const subcommandFields = rules({ aliases: texts, hidden: boolean }, levelFields);

export const programFields = rules(
  {
    name: nonEmpty,
    errorStatus: whole(1, 255),
    abbreviations: boolean,
    spelling: record,
    optionalFromNextWord: boolean,
    refuseOptionAsValue: boolean,
    texts: record,
  },
  levelFields,
);

export const spellingFields = rules({
  style: anything,
  strict: boolean,
  ignoreCase: boolean,
  longOnly: boolean,
});

export const textFields: Rules = { get: (key) => (Object.hasOwn(english, key) ? text : undefined) };

/**
 * Checks each field of `object`, copies it into `target`, and gives the keys. `place` is the path to
 * the object, such as `options.level.`, with its last dot.
 */
export function copyFields(
  place: string,
  object: any,
  allowed: Rules,
  target: any,
  required?: string,
): string[] {
  if (typeof object !== "object" || !object)
    checkObject(place.slice(0, -1) || "the declaration", object);
  const keys = Object.keys(object);
  for (let nth = 0; nth < keys.length; nth++) {
    const key = keys[nth]!;
    const field = allowed.get(key);
    if (!field) throw new TypeError(`${place}${key} is not a known field`);
    const value = object[key];
    if (value === undefined) continue;
    if (!field.holds(value)) refuse(place + key, field.expected);
    target[key] = value;
  }
  if (required && target[required] === undefined)
    refuse(place + required, allowed.get(required)!.expected);
  return keys;
}
