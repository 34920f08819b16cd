// A manual page for one of this package's commands, from the text of its --help.
import { document, list, nameLine, paragraphs, section, synopsis } from "../build/roff.js";

/** The rows of a block of options, under any heading. */
function optionLines(block) {
  const [heading, ...rows] = `\n${block}`.split(/\n(?= {2,6}-)/);
  const lines = list(
    rows.map((row) => {
      const [label, ...text] = row.trim().split(/\s{2,}/);
      return { label, text: text.join(" ") };
    }),
  );
  return heading ? section(heading.trim().slice(0, -1), lines, "SS") : lines;
}

export function manPageOf(name, summary, version, help) {
  const [top, ...blocks] = help.trimEnd().split("\n\n");
  const status = blocks.pop().slice("Status: ".length, -1);
  const example = blocks.pop().replace("Example:\n", "");
  const usages = Array.from(top.matchAll(/^(?:Usage:| {2}or: ) \S+ (.*)/gm), ([, usage]) => usage);
  const description = top.split("\n").slice(usages.length).join(" ");
  const statuses = Array.from(status.matchAll(/(\d) (.*?)(?=, \d |$)/g), ([, label, text]) => ({
    label,
    text,
  }));
  return document(name, `getopt-long ${version}`, [
    ...section("NAME", nameLine(name, summary)),
    ...section("SYNOPSIS", synopsis(name, usages)),
    ...section("DESCRIPTION", paragraphs(description)),
    ...section("OPTIONS", blocks.flatMap(optionLines)),
    ...section("EXIT STATUS", list(statuses)),
    ...section("EXAMPLES", paragraphs(example)),
  ]);
}
