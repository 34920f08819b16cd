// Checks a command's options, and its operands, against each other and against its parents'.
import { refuse } from "../../core/index.js";
import { fewestWords, mostWords, nearest, negationOf, type Item, type Node } from "../model.js";
import type { Level } from "../types.js";
import { compileItem } from "./item.js";

/** Who has each name. Letters are apart, because a one-letter long name is another spelling. */
class Owners {
  readonly #long = new Map<string, Item>();
  readonly #letters = new Map<string, Item>();

  addLong(place: string, item: Item): void {
    const { longNames } = item;
    for (let nth = 0; nth < longNames.length; nth++) {
      claim(this.#long, place, "--", longNames[nth]!, item);
      if (item.negatable) claim(this.#long, place, "--", negationOf(item) + longNames[nth]!, item);
    }
  }

  addLetters(place: string, item: Item): void {
    const { letters } = item;
    for (let nth = 0; nth < letters.length; nth++)
      claim(this.#letters, place, "-", letters[nth]!, item);
  }
}

function claim(owners: Map<string, Item>, place: string, dashes: string, name: string, item: Item) {
  const owner = owners.get(name);
  if (owner) throw new TypeError(`${place}: ${dashes}${name} already belongs to "${owner.key}"`);
  owners.set(name, item);
}

function checkNewKeys(place: string, declared: object, inherited: readonly Item[]): void {
  const old = inherited.find(({ key }) => Object.hasOwn(declared, key));
  if (old) refuse(place + old.key, "a key that no parent has");
}

function checkKeys(place: string, keys: readonly string[], options: Item[], self?: string): void {
  const bad = keys.find((key) => key === self || !options.some((item) => item.key === key));
  if (bad !== undefined) refuse(place, `keys of other options, not "${bad}"`);
}

function checkReferences(place: string, item: Item, options: Item[]): void {
  for (const field of ["conflicts", "requires", "overrides"] as const) {
    checkKeys(`${place}options.${item.key}.${field}`, item[field] ?? [], options, item.key);
  }
}

function checkVersion(place: string, { text }: Item, level: Level, parent: Node | undefined): void {
  const source = text ?? level.version ?? (parent && nearest(parent, "version"));
  if (source === undefined) refuse(`${place}.text`, "given where there is no version");
}

export function compileOptions(place: string, level: Level, parent: Node | undefined): Item[] {
  const declared = level.options ?? {};
  const inherited = parent?.options ?? [];
  const options = [...inherited];
  const owners = new Owners();
  // A subcommand may take over a parent's letter.
  for (const item of inherited) owners.addLong("", item);

  const referring: Item[] = [];
  Object.keys(declared).forEach((key) => {
    const itemPlace = `${place}options.${key}`;
    const item = compileItem(itemPlace, key, declared[key], false);
    owners.addLetters(itemPlace, item);
    owners.addLong(itemPlace, item);
    options.push(item);
    if (item.type === "version") checkVersion(itemPlace, item, level, parent);
    if (item.conflicts || item.requires || item.overrides) referring.push(item);
  });
  checkNewKeys(`${place}options.`, declared, inherited);

  for (const item of referring) checkReferences(place, item, options);
  for (const keys of level.atLeastOne ?? []) {
    if (keys.length === 0) refuse(`${place}atLeastOne`, "free of empty lists");
    checkKeys(`${place}atLeastOne`, keys, options);
  }
  return options;
}

export function compileOperands(
  place: string,
  level: Level,
  parent: Node | undefined,
): readonly Item[] {
  const inherited = parent?.operands ?? [];
  if (!level.operands) return inherited;
  checkNewKeys(`${place}operands.`, level.operands, inherited);
  const operands = Object.entries(level.operands).map(([key, declared]) =>
    compileItem(`${place}operands.${key}`, key, declared, true),
  );
  for (const isAfter of [false, true]) {
    const second = operands.filter((item) => item.multiple && !!item.afterDashes === isAfter)[1];
    if (second)
      refuse(`${place}operands.${second.key}`, "single, since another operand is multiple");
  }
  const isFixed = (item: Item) => fewestWords(item) === mostWords(item) && !item.afterDashes;
  if (Object.keys(level.commands ?? {}).length > 0 && !operands.every(isFixed)) {
    refuse(
      `${place}operands`,
      "left out where there are commands, or be required and of a fixed number",
    );
  }
  return [...inherited, ...operands];
}
