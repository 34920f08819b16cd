// Sorts a line's words into commands, options and operands. Values stay text, so that --help can win.
import {
  hasHelpCommand,
  isNumeric,
  mostWords,
  displayName,
  nearest,
  own,
  showsText,
  takesValue,
  type Parameter,
  type CommandNode,
} from "../model.js";
import { fill } from "../texts.js";
import { Mistake } from "./mistake.js";
import { scanMistake } from "./scan-error.js";
import { suggest } from "./suggest.js";
import type { Environment } from "./supplies.js";
import { optionTableOf, type OptionTable } from "../option-table.js";
import { keepsUnknown, readWord, type Reading } from "./word.js";

export interface Occurrence {
  parameter: Parameter;
  /** Its values, of which an optional one may be left out; or whether a flag or a count is on. */
  words: string[] | boolean;
}

interface Manner {
  env: Environment;
  /** Reads on past mistakes and past `--help`, as a half-typed line needs. */
  isLenient?: boolean;
}

export class Scan {
  table: OptionTable;
  readonly occurrences: Occurrence[] = [];
  readonly operands: string[] = [];
  /** The operands after `--`, where some are declared to take just those. */
  readonly afterDashes: string[] = [];
  /** The option that asks to show something, which ends the scan. */
  shown: Occurrence | undefined;
  /** Whether the `help` command was named. After it only commands count. */
  wantsHelp = false;
  /** Whether a word named no command, so that a lenient scan had to give up. */
  isLost = false;
  isPastOptions = false;
  isPastDashes = false;

  readonly #words: readonly string[];
  readonly #posixlyCorrect: boolean;
  readonly #isLenient: boolean;
  #next = 0;

  constructor(root: CommandNode, words: readonly string[], { env, isLenient = false }: Manner) {
    this.table = optionTableOf(root);
    this.#words = words;
    this.#posixlyCorrect = env("POSIXLY_CORRECT") !== undefined;
    this.#isLenient = isLenient;
    while (this.#next < words.length && !this.shown && !this.isLost) this.#step();
  }

  get node(): CommandNode {
    return this.table.node;
  }

  /** Whether the next operand is a subcommand's name. */
  get isAtCommand(): boolean {
    const { commands, operands } = this.node;
    return (
      commands.size > 0 &&
      this.operands.length >= operands.reduce((sum, parameter) => sum + mostWords(parameter), 0)
    );
  }

  get isAfterDashes(): boolean {
    return this.isPastDashes && this.#takesAfterDashes();
  }

  get defaultCommand(): CommandNode | undefined {
    return this.wantsHelp ? undefined : this.node.commands.get(this.node.defaultCommand!);
  }

  /** Tells whether there was one. */
  enterDefaultCommand(): boolean {
    const { defaultCommand } = this;
    if (defaultCommand) this.table = optionTableOf(defaultCommand);
    return !!defaultCommand;
  }

  /** Whether this word, if it came next, would be taken for options. */
  isOption(word: string): boolean {
    const reading = this.#read(word);
    return !!reading && !this.#isKept(reading);
  }

  #isKept({ isDeclared }: Reading): boolean {
    return !isDeclared && keepsUnknown(this.node) && !this.isAtCommand;
  }

  #takesAfterDashes(): boolean {
    return this.node.operands.some(({ afterDashes }) => afterDashes);
  }

  #step(): void {
    const word = this.#words[this.#next]!;
    if (word === "--" && !this.isPastDashes && (!this.isPastOptions || this.#takesAfterDashes())) {
      this.isPastOptions = this.isPastDashes = true;
      this.#next++;
      return;
    }
    const reading = this.#read(word, this.#words[this.#next + 1]);
    if (!reading) this.#takeOperand(word);
    else if (this.#isForDefaultCommand(reading)) this.enterDefaultCommand();
    else if (this.#isKept(reading)) this.#takeOperand(word);
    else this.#takeOptions(reading);
  }

  #read(word: string, next?: string): Reading | undefined {
    return this.isPastOptions || this.#isNegativeNumber(word)
      ? undefined
      : readWord(this.table, word, next);
  }

  #isNegativeNumber(word: string): boolean {
    if (!/^-\.?\d/.test(word) || /\d/.test(this.table.optstring)) return false;
    return !this.isAtCommand && own(this.node, "operands").some(isNumeric);
  }

  /** It is if this command lacks it, or could only take it for an abbreviation. */
  #isForDefaultCommand({ word, isDeclared }: Reading): boolean {
    const fallback = this.defaultCommand;
    if (!fallback) return false;
    const typed = /^--([^=]*)/.exec(word)?.[1];
    return (
      !isDeclared || own(fallback, "options").some(({ longNames }) => longNames.includes(typed!))
    );
  }

  #takeOperand(word: string): void {
    const isHelpTopic = this.wantsHelp && this.node.commands.has(word);
    if (this.isAtCommand || isHelpTopic) return this.#takeCommand(word);
    (this.isAfterDashes ? this.afterDashes : this.operands).push(word);
    this.#next++;
    const stops = this.#posixlyCorrect || nearest(this.node, "stopAtOperand")?.stopAtOperand;
    if (stops && this.node.commands.size === 0) this.isPastOptions = true;
  }

  #takeCommand(word: string): void {
    const { node, defaultCommand } = this;
    const named = node.commands.get(word);
    const isHelp = this.wantsHelp
      ? /^help$|^-./.test(word)
      : word === "help" && hasHelpCommand(node);
    const defaultTakesIt =
      defaultCommand &&
      (defaultCommand.commands.size > 0 || own(defaultCommand, "operands").length > 0);
    if (defaultTakesIt && (this.isPastDashes || !(named || isHelp))) {
      this.enterDefaultCommand();
      return;
    }
    this.#next++;
    if (named) this.table = optionTableOf(named);
    else if (isHelp) this.wantsHelp = true;
    else if (this.#isLenient) this.isLost = true;
    else throw unknownCommand(node, word);
  }

  #takeOptions({ word, calls, tookNext }: Reading): void {
    this.#next += tookNext ? 2 : 1;
    for (const call of calls) {
      if (call.error) {
        this.#refuse(() => scanMistake(this.table, call.error, word));
        continue;
      }
      const { parameter, isNegated } = call.spelling;
      const words = takesValue(parameter)
        ? this.#takeValues(parameter, call.optarg, tookNext)
        : !isNegated;
      if (showsText(parameter) && !this.#forgives()) {
        this.shown = { parameter, words };
        return;
      }
      this.occurrences.push({ parameter, words });
    }
  }

  #takeValues(parameter: Parameter, optarg: string | null, tookNext: boolean): string[] {
    if (optarg === null) return this.#nextIsOptionalValue() ? [this.#words[this.#next++]!] : [];
    const { arity = 1 } = parameter;
    const values = [optarg, ...this.#words.slice(this.#next, (this.#next += arity - 1))];
    const { texts, refuseOptionAsValue } = this.node.program;
    const refuse = (text: string, value?: string) => {
      const fields = {
        option: displayName(parameter),
        count: arity,
        value: parameter.secret ? "***" : value,
      };
      this.#refuse(
        () => new Mistake(this.node, "missing-argument", fill(text, fields), { parameter }),
      );
    };
    if (refuseOptionAsValue) {
      const option = values.slice(tookNext ? 0 : 1).find((value) => this.#read(value)?.isDeclared);
      if (option) refuse(texts.optionAsValue, option);
    }
    if (values.length < arity) refuse(texts.missingArguments);
    return values;
  }

  #nextIsOptionalValue(): boolean {
    const { node } = this;
    const next = this.#words[this.#next];
    if (!node.program.optionalFromNextWord || next === undefined || next === "--") return false;
    const isCommand = node.commands.has(next) || (next === "help" && hasHelpCommand(node));
    return !isCommand && !readWord(this.table, next);
  }

  #forgives(): boolean {
    return this.wantsHelp || this.#isLenient;
  }

  #refuse(mistake: () => Mistake): void {
    if (!this.#forgives()) throw mistake();
  }
}

function unknownCommand(node: CommandNode, value: string): Mistake {
  const names = [...node.commands].filter(([, { hidden }]) => !hidden).map(([name]) => name);
  const suggestion = suggest(value, hasHelpCommand(node) ? [...names, "help"] : names);
  const text = fill(node.program.texts.unknownCommand, { value });
  return new Mistake(node, "unknown-command", text, { suggestion });
}
