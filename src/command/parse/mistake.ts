// A user's mistake, as the stage that finds it throws it. These classes hold only facts: wording.ts
// makes the text, so that there is one place where the user's text enters a message.
import { hasHelpCommand, type CommandNode, type Parameter } from "../model.js";
import type { Failure } from "../types.js";
import { wholeWord, type UserText } from "./line.js";
import type { ScannerStep, WordReading } from "./word.js";

/** A parameter with the name that the user knows it by: `--port`, `FILE`, or `$PORT`. */
export interface NamedParameter {
  parameter: Parameter;
  name: string;
}

interface MistakeDetails {
  /** The option or the operand concerned. */
  parameter?: Parameter;
  /** The user's text that fills the template's `{value}`. */
  quoted?: UserText;
  /** The words that `quoted` could be a misspelling of. */
  alternatives?: readonly string[];
}

/** A mistake that is worded by one of the program's texts. */
export class TemplateMistake {
  /** `fields` fills the template, and must hold nothing that came from the user. */
  constructor(
    readonly code: Failure["code"],
    readonly template: string,
    readonly fields: Record<string, unknown>,
    readonly details: MistakeDetails = {},
  ) {}
}

/** A word in which the scanner found an error, at `step`. */
export class OptionMistake {
  constructor(
    readonly word: string,
    readonly reading: WordReading,
    readonly step: ScannerStep,
  ) {}
}

/** A value that its parameter's type refused. The reason may quote the value. */
export class ValueMistake {
  constructor(
    readonly subject: NamedParameter,
    readonly value: UserText,
    readonly reason: string,
  ) {}
}

/** An absent parameter whose schema refused its own default. The reason may quote that default. */
export class DefaultMistake {
  constructor(
    readonly subject: NamedParameter,
    readonly reason: string,
  ) {}
}

const mistakeKinds = [TemplateMistake, OptionMistake, ValueMistake, DefaultMistake];
export type Mistake = InstanceType<(typeof mistakeKinds)[number]>;

export function isMistake(thrown: unknown): thrown is Mistake {
  return mistakeKinds.some((kind) => thrown instanceof kind);
}

export function unknownCommand(node: CommandNode, word: string): TemplateMistake {
  const alternatives = [...node.commands].filter(([, { hidden }]) => !hidden).map(([name]) => name);
  if (hasHelpCommand(node)) alternatives.push("help");
  const details = { quoted: wholeWord(word), alternatives };
  return new TemplateMistake("unknown-command", node.program.texts.unknownCommand, {}, details);
}
