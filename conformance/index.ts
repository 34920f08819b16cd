// What the tests and scripts use, built as build/conformance.js.
export { formatCase, parseCase } from "./case.js";
export { compare } from "./compare.js";
export { exhaustiveCases, modes, Random, randomCase, randomCases } from "./generate.js";
export { traceOurs } from "./ours.js";
export { buildProbe } from "./probe.js";
export { readSuite } from "./suite.js";
export { formatTrace } from "./trace.js";
