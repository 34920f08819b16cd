// What getopt-compare uses; and the tests and scripts, built as build/conformance.js.
export {
  applyOption,
  caseLetters,
  caseOptions,
  emptyCase,
  formatCase,
  parseCase,
  UsageError,
  type Case,
} from "./case.js";
export { compare, type Comparison } from "./compare.js";
export { exhaustiveCases, modes, Random, randomCase, randomCases } from "./generate.js";
export { traceOurs } from "./ours.js";
export { buildProbe, ProbeError, type Probe } from "./probe.js";
export { readSuite } from "./suite.js";
export { activeFields, fields, formatTrace } from "./trace.js";
