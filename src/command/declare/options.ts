// Checks a command's options against each other, and against those of its parents.
import { refuseField, throwFault } from "../fault.js";
import {
  negationOf,
  versionOwner,
  type CommandNode,
  type Parameter,
  type ProgramSettings,
} from "../model.js";
import type { CommandFields } from "../types.js";
import { placeOf } from "./fields.js";
import { mendPlurals } from "./kebab-case.js";
import { compileParameter } from "./parameter.js";

/** Maps each name that one command has declared so far, with its dashes, to the option's key. */
type NameOwners = Map<string, string>;

function claimName(owners: NameOwners, name: string, place: string, key: string): void {
  if (owners.has(name)) throwFault(`${place}: ${name} already belongs to "${owners.get(name)}"`);
  owners.set(name, key);
}

function claimNames(owners: NameOwners, place: string, option: Parameter): void {
  for (const letter of option.letters) claimName(owners, `-${letter}`, place, option.key);
  const negation = negationOf(option);
  for (const name of option.longNames) {
    claimName(owners, `--${name}`, place, option.key);
    if (negation) claimName(owners, `--${negation}${name}`, place, option.key);
  }
}

/** A subcommand may reuse the names of a parent's option, but not its key: both fill one result. */
function refuseInheritedKey(place: string, option: Parameter, inherited: Parameter): never {
  const name = option.longNames.find((one) => inherited.longNames.includes(one));
  if (name === undefined) refuseField(place, "a key that no parent has");
  throwFault(
    `${place}: --${name} already belongs to a parent's "${inherited.key}"; ` +
      `to take the name over, this must be a key that no parent has, with long: "${name}"`,
  );
}

/** Refuses a key that is no option's, or that is `ownKey`. */
function checkKeys(place: string, keys: readonly string[], options: Parameter[], ownKey?: string) {
  for (const key of keys) {
    const isOtherOption = key !== ownKey && options.some((option) => option.key === key);
    if (!isOtherOption) refuseField(place, `keys of other options, not "${key}"`);
  }
}

function checkReferences(place: string, option: Parameter, options: Parameter[]): void {
  const { key, conflicts, requires, overrides } = option;
  if (conflicts) checkKeys(`${place}.${key}.conflicts`, conflicts, options, key);
  if (requires) checkKeys(`${place}.${key}.requires`, requires, options, key);
  if (overrides) checkKeys(`${place}.${key}.overrides`, overrides, options, key);
}

/** Gives the command's own options. `place` is the command's path in the declaration. */
export function compileOptions(
  place: string,
  command: CommandFields,
  parent: CommandNode | undefined,
  program: ProgramSettings,
): Parameter[] {
  const declared = command.options ?? {};
  const optionsPlace = placeOf(place, "options");
  const inherited = parent?.options ?? [];
  const hasVersion = command.version !== undefined || versionOwner(parent) !== undefined;

  const owners: NameOwners = new Map();
  const ownOptions = Object.keys(declared).map((key) => {
    const optionPlace = `${optionsPlace}.${key}`;
    const option = compileParameter(optionPlace, key, declared[key], "option", program);
    claimNames(owners, optionPlace, option);
    if (option.type === "version" && option.text === undefined && !hasVersion) {
      refuseField(`${optionPlace}.text`, "given where there is no version");
    }
    return option;
  });

  if (program.kebabCase) mendPlurals(ownOptions, inherited);

  const clash = inherited.find(({ key }) => Object.hasOwn(declared, key));
  if (clash) {
    const option = ownOptions.find(({ key }) => key === clash.key)!;
    refuseInheritedKey(`${optionsPlace}.${clash.key}`, option, clash);
  }

  const options = inherited.concat(ownOptions);
  ownOptions.forEach((option) => checkReferences(optionsPlace, option, options));
  for (const keys of command.atLeastOne ?? []) {
    if (keys.length === 0) refuseField(placeOf(place, "atLeastOne"), "free of empty lists");
    checkKeys(placeOf(place, "atLeastOne"), keys, options);
  }
  return ownOptions;
}
