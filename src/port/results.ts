// Decides what the port's scan returns for each option. C has one `int` for all, but in the port a
// letter is a string, and the other values are numbers or names.
import { isPrintable, letterOf, optionLetters, returnsOperands } from "./letters.js";
import type { CConstant, CEntry, CScan } from "./scan.js";

export type CaseLabel = string | number;

export function spellEntry({ name, has_arg }: CEntry): string {
  if (name === "") return "an entry with no name";
  if (has_arg === 0) return `--${name}`;
  return has_arg === 1 ? `--${name}=ARG` : `--${name}[=ARG]`;
}

/**
 * A non-letter is a `val` that fits in a byte, but is neither in the optstring nor an ASCII letter
 * or digit. An ordinary table may have a few in a row, such as 1, 2 and 3 for options with no letter.
 */
const fewestNonLetters = 6;

/**
 * Whether the `val`s in a binary's table are serial numbers, as from an enum. A `val` of 97 then
 * equals 'a' only by chance, and does not make its option the same as -a. The sign is a run of
 * values that count up in the table's order, with both a letter of the optstring and many non-letters.
 */
export function hasNumberedEntries(scan: CScan): boolean {
  if (scan.source) return false;
  const letters = optionLetters(scan);
  /** The runs so far, by the value that would continue each. */
  const runs = new Map<number, { letters: number; nonLetters: number }>();
  for (const { flag, val } of scan.longopts ?? []) {
    const letter = letterOf(val.value!);
    if (flag !== null || letter === undefined) continue;
    const run = { letters: 0, nonLetters: 0, ...runs.get(val.value!) };
    if (letters.has(letter)) run.letters++;
    else if (!/[a-z\d]/i.test(letter)) run.nonLetters++;
    if (run.letters > 0 && run.nonLetters >= fewestNonLetters) return true;
    runs.set(val.value! + 1, run);
  }
  return false;
}

export class ScanResults {
  /** The options that give each result, in the order of the optstring and then of the table. */
  readonly spellings = new Map<CaseLabel, string[]>();
  /** The entries that C tells apart by their index, since each returns 0. */
  readonly indexed: CEntry[] = [];
  /** The first entry that returns each result. */
  readonly firstEntries = new Map<CaseLabel, CEntry>();
  /** The label for each of C's values that is not simply itself. */
  readonly #labels = new Map<number, CaseLabel>();
  readonly #letters: Map<string, number>;
  readonly #isNumbered: boolean;

  constructor(private readonly scan: CScan) {
    this.#letters = optionLetters(scan);
    this.#isNumbered = hasNumberedEntries(scan);
    if (returnsOperands(scan)) this.spellings.set(1, ["an operand"]);
    for (const [letter, has_arg] of this.#letters) {
      this.spellings.set(letter, [`-${letter}${["", " ARG", "[ARG]"][has_arg]}`]);
    }
    if (scan.source) this.#labelCharacters();
    for (const entry of scan.longopts ?? []) this.#addEntry(entry);
  }

  /** A value that the source writes as a character anywhere is a string everywhere. */
  #labelCharacters(): void {
    const { longopts, source } = this.scan;
    const vals = (longopts ?? []).filter(({ flag }) => flag === null).map(({ val }) => val);
    const labels = (source!.loop.cases ?? []).flatMap((one) => one.labels);
    for (const constant of [...vals, ...labels]) {
      if (constant === "default" || !constant.isCharacter) continue;
      const value = constant.value!;
      if (isPrintable(value)) this.#labels.set(value, letterOf(value)!);
    }
  }

  #addEntry(entry: CEntry): void {
    const { flag, val } = entry;
    if (flag === null && !this.scan.source) this.#nameValue(entry);
    const label = flag === null ? this.labelOf(val) : 0;
    if (flag === null && label === 0) this.indexed.push(entry);
    if (flag === null && !this.firstEntries.has(label)) this.firstEntries.set(label, entry);
    if (!this.spellings.has(label)) this.spellings.set(label, []);
    this.spellings.get(label)!.push(spellEntry(entry));
  }

  /** A binary has no names for its values, so one that is no letter gets its first option's name. */
  #nameValue({ name, val }: CEntry): void {
    const value = val.value!;
    // Unless the values are serial numbers, 0 stays 0, and a value that is already a result, such
    // as a letter, shares that result's case.
    const isKnownResult = value === 0 || this.spellings.has(this.labelOf(val));
    if (this.#labels.has(value) || (isKnownResult && !this.#isNumbered)) return;
    let label = name;
    while (label === "?" || label === ":" || this.spellings.has(label)) label = `--${label}`;
    this.#labels.set(value, label);
  }

  labelOf({ value, name }: CConstant): CaseLabel {
    if (value === null) return `unknown ${name}`;
    const letter = letterOf(value) ?? "";
    const isLetter = this.#letters.has(letter) || letter === "?" || letter === ":";
    return this.#labels.get(value) ?? (isLetter ? letter : value);
  }

  /** Whether the scan's result type includes this label. TypeScript refuses a `case` for any other. */
  isPossible(label: CaseLabel): boolean {
    if (label === -1) return false;
    const isInEveryType = [0, 1, "?", ":"].includes(label);
    return isInEveryType || this.spellings.has(label) || this.scan.source?.isWhole === false;
  }
}
