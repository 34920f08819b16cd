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

/**
 * Tells whether `holds` is true of the command's default command, or of that one's, and so on. Each
 * may be a function, so this is asked only where the command itself leaves the answer open.
 */
function holdsByDefault(node: CommandNode, holds: (command: CommandNode) => boolean): boolean {
  const child = defaultCommandOf(node);
  return child !== undefined && (holds(child) || holdsByDefault(child, holds));
}

/**
 * Tells whether the word names declared options here, though perhaps ambiguously. A default command
 * needs no name on the line, so its options count here too.
 */
export function isDeclaredOption(node: CommandNode, word: string): boolean {
  const hasPrefix = withoutPrefix(node.program, word) !== word;
  const declares = (one: CommandNode) => readWord(one, word, undefined)?.isDeclared === true;
  return hasPrefix && (declares(node) || holdsByDefault(node, declares));
}

function isSubcommandName(node: CommandNode, word: string): boolean {
  const hasIt = (one: CommandNode) =>
    one.commands.has(word) || (word === "help" && hasHelpCommand(one));
  return hasIt(node) || holdsByDefault(node, hasIt);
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
  if (word === "--") return false;
  if (isNumeric(option) && negativeNumberStart.test(word)) return !isDeclaredOption(node, word);
  const looksLikeOption = readWord(node, word, undefined) !== undefined;
  return !looksLikeOption && !isDeclaredOption(node, word) && !isSubcommandName(node, word);
}

/** How well a word fits an option. A higher number is a better fit. */
const fit = { noneOrAbbreviated: 0, firstLetter: 1, nameInOtherCase: 2, exactName: 3 };

/** Rates how well the word fits any of these options of `node`. */
function fitOf(word: string, node: CommandNode, options: readonly Parameter[]): number {
  const rules = { ...readingRulesAt(node), abbreviations: "none" } as const;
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
  // Only another spelling can read one word as two different names.
  const unbeatableFit = node.program.spelling ? fit.exactName : fit.firstLetter;
  if (ownFit >= unbeatableFit) return false;
  return holdsByDefault(node, (child) => fitOf(word, child, optionsAddedBy(child, node)) > ownFit);
}
