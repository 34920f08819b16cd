// What getopt-compare and getopt-port use; and the tests and scripts, built as build/conformance.js.
export {
  applyOption,
  caseLetters,
  caseOptions,
  emptyCase,
  formatCase,
  parseCase,
  parseDialect,
  UsageError,
  type Case,
} from "./case.js";
export { compare, compareMany, type Comparison } from "./compare.js";
export { compile, CompilerError, run } from "./compiler.js";
export { exhaustiveCases, modes, Random, randomCase, randomCases } from "./generate.js";
export { traceOurs } from "./ours.js";
export { buildProbe, type Probe } from "./probe.js";
export { readSuite } from "./suite.js";
export { activeFields, fields, formatTrace } from "./trace.js";
