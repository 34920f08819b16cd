// Checks one option or operand on its own, and makes its Parameter.
import { refuseField } from "../fault.js";
import type { Parameter, ProgramSettings } from "../model.js";
import { isBareEffectSchema } from "../schema/index.js";
import { checkCombinations } from "./combinations.js";
import { checkedDefault, checkedValue } from "./declared-values.js";
import { checkFields, operandFields, optionFields } from "./fields.js";
import { splitAtCapitals, toKebabCase } from "./kebab-case.js";
import { optionNamesOf } from "./names.js";

type DraftParameter = { -readonly [Key in keyof Parameter]: Parameter[Key] };

/** `place` is the parameter's path in the declaration, such as `commands.add.options.force`. */
export function compileParameter(
  place: string,
  key: string,
  declared: unknown,
  kind: "option" | "operand",
  { kebabCase }: ProgramSettings,
): Parameter {
  const isOperand = kind === "operand";
  const checked = isOperand
    ? checkFields(place, declared, operandFields, "type")
    : checkFields(place, declared, optionFields, "type");
  if (isBareEffectSchema(checked.type)) {
    refuseField(`${place}.type`, "a Standard Schema: pass it through Schema.toStandardSchemaV1");
  }
  const declaredFields = Object.keys(checked);

  // `mendPlurals` joins a split plural later, when the names of the other options are known.
  const nameFromKey = kebabCase ? splitAtCapitals(key) : key;
  const names = isOperand
    ? { letters: [], longNames: [] }
    : optionNamesOf(place, checked, nameFromKey);
  const parameter = checked as DraftParameter;
  parameter.key = key;
  parameter.isOperand = isOperand;
  parameter.letters = names.letters;
  parameter.longNames = names.longNames;
  checkCombinations(place, parameter, declaredFields);

  if (kebabCase && parameter.type !== "completion") {
    parameter.value ??= toKebabCase(key).toUpperCase().replaceAll("-", "_");
  }
  if (parameter.default !== undefined) {
    parameter.default = checkedDefault(`${place}.default`, parameter);
  }
  if (parameter.implied !== undefined) {
    parameter.implied = checkedValue(`${place}.implied`, parameter, parameter.implied);
  }
  return parameter;
}
