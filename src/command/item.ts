// Checks one option or operand on its own.
import { refuse } from "../core/index.js";
import { checkFields, operandFields, optionFields } from "./fields.js";
import { takesValue, type Item } from "./model.js";
import { english } from "./texts.js";
import type { OptionDeclaration } from "./types.js";
import { convert, copy } from "./values.js";

export function checkName(place: string, name: string): void {
  if (!/^[^-=\s][^=\s]*$/.test(name))
    refuse(place, `a name with no leading "-", no "=" and no space`);
}

function checkCombinations(place: string, item: Item): void {
  const { type, min, max, minCount, maxCount } = item;
  const onlyIf = (holds: unknown, condition: string, ...fields: (keyof Item)[]) => {
    const field = fields.find(
      (name) => item[name] !== undefined && (item[name] !== false || name === "default"),
    );
    if (field && !holds) refuse(`${place}.${field}`, `left out ${condition}`);
  };
  const isNumeric = type === "integer" || type === "bigint" || type === "number";
  onlyIf(isNumeric, "unless the type is integer, bigint or number", "min", "max");
  onlyIf(type === "flag", "unless the type is flag", "negatable");
  onlyIf(takesValue(item), "of a flag or a count", "multiple", "implied");
  onlyIf(item.multiple, "unless multiple is set", "separator", "minCount", "maxCount");
  onlyIf(!item.multiple && type !== "count", "of what is meant to repeat", "once");
  onlyIf(!item.required, "of what is required", "default");
  if (min! > max!) refuse(`${place}.min`, "at most max");
  if (minCount! > maxCount!) refuse(`${place}.minCount`, "at most maxCount");
}

/** A default or an implied value must be one that the user could have given. */
function declaredValue(place: string, item: Item, value: unknown): unknown {
  const { type } = item;
  if (typeof type !== "string" && !Array.isArray(type)) return copy(value);
  const converted = convert(item, String(value), english);
  if ("reason" in converted) throw new TypeError(`${place} is invalid: ${converted.reason}`);
  // JSON has to write a bigint as a string or a number.
  const kind = typeof converted.value;
  if (kind !== "bigint" && kind !== typeof value) refuse(place, `a ${kind}`);
  return converted.value;
}

function declaredDefault(place: string, item: Item): unknown {
  const { default: value, minCount = 0, maxCount = Infinity } = item;
  if (value === undefined) return undefined;
  if (!item.multiple) return declaredValue(place, item, value);
  if (!Array.isArray(value)) refuse(place, "an array");
  if (value.length < minCount || value.length > maxCount)
    refuse(place, "within minCount and maxCount");
  return value.map((one, nth) => declaredValue(`${place}[${nth}]`, item, one));
}

export function compileItem(
  place: string,
  key: string,
  declared: OptionDeclaration,
  isOperand: boolean,
): Item {
  checkFields(`${place}.`, declared, isOperand ? operandFields : optionFields, "type");
  const { short, aliases = [], value = key.toUpperCase(), implied } = declared;
  const isLetter = (name: string) => /^[^-:;\s]$/u.test(name);
  if (short !== undefined && !isLetter(short)) {
    refuse(`${place}.short`, `one character, and not "-", ":" or ";"`);
  }
  const letters = [short ?? [], aliases.filter(isLetter)].flat();
  const longNames = isOperand ? [] : [key, ...aliases.filter((alias) => !isLetter(alias))];
  longNames.forEach((name, nth) => checkName(nth ? `${place}.aliases: "${name}"` : place, name));

  const name = isOperand ? value : `--${key}`;
  const item = { ...declared, key, isOperand, name, value, letters, longNames };
  checkCombinations(place, item);
  return {
    ...item,
    default: declaredDefault(`${place}.default`, item),
    implied: implied === undefined ? undefined : declaredValue(`${place}.implied`, item, implied),
  };
}
