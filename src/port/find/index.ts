// Finds the scans in a file of C or C++ source. calls.ts finds the calls of getopt, loop.ts finds the
// loop around each, and scan.ts reads the parts of one:
//
// - optstring.ts and table.ts read the call's arguments. pointers.ts follows each to its initialiser,
//   and changes.ts warns if the program may change it.
// - table.ts splits the table with rows.ts, and reads a `flag` with cells.ts and a `val` with
//   named-value.ts. copies.ts and disagreement.ts look at the table as a whole.
// - settings.ts reads `opterr` and `optind`. It and cells.ts ask assignments.ts for starting values.
// - words.ts and guards.ts warn if getopt does not get the words as they were typed. prelude.ts
//   says which code runs before the scan.
// - passage.ts follows each result through the loop. courses.ts says what that means for the port,
//   and errors.ts does so for a bad option.
// - excerpts.ts and cases.ts copy the C that the port shows.
//
// library.ts looks for signs of another getopt than glibc's.
import { basename, extname } from "node:path";
import { CUnit, Preprocessor, Tracer, type CSystem } from "../c/index.js";
import { Refusal, type CScan, type Findings } from "../scan.js";
import { findCalls, scanners } from "./calls.js";
import { ScanContext } from "./context.js";
import { checkEnvironment, checkForBsd, checkOtherParsers, judgeStrictPosix } from "./library.js";
import { LoopFinder } from "./loop.js";
import { readScan, type FoundScan } from "./scan.js";
import { Warnings } from "./warnings.js";

export { scanners } from "./calls.js";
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

/** The findings, with the tree that they come from. */
export interface SourceFindings extends Findings {
  unit: CUnit;
  tracer: Tracer;
  found: FoundScan[];
  /** Text to end a message with. It names the project's headers that were not found, if any. */
  missingHeaders: string;
}

const cppSuffix = /\.(C|H|cc|cp|cpp|CPP|cxx|c\+\+|hh|hpp|hxx|h\+\+)$/;

/** What every compiler knows before the first line. */
const builtIn = ["#define __STDC__ 1", "#define _Pragma(text)", "#define __must_be_array(array) 0"];

export function hasSourceSuffix(path: string): boolean {
  return /\.[ch]$/.test(path) || cppSuffix.test(path);
}

function readUnit(path: string, { folders, directives, system }: SourceSettings): CUnit {
  const isCpp = cppSuffix.test(path);
  const language = isCpp ? "#define __cplusplus 201703L" : "#undef __cplusplus";
  // To obey `#define getopt my_getopt` would hide the scan. A project's copy of getopt.h declares
  // only the standard names, and its many conditions would only add doubts.
  const settings = {
    folders,
    system,
    soughtFunctions: new Set(scanners.keys()),
    unreadHeader: "getopt.h",
  };
  return new CUnit(
    new Preprocessor(settings).run(path, [...builtIn, language, ...directives]),
    isCpp,
  );
}

export function findScans(path: string, settings: SourceSettings): SourceFindings {
  const unit = readUnit(path, settings);
  const { code } = unit;
  const tracer = new Tracer(unit);
  const warnings = new Warnings(unit.missingHeaders);

  const calls = findCalls(unit, warnings);
  // So far, every warning is about a use of getopt that cannot be ported, or about its definition.
  const mentionsGetopt = calls.length > 0 || warnings.list.length > 0;
  const finder = new LoopFinder(unit, tracer);
  const groups = finder.group(calls);
  const loops = groups.map((group) => finder.find(group));
  const common = {
    dialect: settings.dialect ?? "gnu",
    strictPosix: judgeStrictPosix(unit),
    isOnlyScan: groups.length === 1,
  };
  const found = loops.flatMap((loop, nth) => {
    const context = new ScanContext(unit, tracer, warnings, groups[nth]![0]!);
    const earlier = loops.findLast(({ span }) => span.end <= loop.span.start);
    const later = loops.find(({ span }) => span.start >= loop.span.end);
    const free = { start: earlier?.span.end ?? 0, end: later?.span.start ?? code.whole.end };
    if (loop.statement && loop.statement === loops[nth - 1]?.statement) {
      context.warn(
        context.call,
        "this call shares its loop with another; each is ported as a scan of its own",
      );
    }
    return readScan(context, loop, { ...common, free }) ?? [];
  });

  checkOtherParsers(unit, warnings);
  if (code.strayBracket) {
    warnings.at(code.strayBracket, "this bracket has no partner, so names may be misread");
  }
  if (found.length === 0) {
    const noCall = `has no call of getopt, getopt_long or getopt_long_only${warnings.missingHeaders}`;
    throw new Refusal(path, mentionsGetopt ? "no scan can be read" : noCall, warnings.list);
  }
  checkEnvironment(unit, warnings);
  if (!settings.dialect) checkForBsd(unit, calls, warnings);
  const scans = found.map(({ scan }) => scan);
  return {
    program: settings.name ?? basename(path, extname(path)),
    scans,
    warnings: warnings.list,
    missingHeaders: warnings.missingHeaders,
    unit,
    tracer,
    found,
  };
}
