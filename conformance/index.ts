// Compares this library with a C library. A case (case.ts) is written by hand (suite.ts) or
// generated (generate.ts, and everyday.ts for a given table). It runs here (ours.ts) and in C
// (probe.ts, probe.c). Each run gives a trace (trace.ts). compare.ts finds where the two differ, and
// misreading.ts whether a program would act otherwise.
//
// A variable of type Case is called `scan`, because `case` is a keyword. notation.ts reads and writes
// a case as text. judges.ts says which C library each dialect is compared with.
//
// programs/ has another job: it compares two whole programs, an old one and its rewrite.
//
// This index lists what getopt-compare, the tests and the scripts may use.
export { emptyCase, type Case } from "./case.js";
export { compare, compareMany, type Comparison } from "./compare.js";
export { everydayCases } from "./everyday.js";
export { exhaustiveCases, modes, randomCase, randomCases } from "./generate.js";
export type { Misreading } from "./misreading.js";
export {
  applyOption,
  caseLetters,
  caseOptions,
  formatCase,
  NotationError,
  parseCase,
  parseDialect,
} from "./notation.js";
export { traceOurs } from "./ours.js";
export { connectToProbe, probeSource, type Probe, type ProbeMode } from "./probe.js";
export * from "./programs/index.js";
export { Random } from "./random.js";
export { readSuite } from "./suite.js";
export { activeFields, callFields, formatTrace } from "./trace.js";
