// The fields that each part of a declaration may have. A declaration may come from JSON or from
// JavaScript, so what the types in ../types.ts promise is checked again here.
import type { SpellingSettings } from "../../argv/index.js";
import { refuseField, throwFault } from "../fault.js";
import { suggest } from "../suggest.js";
import { english, type Texts } from "../texts.js";
import type {
  CommandFields,
  OperandDeclaration,
  OptionDeclaration,
  ProgramFields,
  SubcommandDeclaration,
} from "../types.js";
import {
  aBoolean,
  aBound,
  aCount,
  aFunction,
  anArity,
  anExitStatus,
  anObject,
  aNonEmptyString,
  arrayOf,
  aString,
  aType,
  checkedLater,
  either,
  oneOf,
  oneOrMoreStrings,
  strings,
  type FieldRule,
} from "./rules.js";

/** One rule for each field of the type. A field that only one of the two has is a compile error. */
type RulesFor<Declared> = { readonly [Key in keyof Declared]-?: FieldRule };

const valueTypes = ["string", "integer", "bigint", "number", "boolean"];

const parameterFields: RulesFor<Omit<OperandDeclaration, "type" | "afterDashes">> = {
  help: aString,
  value: aNonEmptyString,
  required: aBoolean,
  default: checkedLater,
  defaultFrom: aFunction,
  defaultHelp: either(aString, oneOf(false)),
  multiple: aBoolean,
  minCount: aCount,
  maxCount: aCount,
  min: aBound,
  max: aBound,
  complete: either(oneOf("file", "directory"), aFunction),
};

export const operandFields: RulesFor<OperandDeclaration> = {
  ...parameterFields,
  type: aType(valueTypes),
  afterDashes: aBoolean,
};

export const optionFields: RulesFor<OptionDeclaration> = {
  ...parameterFields,
  type: aType(["flag", "count", ...valueTypes, "help", "version", "completion"]),
  short: aString,
  long: either(aString, oneOf(false)),
  aliases: strings,
  group: aNonEmptyString,
  hidden: aBoolean,
  secret: aBoolean,
  env: aNonEmptyString,
  separator: aNonEmptyString,
  implied: checkedLater,
  arity: anArity,
  once: aBoolean,
  negatable: either(aBoolean, aNonEmptyString),
  conflicts: strings,
  requires: strings,
  overrides: strings,
  text: either(aString, aFunction),
};

const commandFields: RulesFor<CommandFields> = {
  description: aString,
  footer: aString,
  usage: either(aString, oneOrMoreStrings),
  version: aString,
  options: anObject,
  operands: anObject,
  stopAtOperand: aBoolean,
  unknownOptions: oneOf("error", "operands"),
  atLeastOne: arrayOf(strings),
  commands: anObject,
  defaultCommand: aString,
  check: aFunction,
  run: aFunction,
};

export const subcommandFields: RulesFor<SubcommandDeclaration> = {
  ...commandFields,
  aliases: strings,
  group: aNonEmptyString,
  hidden: aBoolean,
};

export const programFields: RulesFor<ProgramFields & CommandFields> = {
  ...commandFields,
  name: aNonEmptyString,
  errorStatus: anExitStatus,
  abbreviations: aBoolean,
  kebabCase: aBoolean,
  spelling: anObject,
  optionalFromNextWord: aBoolean,
  refuseOptionAsValue: aBoolean,
  texts: anObject,
};

export const spellingFields: RulesFor<SpellingSettings> = {
  style: checkedLater,
  strict: aBoolean,
  ignoreCase: aBoolean,
  longOnly: aBoolean,
};

export function textFields(): RulesFor<Texts> {
  return Object.fromEntries(Object.keys(english).map((key) => [key, aString])) as RulesFor<Texts>;
}

/** Names a field for a message: `place` is a path such as `options.level`, or "" at the top. */
export function placeOf(place: string, field: string): string {
  return place === "" ? field : `${place}.${field}`;
}

function refuseUnknownField(place: string, field: string, known: string[]): never {
  const meant = suggest(field, known);
  const advice = meant === undefined ? "" : `; did you mean "${meant}"?`;
  throwFault(`${placeOf(place, field)} is not a known field${advice}`);
}

/**
 * Checks each field of `declared`, and gives a copy without the fields that are `undefined`.
 *
 * @param requiredField A field that must be there.
 */
export function checkFields<Declared>(
  place: string,
  declared: unknown,
  rules: RulesFor<Declared>,
  requiredField?: keyof Declared & string,
): { -readonly [Key in keyof Declared]: Declared[Key] } {
  if (typeof declared !== "object" || declared === null) {
    refuseField(place || "the declaration", "an object");
  }
  const copy: Record<string, unknown> = {};
  for (const field of Object.keys(declared)) {
    if (!Object.hasOwn(rules, field)) refuseUnknownField(place, field, Object.keys(rules));
    const value = (declared as Record<string, unknown>)[field];
    if (value === undefined) continue;
    const rule = rules[field as keyof Declared];
    if (!rule.accepts(value)) refuseField(placeOf(place, field), rule.expected);
    copy[field] = value;
  }
  if (requiredField && copy[requiredField] === undefined) {
    refuseField(placeOf(place, requiredField), rules[requiredField].expected);
  }
  return copy as Declared;
}
