// Questions that the scan asks about a word before it takes the word.
import {
  defaultCommandOf,
  hasHelpCommand,
  isNumeric,
  type CommandNode,
  type Parameter,
} from "../model.js";
import { optionTableOf } from "../option-table.js";
import { readingRulesAt, readWord, type ReadingRules, type WordReading } from "./word.js";

const negativeNumberStart = /^-\.?\d/;

/** Lists the command's default command, that one's default command, and so on. */
function defaultCommandsOf(node: CommandNode): CommandNode[] {
  const child = defaultCommandOf(node);
  return child ? [child, ...defaultCommandsOf(child)] : [];
}

/** A default command needs no name on the line, so its options and subcommands count here too. */
function commandsInReach(node: CommandNode): CommandNode[] {
  return [node, ...defaultCommandsOf(node)];
}

/** Tells whether the word would be accepted as an option here: `-v` if it is declared, not `-z`. */
export function isDeclaredOption(node: CommandNode, word: string): boolean {
  return commandsInReach(node).some((one) => readWord(one, word, undefined)?.isDeclared);
}

function isSubcommandName(node: CommandNode, word: string): boolean {
  return commandsInReach(node).some(
    (one) => one.commands.has(word) || (word === "help" && hasHelpCommand(one)),
  );
}

/** `-5` is an operand where the command has a numeric operand, and no option that is a digit. */
export function isNegativeOperand(node: CommandNode, word: string): boolean {
  if (!negativeNumberStart.test(word)) return false;
  return node.ownOperands.some(isNumeric) && !/\d/.test(optionTableOf(node).optstring);
}

/**
 * Tells whether an option that could do without another value takes this word for one. It takes
 * anything but an option, `--` or a subcommand's name. To a numeric option, `-5` is a value.
 */
export function isOptionalValue(node: CommandNode, option: Parameter, word: string): boolean {
  if (word === "--" || isSubcommandName(node, word) || isDeclaredOption(node, word)) return false;
  if (isNumeric(option) && negativeNumberStart.test(word)) return true;
  const looksLikeOption = readWord(node, word, undefined) !== undefined;
  return !looksLikeOption;
}

/** Tells whether the word, read by these rules, names one of these options of `node`. */
function namesOneOf(
  options: readonly Parameter[],
  node: CommandNode,
  word: string,
  rules: ReadingRules,
): boolean {
  const reading = readWord(node, word, undefined, rules);
  if (!reading?.isDeclared) return false;
  return options.includes(reading.steps[0]!.names[0]!.parameter);
}

/**
 * An option goes to the default command if `node` does not declare it. It also goes there if it is
 * the default command's exact name, and fits `node` only loosely: as an abbreviation, in another
 * case, or as an automatic option.
 */
export function isForDefaultCommand(
  node: CommandNode,
  word: string,
  reading: WordReading,
): boolean {
  if (!reading.isDeclared) return true;
  const inFull = { ...readingRulesAt(node), abbreviations: false };
  const inExactCase = { ...inFull, style: inFull.style && { ...inFull.style, ignoreCase: false } };
  for (const rules of [inExactCase, inFull]) {
    if (namesOneOf(node.options, node, word, rules)) return false;
    const children = defaultCommandsOf(node);
    if (children.some((child) => namesOneOf(child.ownOptions, child, word, rules))) return true;
  }
  return false;
}
