// The manual page, from the same data as the help.
import { displayName, own, visibleCommands, type CommandNode } from "../model.js";
import { fill } from "../texts.js";
import { pageOf, summaryOf, type Page, type Section } from "./page.js";
import { document, list, nameLine, paragraphs, section, synopsis } from "./roff.js";

function descendants(node: CommandNode): CommandNode[] {
  return visibleCommands(node).flatMap((command) => [command, ...descendants(command)]);
}

function rowsOf({ sections }: Page, ...kinds: Section["kind"][]): string[] {
  return list(sections.flatMap(({ kind, rows }) => (kinds.includes(kind) ? rows : [])));
}

function apart(...blocks: string[][]): string[] {
  return blocks
    .filter((lines) => lines.length > 0)
    .flatMap((lines, nth) => (nth && lines[0] !== ".TP" ? [".PP", ...lines] : lines));
}

function commandLines(node: CommandNode): string[] {
  const page = pageOf(node, { isPart: true });
  const body = apart(
    synopsis(page.name, page.usages),
    paragraphs(page.description),
    rowsOf(page, "commands", "operands", "options", "group"),
    paragraphs(page.footer),
  );
  return section(node.name, body, "SS");
}

function environmentLines(nodes: CommandNode[]): string[] {
  const rows = nodes.flatMap((node) =>
    own(node, "options")
      .filter(({ env, hidden }) => env && !hidden)
      .map((parameter) => ({
        label: parameter.env!,
        text: fill(node.program.texts.manVariable, {
          option: `${node.path} ${displayName(parameter)}`.trimStart(),
        }),
      })),
  );
  return list(rows);
}

export function manPage(root: CommandNode): string {
  const { name, version, program } = root;
  const { texts, errorStatus = 2 } = program;
  const page = pageOf(root);
  const commands = descendants(root);
  const groups = page.sections
    .filter(({ kind }) => kind === "group")
    .flatMap(({ heading, rows }) => section(heading.slice(0, -1), list(rows), "SS"));
  const statuses = [
    { label: "0", text: texts.manSuccess },
    { label: String(errorStatus), text: texts.manMistake },
  ];
  return document(name, version ? `${name} ${version}` : name, [
    ...section(texts.manName, nameLine(name, summaryOf(root))),
    ...section(texts.manSynopsis, synopsis(name, page.usages)),
    ...section(
      texts.manDescription,
      apart(paragraphs(page.description), rowsOf(page, "operands"), paragraphs(page.footer)),
    ),
    ...section(texts.manOptions, [...rowsOf(page, "options"), ...groups]),
    ...section(texts.manCommands, [...rowsOf(page, "commands"), ...commands.flatMap(commandLines)]),
    ...section(texts.manEnvironment, environmentLines([root, ...commands])),
    ...section(texts.manStatus, list(statuses)),
  ]);
}
