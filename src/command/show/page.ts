// Gathers all that there is to say about a command, as data. help.ts and manual.ts lay it out.
import {
  defaultCommandOf,
  hasHelpCommand,
  valueName,
  versionOwner,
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
  /**
   * "commandGroup" and "optionGroup" list the subcommands or options that declare the same `group`.
   * "commands" and "options" list those that declare none, and "inherited" the parents' options.
   */
  kind: "commands" | "commandGroup" | "operands" | "options" | "optionGroup" | "inherited";
  heading: string;
  rows: HelpRow[];
}

export interface HelpPage {
  /** The words that lead to the command: the names, and what a parent needs between them. */
  name: string;
  /** Each entry is one form of what may follow `name`. */
  usages: readonly string[];
  description: string;
  sections: HelpSection[];
  footer: string;
}

interface PageSettings {
  /**
   * True for a subcommand's part of the manual page. That leaves out the parents' operands and the
   * automatic `--help` and `--version`, since the manual lists them once, further up.
   */
  isNested?: boolean;
}

function requiredOptions({ options }: CommandNode): Parameter[] {
  return options.filter(({ required, hidden }) => required && !hidden);
}

/** The start of the usage line, such as `git remote add`, with each parent's operands in place. */
function wordsLeadingTo(node: CommandNode): string[] {
  const { parent } = node;
  if (!parent) return [node.name];
  // If the subcommand reuses every name of a parent's required option for options of its own, the
  // parent's can be given only before the subcommand's name. So the usage line shows it there.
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

/** The rest of the usage line, such as `[OPTION]... FILE`, for a command that declares no `usage`. */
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

function commandRows(commands: CommandNode[], parent: CommandNode): HelpRow[] {
  const { texts } = parent.program;
  return commands.map((command) => {
    const label = [command.key, ...(command.aliases ?? [])].join(", ");
    const note = command === defaultCommandOf(parent) ? ` (${texts.defaultCommand})` : "";
    return { label, text: (summaryOf(command) + note).trimStart() };
  });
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

/**
 * Collects the options or subcommands that declare a `group`, with the groups in order of first use.
 * Each heading ends in a colon: one is added unless it has one, or the full-width one of CJK text.
 */
function groupsOf<Member extends { group?: string }>(
  members: Member[],
): [heading: string, members: Member[]][] {
  const names = new Set(members.flatMap(({ group }) => group ?? []));
  return Array.from(names, (name) => [
    /[:：]$/.test(name) ? name : `${name}:`,
    members.filter(({ group }) => group === name),
  ]);
}

function commandSections(node: CommandNode): HelpSection[] {
  const { texts } = node.program;
  const commands = visibleCommands(node);
  const ungrouped = commands.filter(({ group }) => group === undefined);
  const rows = commandRows(ungrouped, node);
  if (hasHelpCommand(node)) rows.push({ label: "help", text: texts.helpCommand });
  const plain: HelpSection = { kind: "commands", heading: texts.commands, rows };
  const groups = groupsOf(commands).map(([heading, members]): HelpSection => {
    return { kind: "commandGroup", heading, rows: commandRows(members, node) };
  });
  // A list that has only `help` should not stand above the program's real commands.
  return ungrouped.length > 0 ? [plain, ...groups] : [...groups, plain];
}

function optionSections(node: CommandNode, isNested: boolean): HelpSection[] {
  const { texts } = node.program;
  const options = node.ownOptions.filter(({ hidden }) => !hidden);
  const ungrouped = options.filter(({ group }) => group === undefined);
  const inherited = [...(node.parent?.options ?? [])];
  // These are `--help` and `--version`, where the program does not declare its own.
  const automatic = isNested ? [] : optionTableOf(node).automaticOptions;
  for (const option of automatic) {
    const showsParentsVersion = option.type === "version" && versionOwner(node) !== node;
    if (showsParentsVersion) inherited.push(option);
    else ungrouped.push(option);
  }
  const groups = groupsOf(options).map(([heading, members]): HelpSection => {
    return { kind: "optionGroup", heading, rows: optionRows(members, node) };
  });
  return [
    { kind: "options", heading: texts.options, rows: optionRows(ungrouped, node) },
    ...groups,
    { kind: "inherited", heading: texts.globalOptions, rows: optionRows(inherited, node) },
  ];
}

function sectionsOf(node: CommandNode, isNested: boolean): HelpSection[] {
  const operands = isNested ? node.ownOperands : node.operands;
  const sections: HelpSection[] = [
    ...commandSections(node),
    { kind: "operands", heading: node.program.texts.operands, rows: operandRows(operands, node) },
    ...optionSections(node, isNested),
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
