// What find/ is unsure of, as data. Each porter words the notes that are true of its port.
import type { Doubt, Unreadable } from "../c/index.js";

/** The part of a scan that a note bears on. */
export type ScanPart =
  | "table"
  | "optstring"
  | "scanner"
  | "ordering"
  | "cases"
  | "caseValue"
  | "flagValue"
  | { variable: string }
  | { skippedCall: string; place: string };

/** What a use of argv does: it moves the pointer, changes or reads a word, or lets unseen code at them. */
export type WordsUse = "moved" | "changed" | "read" | "hidden";

/** A `code` is a piece of the C, on one short line. ../warnings.ts and ../outline/warnings.ts word each. */
export type NoteFacts =
  // What could not be read, or only with a guess.
  | { kind: "doubt"; doubt: Doubt; part: ScanPart }
  | { kind: "unreadOptstring" | "unreadTable" | "unreadEntry" | "unreadCases"; problem: Unreadable }
  | { kind: "unreadValue"; problem: Unreadable; part: ScanPart; code: string }
  | { kind: "unreadChoice"; problem: Unreadable; part: ScanPart; taken: string; left: string }
  // The file as a whole.
  | { kind: "strayBracket" | "environmentChanged" | "strictPosix" }
  | { kind: "ownScanner" | "unplainCall" | "noOptionsRead"; scanner: string }
  | { kind: "otherParser"; library: string; name: string }
  | { kind: "bsdSign"; sign: string }
  // The options.
  | { kind: "noTerminator" }
  | { kind: "otherRowType"; name: string }
  | { kind: "mayBeChanged"; name: string; part: ScanPart; isByOtherFiles: boolean }
  | { kind: "disagreement"; letter: string; name: string; isLetterValued: boolean }
  // The state in which the scan starts.
  | { kind: "optindMoved" }
  | { kind: "opterrChanged"; isOn: boolean; before?: { owner: string; changedAt: string } }
  | { kind: "flagUnsure"; code: string; value: number }
  | { kind: "wordsUsed"; use: WordsUse; code: string }
  | { kind: "otherWords"; code: string; isCount: boolean }
  // The loop.
  | { kind: "sharedLoop" | "furtherCall" | "calledOnce" | "longLoop" }
  | { kind: "secondSwitch" | "unknownSubject" | "bypassedSwitch" | "longRange" | "nestedCase" }
  | { kind: "guard"; code: string }
  | { kind: "unknownStatus"; placeholder: number };

/** `place` is `FILE:LINE`. */
export type Note = NoteFacts & { place: string };
