// Lays the help of a program and of all its subcommands out as one manual page.
import { commandAndDescendants, displayName, lineage, type CommandNode } from "../model.js";
import { fill } from "../texts.js";
import { summaryOf } from "./describe.js";
import { pageOf, type HelpPage, type HelpRow, type HelpSection } from "./page.js";
import { document, joinBlocks, list, nameLine, paragraphs, section, synopsis } from "./roff.js";

/** The hidden ones are visited too, because `manPage` promises to check every subcommand. */
function visibleDescendants(root: CommandNode): CommandNode[] {
  const descendants = commandAndDescendants(root).slice(1);
  return descendants.filter((node) => !lineage(node).some(({ hidden }) => hidden));
}

/** Makes one list of the rows of those sections that are of these kinds. */
function listOf({ sections }: HelpPage, ...kinds: HelpSection["kind"][]): string[] {
  return list(sections.filter(({ kind }) => kinds.includes(kind)).flatMap(({ rows }) => rows));
}

function descriptionLines(page: HelpPage): string[] {
  return joinBlocks(
    paragraphs(page.description),
    listOf(page, "operands"),
    paragraphs(page.footer),
  );
}

/** Each group gets a subsection, whose title is the group's heading without its colon. */
function subsectionsOf({ sections }: HelpPage, kind: "commandGroup" | "optionGroup"): string[] {
  return sections
    .filter((one) => one.kind === kind)
    .flatMap(({ heading, rows }) => section(heading.slice(0, -1), list(rows), "SS"));
}

function subcommandLines(node: CommandNode): string[] {
  const page = pageOf(node, { isNested: true });
  const body = joinBlocks(
    synopsis(page.name, page.usages),
    paragraphs(page.description),
    listOf(page, "commands", "commandGroup", "operands", "options", "optionGroup"),
    paragraphs(page.footer),
  );
  return section(node.name, body, "SS");
}

function variableRows({ ownOptions, path, program }: CommandNode): HelpRow[] {
  return ownOptions
    .filter(({ env, hidden }) => env !== undefined && !hidden)
    .map((parameter) => {
      const option = `${path} ${displayName(parameter)}`.trimStart();
      return { label: parameter.env!, text: fill(program.texts.manVariable, { option }) };
    });
}

export function manPage(root: CommandNode): string {
  const { name, version } = root;
  const { texts, errorStatus } = root.program;
  const page = pageOf(root);
  const subcommands = visibleDescendants(root);
  const optionLines = [...listOf(page, "options"), ...subsectionsOf(page, "optionGroup")];
  const commandLines = [
    ...listOf(page, "commands"),
    ...subsectionsOf(page, "commandGroup"),
    ...subcommands.flatMap(subcommandLines),
  ];
  const statusRows = [
    { label: "0", text: texts.manSuccess },
    { label: String(errorStatus), text: texts.manMistake },
  ];
  return document(name, version ? `${name} ${version}` : name, [
    ...section(texts.manName, nameLine(name, summaryOf(root))),
    ...section(texts.manSynopsis, synopsis(name, page.usages)),
    ...section(texts.manDescription, descriptionLines(page)),
    ...section(texts.manOptions, optionLines),
    ...section(texts.manCommands, commandLines),
    ...section(texts.manEnvironment, list([root, ...subcommands].flatMap(variableRows))),
    ...section(texts.manStatus, list(statusRows)),
  ]);
}
