// Checks one option or operand on its own. A large program has thousands, and checks them all at
// every start, so only the fields that are there cost anything.
import { refuse } from "../../core/index.js";
import { isNumeric, showsText, takesValue, type Parameter } from "../model.js";
import { english } from "../texts.js";
import { convert, copy } from "../values.js";
import { copyFields, operandFields, optionFields } from "./fields.js";

type Draft = { -readonly [Field in keyof Parameter]: Parameter[Field] };
type Condition = { unless: string; holds(parameter: Parameter): unknown };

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
  (parameter) => parameter.type === "flag" && parameter.longNames[0],
);
allow("multiple implied complete", "of a flag or a count", takesValue);
allow("separator minCount maxCount", "unless multiple is set", (parameter) => parameter.multiple);
allow(
  "once",
  "of what is meant to repeat",
  (parameter) => !parameter.multiple && parameter.type !== "count",
);
allow("default", "of what is required", (parameter) => !parameter.required);
allow(
  "defaultFrom",
  "of what is required or has a default",
  (parameter) => !parameter.required && parameter.default === undefined,
);
allow(
  "text",
  "unless the type is help or version",
  ({ type }) => type === "help" || type === "version",
);
allow(
  "arity",
  "of a flag or a count, and with env, implied or separator",
  (parameter) =>
    takesValue(parameter) &&
    !parameter.env &&
    parameter.implied === undefined &&
    !parameter.separator,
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

function checkCombinations(place: string, parameter: Parameter, fields: string[]): void {
  const isShowing = showsText(parameter);
  for (let nth = 0; nth < fields.length; nth++) {
    const field = fields[nth]!;
    const condition = conditions.get(field);
    if (!condition && !isShowing) continue;
    const value = parameter[field as keyof Parameter];
    if (value === undefined || (value === false && field !== "default")) continue;
    if (isShowing && !showingFields.includes(field))
      refuse(`${place}.${field}`, `left out where the type is ${parameter.type}`);
    if (condition && !condition.holds(parameter))
      refuse(`${place}.${field}`, `left out ${condition.unless}`);
  }
  if (parameter.min !== undefined && parameter.min > parameter.max!)
    refuse(`${place}.min`, "at most max");
  if (parameter.minCount && parameter.minCount > parameter.maxCount!)
    refuse(`${place}.minCount`, "at most maxCount");
}

/** A default or an implied value must be one that the user could have given. */
function declaredValue(place: string, parameter: Parameter, value: unknown): unknown {
  const { type } = parameter;
  if (type === "string" && typeof value === "string") return value;
  if (typeof type !== "string" && !Array.isArray(type)) return copy(value);
  const converted = convert(parameter, String(value), english);
  if ("reason" in converted) throw new TypeError(`${place} is invalid: ${converted.reason}`);
  // JSON has to write a bigint as a string or a number.
  const kind = typeof converted.value;
  if (kind !== "bigint" && kind !== typeof value) refuse(place, `a ${kind}`);
  return converted.value;
}

function declaredOccurrence(place: string, parameter: Parameter, value: unknown): unknown {
  if (!parameter.arity) return declaredValue(place, parameter, value);
  if (!Array.isArray(value) || value.length !== parameter.arity)
    refuse(place, `an array of ${parameter.arity}`);
  return value.map((one, nth) => declaredValue(`${place}[${nth}]`, parameter, one));
}

function declaredDefault(place: string, parameter: Parameter): unknown {
  if (!parameter.multiple) return declaredOccurrence(place, parameter, parameter.default);
  const { default: value, minCount = 0, maxCount = Infinity } = parameter;
  if (!Array.isArray(value)) refuse(place, "an array");
  if (value.length < minCount || value.length > maxCount)
    refuse(place, "within minCount and maxCount");
  return value.map((one, nth) => declaredOccurrence(`${place}[${nth}]`, parameter, one));
}

function addAlias(place: string, parameter: Draft, alias: string): void {
  const kind = letterPattern.test(alias) ? "letters" : "longNames";
  if (kind === "longNames") checkName(`${place}.aliases: "${alias}"`, alias);
  parameter[kind] = [...parameter[kind], alias];
}

function addNames(place: string, parameter: Draft): void {
  const { key, short, long = key, aliases, negatable } = parameter;
  if (short !== undefined) {
    if (!letterPattern.test(short))
      refuse(`${place}.short`, `one character, and not "-", ":" or ";"`);
    parameter.letters = [short];
  }
  if (long !== false) {
    checkName(long === key ? place : `${place}.long`, long);
    parameter.longNames = [long];
  }
  if (aliases) for (const alias of aliases) addAlias(place, parameter, alias);
  if (typeof negatable === "string") checkName(`${place}.negatable`, negatable);
  if (parameter.letters === none && parameter.longNames === none)
    refuse(`${place}.short`, "given where long is false");
}

export function compileItem(
  place: string,
  key: string,
  declared: unknown,
  isOperand: boolean,
): Parameter {
  // With room for the usual fields, most parameters have one shape.
  const parameter: any = {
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
    parameter,
    "type",
  );
  if (!isOperand) addNames(place, parameter);
  checkCombinations(place, parameter, fields);
  if (parameter.default !== undefined)
    parameter.default = declaredDefault(`${place}.default`, parameter);
  if (parameter.implied !== undefined)
    parameter.implied = declaredValue(`${place}.implied`, parameter, parameter.implied);
  return parameter;
}
