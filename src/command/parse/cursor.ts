// Finds what the word under the cursor of a half-typed line could be. It asks the same scan that
// will read the finished line, so that Tab offers only what would be accepted there.
import { arityOf, type CommandNode, type Parameter } from "../model.js";
import { optionTableOf, type OptionTable } from "../option-table.js";
import type { Ok } from "../types.js";
import type { Environment, Line } from "./line.js";
import { operandsOnSide, shareOut } from "./operands.js";
import { Scan } from "./scan.js";
import { Secrets } from "./secrets.js";
import { operandsSoFar, optionsSoFar } from "./so-far.js";

/** An option or an operand that could get the cursor's word as a value. */
export interface Slot {
  parameter: Parameter;
  /** Which word of a `multiple` operand, or of an option's `arity`, it would be. */
  index: number;
  /** Gives the operands' values, as the words before the cursor would then settle them. */
  operandsSoFar(): Record<string, unknown>;
}

/** What the word under the cursor could be. */
export interface Cursor {
  /** The word could be a value in one of these. */
  slots: Slot[];
  /** The typed start of that value. It is only the word's end in `--format=t`. */
  prefix: string;
  /** The word could be the name of an option in one of these tables. */
  optionTables: OptionTable[];
  /** The word could be the name of a subcommand of one of these commands. */
  parents: CommandNode[];
  /** Tells whether a value that is put here would be read as an option instead. */
  isMisread(word: string): boolean;
  /** Gives the options' values, as far as the words before the cursor settle them. */
  optionsSoFar(): Record<string, unknown>;
  /** Tells whether the word could hold the value of a secret option, however it would be read. */
  holdsSecret(): boolean;
  /** Drops each text that holds the value of a secret option. */
  withoutSecrets(texts: string[]): string[];
}

/** This is appended to the cursor's word, to see where the scan puts it. No real word has a NUL. */
const cursorMark = "\0";

function scanLeniently(root: CommandNode, words: string[], env: Environment): Scan {
  const scan = new Scan(root, { words, env }, { isLenient: true });
  scan.readAll();
  return scan;
}

/** `line` is the whole line, with the cursor's word, which may itself hold a secret. */
function withoutSecrets(texts: string[], scan: Scan, line: Line): string[] {
  const resultSoFar = { options: optionsSoFar(scan, line.env) } as Ok;
  const secrets = new Secrets(scan.node, line, resultSoFar);
  return secrets.exist ? texts.filter((text) => secrets.maskIn(text) === text) : texts;
}

/** Lists the operands that could get the next word. That depends on how many words will follow. */
function slotsForNextOperand(scan: Scan): Slot[] {
  const operands = operandsOnSide(scan.node, scan.isAfterDashes);
  const taken = scan.isAfterDashes ? scan.operandsAfterDashes.length : scan.operands.length;
  const slots: Slot[] = [];
  for (let wordCount = 1; wordCount <= operands.length + 1; wordCount++) {
    const share = shareOut(operands, taken + wordCount).find(({ end }) => taken < end);
    if (!share || slots.some(({ parameter }) => parameter === share.operand)) continue;
    slots.push({
      parameter: share.operand,
      index: taken - share.start,
      operandsSoFar: () => operandsSoFar(scan, { operand: share.operand, wordCount }),
    });
  }
  return slots;
}

/** Describes a cursor whose word stands on its own, after all that the scan has read. */
function cursorAfter(scan: Scan, word: string, line: Line): Cursor {
  const cursor: Cursor = {
    slots: [],
    prefix: word,
    optionTables: [],
    parents: [],
    isMisread: (value) => (value === "--" && !scan.isPastOptions) || scan.isOption(value),
    optionsSoFar: () => optionsSoFar(scan, line.env),
    holdsSecret: () => new Secrets(scan.node, line, undefined).harmlessStartOf(word) !== word,
    withoutSecrets: (texts) => withoutSecrets(texts, scan, line),
  };
  if (scan.isLost) return cursor;

  // The word may be for this command, or for the default commands below it.
  for (;;) {
    if (!scan.isPastOptions && !scan.wantsHelp) cursor.optionTables.push(optionTableOf(scan.node));
    if (scan.isAtCommand || scan.wantsHelp) cursor.parents.push(scan.node);
    else cursor.slots.push(...slotsForNextOperand(scan));
    if (!scan.isAtCommand || !scan.defaultCommand) return cursor;
    scan.enter(scan.defaultCommand);
  }
}

/** `before` holds the words between the program's name and `word`, which ends at the cursor. */
export function cursorAt(
  root: CommandNode,
  before: string[],
  word: string,
  env: Environment,
): Cursor {
  const line = { words: [...before, word], env };
  const ownWord = cursorAfter(scanLeniently(root, before, env), word, line);
  const marked = scanLeniently(root, [...before, word + cursorMark], env);
  // The last option is taken off, so that one whose value is being typed is not yet "so far".
  const occurrence = marked.occurrences.pop();
  const value = occurrence?.values.at(-1);
  if (!occurrence || !value?.text.endsWith(cursorMark)) return ownWord;

  const { parameter, values } = occurrence;
  const typed = value.text.slice(0, -cursorMark.length);
  // Where the option could do without this word, it may yet grow into a subcommand's name.
  const isOptional = values.length > arityOf(parameter)[0] && value.text === value.word;
  return {
    slots: [{ parameter, index: values.length - 1, operandsSoFar: () => operandsSoFar(marked) }],
    prefix: parameter.separator ? typed.split(parameter.separator).at(-1)! : typed,
    optionTables: isOptional ? ownWord.optionTables : [],
    parents: isOptional ? ownWord.parents : [],
    isMisread: () => false,
    optionsSoFar: () => optionsSoFar(marked, env),
    holdsSecret: ownWord.holdsSecret,
    withoutSecrets: (texts) => withoutSecrets(texts, marked, line),
  };
}
