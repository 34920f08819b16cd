// Makes the manual page of one of this package's commands, from the text of its --help.
//
// That text is blocks with an empty line between them: the usage lines with the description, any
// number of blocks of options, "Example:" and "Status:".
import { readdirSync, readFileSync } from "node:fs";
import { document, list, nameLine, paragraphs, section, synopsis } from "../build/roff.js";

const summaries = {
  "getopt-long": "check and normalise a shell script's arguments",
  "getopt-compare": "compare getopt-long with the system's getopt, or a program with its rewrite",
  "getopt-port": "start the port of a C program",
};

/** Splits the first block into what follows the name on each usage line, and the description. */
function readIntroduction(block) {
  const usageLines = block.matchAll(/^(?:Usage:| {2}or: ) \S+ (.*)/gm);
  const usages = Array.from(usageLines, ([, usage]) => usage);
  return { usages, description: block.split("\n").slice(usages.length).join(" ") };
}

/** Sets a block of options as a list. If the block starts with a heading, it is a subsection. */
function optionList(block) {
  // An option's row starts with a dash near the margin. Its further lines are indented deeper.
  const [heading, ...rows] = `\n${block}`.split(/\n(?= {2,6}-)/);
  const items = rows.map((row) => {
    const [label, ...textLines] = row.trim().split(/\s{2,}/);
    return { label, text: textLines.join(" ") };
  });
  if (!heading) return list(items);
  return section(heading.trim().replace(/:$/, ""), list(items), "SS");
}

/** Sets "Status: 0 success, 1 an error." as a list. */
function statusList(block) {
  const sentence = block.replaceAll("\n", " ").replace(/\.$/, "");
  const statuses = sentence.matchAll(/(\d) (.*?)(?=, \d |$)/g);
  return list(Array.from(statuses, ([, label, text]) => ({ label, text })));
}

/** Lists the pages in docs/ with their titles. */
function docsList() {
  const names = readdirSync("docs").filter((name) => name.endsWith(".md"));
  const items = names.sort().map((name) => {
    const [, title] = /^# (.*)/.exec(readFileSync(`docs/${name}`, "utf8"));
    return { label: `docs/${name}`, text: title.replaceAll("`", "") };
  });
  return [
    ...paragraphs("The full manual is in the folder of the getopt-long package:"),
    ...list(items),
  ];
}

export function manPageOf(name, version, help) {
  const blocks = help.trimEnd().split("\n\n");
  const { usages, description } = readIntroduction(blocks[0]);
  const [example, status] = blocks.slice(-2);
  return document(name, `getopt-long ${version}`, [
    ...section("NAME", nameLine(name, summaries[name])),
    ...section("SYNOPSIS", synopsis(name, usages)),
    ...section("DESCRIPTION", paragraphs(description)),
    ...section("OPTIONS", blocks.slice(1, -2).flatMap(optionList)),
    ...section("EXIT STATUS", statusList(status)),
    ...section("EXAMPLES", paragraphs(example.replace(/^Examples?:\n/, ""))),
    ...section("SEE ALSO", docsList()),
  ]);
}
