// A command's help, in the GNU layout.
import type { CommandNode } from "../model.js";
import { beside, widthOf, wrap } from "./layout.js";
import { pageOf } from "./page.js";

/** The furthest that descriptions start from the left. */
const widestColumn = 30;

export function helpOf(node: CommandNode, width: number): string {
  const { texts } = node.program;
  const { name, usages, description, sections, footer } = pageOf(node);
  const half = Math.floor(width / 2);
  const rows = sections.flatMap((section) =>
    section.rows.map(({ label, text }) => ({
      heading: section.heading,
      label: `  ${label}`,
      text,
    })),
  );
  const furthest = Math.min(widestColumn, half);
  const fitting = rows
    .map(({ label }) => widthOf(label) + 2)
    .filter((needed) => needed <= furthest);
  const column = Math.max(Math.min(8, furthest), ...fitting);

  const usageLines = usages.flatMap((usage, nth) => {
    const start = `${nth ? texts.usageOr : texts.usage} ${name}`;
    return beside(start, usage, Math.min(widthOf(start) + 1, half), width, 1);
  });
  const paragraph = (text: string) => (text ? wrap(text.trimEnd(), width) : []);
  // A group may have the heading of another section, and then joins it.
  const lists = [...new Set(rows.map(({ heading }) => heading))].map((heading) => [
    heading,
    ...rows
      .filter((row) => row.heading === heading)
      .flatMap(({ label, text }) => beside(label, text, column, width)),
  ]);
  return [[...usageLines, ...paragraph(description)], ...lists, paragraph(footer)]
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}
