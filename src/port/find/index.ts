// Finds the scans in a file of C or C++ source. calls.ts finds the calls of getopt, loop.ts finds the
// loop around each, and scan.ts reads the parts of one:
//
// - optstring.ts and table.ts read the call's arguments. pointers.ts follows each to its initialiser,
//   and notes if the program may change it.
// - table.ts splits the table with rows.ts, and reads a `flag` with cells.ts and a `val` with
//   named-value.ts. copies.ts and disagreement.ts look at the table as a whole.
// - settings.ts reads `opterr` and `optind`. It and cells.ts ask assignments.ts for starting values.
// - words.ts and guards.ts note if getopt does not get the words as they were typed. prelude.ts
//   says which code runs before the scan.
// - passage.ts follows each result through the loop. courses.ts says what that means for the port,
//   and errors.ts does so for a bad option.
// - excerpts.ts and cases.ts copy the C that the port shows.
//
// library.ts looks for signs of another getopt than glibc's. notes.ts lists all that may be noted.
import { basename, extname } from "node:path";
import { askCompiler, CUnit, fileAndLine, Preprocessor, Tracer, type CSystem } from "../c/index.js";
import type { CScan, Findings } from "../scan.js";
import { findCalls, scanners } from "./calls.js";
import { ScanContext } from "./context.js";
import { checkEnvironment, checkForBsd, checkOtherParsers, judgeStrictPosix } from "./library.js";
import { LoopFinder } from "./loop.js";
import type { Note } from "./notes.js";
import { readScan, type FoundScan } from "./scan.js";

export { scanners } from "./calls.js";
export { longestCaseRange } from "./cases.js";
export type { Note, ScanPart } from "./notes.js";
export type { FoundScan } from "./scan.js";

export interface SourceSettings {
  dialect: CScan["dialect"] | undefined;
  /** The folders that `-I` names. */
  folders: string[];
  /** The `#define` and `#undef` lines that `-D` and `-U` stand for. */
  directives: string[];
  /** The program's name, in place of the file's. */
  name?: string | undefined;
  /** What `--cc` has learnt from the compiler. */
  system?: CSystem | undefined;
}

/** The findings, with the tree that they come from. There may be no scan. */
export interface SourceFindings extends Omit<Findings, "warnings"> {
  notes: Note[];
  unit: CUnit;
  tracer: Tracer;
  found: FoundScan[];
}

const cppSuffix = /\.(C|H|cc|cp|cpp|CPP|cxx|c\+\+|hh|hpp|hxx|h\+\+)$/;

/** What every compiler knows before the first line. */
const builtIn = ["#define __STDC__ 1", "#define _Pragma(text)", "#define __must_be_array(array) 0"];

export function hasSourceSuffix(path: string): boolean {
  return /\.[ch]$/.test(path) || cppSuffix.test(path);
}

/** What the compiler says of itself, for the language of this file; or else why it does not. */
export function systemFor(path: string, compiler: string[]): CSystem | string {
  return askCompiler(compiler, cppSuffix.test(path));
}

function readUnit(path: string, { folders, directives, system }: SourceSettings): CUnit {
  const isCpp = cppSuffix.test(path);
  const language = isCpp ? "#define __cplusplus 201703L" : "#undef __cplusplus";
  // To obey `#define getopt my_getopt` would hide the scan. A project's copy of getopt.h declares
  // only the standard names, and its many conditions would only add doubts.
  const soughtFunctions = new Set(scanners.keys());
  const reader = new Preprocessor({ folders, system, soughtFunctions, unreadHeader: "getopt.h" });
  const firstLines = [...builtIn, language, system?.macros ?? "", ...directives];
  return new CUnit(reader.run(path, firstLines), isCpp);
}

export function findScans(path: string, settings: SourceSettings): SourceFindings {
  const unit = readUnit(path, settings);
  const { code } = unit;
  const tracer = new Tracer(unit);
  const notes: Note[] = [];
  const calls = findCalls(unit, notes);
  const finder = new LoopFinder(unit, tracer);
  const groups = finder.group(calls);
  const loops = groups.map((group) => finder.find(group));
  const common = {
    dialect: settings.dialect ?? "gnu",
    strictPosix: judgeStrictPosix(unit),
    isOnlyScan: groups.length === 1,
  };
  const found = loops.flatMap((loop, nth) => {
    const context = new ScanContext(unit, tracer, notes, groups[nth]![0]!);
    const earlier = loops.findLast(({ span }) => span.end <= loop.span.start);
    const later = loops.find(({ span }) => span.start >= loop.span.end);
    const free = { start: earlier?.span.end ?? 0, end: later?.span.start ?? code.whole.end };
    if (loop.statement && loop.statement === loops[nth - 1]?.statement) {
      context.note(context.call, { kind: "sharedLoop" });
    }
    return readScan(context, loop, { ...common, free }) ?? [];
  });

  checkOtherParsers(unit, notes);
  if (code.strayBracket && !code.strayBracket.file.isSystem) {
    notes.push({ kind: "strayBracket", place: fileAndLine(code.strayBracket) });
  }
  if (found.length > 0) checkEnvironment(unit, notes);
  if (found.length > 0 && !settings.dialect) checkForBsd(unit, calls, notes);
  const program = settings.name ?? basename(path, extname(path));
  return { program, scans: found.map(({ scan }) => scan), notes, unit, tracer, found };
}
