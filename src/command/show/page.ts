// What there is to say about a command, as data. The help and the manual page lay it out.
import {
  automaticOptions,
  choicesOf,
  fewestWords,
  hasHelpCommand,
  lineage,
  displayName,
  negationOf,
  own,
  takesValue,
  valueName,
  visibleCommands,
  type Parameter,
  type CommandNode,
} from "../model.js";
import { fill, type Texts } from "../texts.js";
import { constraintOf } from "../values.js";

export interface HelpRow {
  label: string;
  text: string;
}

export interface Section {
  kind: "commands" | "operands" | "options" | "group" | "inherited";
  heading: string;
  rows: HelpRow[];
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
export function helpText({ help, type, text }: Parameter, texts: Texts): string {
  const isUsual =
    text === undefined && (type === "help" || type === "version" || type === "completion");
  return help ?? (isUsual ? texts[`${type}Option`] : "");
}

function describe(parameter: Parameter, texts: Texts): string {
  const note = (text: string, value: unknown) =>
    value !== undefined && !parameter.secret && show(value) && fill(text, { value: show(value) });
  const notes = [
    !(parameter.secret && choicesOf(parameter)) && constraintOf(parameter, texts),
    !parameter.isOperand && parameter.required && texts.required,
    !parameter.isOperand && parameter.multiple && texts.repeatable,
    note(texts.implied, parameter.implied),
    note(texts.default, parameter.default),
    parameter.env && fill(texts.env, { name: parameter.env }),
  ].filter(Boolean);
  return [helpText(parameter, texts), notes.length > 0 && `(${notes.join("; ")})`]
    .filter(Boolean)
    .join(" ");
}

function valueSuffix(parameter: Parameter): string {
  if (!takesValue(parameter)) return "";
  const name = valueName(parameter);
  const names = Array(name.includes(" ") ? 1 : (parameter.arity ?? 1))
    .fill(name)
    .join(" ");
  const value = parameter.separator ? `${names}${parameter.separator}...` : names;
  const isLong = parameter.longNames.length > 0;
  return parameter.implied === undefined
    ? `${isLong ? "=" : " "}${value}`
    : `[${isLong ? "=" : ""}${value}]`;
}

/** An option without the letters that a subcommand has taken over. */
function asSeenFrom(node: CommandNode, parameter: Parameter): Parameter {
  const ownerOf = (letter: string) =>
    node.options.findLast(({ letters }) => letters.includes(letter));
  return {
    ...parameter,
    letters: parameter.letters.filter((letter) => ownerOf(letter) === parameter),
  };
}

function optionLabel(parameter: Parameter): string {
  const negation = parameter.negatable ? `[${negationOf(parameter)}]` : "";
  const names = [
    ...parameter.letters.map((letter) => `-${letter}`),
    ...parameter.longNames.map((name) => `--${negation}${name}`),
  ];
  return (parameter.letters.length > 0 ? "" : "    ") + names.join(", ") + valueSuffix(parameter);
}

function operandWords(operands: Parameter[]): string[] {
  const word = (parameter: Parameter) =>
    (fewestWords(parameter) > 0 ? valueName(parameter) : `[${valueName(parameter)}]`) +
    (parameter.multiple ? "..." : "");
  const after = operands.filter(({ afterDashes }) => afterDashes);
  const before = operands.filter(({ afterDashes }) => !afterDashes).map(word);
  if (after.length === 0) return before;
  const tail = `-- ${after.map(word).join(" ")}`;
  return [...before, after.some((parameter) => fewestWords(parameter) > 0) ? tail : `[${tail}]`];
}

function derivedUsage(node: CommandNode): string {
  const { usageOptions, usageCommand } = node.program.texts;
  const required = node.options.filter((parameter) => parameter.required && !parameter.hidden);
  const command = node.run || node.defaultCommand ? `[${usageCommand}]` : usageCommand;
  return [
    usageOptions,
    ...required.map((parameter) => displayName(parameter) + valueSuffix(parameter)),
    ...operandWords(own(node, "operands")),
    ...(node.commands.size > 0 ? [command] : []),
  ].join(" ");
}

export function summaryOf({ description = "" }: Pick<CommandNode, "description">): string {
  return description.split("\n")[0]!;
}

function commandRows(node: CommandNode): HelpRow[] {
  const { texts } = node.program;
  const isDefault = (command: CommandNode) => command === node.commands.get(node.defaultCommand!);
  const rows = visibleCommands(node).map((command) => ({
    label: [command.word, ...(command.aliases ?? [])].join(", "),
    text: `${summaryOf(command)}${isDefault(command) ? ` (${texts.defaultCommand})` : ""}`.trimStart(),
  }));
  return hasHelpCommand(node) ? [...rows, { label: "help", text: texts.helpCommand }] : rows;
}

function sectionsOf(node: CommandNode, isPart: boolean): Section[] {
  const { texts } = node.program;
  const optionRows = (parameters: readonly Parameter[]) =>
    parameters
      .filter(
        (parameter) =>
          !parameter.hidden && parameter.letters.length + parameter.longNames.length > 0,
      )
      .map((parameter) => ({ label: optionLabel(parameter), text: describe(parameter, texts) }));
  const inGroup = (name?: string) => own(node, "options").filter(({ group }) => group === name);
  const groups = new Set(
    own(node, "options").flatMap(({ group, hidden }) => (group && !hidden ? group : [])),
  );
  const operands = (isPart ? own(node, "operands") : node.operands).map((parameter) => ({
    label: valueName(parameter),
    text: describe(parameter, texts),
  }));
  const inherited = (node.parent?.options ?? []).map((parameter) => asSeenFrom(node, parameter));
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
export function pageOf(node: CommandNode, { isPart = false } = {}): Page {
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
