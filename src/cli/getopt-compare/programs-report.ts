// The report on two programs, as text and as JSON.
import type { LineFinding, PartDifference, ProgramsReport } from "../../../conformance/index.js";
import { joinWords } from "../../argv/index.js";
import type { ProgramsRequest } from "./programs-request.js";

/** The command line that compares the programs on these words alone. */
function rerunCommand({ programs }: ProgramsRequest, words: string[]): string {
  const options = (["from", "to", "folder", "input", "timeout"] as const).flatMap((name) => {
    const value = programs[name];
    return value === undefined ? [] : [`--${name}`, value];
  });
  const ignoring = programs.ignored.map((part) => `--ignore=${part}`);
  return joinWords(["getopt-compare", ...options, ...ignoring, "--", ...words]);
}

export function programsJson(report: ProgramsReport, request: ProgramsRequest): string {
  const { findings, ...counts } = report;
  const seed = request.lines.kind === "random" ? request.lines.seed : undefined;
  const differences = findings.map((finding) => {
    const fields = finding.parts.map(({ part }) => part);
    return { ...finding, fields, command: rerunCommand(request, finding.words) };
  });
  return `${JSON.stringify({ ...counts, seed, differences })}\n`;
}

/** Writes what a terminal would obey or hide as an escape. A byte that is not UTF-8 is \xNN. */
function escaped(text: string): string {
  const names: Record<string, string> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\\": "\\\\" };
  return text.replace(/[\\\p{Cc}\p{Cf}\p{Surrogate}]/gu, (character) => {
    const code = character.codePointAt(0)!;
    // `fromBytes` reads a byte that is not UTF-8 as the lone surrogate U+DC00 plus that byte.
    const isByte = code < 0x80 || (code >= 0xdc80 && code <= 0xdcff);
    const byte = (code & 0xff).toString(16).padStart(2, "0");
    return names[character] ?? (isByte ? `\\x${byte}` : `\\u{${code.toString(16)}}`);
  });
}

const countOfLines = (count: number) => (count === 1 ? "1 line" : `${count} lines`);

/** The rows of a short diff. The lines of a text are quoted, so that their spaces and ends show. */
function diffRows({ part, file, line, ...sides }: PartDifference, colour: boolean): string[] {
  function rows(sign: string, colourCode: number, texts: string[]): string[] {
    const shown = texts.map((text) => (line ? `"${escaped(text)}"` : escaped(text)));
    const plain = shown.map((text) => `  ${sign} ${text}`);
    return colour ? plain.map((row) => `\x1b[${colourCode}m${row}\x1b[39m`) : plain;
  }
  const subject = file === undefined ? part : `the file ${escaped(file)}`;
  const heading = line ? `${subject}, line ${line}:` : `${subject}:`;
  const diff = [...rows("-", 31, sides.old), ...rows("+", 32, sides.new)];
  return part === "status" ? diff : [`  ${heading}`, ...diff];
}

function titleOf({ kind, place, words }: LineFinding): string {
  const line = words.length > 0 ? escaped(joinWords(words)) : "no words";
  if (kind === "notPorted") return `Not ported yet: ${escaped(place!)}`;
  if (kind === "unstable") return `The old program disagrees with itself on: ${line}`;
  return `${kind === "unfinished" ? "Neither program finishes" : "Different"} on: ${line}`;
}

function summaryRows(report: ProgramsReport, seed: number): string[] {
  const { cases, accepted, same, different, notPorted, unstable, unfinished } = report;
  const rows = [`The old program accepted ${accepted} of ${countOfLines(cases)} (seed ${seed}).`];
  if (accepted < cases / 4) {
    rows.push("That is too few to prove much. It may need files from --folder, or an --input.");
  }
  if (unstable) rows.push(`It disagrees with itself on ${unstable}; --ignore leaves a part out.`);
  if (unfinished) rows.push(`Neither program finishes on ${unfinished}.`);
  if (notPorted) rows.push(`The new program says "not ported yet" on ${notPorted}.`);
  // "0 of 200 lines differ" alone would pass for a proof, even if no line could be judged.
  const rest = same + different < cases ? `, and ${same} of ${cases} are the same` : "";
  return [...rows, `${different} of ${cases} lines differ${rest}.`];
}

/** What needs acting on most stands last, next to the summary. */
const orderOfKinds = ["unstable", "unfinished", "notPorted", "different"];

export function programsText(report: ProgramsReport, request: ProgramsRequest, colour: boolean) {
  const { lines } = request;
  const diffOf = ({ parts }: LineFinding) => parts.flatMap((part) => diffRows(part, colour));
  if (lines.kind === "one") {
    const [finding] = report.findings;
    const same = `The same. The old program ${report.accepted ? "accepts" : "fails on"} this line.`;
    return `${(finding ? [titleOf(finding), ...diffOf(finding)] : [same]).join("\n")}\n`;
  }
  const findings = orderOfKinds.flatMap((kind) =>
    report.findings.filter((one) => one.kind === kind),
  );
  const blocks = findings.flatMap((finding) => [
    `${titleOf(finding)}  (${countOfLines(finding.count)})`,
    ...diffOf(finding),
    rerunCommand(request, finding.words),
    "",
  ]);
  return `${[...blocks, ...summaryRows(report, lines.seed)].join("\n")}\n`;
}
