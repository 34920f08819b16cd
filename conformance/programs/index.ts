// Compares an old program with its rewrite, by running both on the same command lines.
// A "line" is the words of one command line. A program "accepts" it if it ends with status 0. The
// "samples" are what is in the user's --folder.
//
// Start reading at compare.ts, which uses these parts:
//
//   table.ts      reads the options that `getopt-port --json` prints
//   lines.ts      makes up lines for those options, with the values to try from trials.ts
//   spelling.ts   writes such a line as words
//   command.ts    finds a program's files, and the names that it may call itself by
//   lanes.ts      gives each run a fresh copy of the user's folder (folder.ts)
//   run.ts        runs one process within its limits, and reads its output (pipes.ts)
//   verdict.ts    says whether and where two runs differ, with a short diff (excerpt.ts)
//   shrink.ts     cuts a differing line down
//
// This index lists what getopt-compare, the tests and the scripts may use.
export {
  comparePrograms,
  type ComparedLines,
  type LineFinding,
  type ProgramsReport,
  type ProgramsSettings,
} from "./compare.js";
export { readTable } from "./table.js";
export { ignorableParts, type IgnorablePart, type PartDifference } from "./verdict.js";
