// The fields that a declaration may have. It may come from JSON, so nothing is taken on trust.
import { checkObject, refuse } from "../core/index.js";
import { english } from "./texts.js";
import { isSchema } from "./values.js";

type Rule = [expected: string, holds: (value: any) => boolean];
type Rules = Record<string, Rule>;

const is = (type: string): Rule => [`a ${type}`, (value) => typeof value === type];
const listOf = ([expected, holds]: Rule): Rule => [
  `an array, each item ${expected}`,
  (value) => Array.isArray(value) && value.every(holds),
];

const [text, boolean, handler] = [is("string"), is("boolean"), is("function")];
const anything: Rule = ["", () => true];
const nonEmpty: Rule = ["a non-empty string", (value) => typeof value === "string" && value !== ""];
const record: Rule = ["an object", (value) => Object(value) === value && !Array.isArray(value)];
const count: Rule = ["a whole number", (value) => Number.isInteger(value) && value >= 0];
const bound: Rule = ["a number", (value) => Number.isFinite(value) || typeof value === "bigint"];

function typeRule(...names: string[]): Rule {
  return [
    `${names.join(", ")}, a list of choices, a function or a Standard Schema`,
    (type) =>
      names.includes(type) ||
      typeof type === "function" ||
      isSchema(type) ||
      (listOf(text)[1](type) && type.length > 0),
  ];
}

const valueTypes = ["string", "integer", "bigint", "number", "boolean"];

export const operandFields: Rules = {
  type: typeRule(...valueTypes),
  help: text,
  value: nonEmpty,
  required: boolean,
  default: anything,
  multiple: boolean,
  minCount: count,
  maxCount: count,
  min: bound,
  max: bound,
};

export const optionFields: Rules = {
  ...operandFields,
  type: typeRule("flag", "count", ...valueTypes),
  short: text,
  aliases: listOf(text),
  group: nonEmpty,
  hidden: boolean,
  env: nonEmpty,
  separator: nonEmpty,
  implied: anything,
  once: boolean,
  negatable: boolean,
  conflicts: listOf(text),
  requires: listOf(text),
};

export const levelFields: Rules = {
  description: text,
  footer: text,
  options: record,
  operands: record,
  atLeastOne: listOf(listOf(text)),
  commands: record,
  check: handler,
  run: handler,
};

export const programFields: Rules = {
  ...levelFields,
  name: nonEmpty,
  version: text,
  optionalFromNextWord: boolean,
  refuseOptionAsValue: boolean,
  texts: record,
};

export const textFields: Rules = Object.fromEntries(Object.keys(english).map((key) => [key, text]));

/** `place` is the path to the object, such as `options.level.`, with its last dot. */
export function checkFields(place: string, object: object, rules: Rules, required?: string): void {
  checkObject(place.slice(0, -1) || "the declaration", object);
  for (const key of Object.keys(object)) {
    if (!Object.hasOwn(rules, key)) throw new TypeError(`${place}${key} is not a known field`);
  }
  for (const [key, [expected, holds]] of Object.entries(rules)) {
    const value = (object as Record<string, unknown>)[key];
    if ((value !== undefined || key === required) && !holds(value)) refuse(place + key, expected);
  }
}
