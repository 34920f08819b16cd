// Writes the lines of a manual page in man(7)'s macros. No given text can become a roff request.
//
// .TH starts the page, .SH a section and .SS a subsection. .PP starts a paragraph. .TP starts an
// item of a list, and .IP a further paragraph of that item. .br breaks a line.
import { bulletOf, isIndented, withoutSequences } from "./layout.js";
import type { HelpRow } from "./page.js";

/** roff would act on these characters, or set them as typographic marks that a shell refuses. */
const namedEscapes: Record<string, string> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  '"': "\\(dq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
};

function escapeCharacter(character: string): string {
  const hex = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  return namedEscapes[character] ?? `\\[u${hex}]`;
}

/** Gives printable ASCII. Control characters and halves of surrogate pairs are dropped. */
function escape(text: string): string {
  return text
    .replace(/\s/g, " ")
    .replace(/[\p{Cc}\p{Cs}]/gu, "")
    .replace(/[\\'"`^~-]|[^ -~]/gu, escapeCharacter);
}

/** A leading dot would start a request, and a leading space a new line. `\&` prevents both. */
function guardStart(line: string): string {
  return /^[. ]/.test(line) ? `\\&${line}` : line;
}

/** Matches up to 74 characters that end with a word, or else one longer word. */
const sourceLine = /.{1,74}(?= [^ ]|$)|.+?(?= [^ ]|$)/g;

/** Writes running text, which roff wraps. Its source is broken too, as `mandoc -T lint` asks. */
function runningText(text: string): string[] {
  const pieces = escape(text.trimEnd()).match(sourceLine) ?? [];
  // Each piece after the first starts with the space that the line break replaces.
  return pieces.map((piece, nth) => guardStart(nth === 0 ? piece : piece.slice(1)));
}

/** A line of this length fits in 80 columns at any of the page's indents. */
const alwaysFits = 60;

/** .in indents all the lines of a bullet to its text, and .ti takes that back for the first. */
function bulletLines(line: string, bullet: string): string[] {
  const indent = `${bullet.length}n`;
  return [`.in +${indent}`, `.ti -${indent}`, ...runningText(line), `.in -${indent}`];
}

/** Writes one line of a text. Between .nf and .fi, roff leaves a long example unwrapped. */
function textLine(line: string): string[] {
  if (!isIndented(line) || line.length <= alwaysFits) return runningText(line);
  const bullet = bulletOf(line);
  if (bullet) return bulletLines(line, bullet);
  return [".nf", guardStart(escape(line.trimEnd())), ".fi"];
}

/** .nf, .fi and .in break the line themselves, and lint objects to a .br beside them. */
function breaksItself([firstLine = ""]: string[]): boolean {
  return /^\.(nf|in)/.test(firstLine);
}

/** Joins groups of lines, with a request such as ".br" between them. */
function joinWith(request: string, groups: string[][]): string[] {
  return groups.flatMap((lines, nth) => {
    if (nth === 0) return lines;
    const isBroken = request === ".br" && (breaksItself(lines) || breaksItself(groups[nth - 1]!));
    return isBroken ? lines : [request, ...lines];
  });
}

function hasText(text: string): boolean {
  return text.trim() !== "";
}

/** Keeps the text's own lines and indents. An empty line becomes `paragraphMacro`. */
export function paragraphs(text: string, paragraphMacro = ".PP"): string[] {
  const blocks = withoutSequences(text)
    .split(/\n\s*\n/)
    .filter(hasText)
    .map((block) => joinWith(".br", block.split("\n").filter(hasText).map(textLine)));
  return joinWith(paragraphMacro, blocks);
}

/** Sets blocks of lines apart from each other. A list needs no .PP, since .TP leaves a gap. */
export function joinBlocks(...blocks: string[][]): string[] {
  return blocks
    .filter((lines) => lines.length > 0)
    .flatMap((lines, nth) => (nth === 0 || lines[0] === ".TP" ? lines : [".PP", ...lines]));
}

function bold(text: string): string {
  return `\\fB${escape(text)}\\fR`;
}

export function list(rows: HelpRow[]): string[] {
  return rows.flatMap(({ label, text }) => [".TP", bold(label.trim()), ...paragraphs(text, ".IP")]);
}

export function synopsis(name: string, usages: readonly string[]): string[] {
  const forms = usages.map((usage) => [bold(name), ...runningText(usage)]);
  return joinWith(".br", forms);
}

/** A section with no lines is left out, title and all. */
export function section(title: string, lines: string[], macro: "SH" | "SS" = "SH"): string[] {
  return lines.length > 0 ? [`.${macro} "${escape(title)}"`, ...lines] : [];
}

/**
 * Makes the whole page. It has no date, so that the same page always has the same bytes.
 *
 * @param source The name and version that stand at the foot of the page.
 */
export function document(name: string, source: string, lines: string[]): string {
  const title = `.TH "${escape(name.toUpperCase())}" 1 "" "${escape(source)}"`;
  // .nh keeps options from being hyphenated, and ".ad l" keeps lines from being stretched.
  return `${[title, ".nh", ".ad l", ...lines].join("\n")}\n`;
}

/** Writes the line that `whatis` and `apropos` read. */
export function nameLine(name: string, summary: string): string[] {
  return runningText(withoutSequences(`${name} - ${summary || name}`));
}
