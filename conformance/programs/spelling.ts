// A made-up line is a list of items, which say what it means. This file writes them as words.
import {
  findLongOptions,
  no_argument,
  optional_argument,
  required_argument,
} from "../../src/core/index.js";
import type { Case } from "../case.js";
import { lettersAsEntries } from "../everyday.js";
import type { Random } from "../random.js";

/** One of a program's options, with all the names that mean it. */
export interface ProgramOption {
  /** Such as ["-w", "--width"]. A letter comes first. */
  names: string[];
  has_arg: number;
}

/** An option under one of its names. */
export interface OptionItem {
  option: ProgramOption;
  name: string;
  value: string | undefined;
}

/** An option, or a word that is written as it stands: an operand, "--" or a mistake. */
export type LineItem = OptionItem | string;

/** A long name joins the letter that getopt returns for it, if both take a value in the same way. */
export function optionsOf({ optstring, table }: Case): ProgramOption[] {
  // The letter "-" would be written as "--", which ends the options.
  const letters = lettersAsEntries(optstring).filter(({ name }) => name !== "-");
  const options = letters.map(({ name, has_arg }) => ({ names: [`-${name}`], has_arg }));
  for (const { name, has_arg, val, cell } of table ?? []) {
    // An entry with a `cell` stores its `val` in a flag, so getopt does not return that letter.
    const letter = options.find(({ names }) => cell === undefined && names[0] === `-${val}`);
    if (letter?.has_arg === has_arg) letter.names.push(`--${name}`);
    else options.push({ names: [`--${name}`], has_arg });
  }
  return options;
}

/** The option under any of its names. */
export function randomItem(random: Random, option: ProgramOption, value?: string): OptionItem {
  const name = random.pick(option.names);
  // Only a long name can give an optional value that is empty, as in --color=.
  const needsLongName = value === "" && option.has_arg === optional_argument;
  return { option, name: needsLongName ? option.names.at(-1)! : name, value };
}

const isLong = (name: string) => name.startsWith("--");

/**
 * Writes the value in the same word as the name, if getopt allows that. A value with a slash never
 * follows a letter so: a program that misread `-xdir/a` as a cluster could find the path `/a` in it.
 * An optional value has no other place, so a letter is written without one that is empty or has a slash.
 */
export function plainWords(item: LineItem): string[] {
  if (typeof item === "string") return [item];
  const { name, value, option } = item;
  if (value === undefined) return [name];
  if (isLong(name)) return [`${name}=${value}`];
  if (value !== "" && !value.includes("/")) return [name + value];
  return option.has_arg === required_argument ? [name, value] : [name];
}

/** The name, or now and then an abbreviation that can mean nothing else. */
function abbreviated(random: Random, { table }: Case, name: string): string {
  const characters = [...name];
  const start = characters.slice(0, 1 + random.below(characters.length)).join("");
  // The long-only rule is the stricter, since under it even two synonyms are ambiguous.
  const isUnique = findLongOptions(table!, start, true).length === 1;
  return random.oneIn(3) && isUnique ? start : name;
}

/** Writes one option at random: abbreviated or not, with its value apart or not, as -name or -W name. */
function optionWords(random: Random, program: Case, item: OptionItem): string[] {
  const { value, option } = item;
  const name = isLong(item.name)
    ? `--${abbreviated(random, program, item.name.slice(2))}`
    : item.name;
  const isApart = value !== undefined && option.has_arg === required_argument && random.oneIn(2);
  const [first, ...rest] = (isApart ? [name, value] : plainWords({ ...item, name })) as [string];
  // With one dash, a word could be misread as a cluster, so it must have no slash: see `plainWords`.
  if (isLong(first) && !first.includes("/") && random.oneIn(2)) {
    if (program.longOnly) return [first.slice(1), ...rest];
    if (program.optstring.includes("W;")) return ["-W", first.slice(2), ...rest];
  }
  return [first, ...rest];
}

function isLetter(item: LineItem | undefined): item is OptionItem {
  return typeof item === "object" && !isLong(item.name);
}

/** Writes each item with `spell`. A letter joins the flag before it whenever `joins` says so. */
function writeItems(
  items: LineItem[],
  spell: (item: OptionItem) => string[],
  joins: () => boolean,
) {
  const words: string[] = [];
  for (const [index, item] of items.entries()) {
    const next = typeof item === "string" ? [item] : spell(item);
    const previous = items[index - 1];
    const canJoin = isLetter(item) && isLetter(previous) && previous.option.has_arg === no_argument;
    if (canJoin && joins()) next[0] = words.pop() + next[0]!.slice(1);
    words.push(...next);
  }
  return words;
}

/** Writes the items in as few words as it can, as `-vn1`. */
export function clusteredWords(items: LineItem[]): string[] {
  return writeItems(items, plainWords, () => true);
}

/** Writes the items in any of the ways that getopt allows. */
export function randomWords(random: Random, program: Case, items: LineItem[]): string[] {
  const spell = (item: OptionItem) => optionWords(random, program, item);
  return writeItems(items, spell, () => random.oneIn(2));
}
