// Lays a command's help out for a terminal, in the manner of GNU's programs.
import type { CommandNode } from "../model.js";
import type { Texts } from "../texts.js";
import { beside, widthOf, wrap } from "./layout.js";
import { pageOf, type HelpPage, type HelpRow, type HelpSection } from "./page.js";

const rowIndent = "  ";
/** The fewest spaces between a row's label and its text. */
const rowGap = 2;
/** The rows' texts start between these columns, unless the terminal is very narrow. */
const leftmostTextColumn = 8;
const rightmostTextColumn = 30;

/** Finds the column where the texts start. A label that is too long for it gets its own line. */
function textColumnFor(sections: HelpSection[], width: number): number {
  const limit = Math.min(rightmostTextColumn, Math.floor(width / 2));
  let column = Math.min(leftmostTextColumn, limit);
  for (const { label } of sections.flatMap(({ rows }) => rows)) {
    const needed = widthOf(rowIndent + label) + rowGap;
    if (needed <= limit) column = Math.max(column, needed);
  }
  return column;
}

function usageLines({ name, usages }: HelpPage, texts: Texts, width: number): string[] {
  return usages.flatMap((usage, nth) => {
    const start = `${nth === 0 ? texts.usage : texts.usageOr} ${name}`;
    const column = Math.min(widthOf(start) + 1, Math.floor(width / 2));
    return beside(start, usage, { column, width, gap: 1 });
  });
}

function paragraphLines(text: string, width: number): string[] {
  return text === "" ? [] : wrap(text.trimEnd(), width);
}

/** Gives one block of lines for each heading. A group that has another section's heading joins it. */
function sectionBlocks(sections: HelpSection[], width: number): string[][] {
  const rowsByHeading = new Map<string, HelpRow[]>();
  for (const { heading, rows } of sections) {
    rowsByHeading.set(heading, (rowsByHeading.get(heading) ?? []).concat(rows));
  }
  const columns = { column: textColumnFor(sections, width), width, gap: rowGap };
  return Array.from(rowsByHeading, ([heading, rows]) => [
    heading,
    ...rows.flatMap(({ label, text }) => beside(rowIndent + label, text, columns)),
  ]);
}

export function helpOf(node: CommandNode, width: number): string {
  const page = pageOf(node);
  const blocks = [
    [...usageLines(page, node.program.texts, width), ...paragraphLines(page.description, width)],
    ...sectionBlocks(page.sections, width),
    paragraphLines(page.footer, width),
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}
