// Checks one option or operand on its own. A large program has thousands, and checks them all at
// every start, so only the fields that are there cost anything.
import { refuse } from "../../core/index.js";
import { isNumeric, shows, takesValue, type Item } from "../model.js";
import { english } from "../texts.js";
import { convert, copy } from "../values.js";
import { copyFields, operandFields, optionFields } from "./fields.js";

type Draft = { -readonly [Field in keyof Item]: Item[Field] };
type Condition = { unless: string; holds(item: Item): unknown };

const namePattern = /^[^-=\s][^=\s]*$/;
const letterPattern = /^[^-:;\s]$/u;
const none: readonly string[] = [];

export function checkName(place: string, name: string): void {
  if (!namePattern.test(name)) refuse(place, `a name with no leading "-", no "=" and no space`);
}

/** For a field that does not go with everything, when it must be left out. */
const conditions = new Map<string, Condition>();
function allow(fields: string, unless: string, holds: Condition["holds"]): void {
  for (const field of fields.split(" ")) conditions.set(field, { unless, holds });
}
allow("min max", "unless the type is integer, bigint or number", isNumeric);
allow(
  "negatable",
  "unless it is a flag with a long name",
  (item) => item.type === "flag" && item.longNames[0],
);
allow("multiple implied complete", "of a flag or a count", takesValue);
allow("separator minCount maxCount", "unless multiple is set", (item) => item.multiple);
allow("once", "of what is meant to repeat", (item) => !item.multiple && item.type !== "count");
allow("default", "of what is required", (item) => !item.required);
allow(
  "defaultFrom",
  "of what is required or has a default",
  (item) => !item.required && item.default === undefined,
);
allow(
  "text",
  "unless the type is help or version",
  ({ type }) => type === "help" || type === "version",
);
allow(
  "arity",
  "of a flag or a count, and with env, implied or separator",
  (item) => takesValue(item) && !item.env && item.implied === undefined && !item.separator,
);

const showingFields = [
  "type",
  "short",
  "long",
  "aliases",
  "help",
  "value",
  "group",
  "hidden",
  "text",
];

function checkCombinations(place: string, item: Item, fields: string[]): void {
  const isShowing = shows(item);
  for (let nth = 0; nth < fields.length; nth++) {
    const field = fields[nth]!;
    const condition = conditions.get(field);
    if (!condition && !isShowing) continue;
    const value = item[field as keyof Item];
    if (value === undefined || (value === false && field !== "default")) continue;
    if (isShowing && !showingFields.includes(field))
      refuse(`${place}.${field}`, `left out where the type is ${item.type}`);
    if (condition && !condition.holds(item))
      refuse(`${place}.${field}`, `left out ${condition.unless}`);
  }
  if (item.min !== undefined && item.min > item.max!) refuse(`${place}.min`, "at most max");
  if (item.minCount && item.minCount > item.maxCount!)
    refuse(`${place}.minCount`, "at most maxCount");
}

/** A default or an implied value must be one that the user could have given. */
function declaredValue(place: string, item: Item, value: unknown): unknown {
  const { type } = item;
  if (type === "string" && typeof value === "string") return value;
  if (typeof type !== "string" && !Array.isArray(type)) return copy(value);
  const converted = convert(item, String(value), english);
  if ("reason" in converted) throw new TypeError(`${place} is invalid: ${converted.reason}`);
  // JSON has to write a bigint as a string or a number.
  const kind = typeof converted.value;
  if (kind !== "bigint" && kind !== typeof value) refuse(place, `a ${kind}`);
  return converted.value;
}

function declaredOccurrence(place: string, item: Item, value: unknown): unknown {
  if (!item.arity) return declaredValue(place, item, value);
  if (!Array.isArray(value) || value.length !== item.arity)
    refuse(place, `an array of ${item.arity}`);
  return value.map((one, nth) => declaredValue(`${place}[${nth}]`, item, one));
}

function declaredDefault(place: string, item: Item): unknown {
  if (!item.multiple) return declaredOccurrence(place, item, item.default);
  const { default: value, minCount = 0, maxCount = Infinity } = item;
  if (!Array.isArray(value)) refuse(place, "an array");
  if (value.length < minCount || value.length > maxCount)
    refuse(place, "within minCount and maxCount");
  return value.map((one, nth) => declaredOccurrence(`${place}[${nth}]`, item, one));
}

function addAlias(place: string, item: Draft, alias: string): void {
  const kind = letterPattern.test(alias) ? "letters" : "longNames";
  if (kind === "longNames") checkName(`${place}.aliases: "${alias}"`, alias);
  item[kind] = [...item[kind], alias];
}

function addNames(place: string, item: Draft): void {
  const { key, short, long = key, aliases, negatable } = item;
  if (short !== undefined) {
    if (!letterPattern.test(short))
      refuse(`${place}.short`, `one character, and not "-", ":" or ";"`);
    item.letters = [short];
  }
  if (long !== false) {
    checkName(long === key ? place : `${place}.long`, long);
    item.longNames = [long];
  }
  if (aliases) for (const alias of aliases) addAlias(place, item, alias);
  if (typeof negatable === "string") checkName(`${place}.negatable`, negatable);
  if (item.letters === none && item.longNames === none)
    refuse(`${place}.short`, "given where long is false");
}

export function compileItem(
  place: string,
  key: string,
  declared: unknown,
  isOperand: boolean,
): Item {
  // With room for the usual fields, most items have one shape.
  const item: any = {
    key,
    isOperand,
    letters: none,
    longNames: none,
    type: undefined,
    short: undefined,
    help: undefined,
    default: undefined,
  };
  const fields = copyFields(
    `${place}.`,
    declared,
    isOperand ? operandFields : optionFields,
    item,
    "type",
  );
  if (!isOperand) addNames(place, item);
  checkCombinations(place, item, fields);
  if (item.default !== undefined) item.default = declaredDefault(`${place}.default`, item);
  if (item.implied !== undefined)
    item.implied = declaredValue(`${place}.implied`, item, item.implied);
  return item;
}
