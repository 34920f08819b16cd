// Puts into words the notes of find/ that are true of both kinds of port, and makes warnings of them.
import type { Unreadable } from "./c/index.js";
import type { Note, ScanPart, SourceFindings } from "./find/index.js";

const partNames = {
  table: "the table",
  optstring: "the optstring",
  scanner: "the function that is called",
  ordering: "whether the scan stops at the first operand",
  cases: "the cases",
  caseValue: "a case's value",
  flagValue: "a flag's first value",
};

function nameOf(part: ScanPart): string {
  if (typeof part === "string") return partNames[part];
  return "variable" in part ? part.variable : `the call of ${part.skippedCall} at ${part.place}`;
}

/** Whether the part is one of the statements, which a translated port accounts for by itself. */
function isInStatements(part: ScanPart): boolean {
  if (typeof part !== "string") return "variable" in part;
  return part === "cases" || part === "caseValue" || part === "flagValue";
}

/** Text to end a message with. It names the project's headers that were not found, if any. */
export function notFoundText(headers: string[]): string {
  const list = headers.slice(0, 3).join(", ") + (headers.length > 3 ? " and more" : "");
  return list && ` (not found: ${list})`;
}

/** It is undefined for a note that only outline/warnings.ts has words for. */
export function commonText(note: Note): string | undefined {
  switch (note.kind) {
    case "doubt":
      return `${note.doubt.cause}, which affects ${nameOf(note.part)}; ${note.doubt.advice}`;
    case "unreadOptstring":
      return "the optstring is left for you to fill in";
    case "unreadTable":
      return "the table is left for you to fill in";
    case "unreadEntry":
      return "an entry is left out";
    case "unreadValue":
      return `a string stands in for the value of ${note.code}`;
    case "unreadChoice":
      return `the port has ${note.taken} for ${nameOf(note.part)}, and not ${note.left}`;
    case "strayBracket":
      return "this bracket has no partner, so names may be misread";
    case "environmentChanged":
      return "the program changes POSIXLY_CORRECT; give the port the setting posixlyCorrect to match";
    case "strictPosix":
      return "in strict POSIX mode glibc stops at the first operand, so the optstring gets a +; give -D _GNU_SOURCE if the build does";
    case "ownScanner":
      return `the program has its own ${note.scanner}; the port follows the C library's`;
    case "unplainCall":
      return `this use of ${note.scanner} is not a plain call, and is not ported`;
    case "noOptionsRead":
      return `this call of ${note.scanner} is not ported`;
    case "otherParser":
      return `the options that ${note.library}'s ${note.name} reads are not ported`;
    case "bsdSign":
      return `this looks like BSD source (it has ${note.sign}), but the port scans as GNU does; choose with --dialect=bsd or --dialect=gnu`;
    case "noTerminator":
      return "the table has no entry of zeros at its end, so C reads on past it";
    case "otherRowType":
      return `${note.name} is not declared as struct option, but is read as if it were`;
    case "mayBeChanged": {
      const how = note.isByOtherFiles ? "by other files" : "here";
      return `${note.name} may be changed ${how}; the port has ${nameOf(note.part)} as it is at first`;
    }
    case "disagreement": {
      const [bare, valued] = ["takes no value", "requires a value"];
      const [short, long] = note.isLetterValued ? [valued, bare] : [bare, valued];
      return `-${note.letter} ${short}, but --${note.name} ${long} and shares its case; the port keeps this bug`;
    }
    default:
      return undefined;
  }
}

/** The warnings for the notes that `textOf` words. Each starts with `FILE:LINE`. */
export function warningsOf(
  { notes, unit }: SourceFindings,
  textOf: (note: Note) => string | undefined,
): string[] {
  const advice = `define it with -D, or find its header with -I${notFoundText(unit.missingHeaders)}`;
  const explained = ({ reason, unknownName }: Unreadable, consequence: string) =>
    `${reason}, so ${consequence}${unknownName === undefined ? "" : `; ${advice}`}`;

  /** The warnings by their causes, so that each cause is reported once. */
  const warnings = new Map<string, string>();
  for (const note of notes) {
    const text = textOf(note);
    if (text === undefined) continue;
    const problem = "problem" in note ? note.problem : undefined;
    const warning = `${note.place}: warning: ${problem ? explained(problem, text) : text}`;
    const cause = note.kind === "doubt" ? `${note.place} ${note.doubt.cause}` : warning;
    const key = problem?.unknownName ?? cause;
    if (!warnings.has(key)) warnings.set(key, warning);
  }
  return [...warnings.values()];
}

/** The warnings of `--translate`. They leave out what that port carries out, or marks with a todo. */
export function commonWarnings(findings: SourceFindings): string[] {
  return warningsOf(findings, (note) =>
    "part" in note && isInStatements(note.part) ? undefined : commonText(note),
  );
}
