// The first stage: sorts a line's words into subcommands, occurrences of options, and operands.
// Values stay text here, so that a later --help wins over an invalid value.
import {
  arityOf,
  defaultCommandOf,
  displayName,
  hasHelpCommand,
  mostWords,
  showsText,
  takesValue,
  type CommandNode,
  type Parameter,
} from "../model.js";
import { wholeWord, type Line, type UserText } from "./line.js";
import { TemplateMistake, OptionMistake, unknownCommand } from "./mistake.js";
import {
  isDeclaredOption,
  isForDefaultCommand,
  isNegativeOperand,
  isOptionalValue,
} from "./word-kinds.js";
import { readWord, type WordReading } from "./word.js";

/** One appearance of a parameter: `-vv` has two, and so has a `multiple` operand with two words. */
export interface Occurrence {
  parameter: Parameter;
  /** The list is empty for a flag or a count on the line, and where an optional value is left out. */
  values: UserText[];
  /** Whether a flag was turned off, as by `--no-color`. */
  isNegated: boolean;
}

interface ScanSettings {
  /** Reads on past mistakes and past `--help`, as a half-typed line needs. */
  isLenient?: boolean;
}

export class Scan {
  /** The command that the words so far have led to. */
  node: CommandNode;
  /** The options, in the order of the line. */
  readonly occurrences: Occurrence[] = [];
  readonly operands: string[] = [];
  /** The operands after `--`. They are kept apart only if an operand is declared `afterDashes`. */
  readonly operandsAfterDashes: string[] = [];
  /** The option, such as `--help`, that asked for a text and so ended the scan. */
  textOption: Occurrence | undefined;
  /** Whether the `help` command was named. After it, only the names of subcommands matter. */
  wantsHelp = false;
  /** Whether a lenient scan gave up, because a word should have named a subcommand and did not. */
  isLost = false;
  /** Whether the options have ended: at `--`, or at an operand under `stopAtOperand`. */
  isPastOptions = false;

  #isPastDashes = false;
  /** The index of the first word that has not been taken. */
  #position = 0;
  readonly #words: readonly string[];
  readonly #isPosixlyCorrect: boolean;
  readonly #isLenient: boolean;

  constructor(root: CommandNode, { words, env }: Line, { isLenient = false }: ScanSettings = {}) {
    this.node = root;
    this.#words = words;
    this.#isPosixlyCorrect = env("POSIXLY_CORRECT") !== undefined;
    this.#isLenient = isLenient;
  }

  /** Reads the line. At a mistake it throws, and `node` is then the command that had been reached. */
  readAll(): void {
    while (this.#peek() !== undefined && !this.textOption && !this.isLost) this.#step();
  }

  /** Whether the next operand must be a subcommand's name, since the command has all of its own. */
  get isAtCommand(): boolean {
    return this.node.commands.size > 0 && this.operands.length >= capacityOf(this.node);
  }

  /** Whether the next operand goes to the operands that are declared `afterDashes`. */
  get isAfterDashes(): boolean {
    return this.#isPastDashes && hasAfterDashes(this.node);
  }

  /** The subcommand that is entered when none is named. `help` alone is about the parent. */
  get defaultCommand(): CommandNode | undefined {
    return this.#hasDefaultCommand ? defaultCommandOf(this.node) : undefined;
  }

  /** Unlike `defaultCommand`, this does not call a default command that is a function. */
  get #hasDefaultCommand(): boolean {
    return !this.wantsHelp && this.node.defaultCommand !== undefined;
  }

  enter(subcommand: CommandNode): void {
    this.node = subcommand;
  }

  /** Tells whether this word, if it came next, would be read as options. */
  isOption(word: string): boolean {
    const reading = this.#readAsOptions(word, undefined);
    return reading !== undefined && !this.#keepsAsOperand(reading);
  }

  /** Takes one or more words, or else enters the default command, which then reads the same word. */
  #step(): void {
    const word = this.#peek()!;
    if (word === "--" && this.#awaitsDashes()) return this.#takeDashes();
    const reading = this.#readAsOptions(word, this.#words[this.#position + 1]);
    if (!reading) return this.#takeOperandOrCommand(word);
    if (this.#hasDefaultCommand && isForDefaultCommand(this.node, word, reading)) {
      return this.enter(this.defaultCommand!);
    }
    if (this.#keepsAsOperand(reading)) return this.#takeOperandOrCommand(word);
    this.#takeOptions(reading);
  }

  #peek(): string | undefined {
    return this.#words[this.#position];
  }

  #takeWord(): string {
    return this.#words[this.#position++]!;
  }

  #readAsOptions(word: string, next: string | undefined): WordReading | undefined {
    if (this.isPastOptions) return undefined;
    if (!this.isAtCommand && isNegativeOperand(this.node, word)) return undefined;
    return readWord(this.node, word, next);
  }

  #keepsAsOperand({ isDeclared }: WordReading): boolean {
    return !isDeclared && this.node.unknownOptions === "operands" && !this.isAtCommand;
  }

  /** Only the first `--` counts. After `stopAtOperand`, it counts only to start `afterDashes`. */
  #awaitsDashes(): boolean {
    return !this.#isPastDashes && (!this.isPastOptions || hasAfterDashes(this.node));
  }

  #takeDashes(): void {
    const dashes = this.#takeWord();
    if (this.#passesDashesOn()) this.operands.push(dashes);
    this.#isPastDashes = true;
    this.isPastOptions = true;
  }

  /**
   * Under `unknownOptions: "operands"`, the operands are another program's arguments, and
   * `checkout -- main` means something else without its `--`. A `--` before the first of this
   * command's operands is not kept, since it is addressed to this program.
   */
  #passesDashesOn(): boolean {
    const { unknownOptions, commands, parent } = this.node;
    if (unknownOptions !== "operands" || commands.size > 0 || hasAfterDashes(this.node)) {
      return false;
    }
    return this.operands.length > (parent ? capacityOf(parent) : 0);
  }

  #takeOperandOrCommand(word: string): void {
    // `help remote add` names the subcommands without the operands that stand between them.
    const isHelpTopic = this.wantsHelp && this.node.commands.has(word);
    if (this.isAtCommand || isHelpTopic) return this.#takeCommand(word);

    const operands = this.isAfterDashes ? this.operandsAfterDashes : this.operands;
    operands.push(this.#takeWord());
    const stopsAtOperand = this.#isPosixlyCorrect || this.node.stopAtOperand;
    // A parent's operand does not end the options, because its subcommand has yet to read some.
    if (stopsAtOperand && this.node.commands.size === 0) this.isPastOptions = true;
  }

  #takeCommand(word: string): void {
    const { node } = this;
    const subcommand = node.commands.get(word);
    const isHelp = !subcommand && this.#isPartOfHelpCommand(word);
    const isMeantAsName = (subcommand !== undefined || isHelp) && !this.#isPastDashes;
    const defaultCommand = isMeantAsName ? undefined : this.defaultCommand;
    if (defaultCommand && this.#couldUse(defaultCommand, word)) return this.enter(defaultCommand);
    this.#takeWord();
    if (subcommand) this.enter(subcommand);
    else if (isHelp) this.wantsHelp = true;
    else if (this.#isLenient) this.isLost = true;
    else throw unknownCommand(node, word);
  }

  /**
   * Tells whether the command could use the word as an operand, a subcommand or an option. The last
   * arises in a spelling that is not strict, where `/all` is an option only where it is declared.
   */
  #couldUse(command: CommandNode, word: string): boolean {
    return takesOperands(command) || (!this.isPastOptions && isDeclaredOption(command, word));
  }

  /** After `help`, a second `help` is passed over, and so is an option that follows `--`. */
  #isPartOfHelpCommand(word: string): boolean {
    if (this.wantsHelp) return word === "help" || /^-./.test(word);
    return word === "help" && hasHelpCommand(this.node);
  }

  #takeOptions(reading: WordReading): void {
    const word = this.#takeWord();
    const wordOfValue = reading.tookNext ? this.#takeWord() : word;
    for (const step of reading.steps) {
      if (step.error) {
        this.#report(new OptionMistake(word, reading, step));
        continue;
      }
      const { parameter, isNegated } = step.names[0]!;
      const values = step.optarg === null ? [] : [{ text: step.optarg, word: wordOfValue }];
      if (takesValue(parameter)) {
        this.#takeNeededValues(parameter, values);
        // A value that is attached to its option, as in `-o-v`, cannot have been forgotten.
        this.#refuseOptionsAmong(parameter, reading.tookNext ? values : values.slice(1));
        this.#refuseTooFew(parameter, values);
        this.#takeOptionalValues(parameter, values);
      }
      if (showsText(parameter) && !this.#ignoresMistakes()) {
        this.textOption = { parameter, values, isNegated };
        return;
      }
      this.occurrences.push({ parameter, values, isNegated });
    }
  }

  /** Adds the words that the option's `arity` demands, whatever they look like. */
  #takeNeededValues(option: Parameter, values: UserText[]): void {
    const [min] = arityOf(option);
    while (values.length < min && this.#peek() !== undefined) {
      values.push(wholeWord(this.#takeWord()));
    }
  }

  #takeOptionalValues(option: Parameter, values: UserText[]): void {
    const mustBeAttached = option.implied !== undefined && !this.node.program.optionalFromNextWord;
    if (mustBeAttached) return;
    const [, max] = arityOf(option);
    while (values.length < max) {
      const next = this.#peek();
      if (next === undefined || !isOptionalValue(this.node, option, next)) return;
      values.push(wholeWord(this.#takeWord()));
    }
  }

  #refuseOptionsAmong(parameter: Parameter, values: UserText[]): void {
    const { refuseOptionAsValue, texts } = this.node.program;
    if (!refuseOptionAsValue) return;
    const quoted = values.find(({ text }) => isDeclaredOption(this.node, text));
    if (!quoted) return;
    const fields = { option: displayName(parameter) };
    this.#report(
      new TemplateMistake("missing-argument", texts.optionAsValue, fields, { parameter, quoted }),
    );
  }

  #refuseTooFew(parameter: Parameter, values: UserText[]): void {
    const [min] = arityOf(parameter);
    if (values.length >= min) return;
    const { missingArguments } = this.node.program.texts;
    const fields = { option: displayName(parameter), count: min };
    this.#report(new TemplateMistake("missing-argument", missingArguments, fields, { parameter }));
  }

  #ignoresMistakes(): boolean {
    return this.wantsHelp || this.#isLenient;
  }

  #report(mistake: TemplateMistake | OptionMistake): void {
    if (!this.#ignoresMistakes()) throw mistake;
  }
}

/** Counts the words that the operands of a command and of its parents can hold. */
function capacityOf({ operands }: CommandNode): number {
  return operands.reduce((sum, operand) => sum + mostWords(operand), 0);
}

function hasAfterDashes({ operands }: CommandNode): boolean {
  return operands.some(({ afterDashes }) => afterDashes);
}

/** Tells whether a word that is no option could mean anything to the command. */
function takesOperands({ commands, ownOperands }: CommandNode): boolean {
  return commands.size > 0 || ownOperands.length > 0;
}
