// Questions that the scan asks about a word before it takes the word.
import {
  defaultCommandOf,
  hasHelpCommand,
  isNumeric,
  type CommandNode,
  type Parameter,
} from "../model.js";
import { optionTableOf } from "../option-table.js";
import { readingRulesAt, readWord, withoutPrefix, type WordReading } from "./word.js";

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

/** Tells whether the word names declared options here, though perhaps ambiguously. */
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
 * Tells whether an option that could do without another value consumes this word. It consumes
 * anything but an option, `--` or a subcommand's name. To a numeric option, `-5` is a value.
 */
export function isOptionalValue(node: CommandNode, option: Parameter, word: string): boolean {
  if (word === "--" || isSubcommandName(node, word) || isDeclaredOption(node, word)) return false;
  if (isNumeric(option) && negativeNumberStart.test(word)) return true;
  const looksLikeOption = readWord(node, word, undefined) !== undefined;
  return !looksLikeOption;
}

/** How well a word fits an option. A higher number is a better fit. */
const fit = { noneOrAbbreviated: 0, firstLetter: 1, nameInOtherCase: 2, exactName: 3 };

/** Rates how well the word fits any of these options of `node`. */
function fitOf(word: string, node: CommandNode, options: readonly Parameter[]): number {
  const rules = { ...readingRulesAt(node), abbreviations: false };
  const reading = readWord(node, word, undefined, rules);
  if (!reading?.isDeclared) return fit.noneOrAbbreviated;
  const { name, parameter } = reading.steps[0]!.names[0]!;
  if (!options.includes(parameter)) return fit.noneOrAbbreviated;
  const typed = withoutPrefix(node.program, word).split(/[:=]/, 1)[0]!;
  if (typed === name) return fit.exactName;
  return typed.toLowerCase() === name.toLowerCase() ? fit.nameInOtherCase : fit.firstLetter;
}

/** Lists the default command's own options, and its `--version` if `node` has none. */
function optionsAddedBy(child: CommandNode, node: CommandNode): Parameter[] {
  const { longNames } = optionTableOf(node);
  const automatic = optionTableOf(child).automaticOptions.filter(({ key }) => !longNames.has(key));
  return [...child.ownOptions, ...automatic];
}

/**
 * An option goes to the default command if `node` does not declare it, or if it fits one of the
 * default command's options better. The automatic `--help` of `node` yields to a declared one.
 */
export function isForDefaultCommand(
  node: CommandNode,
  word: string,
  reading: WordReading,
): boolean {
  if (!reading.isDeclared) return true;
  const ownFit = fitOf(word, node, node.options);
  return defaultCommandsOf(node).some(
    (child) => fitOf(word, child, optionsAddedBy(child, node)) > ownFit,
  );
}
