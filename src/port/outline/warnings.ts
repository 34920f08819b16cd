// Puts into words the notes that are true only of an outline, which does not run the C's statements.
import type { Note, SourceFindings } from "../find/index.js";
import { commonText, warningsOf } from "../warnings.js";

const wholeLine = "the port scans the whole command line";
const asTyped = "the port scans the words as they were typed";
const allOptions = "the port calls it until it has read all the options";
const eachResult = "the port's switch gets each result as it is";

const wordsTexts = {
  moved: `is changed here; ${wholeLine}`,
  changed: `is changed here; ${asTyped}`,
  read: "is read here, before the scan; the port leaves all its words to getopt",
  hidden: `is given to code that cannot be seen, and may be changed; ${asTyped}`,
};

const fixedTexts: Partial<Record<Note["kind"], string>> = {
  unreadCases: "any cases in it are left out",
  optindMoved: "optind is moved before the scan; the port starts at the first argument",
  sharedLoop: "this call shares its loop with another; each is ported as a scan of its own",
  furtherCall: "this further call in the loop is only shown as a comment",
  calledOnce: `getopt is called only once; ${allOptions}`,
  longLoop: "this loop is too long to follow; check the port's cases against it",
  secondSwitch: "this second switch on getopt's result is only shown as a comment",
  unknownSubject: `the value that this switch gets cannot be worked out; ${eachResult}`,
  bypassedSwitch: `the code before this switch may keep an option from it; ${eachResult}`,
  longRange: "only the two ends of this range of cases are ported",
  nestedCase: "this case stands inside another statement; check the port's cases against it",
};

function plainText(note: Note): string | undefined {
  switch (note.kind) {
    case "opterrChanged": {
      const messages = `has getopt's messages ${note.isOn ? "on" : "off"}`;
      if (!note.before) return `opterr may be changed here; the port ${messages}`;
      const { changedAt, owner } = note.before;
      return `opterr may have been changed at ${changedAt} before this scan, in ${owner}; its port ${messages}`;
    }
    case "flagUnsure":
      return `what ${note.code} holds before the scan is not certain; the port starts it at ${note.value}`;
    case "wordsUsed":
      return `${note.code} ${wordsTexts[note.use]}`;
    case "otherWords":
      return `the scan is of ${note.code}${note.isCount ? " words" : ""}; ${wholeLine}`;
    case "guard":
      return `whether getopt is called depends on ${note.code}; ${allOptions}`;
    case "unknownStatus":
      return `the status with which the program ends here cannot be worked out; the port has ${note.placeholder}`;
    default:
      return fixedTexts[note.kind] ?? commonText(note);
  }
}

/** The warnings of an outline and of `--json`. */
export function plainWarnings(findings: SourceFindings): string[] {
  return warningsOf(findings, plainText);
}
