// Reads the manual's pages, so that tests check what they say and not a copy of it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../helpers.js";

/** The text of a file, by its path from the project's root. */
export function read(path) {
  return readFileSync(join(root, path), "utf8");
}

/** The fenced code blocks in `text`. */
export function blocksOf(text) {
  const blocks = text.matchAll(/^```(\w+)\n([^]*?)^```$/gm);
  return Array.from(blocks, ([, language, body]) => ({ language, text: body }));
}

/** The text between a heading of the second or third level and the next such heading. */
export function sectionOf(page, heading) {
  const sections = read(page).split(/^###? /m);
  const section = sections.find((text) => text.startsWith(`${heading}\n`));
  assert.ok(section, `${page} has no heading "${heading}"`);
  return section;
}

/** The table under a heading, as rows of cells. The first row is the table's head. */
export function tableOf(page, heading) {
  const [head, , ...body] = sectionOf(page, heading).match(/^\|.*\|$/gm);
  const cellsOf = (line) => line.split("|").slice(1, -1);
  return [head, ...body].map((line) => cellsOf(line).map((cell) => cell.trim()));
}
