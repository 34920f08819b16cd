// Makes up command lines for a program, knowing only its options and the names in its folder.
//
// Random words would seldom get past a program's checks. So each line starts from one that the old
// program has accepted, and tries something new on it: more options, other operands, or a mistake.
import { no_argument, required_argument } from "../../src/core/index.js";
import type { Case } from "../case.js";
import { Random } from "../random.js";
import type { FolderContents } from "./folder.js";
import {
  optionsOf,
  plainWords,
  randomItem,
  randomWords,
  type LineItem,
  type OptionItem,
  type ProgramOption,
} from "./spelling.js";
import { TrialDeck, type OptionTrial } from "./trials.js";
import type { LineVerdict } from "./verdict.js";

/** A line's meaning, before it is given an order and a spelling. */
interface LinePlan {
  options: OptionItem[];
  operands: string[];
}

export interface MadeLine {
  words: string[];
  /** What the words mean, in their order. */
  items: LineItem[];
  /** What further lines may start from. A line with a mistake, or one that may be --help, has none. */
  plan?: LinePlan;
  /** What it has drawn from the deck, which is told if the line shows nothing. */
  trials?: OptionTrial[];
}

/** The value that most options accept. A line's values are cut down to it, if any will do. */
export const plainValue = "1";
const smallNumbers = [plainValue, "3"];
/** Parsers differ on these. The last four stand on each side of the limits of a C int. */
// prettier-ignore
const oddNumbers = [
  "0", "-1", "010", "0x10", "5k", "1.5", "2147483647", "2147483648", "-2147483648", "-2147483649",
];
const texts = ["text", "Two words", "it's 5%s", "a,b=c", "", "-"];
const missingFile = "missing.txt";
const unknownOptions = ["-Z", "-9", "-?", "--unknown", "--unknown=1"];

/** What is done to an accepted line. A choice that stands twice is twice as likely. */
const changes = [...Array<string>(6).fill("trials"), "operands", "operands", "merge", "mistake"];

/**
 * The samples' paths, as words. It leaves out any with "..", which no made-up word may hold, and any
 * that is not UTF-8, which Node cannot pass. `fromBytes` has read such bytes as lone surrogates.
 */
function namesOf(samples: FolderContents): { files: string[]; folders: string[] } {
  const paths = [...samples.keys()].filter((path) => !/\.\.|\p{Surrogate}/u.test(path));
  const isFolder = (path: string) => samples.get(path)!.kind === "folder";
  const asWord = (path: string) => (path.startsWith("-") ? `./${path}` : path);
  return {
    files: paths.filter((path) => !isFolder(path)).map(asWord),
    folders: paths.filter(isFolder).map(asWord),
  };
}

export class LineMaker {
  /** The first sample file, or else a text. A line's operands are cut down to it, if any will do. */
  readonly plainOperand: string;
  readonly #random: Random;
  readonly #program: Case;
  readonly #options: ProgramOption[];
  readonly #files: string[];
  readonly #folders: string[];
  /** The lines that come first: no words, and then each option alone. */
  readonly #opening: MadeLine[];
  readonly #deck: TrialDeck;
  /** The accepted lines that further lines start from, and the effects that they had. */
  readonly #accepted: LinePlan[] = [];
  readonly #effects = new Set<string>();

  constructor(program: Case, samples: FolderContents, seed: number) {
    this.#random = new Random(seed);
    this.#program = program;
    this.#options = optionsOf(program);
    ({ files: this.#files, folders: this.#folders } = namesOf(samples));
    this.#deck = new TrialDeck(this.#random, this.#options, () => this.#allValues());
    this.plainOperand = this.#files[0] ?? texts[0]!;
    const noWords = { words: [], items: [], plan: { options: [], operands: [] } };
    this.#opening = [noWords, ...this.#options.flatMap(linesAlone)];
  }

  next(): MadeLine {
    return this.#opening.shift() ?? this.#mixture();
  }

  /**
   * Takes note of what the old program did. A line with no new effect is not built on. That also
   * keeps out every line that only prints the help, since the opening lines have had that effect.
   */
  learn({ plan, trials = [] }: MadeLine, { isAccepted, effect }: LineVerdict): void {
    if (!isAccepted || this.#effects.has(effect)) {
      this.#deck.noteFruitless(trials);
      return;
    }
    this.#effects.add(effect);
    if (plan) this.#accepted.push(plan);
  }

  /** A blind guess, or else an accepted line with one of the `changes`. */
  #mixture(): MadeLine {
    const random = this.#random;
    // The more lines have been accepted, the less there is to gain by guessing.
    if (random.oneIn(1 + 2 * this.#accepted.length)) {
      return this.#written({ options: this.#guessedOptions(), operands: this.#operands() });
    }
    const { options, operands } = this.#acceptedPlan();
    const choice = random.pick(changes);
    if (choice === "mistake") return this.#mistaken({ options, operands });
    if (choice === "operands") return this.#written({ options, operands: this.#operands() });
    if (choice === "merge") {
      return this.#written({ options: [...options, ...this.#acceptedPlan().options], operands });
    }
    const trials = this.#deck.draw();
    const tried = trials.flatMap(({ items }) => items);
    return { ...this.#written({ options: [...options, ...tried], operands }), trials };
  }

  #written(plan: LinePlan): MadeLine {
    const items = this.#arranged(plan);
    return { words: randomWords(this.#random, this.#program, items), items, plan };
  }

  /** An accepted line, with some of its options, under any of their names. */
  #acceptedPlan(): LinePlan {
    const random = this.#random;
    const { options, operands } = random.pick(this.#accepted);
    // Some programs need an option, as cut needs -f. Their lines keep the one that they began with.
    const needsOne = this.#accepted.every((plan) => plan.options.length > 0);
    const kept = options.filter((_, index) => (needsOne && index === 0) || random.oneIn(2));
    return {
      options: kept.map(({ option, value }) => randomItem(random, option, value)),
      operands,
    };
  }

  #guessedOptions(): OptionItem[] {
    const random = this.#random;
    if (this.#options.length === 0) return [];
    return random.upTo(2, () => {
      const option = random.pick(this.#options);
      const value = random.oneIn(3) ? this.#likelyOperand() : random.pick(smallNumbers);
      return randomItem(random, option, option.has_arg === required_argument ? value : undefined);
    });
  }

  /** Every fixed value, with one sample file and one sample folder that are picked at random. */
  #allValues(): string[] {
    const lists = [this.#files, this.#folders].filter((list) => list.length > 0);
    const names = lists.map((list) => this.#random.pick(list));
    return [...smallNumbers, ...oddNumbers, ...texts, missingFile, ...names];
  }

  #likelyOperand(): string {
    return this.#random.pick(this.#files.length > 0 ? this.#files : this.#allValues());
  }

  #operands(): string[] {
    const random = this.#random;
    return Array.from({ length: random.pick([0, 1, 1, 1, 2, 2, 2, 3]) }, () => {
      return random.oneIn(4) ? random.pick(this.#allValues()) : this.#likelyOperand();
    });
  }

  /** Mostly the options come first. Now and then "--" follows them, or an operand precedes some. */
  #arranged({ options, operands }: LinePlan): LineItem[] {
    const random = this.#random;
    if (random.oneIn(8)) return [...options, "--", ...operands];
    if (!random.oneIn(4)) return [...options, ...operands];
    const split = random.below(options.length);
    const [before, after] = [options.slice(0, split), options.slice(split)];
    return [...before, ...operands.slice(0, 1), ...after, ...operands.slice(1)];
  }

  #mistaken(plan: LinePlan): MadeLine {
    const random = this.#random;
    const items = this.#arranged(plan);
    const mistakes = [random.pick(unknownOptions), ...this.#misuses()];
    // A missing value is a mistake only at the end of the line.
    const place = random.oneIn(2) ? items.length : random.below(items.length + 1);
    items.splice(place, 0, random.pick(mistakes));
    return { words: randomWords(random, this.#program, items), items };
  }

  /**
   * Two words that may misuse a random option. One is its name without the value, or with one that it
   * does not take. The other is a long name's first letter, as "--c", which may be ambiguous.
   */
  #misuses(): string[] {
    if (this.#options.length === 0) return [];
    const { names, has_arg } = this.#random.pick(this.#options);
    const name = this.#random.pick(names);
    const takesNoValue = has_arg === no_argument && name.startsWith("--");
    return [takesNoValue ? `${name}=1` : name, [...name].slice(0, 3).join("")];
  }
}

/**
 * A line for each of an option's names, and one that lacks the value. An option without a value may
 * be --help, so its line has no plan.
 */
function linesAlone(option: ProgramOption): MadeLine[] {
  const value = option.has_arg === required_argument ? plainValue : undefined;
  const items: OptionItem[] = option.names.map((name) => ({ option, name, value }));
  if (value) items.push({ ...items[0]!, value: undefined });
  return items.map((item) => {
    const plan = item.value === undefined ? undefined : { options: [item], operands: [] };
    return { words: plainWords(item), items: [item], plan };
  });
}
