// Lines of man(7). Whatever text is given stays text.
import { withoutSequences } from "./layout.js";
import type { HelpRow } from "./page.js";

/** roff would act on these, or set them as typographic marks that a shell does not take. */
const names: Record<string, string> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  '"': "\\(dq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
};

function escape(text: string): string {
  return text
    .replace(/\s/g, " ")
    .replace(/[\p{Cc}\p{Cs}]/gu, "")
    .replace(
      /[\\'"`^~-]|[^ -~]/gu,
      (char) =>
        names[char] ?? `\\[u${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}]`,
    );
}

/** Broken at spaces, since lint wants input lines short. */
function filled(text: string): string[] {
  const lines = escape(text.trimEnd()).match(/.{1,74}(?= [^ ]|$)|.+?(?= [^ ]|$)/g) ?? [];
  return lines.map((line, nth) => (nth ? line.slice(1) : line).replace(/^[. ]/, "\\&$&"));
}

/** Keeps the text's own lines and indents. */
export function paragraphs(text: string, gap = ".PP"): string[] {
  const blocks = withoutSequences(text)
    .split(/\n\s*\n/)
    .filter((block) => block.trim());
  return blocks.flatMap((block, nth) => [
    ...(nth ? [gap] : []),
    ...block
      .split("\n")
      .filter((line) => line.trim())
      .flatMap((line, index) => [...(index ? [".br"] : []), ...filled(line)]),
  ]);
}

export function list(rows: HelpRow[]): string[] {
  return rows.flatMap(({ label, text }) => [
    ".TP",
    `\\fB${escape(label.trim())}\\fR`,
    ...paragraphs(text, ".IP"),
  ]);
}

export function synopsis(name: string, usages: readonly string[]): string[] {
  return usages.flatMap((usage, nth) => [
    ...(nth ? [".br"] : []),
    `\\fB${escape(name)}\\fR`,
    ...filled(usage),
  ]);
}

/** Nothing, if there is nothing to say. */
export function section(title: string, lines: string[], macro: "SH" | "SS" = "SH"): string[] {
  return lines.length > 0 ? [`.${macro} "${escape(title)}"`, ...lines] : [];
}

/** It has no date, so that the same page is always the same bytes. Words are not hyphenated or spread. */
export function document(name: string, source: string, lines: string[]): string {
  const title = `.TH "${escape(name.toUpperCase())}" 1 "" "${escape(source)}"`;
  return `${[title, ".nh", ".ad l", ...lines].join("\n")}\n`;
}

export function nameLine(name: string, summary: string): string[] {
  return filled(withoutSequences(`${name} - ${summary || name}`));
}
