// Gathers all that there is to say about a command, as data. help.ts and manual.ts lay it out.
import {
  defaultCommandOf,
  hasHelpCommand,
  valueName,
  visibleCommands,
  type CommandNode,
  type Parameter,
} from "../model.js";
import { optionTableOf } from "../option-table.js";
import { describeParameter, summaryOf } from "./describe.js";
import { hasNameAt, operandUsage, optionLabel, optionUsage } from "./labels.js";

export interface HelpRow {
  label: string;
  text: string;
}

export interface HelpSection {
  /** A "group" holds the options that have one `group`, and "inherited" those of the parents. */
  kind: "commands" | "operands" | "options" | "group" | "inherited";
  heading: string;
  rows: HelpRow[];
}

export interface HelpPage {
  /** The words that lead to the command: the names, and any parent's operands between them. */
  name: string;
  /** Each entry is one form of what may follow `name`. */
  usages: readonly string[];
  description: string;
  sections: HelpSection[];
  footer: string;
}

interface PageSettings {
  /** Whether the page stands inside the program's, which lists parents' operands and `--help`. */
  isNested?: boolean;
}

function requiredOptions({ options }: CommandNode): Parameter[] {
  return options.filter(({ required, hidden }) => required && !hidden);
}

function wordsLeadingTo(node: CommandNode): string[] {
  const { parent } = node;
  if (!parent) return [node.name];
  // An option whose names have all been taken over can be given only before the subcommand.
  const givenEarly = requiredOptions(parent).filter(
    (option) => hasNameAt(parent, option) && !hasNameAt(node, option),
  );
  return [
    ...wordsLeadingTo(parent),
    ...givenEarly.map((option) => optionUsage(parent, option)),
    ...operandUsage(parent),
    node.key,
  ];
}

function derivedUsage(node: CommandNode): string {
  const { usageOptions, usageCommand } = node.program.texts;
  const required = requiredOptions(node).filter((option) => hasNameAt(node, option));
  const words = [
    usageOptions,
    ...required.map((option) => optionUsage(node, option)),
    ...operandUsage(node),
  ];
  if (node.commands.size > 0) {
    const isOptional = node.run !== undefined || node.defaultCommand !== undefined;
    words.push(isOptional ? `[${usageCommand}]` : usageCommand);
  }
  return words.join(" ");
}

function commandRows(node: CommandNode): HelpRow[] {
  const { texts } = node.program;
  const rows = visibleCommands(node).map((command) => {
    const label = [command.key, ...(command.aliases ?? [])].join(", ");
    const note = command === defaultCommandOf(node) ? ` (${texts.defaultCommand})` : "";
    return { label, text: (summaryOf(command) + note).trimStart() };
  });
  if (hasHelpCommand(node)) rows.push({ label: "help", text: texts.helpCommand });
  return rows;
}

/** An operand with nothing to say about it is left out, since the usage line names it. */
function operandRows(operands: readonly Parameter[], { program }: CommandNode): HelpRow[] {
  return operands
    .map((operand) => ({
      label: valueName(operand),
      text: describeParameter(operand, program.texts),
    }))
    .filter(({ text }) => text !== "");
}

function optionRows(options: readonly Parameter[], node: CommandNode): HelpRow[] {
  return options
    .filter((option) => !option.hidden && hasNameAt(node, option))
    .map((option) => ({
      label: optionLabel(node, option),
      text: describeParameter(option, node.program.texts),
    }));
}

/** The groups are in the order of their first visible options. */
function groupSections(node: CommandNode): HelpSection[] {
  const grouped = node.ownOptions.filter(({ group, hidden }) => group !== undefined && !hidden);
  const names = new Set(grouped.map(({ group }) => group!));
  return Array.from(names, (name) => {
    const members = grouped.filter(({ group }) => group === name);
    const heading = /[:：]$/.test(name) ? name : `${name}:`;
    return { kind: "group", heading, rows: optionRows(members, node) };
  });
}

function sectionsOf(node: CommandNode, isNested: boolean): HelpSection[] {
  const { texts } = node.program;
  const operands = isNested ? node.ownOperands : node.operands;
  const options = node.ownOptions.filter(({ group }) => group === undefined);
  if (!isNested) options.push(...optionTableOf(node).automaticOptions);
  const inherited = node.parent?.options ?? [];

  const sections: HelpSection[] = [
    { kind: "commands", heading: texts.commands, rows: commandRows(node) },
    { kind: "operands", heading: texts.operands, rows: operandRows(operands, node) },
    { kind: "options", heading: texts.options, rows: optionRows(options, node) },
    ...groupSections(node),
    { kind: "inherited", heading: texts.globalOptions, rows: optionRows(inherited, node) },
  ];
  return sections.filter(({ rows }) => rows.length > 0);
}

export function pageOf(node: CommandNode, { isNested = false }: PageSettings = {}): HelpPage {
  const { usage = derivedUsage(node), description = "", footer = "" } = node;
  return {
    name: wordsLeadingTo(node).join(" "),
    usages: typeof usage === "string" ? [usage] : usage,
    description,
    sections: sectionsOf(node, isNested),
    footer,
  };
}
