// What there is to say about a command, as data. The help and the manual page lay it out.
import {
  automaticOptions,
  choicesOf,
  fewestWords,
  hasHelpCommand,
  lineage,
  nameOf,
  negationOf,
  own,
  takesValue,
  valueName,
  visibleCommands,
  type Item,
  type Node,
} from "../model.js";
import { fill, type Texts } from "../texts.js";
import { constraintOf } from "../values.js";

export interface Row {
  label: string;
  text: string;
}

export interface Section {
  kind: "commands" | "operands" | "options" | "group" | "inherited";
  heading: string;
  rows: Row[];
}

export interface Page {
  /** The program's name, then its subcommands' with any operands between them. */
  name: string;
  /** What may follow the name. */
  usages: readonly string[];
  description: string;
  sections: Section[];
  footer: string;
}

function show(value: unknown): string {
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, show).join(", ");
  if (value instanceof Map) return show(Array.from(value, (pair) => pair.map(show).join("=")));
  // Not its own text, which depends on the time zone.
  if (value instanceof Date) return value.toJSON() ?? "";
  if (value === "") return "''";
  const hasOwnText = Object(value).toString && Object(value).toString !== Object.prototype.toString;
  if (hasOwnText) return String(value);
  return JSON.stringify(value, (_, inner) => (typeof inner === "bigint" ? String(inner) : inner));
}

/** Its own help, or the usual one for what it shows. */
export function helpText({ help, type, text }: Item, texts: Texts): string {
  const isUsual =
    text === undefined && (type === "help" || type === "version" || type === "completion");
  return help ?? (isUsual ? texts[`${type}Option`] : "");
}

function describe(item: Item, texts: Texts): string {
  const note = (text: string, value: unknown) =>
    value !== undefined && !item.secret && show(value) && fill(text, { value: show(value) });
  const notes = [
    !(item.secret && choicesOf(item)) && constraintOf(item, texts),
    !item.isOperand && item.required && texts.required,
    !item.isOperand && item.multiple && texts.repeatable,
    note(texts.implied, item.implied),
    note(texts.default, item.default),
    item.env && fill(texts.env, { name: item.env }),
  ].filter(Boolean);
  return [helpText(item, texts), notes.length > 0 && `(${notes.join("; ")})`]
    .filter(Boolean)
    .join(" ");
}

function valueSuffix(item: Item): string {
  if (!takesValue(item)) return "";
  const name = valueName(item);
  const names = Array(name.includes(" ") ? 1 : (item.arity ?? 1))
    .fill(name)
    .join(" ");
  const value = item.separator ? `${names}${item.separator}...` : names;
  const isLong = item.longNames.length > 0;
  return item.implied === undefined
    ? `${isLong ? "=" : " "}${value}`
    : `[${isLong ? "=" : ""}${value}]`;
}

/** An option without the letters that a subcommand has taken over. */
function asSeenFrom(node: Node, item: Item): Item {
  const ownerOf = (letter: string) =>
    node.options.findLast(({ letters }) => letters.includes(letter));
  return { ...item, letters: item.letters.filter((letter) => ownerOf(letter) === item) };
}

function optionLabel(item: Item): string {
  const negation = item.negatable ? `[${negationOf(item)}]` : "";
  const names = [
    ...item.letters.map((letter) => `-${letter}`),
    ...item.longNames.map((name) => `--${negation}${name}`),
  ];
  return (item.letters.length > 0 ? "" : "    ") + names.join(", ") + valueSuffix(item);
}

function operandWords(operands: Item[]): string[] {
  const word = (item: Item) =>
    (fewestWords(item) > 0 ? valueName(item) : `[${valueName(item)}]`) +
    (item.multiple ? "..." : "");
  const after = operands.filter(({ afterDashes }) => afterDashes);
  const before = operands.filter(({ afterDashes }) => !afterDashes).map(word);
  if (after.length === 0) return before;
  const tail = `-- ${after.map(word).join(" ")}`;
  return [...before, after.some((item) => fewestWords(item) > 0) ? tail : `[${tail}]`];
}

function derivedUsage(node: Node): string {
  const { usageOptions, usageCommand } = node.program.texts;
  const required = node.options.filter((item) => item.required && !item.hidden);
  const command = node.run || node.defaultCommand ? `[${usageCommand}]` : usageCommand;
  return [
    usageOptions,
    ...required.map((item) => nameOf(item) + valueSuffix(item)),
    ...operandWords(own(node, "operands")),
    ...(node.commands.size > 0 ? [command] : []),
  ].join(" ");
}

export function summaryOf({ description = "" }: Pick<Node, "description">): string {
  return description.split("\n")[0]!;
}

function commandRows(node: Node): Row[] {
  const { texts } = node.program;
  const isDefault = (command: Node) => command === node.commands.get(node.defaultCommand!);
  const rows = visibleCommands(node).map((command) => ({
    label: [command.word, ...(command.aliases ?? [])].join(", "),
    text: `${summaryOf(command)}${isDefault(command) ? ` (${texts.defaultCommand})` : ""}`.trimStart(),
  }));
  return hasHelpCommand(node) ? [...rows, { label: "help", text: texts.helpCommand }] : rows;
}

function sectionsOf(node: Node, isPart: boolean): Section[] {
  const { texts } = node.program;
  const optionRows = (items: readonly Item[]) =>
    items
      .filter((item) => !item.hidden && item.letters.length + item.longNames.length > 0)
      .map((item) => ({ label: optionLabel(item), text: describe(item, texts) }));
  const inGroup = (name?: string) => own(node, "options").filter(({ group }) => group === name);
  const groups = new Set(
    own(node, "options").flatMap(({ group, hidden }) => (group && !hidden ? group : [])),
  );
  const operands = (isPart ? own(node, "operands") : node.operands).map((item) => ({
    label: valueName(item),
    text: describe(item, texts),
  }));
  const inherited = (node.parent?.options ?? []).map((item) => asSeenFrom(node, item));
  const sections: Section[] = [
    { kind: "commands", heading: texts.commands, rows: commandRows(node) },
    { kind: "operands", heading: texts.operands, rows: operands.filter(({ text }) => text) },
    {
      kind: "options",
      heading: texts.options,
      rows: optionRows([...inGroup(), ...(isPart ? [] : automaticOptions(node))]),
    },
    ...Array.from(groups, (name): Section => ({
      kind: "group",
      heading: name.replace(/[^:：]$/, "$&:"),
      rows: optionRows(inGroup(name)),
    })),
    { kind: "inherited", heading: texts.globalOptions, rows: optionRows(inherited) },
  ];
  return sections.filter(({ rows }) => rows.length > 0);
}

/** As part of its parent's, a page leaves out the operands and automatic options that stand there. */
export function pageOf(node: Node, { isPart = false } = {}): Page {
  const { usage, description = "", footer = "" } = node;
  const steps = lineage(node)
    .slice(1)
    .flatMap(({ parent, word }) => [...operandWords(own(parent!, "operands")), word]);
  const name = [node.program.name, ...steps].join(" ");
  return {
    name,
    usages: [usage ?? derivedUsage(node)].flat(),
    description,
    sections: sectionsOf(node, isPart),
    footer,
  };
}
