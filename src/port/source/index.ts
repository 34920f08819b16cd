// Reads the scans in a file of C or C++ source, in three stages:
//
// 1. preprocess/ obeys the directives and expands the macros, and notes each choice it had to make.
// 2. syntax/ pairs the brackets, and finds the scopes and the declarations.
// 3. parts/ follows each call's arguments to their values, and reads the loop around the call.
//
// calls.ts finds the calls for stage 3, and library.ts looks for signs of another getopt than glibc's.
// All stages share tokens.ts, and numbers/ for constant expressions. A guess is carried along as a
// `Doubt`, a value that cannot be had is thrown as an `Unreadable`, and warnings.ts words both.
import { basename, extname } from "node:path";
import { Refusal, type CScan, type Findings } from "../scan.js";
import { findCalls } from "./calls.js";
import { checkEnvironment, checkForBsd, checkOtherParsers, judgeStrictPosix } from "./library.js";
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

/** What every compiler knows before the first line. */
const builtIn = ["#define __STDC__ 1", "#define _Pragma(text)"];

export function hasSourceSuffix(path: string): boolean {
  return /\.[ch]$/.test(path) || cppSuffix.test(path);
}

function preprocess(path: string, { folders, directives }: SourceSettings): Preprocessed {
  const language = cppSuffix.test(path) ? "#define __cplusplus 201703L" : "#undef __cplusplus";
  return new Preprocessor(folders).run(path, [...builtIn, language, ...directives]);
}

function readScans(path: string, settings: SourceSettings): Findings {
  const preprocessed = preprocess(path, settings);
  const code = new CCode(preprocessed.tokens, cppSuffix.test(path));
  const names = new Names(code);
  const constants = new Constants(code, names);
  const warnings = new Warnings(preprocessed.headers);

  const calls = findCalls(code, names, warnings);
  // So far, every warning is about a use of getopt that cannot be ported, or about its definition.
  const mentionsGetopt = calls.length > 0 || warnings.list.length > 0;
  const facts = {
    dialect: settings.dialect ?? "gnu",
    strictPosix: judgeStrictPosix(preprocessed, code),
    isOnlyScan: calls.length === 1,
  };
  const scans = calls.flatMap(({ at, args }) => {
    return readScan(new ScanContext(code, names, constants, warnings, at), args, facts) ?? [];
  });

  checkOtherParsers(code, names, warnings);
  if (code.strayBracket) {
    warnings.at(code.strayBracket, "this bracket has no partner, so names may be misread");
  }
  if (scans.length === 0) {
    const noCall = `has no call of getopt, getopt_long or getopt_long_only${warnings.missingHeaders}`;
    throw new Refusal(path, mentionsGetopt ? "no scan can be read" : noCall, warnings.list);
  }
  checkEnvironment(code, warnings);
  const callTokens = calls.map(({ at }) => code.token(at));
  if (!settings.dialect) checkForBsd(preprocessed, code, callTokens, warnings);
  return { program: basename(path, extname(path)), scans, warnings: warnings.list };
}

export function readSource(path: string, settings: SourceSettings): Findings {
  try {
    return readScans(path, settings);
  } catch (error) {
    // Operators and statements can nest without brackets, and only the stack limits those.
    const isOverflow = error instanceof RangeError && error.message.includes("call stack");
    if (isOverflow) throw new Refusal(path, "an expression or a statement is nested too deeply");
    throw error;
  }
}
