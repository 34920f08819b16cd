// Sorts a recorded call's letters and entries into the cases of a switch.
import { fromBytes } from "../../argv/index.js";
import { lettersOf } from "../../core/index.js";
import type { Call, Entry } from "./record.js";

export interface Choice {
  /** What the scan returns for it. */
  label: string | number;
  /** With dashes, and the place of any value. */
  spellings: string[];
}

export function spell({ name, has_arg }: Entry): string {
  return `--${name}${has_arg === 1 ? "=ARG" : has_arg ? "[=ARG]" : ""}`;
}

/** The letter that C's int stands for, with `char` signed or not. */
function letterOf(val: number): string | undefined {
  return val >= -128 && val <= 255 ? fromBytes(Buffer.of(val & 255)) : undefined;
}

function letterChoices({ optstring, longopts }: Call): Choice[] {
  const choices = new Map<string, Choice>();
  const found = [...lettersOf(optstring).matchAll(/([^:;])(::?|;)?/gu)];
  for (const [whole, letter = "", marks] of found) {
    const value = marks === ":" ? " ARG" : marks === "::" ? "[ARG]" : "";
    // Under "W;" the scan returns the long option that follows.
    const spellings = whole === "W;" && longopts ? [] : [`-${letter}${value}`];
    if (!choices.has(letter)) choices.set(letter, { label: letter, spellings });
  }
  return [...choices.values()].filter(({ spellings }) => spellings.length > 0);
}

/** The cases but that of 0, and each entry's `val` in the port. */
export function choicesOf(call: Call): { choices: Choice[]; vals: Map<Entry, string | number> } {
  const choices = letterChoices(call);
  const letters = new Map(choices.map((choice) => [choice.label, choice]));
  const byInt = new Map<number, Choice>();
  if (call.optstring[0] === "-") {
    byInt.set(1, { label: 1, spellings: ["an operand"] });
    choices.unshift(byInt.get(1)!);
  }

  const vals = new Map<Entry, string | number>();
  for (const entry of call.longopts ?? []) {
    if (entry.flag !== null || entry.val === 0) {
      vals.set(entry, entry.val);
      continue;
    }
    let choice = byInt.get(entry.val) ?? letters.get(letterOf(entry.val)!);
    if (!choice) {
      let label = entry.name;
      while (/^[?:]$/.test(label) || choices.some((other) => other.label === label))
        label = `--${label}`;
      choices.push((choice = { label, spellings: [] }));
    }
    byInt.set(entry.val, choice);
    choice.spellings.push(spell(entry));
    vals.set(entry, choice.label);
  }
  return { choices, vals };
}
