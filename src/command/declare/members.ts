// Checks a command's options, and its operands, against each other and against its parents'.
import { refuse } from "../../core/index.js";
import {
  fewestWords,
  mostWords,
  nearest,
  negationOf,
  type Parameter,
  type CommandNode,
} from "../model.js";
import type { SubcommandDeclaration } from "../types.js";
import { compileItem } from "./item.js";

/** Who has each name. Letters are apart, because a one-letter long name is another spelling. */
class Owners {
  readonly #long = new Map<string, Parameter>();
  readonly #letters = new Map<string, Parameter>();

  addLong(place: string, parameter: Parameter): void {
    const { longNames } = parameter;
    for (let nth = 0; nth < longNames.length; nth++) {
      claim(this.#long, place, "--", longNames[nth]!, parameter);
      if (parameter.negatable)
        claim(this.#long, place, "--", negationOf(parameter) + longNames[nth]!, parameter);
    }
  }

  addLetters(place: string, parameter: Parameter): void {
    const { letters } = parameter;
    for (let nth = 0; nth < letters.length; nth++)
      claim(this.#letters, place, "-", letters[nth]!, parameter);
  }
}

function claim(
  owners: Map<string, Parameter>,
  place: string,
  dashes: string,
  name: string,
  parameter: Parameter,
) {
  const owner = owners.get(name);
  if (owner) throw new TypeError(`${place}: ${dashes}${name} already belongs to "${owner.key}"`);
  owners.set(name, parameter);
}

function checkNewKeys(place: string, declared: object, inherited: readonly Parameter[]): void {
  const old = inherited.find(({ key }) => Object.hasOwn(declared, key));
  if (old) refuse(place + old.key, "a key that no parent has");
}

function checkKeys(
  place: string,
  keys: readonly string[],
  options: Parameter[],
  self?: string,
): void {
  const bad = keys.find(
    (key) => key === self || !options.some((parameter) => parameter.key === key),
  );
  if (bad !== undefined) refuse(place, `keys of other options, not "${bad}"`);
}

function checkReferences(place: string, parameter: Parameter, options: Parameter[]): void {
  for (const field of ["conflicts", "requires", "overrides"] as const) {
    checkKeys(
      `${place}options.${parameter.key}.${field}`,
      parameter[field] ?? [],
      options,
      parameter.key,
    );
  }
}

function checkVersion(
  place: string,
  { text }: Parameter,
  level: SubcommandDeclaration,
  parent: CommandNode | undefined,
): void {
  const source = text ?? level.version ?? (parent && nearest(parent, "version"));
  if (source === undefined) refuse(`${place}.text`, "given where there is no version");
}

export function compileOptions(
  place: string,
  level: SubcommandDeclaration,
  parent: CommandNode | undefined,
): Parameter[] {
  const declared = level.options ?? {};
  const inherited = parent?.options ?? [];
  const options = [...inherited];
  const owners = new Owners();
  // A subcommand may take over a parent's letter.
  for (const parameter of inherited) owners.addLong("", parameter);

  const referring: Parameter[] = [];
  Object.keys(declared).forEach((key) => {
    const itemPlace = `${place}options.${key}`;
    const parameter = compileItem(itemPlace, key, declared[key], false);
    owners.addLetters(itemPlace, parameter);
    owners.addLong(itemPlace, parameter);
    options.push(parameter);
    if (parameter.type === "version") checkVersion(itemPlace, parameter, level, parent);
    if (parameter.conflicts || parameter.requires || parameter.overrides) referring.push(parameter);
  });
  checkNewKeys(`${place}options.`, declared, inherited);

  for (const parameter of referring) checkReferences(place, parameter, options);
  for (const keys of level.atLeastOne ?? []) {
    if (keys.length === 0) refuse(`${place}atLeastOne`, "free of empty lists");
    checkKeys(`${place}atLeastOne`, keys, options);
  }
  return options;
}

export function compileOperands(
  place: string,
  level: SubcommandDeclaration,
  parent: CommandNode | undefined,
): readonly Parameter[] {
  const inherited = parent?.operands ?? [];
  if (!level.operands) return inherited;
  checkNewKeys(`${place}operands.`, level.operands, inherited);
  const operands = Object.entries(level.operands).map(([key, declared]) =>
    compileItem(`${place}operands.${key}`, key, declared, true),
  );
  for (const isAfter of [false, true]) {
    const second = operands.filter(
      (parameter) => parameter.multiple && !!parameter.afterDashes === isAfter,
    )[1];
    if (second)
      refuse(`${place}operands.${second.key}`, "single, since another operand is multiple");
  }
  const isFixed = (parameter: Parameter) =>
    fewestWords(parameter) === mostWords(parameter) && !parameter.afterDashes;
  if (Object.keys(level.commands ?? {}).length > 0 && !operands.every(isFixed)) {
    refuse(
      `${place}operands`,
      "left out where there are commands, or be required and of a fixed number",
    );
  }
  return [...inherited, ...operands];
}
