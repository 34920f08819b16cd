// What is still to be tried on a program: each option with each value, and its flags in pairs.
//
// There are more of these trials than lines, so a line carries several. If such a line is fruitless,
// because the program refuses it or does nothing new, one trial may have hidden the others, and each
// is tried again alone.
import { no_argument, optional_argument } from "../../src/core/index.js";
import type { Random } from "../random.js";
import { randomItem, type OptionItem, type ProgramOption } from "./spelling.js";

export interface OptionTrial {
  /** One option with its value, or two flags. */
  items: OptionItem[];
  /** Set once it has been on a fruitless line with other trials. */
  needsOwnLine: boolean;
}

const mostPerLine = 3;
/** How many other flags each flag is followed by, since one may undo another. */
const pairsPerFlag = 3;
/** Once an option has been fruitless this often, its trials no longer share a line. */
const mostFruitless = 2;

function shuffled<T>(random: Random, list: T[]): T[] {
  const left = [...list];
  return list.map(() => left.splice(random.below(left.length), 1)[0]!);
}

const optionsIn = ({ items }: OptionTrial) => items.map(({ option }) => option);

export class TrialDeck {
  #waiting: OptionTrial[] = [];
  /** The options, with their values, that were fruitless as the only trial of a line. */
  readonly #fruitless: OptionItem[] = [];

  constructor(
    readonly random: Random,
    readonly options: ProgramOption[],
    /** The values to try. It is asked for each option, and may pick other samples each time. */
    readonly values: () => string[],
  ) {}

  /** The trials for one line. When all have been tried, it starts again with the values that passed. */
  draw(): OptionTrial[] {
    if (this.#waiting.length === 0) this.#waiting = shuffled(this.random, this.#allTrials());
    const drawn = this.#waiting.splice(0, 1);
    while (drawn.length < mostPerLine && drawn.every((trial) => this.#canShare(trial))) {
      const used = drawn.flatMap(optionsIn);
      const index = this.#waiting.findIndex((trial) => {
        return this.#canShare(trial) && !optionsIn(trial).some((option) => used.includes(option));
      });
      if (index < 0) break;
      drawn.push(...this.#waiting.splice(index, 1));
    }
    return drawn;
  }

  /** Takes note that the program refused the line with these trials, or did nothing new on it. */
  noteFruitless(trials: OptionTrial[]): void {
    if (trials.length > 1) {
      this.#waiting.unshift(...trials.map(({ items }) => ({ items, needsOwnLine: true })));
    } else if (trials[0]?.items.length === 1) {
      this.#fruitless.push(...trials[0].items);
    }
  }

  #fruitlessValues(option: ProgramOption): (string | undefined)[] {
    return this.#fruitless.filter((item) => item.option === option).map(({ value }) => value);
  }

  #canShare(trial: OptionTrial): boolean {
    const isLenient = (option: ProgramOption) =>
      this.#fruitlessValues(option).length < mostFruitless;
    return !trial.needsOwnLine && optionsIn(trial).every(isLenient);
  }

  #allTrials(): OptionTrial[] {
    const lists = this.options.flatMap((option) => this.#itemLists(option));
    return lists.map((items) => ({ items, needsOwnLine: false }));
  }

  /** The items of each trial of one option: with each value, or else alone, twice and before others. */
  #itemLists(option: ProgramOption): OptionItem[][] {
    const item = (value?: string) => randomItem(this.random, option, value);
    if (option.has_arg !== no_argument) {
      const fruitless = this.#fruitlessValues(option);
      const values = this.values().filter((value) => !fruitless.includes(value));
      const withValues = values.map((value) => [item(value)]);
      return option.has_arg === optional_argument ? [[item()], ...withValues] : withValues;
    }
    const flags = this.options.filter((other) => other.has_arg === no_argument && other !== option);
    const followers = [option, ...shuffled(this.random, flags).slice(0, pairsPerFlag)];
    return [[item()], ...followers.map((flag) => [item(), randomItem(this.random, flag)])];
  }
}
