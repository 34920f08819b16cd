// What getopt-compare, the tests and the scripts may use.
export {
  applyOption,
  caseLetters,
  caseOptions,
  emptyCase,
  formatCase,
  parseCase,
  parseDialect,
  NotationError,
  type Case,
} from "./case.js";
export { compare, compareMany, type Comparison } from "./compare.js";
export { exhaustiveCases, modes, Random, randomCase, randomCases } from "./generate.js";
export { traceOurs } from "./ours.js";
export { connectToProbe, probeSource, type Probe, type ProbeMode } from "./probe.js";
export { readSuite } from "./suite.js";
export { activeFields, fields, formatTrace } from "./trace.js";
