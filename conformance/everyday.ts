// Random command lines for one program's options, such as its users might type: mostly right, in
// every spelling that getopt allows, and now and then with a mistake.
import { lettersOf, no_argument, required_argument } from "../src/core/index.js";
import type { Case, CaseEntry } from "./case.js";
import { Random } from "./random.js";

// In these lists, a choice that stands twice is twice as likely.
const operands = ["file", "file", "dir/b.txt", "two words", "-", ""];
const values = ["1", "value", "value", "a=b", "-5", "-", "--", ""];
const unknownOptions = ["-Z", "-?", "-9", "--unknown", "--unknown=1"];

/** The optstring's letters, in the form of a table's entries. */
export function lettersAsEntries(optstring: string): CaseEntry[] {
  const declarations = lettersOf(optstring).matchAll(/([^:;])(:{0,2})/gu);
  return Array.from(declarations, ([, name, colons]) => ({ name: name!, has_arg: colons!.length }));
}

/** Writes an option with its value, if it takes one. `joiner` comes before an attached value. */
function withValue(random: Random, option: string, joiner: string, has_arg: number): string[] {
  const value = random.pick(values);
  const bare = [option];
  const attached = [option + joiner + value];
  const apart = [option, value];
  const isMistaken = random.oneIn(12);
  if (has_arg === no_argument) return isMistaken ? attached : bare;
  if (has_arg === required_argument) return isMistaken ? bare : random.pick([attached, apart]);
  return isMistaken ? apart : random.pick([attached, bare]);
}

/** One letter, or a cluster in which only the last letter may take a value. */
function shortOptionWords(random: Random, letters: CaseEntry[]): string[] {
  const others = random.upTo(2, () => random.pick(letters));
  const before = others.filter(({ has_arg }) => has_arg === no_argument).map(({ name }) => name);
  const last = random.pick(letters);
  return withValue(random, `-${before.join("")}${last.name}`, "", last.has_arg);
}

function longOptionWords(random: Random, program: Case, table: CaseEntry[]): string[] {
  const { name, has_arg } = random.pick(table);
  const characters = [...name];
  const abbreviation = characters.slice(0, 1 + random.below(characters.length)).join("");
  const typedName = random.oneIn(3) ? abbreviation : name;
  if (program.optstring.includes("W;") && random.oneIn(4)) {
    return ["-W", ...withValue(random, typedName, "=", has_arg)];
  }
  const dashes = program.longOnly && random.oneIn(2) ? "-" : "--";
  return withValue(random, dashes + typedName, "=", has_arg);
}

/** `program` gives the options and the settings. Only the words are generated. */
export function* everydayCases(program: Case, count: number, seed: number): Generator<Case> {
  const random = new Random(seed);
  const letters = lettersAsEntries(program.optstring);
  const table = program.table ?? [];
  const optionMakers: (() => string[])[] = [];
  if (letters.length > 0) optionMakers.push(() => shortOptionWords(random, letters));
  if (table.length > 0) optionMakers.push(() => longOptionWords(random, program, table));

  function nextWords(): string[] {
    if (random.oneIn(15)) return ["--"];
    if (random.oneIn(15)) return [random.pick(unknownOptions)];
    if (random.oneIn(3) || optionMakers.length === 0) return [random.pick(operands)];
    return random.pick(optionMakers)();
  }

  for (let made = 0; made < count; made++) {
    yield { ...program, words: random.upTo(6, nextWords).flat() };
  }
}
