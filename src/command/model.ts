// A declaration after it has been checked. declare/ builds this tree, and the other folders read it.
import type { Style } from "../argv/index.js";
import type { Texts } from "./texts.js";
import type { Ok, OptionDeclaration, ProgramFields, SubcommandDeclaration } from "./types.js";

/** An option or an operand. It has the fields that were declared, and these. */
export interface Parameter extends OptionDeclaration {
  /** Its key in the declaration, and so in the result. */
  readonly key: string;
  readonly isOperand: boolean;
  readonly afterDashes?: boolean;
  /** The option's `short`, and its aliases of one character. */
  readonly letters: readonly string[];
  /** The option's long name and its longer aliases, without dashes. Negations are not listed. */
  readonly longNames: readonly string[];
  /** A long name that is accepted and never shown: `user-i-ds` beside `user-ids`. */
  readonly unlistedName?: string;
}

/** The settings that hold for every command of the program. */
export interface ProgramSettings extends ProgramFields {
  /** The English texts, with the program's replacements. */
  readonly texts: Texts;
  readonly errorStatus: number;
  /** The spelling that is accepted besides GNU's, if there is one. */
  readonly style: Style | undefined;
}

/**
 * One command's subcommands. One that is declared as a function is called and checked when it is
 * first needed, so ask for no more than the line needs. Iterating gives every key and alias.
 */
export interface Subcommands extends Iterable<[name: string, command: CommandNode]> {
  /** The number of keys. It needs no subcommand. */
  readonly size: number;
  /** Finds a subcommand by its key, which needs only that one, or by an alias, which needs all. */
  get(name: string): CommandNode | undefined;
  /** Like `get`, but a key needs no subcommand. */
  has(name: string): boolean;
  /** Lists the subcommands in the order of the declaration. */
  all(): CommandNode[];
}

/** The program itself, or one of its subcommands. */
export interface CommandNode extends Omit<
  SubcommandDeclaration,
  "options" | "operands" | "commands"
> {
  readonly program: ProgramSettings;
  readonly parent: CommandNode | undefined;
  /** The command's key among its parent's commands: `"add"`. It is empty for the program. */
  readonly key: string;
  /** The keys that lead to the command: `"remote add"`. It is empty for the program. */
  readonly path: string;
  /** The name that messages start with: `"git remote add"`. */
  readonly name: string;
  readonly ownOptions: readonly Parameter[];
  readonly ownOperands: readonly Parameter[];
  /** The options of the command's parents, followed by its own. */
  readonly options: readonly Parameter[];
  /** The operands of the command's parents, followed by its own. */
  readonly operands: readonly Parameter[];
  readonly commands: Subcommands;
  /** As declared here, or else as inherited from the parent. */
  readonly stopAtOperand: boolean;
  /** As declared here, or else as inherited from the parent. */
  readonly unknownOptions: "error" | "operands";
  readonly check?: ((result: Ok) => unknown) | undefined;
  readonly run?: ((result: Ok) => unknown) | undefined;
}

/** Lists the commands from the program down to `node`. */
export function lineage(node: CommandNode | undefined): CommandNode[] {
  return node ? [...lineage(node.parent), node] : [];
}

/** Finds the command whose version `--version` shows at `node`: itself, or its nearest parent. */
export function versionOwner(node: CommandNode | undefined): CommandNode | undefined {
  return lineage(node).findLast(({ version }) => version !== undefined);
}

/** Lists the command and all those under it, hidden or not, each before its own subcommands. */
export function commandAndDescendants(node: CommandNode): CommandNode[] {
  return [node, ...node.commands.all().flatMap(commandAndDescendants)];
}

export function visibleCommands(node: CommandNode): CommandNode[] {
  return node.commands.all().filter(({ hidden }) => !hidden);
}

export function defaultCommandOf(node: CommandNode): CommandNode | undefined {
  return node.defaultCommand === undefined ? undefined : node.commands.get(node.defaultCommand);
}

/** A command with subcommands gets `help` as one more, unless that word could be its operand. */
export function hasHelpCommand(node: CommandNode): boolean {
  return node.commands.size > 0 && node.ownOperands.length === 0 && !node.commands.has("help");
}

/** The name that stands for the parameter's value in the help, such as `FILE`. */
export function valueName({ key, value, type }: Parameter): string {
  return value ?? (type === "completion" ? "SHELL" : key.toUpperCase());
}

/** The name that messages use for the parameter: `--output`, `-o` or `FILE`. */
export function displayName(parameter: Parameter): string {
  const { isOperand, longNames, letters } = parameter;
  if (isOperand) return valueName(parameter);
  return longNames.length > 0 ? `--${longNames[0]}` : `-${letters[0]}`;
}

export function acceptedLongNames({ longNames, unlistedName }: Parameter): readonly string[] {
  return unlistedName === undefined ? longNames : [...longNames, unlistedName];
}

/** The prefix that turns a flag off, such as `"no-"`, if the flag has one. */
export function negationOf({ negatable }: Parameter): string | undefined {
  if (negatable === true) return "no-";
  return negatable || undefined;
}

/** An option like `--help` shows a text in place of a result, so it has no key in any result. */
export function showsText({ type }: Parameter): boolean {
  return type === "help" || type === "version" || type === "completion";
}

export function takesValue({ type }: Parameter): boolean {
  return type !== "flag" && type !== "count" && type !== "help" && type !== "version";
}

export function isNumeric({ type }: Parameter): boolean {
  return type === "integer" || type === "bigint" || type === "number";
}

/** The fewest and the most values that one occurrence of an option takes, if it takes any. */
export function arityOf({ arity = 1, implied }: Parameter): readonly [min: number, max: number] {
  if (implied !== undefined) return [0, 1];
  return typeof arity === "number" ? [arity, arity] : arity;
}

/** A schema describes one word, so its default cannot stand in for an array. */
export function leavesDefaultToSchema(parameter: Parameter): boolean {
  const { defaultFrom, required, multiple, arity } = parameter;
  return parameter.default === undefined && !defaultFrom && !required && !multiple && !arity;
}

/** The number of words that an operand cannot do without. */
export function fewestWords(operand: Parameter): number {
  if (operand.default !== undefined || operand.defaultFrom) return 0;
  return Math.max(operand.required ? 1 : 0, operand.minCount ?? 0);
}

/** The number of words that an operand can hold. */
export function mostWords({ multiple, maxCount = Infinity }: Parameter): number {
  return multiple ? maxCount : 1;
}

export const shells = ["bash", "zsh", "fish"] as const;
export type Shell = (typeof shells)[number];

/** The only words that the parameter accepts, if it has such a list. */
export function choicesOf({ type }: Parameter): readonly string[] | undefined {
  if (type === "completion") return shells;
  return Array.isArray(type) ? type : undefined;
}
