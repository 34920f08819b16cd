// Reads the scans in a file of C or C++ source, in three stages:
//
// 1. preprocess/ obeys the directives and expands the macros, and notes each choice it had to make.
// 2. syntax/ pairs the brackets, and finds the scopes and the declarations.
// 3. parts/ follows each call's arguments to their values, and reads the loop around the call.
import { basename, extname } from "node:path";
import { Refusal, type CScan, type Findings } from "../scan.js";
import { findCalls } from "./calls.js";
import { checkEnvironment, checkForBsd, isStrictPosix, otherParser } from "./library.js";
import { readScan, ScanContext } from "./parts/index.js";
import { Preprocessor, type Preprocessed } from "./preprocess/index.js";
import { CCode, Constants, Names } from "./syntax/index.js";
import { Warnings } from "./warnings.js";

export interface SourceSettings {
  dialect: CScan["dialect"] | undefined;
  /** The folders that `-I` names. */
  folders: string[];
  /** The `#define` and `#undef` lines that `-D` and `-U` stand for. */
  directives: string[];
}

const cppSuffix = /\.(C|H|cc|cp|cpp|CPP|cxx|c\+\+|hh|hpp|hxx|h\+\+)$/;

export function hasSourceSuffix(path: string): boolean {
  return /\.[ch]$/.test(path) || cppSuffix.test(path);
}

function warningsFor({ headers }: Preprocessed): Warnings {
  const missing = headers.filter(({ isQuoted, isMissing }) => isQuoted && isMissing);
  return new Warnings([...new Set(missing.map(({ name }) => name))]);
}

function readFile(path: string, { dialect, folders, directives }: SourceSettings): Findings {
  const isCpp = cppSuffix.test(path);
  const predefined = [
    "#define __STDC__ 1",
    isCpp ? "#define __cplusplus 201703L" : "#undef __cplusplus",
  ];
  const preprocessed = new Preprocessor(folders).run(path, [...predefined, ...directives]);
  const code = new CCode(preprocessed.tokens, isCpp);
  const names = new Names(code);
  const constants = new Constants(code, names);
  const warnings = warningsFor(preprocessed);

  const calls = findCalls(code, names, warnings);
  const scans: CScan[] = [];
  for (const { at, args } of calls) {
    const context = new ScanContext(code, names, constants, warnings, at);
    const scan = readScan(context, args, dialect ?? "gnu");
    if (!scan) {
      context.warn(at, `this call of ${code.text(at)} is not ported`);
      continue;
    }
    scans.push(scan);
    if (!dialect) checkForBsd(preprocessed, code.token(at), warnings);
    const isGlibcGetopt = scan.dialect === "gnu" && code.text(at) === "getopt";
    if (isGlibcGetopt && isStrictPosix(preprocessed) && !/^[+-]/.test(scan.optstring)) {
      scan.optstring = `+${scan.optstring}`;
      context.warn(
        at,
        "under _POSIX_C_SOURCE glibc stops at the first operand, so the optstring gets a +; give -D _GNU_SOURCE if the build does",
      );
    }
  }
  if (code.strayBracket)
    warnings.at(code.strayBracket, "this bracket has no partner, so names may be misread");
  if (scans.length === 0) {
    const hasCall = calls.length > 0 || warnings.list.length > 0;
    const reason = hasCall
      ? "no scan can be read"
      : `has no call of getopt, getopt_long or getopt_long_only${otherParser(code)}`;
    throw new Refusal(path, reason, warnings.list);
  }
  checkEnvironment(code, warnings);
  return { program: basename(path, extname(path)), scans, warnings: warnings.list };
}

export function readSource(path: string, settings: SourceSettings): Findings {
  try {
    return readFile(path, settings);
  } catch (error) {
    // Operators and statements can nest without brackets, and only the stack limits those.
    const isOverflow = error instanceof RangeError && error.message.includes("call stack");
    throw isOverflow
      ? new Refusal(path, "an expression or a statement is nested too deeply")
      : error;
  }
}
