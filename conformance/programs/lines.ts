// Makes up command lines for a program, knowing only its options and the names in its folder.
//
// Random words would seldom get past a program's checks. So each line starts from one that the old
// program has accepted, and tries one new thing on it: a value, other operands, or a mistake.
import { no_argument, optional_argument, required_argument } from "../../src/core/index.js";
import type { Case } from "../case.js";
import { Random } from "../random.js";
import type { FolderContents } from "./folder.js";
import {
  optionsOf,
  plainWords,
  randomWords,
  type LineItem,
  type OptionItem,
  type ProgramOption,
} from "./spelling.js";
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
  /** It is absent if no further line should start from this one. */
  plan?: LinePlan;
}

export const plainValue = "1";
const smallNumbers = [plainValue, "2", "3", "8"];
/** Parsers differ on these. The last four stand on each side of the limits of a C int. */
// prettier-ignore
const oddNumbers = [
  "0", "-1", "010", "0x10", "5k", "1.5", "2147483647", "2147483648", "-2147483648", "-2147483649",
];
const texts = ["text", "Two words", "it's 5%s", "a,b=c", "", "-"];
const missingFile = "missing.txt";
const unknownOptions = ["-Z", "-9", "-?", "--unknown", "--unknown=1"];

/** A line with more options than this is not built on, so that lines stay short. */
const mostOptions = 5;

/** The samples' paths that are safe as words, and that Node can pass: it takes only UTF-8. */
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
  /** The operand that says least, which a line is cut down to if any will do. */
  readonly plainOperand: string;
  readonly #random: Random;
  readonly #program: Case;
  readonly #options: ProgramOption[];
  readonly #files: string[];
  readonly #folders: string[];
  /** The lines that come first: no words, and then each option alone. */
  readonly #opening: MadeLine[];
  /** The pairs of an option and a value that are still to be tried. */
  #untried: OptionItem[] = [];
  /** The accepted lines that further lines start from, and the effects that they had. */
  readonly #accepted: LinePlan[] = [];
  readonly #effects = new Set<string>();

  constructor(program: Case, samples: FolderContents, seed: number) {
    this.#random = new Random(seed);
    this.#program = program;
    this.#options = optionsOf(program);
    ({ files: this.#files, folders: this.#folders } = namesOf(samples));
    this.plainOperand = this.#files[0] ?? texts[0]!;
    const noWords = { words: [], items: [], plan: { options: [], operands: [] } };
    this.#opening = [noWords, ...this.#options.flatMap(linesAlone)];
  }

  next(): MadeLine {
    return this.#opening.shift() ?? this.#mixture();
  }

  /**
   * Takes note of what the old program did. A line with no new effect is not built on, which also
   * keeps out every line that only prints the help.
   */
  learn({ plan }: MadeLine, { isAccepted, effect }: LineVerdict): void {
    if (!isAccepted || this.#effects.has(effect)) return;
    this.#effects.add(effect);
    if (plan && plan.options.length <= mostOptions) this.#accepted.push(plan);
  }

  #mixture(): MadeLine {
    const random = this.#random;
    const plan = this.#start();
    const change = random.below(20);
    if (change < 11) plan.options.push(...this.#nextUntried());
    else if (change < 14) plan.operands = this.#operands();
    else if (change < 18) plan.options.push(...this.#start().options);
    else return this.#mistaken(plan);

    const items = this.#arranged(plan);
    return { words: randomWords(random, this.#program, items), items, plan };
  }

  /** A copy of an accepted line, under any of its options' names. Until there is one, it guesses. */
  #start(): LinePlan {
    const random = this.#random;
    if (random.oneIn(1 + this.#accepted.length ** 2)) {
      return { options: this.#guessedOptions(), operands: this.#operands() };
    }
    const { options, operands } = random.pick(this.#accepted);
    // Some programs need an option, as cut needs -f. Their lines keep all that they have.
    const needsNone = this.#accepted.some((plan) => plan.options.length === 0);
    const kept = needsNone ? options.filter(() => !random.oneIn(4)) : options;
    return { options: kept.map(({ option, value }) => this.#item(option, value)), operands };
  }

  #item(option: ProgramOption, value: string | undefined): OptionItem {
    return { option, name: this.#random.pick(option.names), value };
  }

  #guessedOptions(): OptionItem[] {
    const random = this.#random;
    if (this.#options.length === 0) return [];
    return random.upTo(2, () => {
      const option = random.pick(this.#options);
      const value = random.oneIn(3) ? this.#likelyOperand() : random.pick(smallNumbers);
      return this.#item(option, option.has_arg === required_argument ? value : undefined);
    });
  }

  #allValues(): string[] {
    const lists = [this.#files, this.#files, this.#folders].filter((list) => list.length > 0);
    const names = lists.map((list) => this.#random.pick(list));
    return [...smallNumbers, ...oddNumbers, ...texts, missingFile, ...names];
  }

  /** The values to try an option with. Having none is tried several times, on different lines. */
  #valuesFor({ has_arg }: ProgramOption): (string | undefined)[] {
    const none = Array<undefined>(4).fill(undefined);
    if (has_arg === no_argument) return none;
    return has_arg === optional_argument ? [...none, ...this.#allValues()] : this.#allValues();
  }

  /** Every option meets every value once, in a random order, before any pair comes again. */
  #nextUntried(): OptionItem[] {
    if (this.#untried.length === 0) {
      this.#untried = this.#options.flatMap((option) => {
        return this.#valuesFor(option).map((value) => this.#item(option, value));
      });
    }
    return this.#untried.splice(this.#random.below(this.#untried.length), 1);
  }

  #likelyOperand(): string {
    return this.#random.pick(this.#files.length > 0 ? this.#files : this.#allValues());
  }

  #operands(): string[] {
    const random = this.#random;
    return Array.from({ length: random.pick([0, 1, 1, 1, 2, 2, 2, 3]) }, () => {
      return random.oneIn(3) ? random.pick(this.#allValues()) : this.#likelyOperand();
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

  /** One option with a value too few or too many, and the start of its name, which may be ambiguous. */
  #misuses(): string[] {
    if (this.#options.length === 0) return [];
    const { names, has_arg } = this.#random.pick(this.#options);
    const name = this.#random.pick(names);
    const takesNoValue = has_arg === no_argument && name.startsWith("--");
    return [takesNoValue ? `${name}=1` : name, [...name].slice(0, 3).join("")];
  }
}

/** A line for each of an option's names. One without a value may be --help, so it has no plan. */
function linesAlone(option: ProgramOption): MadeLine[] {
  const value = option.has_arg === required_argument ? plainValue : undefined;
  return option.names.map((name) => {
    const item = { option, name, value };
    const plan = value === undefined ? undefined : { options: [item], operands: [] };
    return { words: plainWords(item), items: [item], plan };
  });
}
