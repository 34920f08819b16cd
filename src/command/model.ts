// A declaration once it is checked: what parse/ and show/ work on.
import type { Style } from "../argv/index.js";
import type { Texts } from "./texts.js";
import type { SubcommandDeclaration, Ok, OptionDeclaration, ProgramFields } from "./types.js";

/** An option or an operand. */
export interface Parameter extends OptionDeclaration {
  readonly key: string;
  readonly isOperand: boolean;
  readonly afterDashes?: boolean;
  readonly letters: readonly string[];
  /** Without the negated ones. */
  readonly longNames: readonly string[];
}

/** What holds for the whole program. */
export interface ProgramSettings extends ProgramFields {
  readonly texts: Texts;
  readonly style: Style | undefined;
}

/** The program, or one of its subcommands. */
export interface CommandNode extends Omit<
  SubcommandDeclaration,
  "options" | "operands" | "commands"
> {
  readonly program: ProgramSettings;
  readonly parent: CommandNode | undefined;
  /** Its declared name among its parent's commands. */
  readonly word: string;
  /** The subcommands' names, between spaces. */
  readonly path: string;
  /** The program's name and the path. */
  readonly name: string;
  /** Its parents' options, then its own; and so for operands. */
  readonly options: readonly Parameter[];
  readonly operands: readonly Parameter[];
  /** By name and by alias. */
  readonly commands: Map<string, CommandNode>;
  readonly check?: ((result: Ok) => unknown) | undefined;
  readonly run?: ((result: Ok) => unknown) | undefined;
}

/** From the program down to the node. */
export function lineage(node: CommandNode | undefined): CommandNode[] {
  return node ? [...lineage(node.parent), node] : [];
}

/** The nearest command that has this field: the node itself, or one above it. */
export function nearest(node: CommandNode, field: keyof CommandNode): CommandNode | undefined {
  return lineage(node).findLast((one) => one[field] !== undefined);
}

export function own(node: CommandNode, kind: "options" | "operands"): Parameter[] {
  return node[kind].slice(node.parent?.[kind].length);
}

export function visibleCommands({ commands }: CommandNode): CommandNode[] {
  return [...new Set(commands.values())].filter(({ hidden }) => !hidden);
}

/** A command with subcommands has `help` too, unless that word could be an operand of its own. */
export function hasHelpCommand(node: CommandNode): boolean {
  return node.commands.size > 0 && !node.commands.has("help") && own(node, "operands").length === 0;
}

/** `--help` and `--version`, unless they are taken. */
export function automaticOptions(node: CommandNode): Parameter[] {
  const wanted = nearest(node, "version") ? (["help", "version"] as const) : (["help"] as const);
  const isTaken = (name: string) =>
    node.options.some(
      ({ key, type, longNames }) => longNames.includes(name) || (key === name && type === name),
    );
  return wanted
    .filter((key) => !isTaken(key))
    .map((key) => ({ key, type: key, isOperand: false, letters: [], longNames: [key] }));
}

/** The name of its value in the help. */
export function valueName({ key, value, type }: Parameter): string {
  return value ?? (type === "completion" ? "SHELL" : key.toUpperCase());
}

/** What messages call it. */
export function displayName(parameter: Parameter): string {
  if (parameter.isOperand) return valueName(parameter);
  return parameter.longNames.length > 0
    ? `--${parameter.longNames[0]}`
    : `-${parameter.letters[0]}`;
}

/** What stands before a flag's long names to turn it off. */
export function negationOf({ negatable }: Parameter): string | undefined {
  return negatable === true ? "no-" : negatable || undefined;
}

/** Whether it prints something and exits, and so has no place in a result. */
export function showsText({ type }: Parameter): boolean {
  return type === "help" || type === "version" || type === "completion";
}

export function takesValue({ type }: Parameter): boolean {
  return type !== "flag" && type !== "count" && type !== "help" && type !== "version";
}

export function isNumeric({ type }: Parameter): boolean {
  return type === "integer" || type === "bigint" || type === "number";
}

/** How many words an operand cannot do without. */
export function fewestWords({
  required,
  minCount = 0,
  default: fallback,
  defaultFrom,
}: Parameter): number {
  return fallback === undefined && !defaultFrom ? Math.max(required ? 1 : 0, minCount) : 0;
}

export function mostWords({ multiple, maxCount = Infinity }: Parameter): number {
  return multiple ? maxCount : 1;
}

export const shells = ["bash", "zsh", "fish"] as const;
export type Shell = (typeof shells)[number];

export function choicesOf({ type }: Parameter): readonly string[] | undefined {
  if (type === "completion") return shells;
  return Array.isArray(type) ? type : undefined;
}
