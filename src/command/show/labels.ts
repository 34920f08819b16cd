// Writes options and operands as a user would type them: `-o, --output=FILE` and `[FILE]...`.
import {
  arityOf,
  fewestWords,
  negationOf,
  takesValue,
  valueName,
  type CommandNode,
  type Parameter,
} from "../model.js";
import { optionTableOf } from "../option-table.js";

/** An option's names with their dashes. */
interface NamesInForce {
  letters: string[];
  longNames: string[];
}

/** Lists the names that reach the option at `node`, where a subcommand may have taken some over. */
function namesAt(node: CommandNode, option: Parameter): NamesInForce {
  const table = optionTableOf(node);
  const reaches = (name: string) => table.longNames.get(name)?.parameter === option;
  const negation = negationOf(option);
  const longNames = option.longNames.flatMap((name) => {
    if (negation === undefined) return reaches(name) ? [name] : [];
    const inForce = [name, negation + name].filter(reaches);
    return inForce.length === 2 ? [`[${negation}]${name}`] : inForce;
  });
  const letters = option.letters.filter((one) => table.letters.get(one)?.parameter === option);
  return {
    letters: letters.map((letter) => `-${letter}`),
    longNames: longNames.map((name) => `--${name}`),
  };
}

/** Tells whether the option can still be typed at `node`. */
export function hasNameAt(node: CommandNode, option: Parameter): boolean {
  const { letters, longNames } = namesAt(node, option);
  return letters.length > 0 || longNames.length > 0;
}

/** Writes the words of one occurrence: `X`, `X X`, `X [X]` or `X...`. It shows at least one. */
function valueWords(option: Parameter): string {
  const name = valueName(option);
  if (option.separator) return `${name}${option.separator}...`;
  // A name such as "W H" names each of the words already.
  if (name.includes(" ")) return name;
  const [min, max] = arityOf(option);
  const shown = Math.max(min, 1);
  const words = Array(shown).fill(name).join(" ");
  if (max === shown) return words;
  return max === shown + 1 ? `${words} [${name}]` : `${words}...`;
}

/** Writes what follows an option's last name: `=FILE` or `[=WHEN]`, and after a letter no "=". */
function valueSuffix(option: Parameter, followsLongName: boolean): string {
  if (!takesValue(option)) return "";
  const words = valueWords(option);
  const isOptional = arityOf(option)[0] === 0;
  if (followsLongName) return isOptional ? `[=${words}]` : `=${words}`;
  return isOptional ? `[${words}]` : ` ${words}`;
}

/** Writes all of an option's names, for its row in the help. */
export function optionLabel(node: CommandNode, option: Parameter): string {
  const { letters, longNames } = namesAt(node, option);
  // Long names line up, whether or not a letter stands before them.
  const indent = letters.length > 0 ? "" : "    ";
  return indent + [...letters, ...longNames].join(", ") + valueSuffix(option, longNames.length > 0);
}

/** Writes one of an option's names, for a usage line. */
export function optionUsage(node: CommandNode, option: Parameter): string {
  const { letters, longNames } = namesAt(node, option);
  // A usage line shows the word that gives a flag, without the prefix that would turn it off.
  const name = longNames[0]?.replace(`[${negationOf(option)}]`, "") ?? letters[0];
  return name + valueSuffix(option, longNames.length > 0);
}

function isNeeded(operand: Parameter): boolean {
  return fewestWords(operand) > 0;
}

function operandLabel(operand: Parameter): string {
  const name = isNeeded(operand) ? valueName(operand) : `[${valueName(operand)}]`;
  return operand.multiple ? `${name}...` : name;
}

/** Writes a command's own operands, for a usage line. */
export function operandUsage({ ownOperands }: CommandNode): string[] {
  const before = ownOperands.filter(({ afterDashes }) => !afterDashes).map(operandLabel);
  const after = ownOperands.filter(({ afterDashes }) => afterDashes);
  if (after.length === 0) return before;
  const tail = `-- ${after.map(operandLabel).join(" ")}`;
  return [...before, after.some(isNeeded) ? tail : `[${tail}]`];
}
