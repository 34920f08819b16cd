// A declaration once it is checked: what parse/ and show/ work on.
import type { Style } from "../argv/index.js";
import type { Texts } from "./texts.js";
import type { Level, Ok, OptionDeclaration, Program } from "./types.js";

/** An option or an operand. */
export interface Item extends OptionDeclaration {
  readonly key: string;
  readonly isOperand: boolean;
  readonly afterDashes?: boolean;
  readonly letters: readonly string[];
  /** Without the negated ones. */
  readonly longNames: readonly string[];
}

/** What holds for the whole program. */
export interface Settings extends Program {
  readonly texts: Texts;
  readonly style: Style | undefined;
}

/** The program, or one of its subcommands. */
export interface Node extends Omit<Level, "options" | "operands" | "commands"> {
  readonly program: Settings;
  readonly parent: Node | undefined;
  /** Its declared name among its parent's commands. */
  readonly word: string;
  /** The subcommands' names, between spaces. */
  readonly path: string;
  /** The program's name and the path. */
  readonly name: string;
  /** Its parents' options, then its own; and so for operands. */
  readonly options: readonly Item[];
  readonly operands: readonly Item[];
  /** By name and by alias. */
  readonly commands: Map<string, Node>;
  readonly check?: ((result: Ok) => unknown) | undefined;
  readonly run?: ((result: Ok) => unknown) | undefined;
}

/** From the program down to the node. */
export function lineage(node: Node | undefined): Node[] {
  return node ? [...lineage(node.parent), node] : [];
}

/** The nearest command that has this field: the node itself, or one above it. */
export function nearest(node: Node, field: keyof Node): Node | undefined {
  return lineage(node).findLast((one) => one[field] !== undefined);
}

export function own(node: Node, kind: "options" | "operands"): Item[] {
  return node[kind].slice(node.parent?.[kind].length);
}

export function visibleCommands({ commands }: Node): Node[] {
  return [...new Set(commands.values())].filter(({ hidden }) => !hidden);
}

/** A command with subcommands has `help` too, unless that word could be an operand of its own. */
export function hasHelpCommand(node: Node): boolean {
  return node.commands.size > 0 && !node.commands.has("help") && own(node, "operands").length === 0;
}

/** `--help` and `--version`, unless they are taken. */
export function automaticOptions(node: Node): Item[] {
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
export function valueName({ key, value, type }: Item): string {
  return value ?? (type === "completion" ? "SHELL" : key.toUpperCase());
}

/** What messages call it. */
export function nameOf(item: Item): string {
  if (item.isOperand) return valueName(item);
  return item.longNames.length > 0 ? `--${item.longNames[0]}` : `-${item.letters[0]}`;
}

/** What stands before a flag's long names to turn it off. */
export function negationOf({ negatable }: Item): string | undefined {
  return negatable === true ? "no-" : negatable || undefined;
}

/** Whether it prints something and exits, and so has no place in a result. */
export function shows({ type }: Item): boolean {
  return type === "help" || type === "version" || type === "completion";
}

export function takesValue({ type }: Item): boolean {
  return type !== "flag" && type !== "count" && type !== "help" && type !== "version";
}

export function isNumeric({ type }: Item): boolean {
  return type === "integer" || type === "bigint" || type === "number";
}

/** How many words an operand cannot do without. */
export function fewestWords({
  required,
  minCount = 0,
  default: fallback,
  defaultFrom,
}: Item): number {
  return fallback === undefined && !defaultFrom ? Math.max(required ? 1 : 0, minCount) : 0;
}

export function mostWords({ multiple, maxCount = Infinity }: Item): number {
  return multiple ? maxCount : 1;
}

export const shells = ["bash", "zsh", "fish"] as const;
export type Shell = (typeof shells)[number];

export function choicesOf({ type }: Item): readonly string[] | undefined {
  if (type === "completion") return shells;
  return Array.isArray(type) ? type : undefined;
}
