// Built as build/conformance.js, for the tests and scripts: the runner, with a way to compile its
// probe. The work of getopt-compare and getopt-long is here too, so that a test needs no process.
export * from "../conformance/index.js";
export { buildProbe, probeFlags } from "../src/cli/getopt-compare/build-probe.js";
export { readRequest } from "../src/cli/getopt-compare/request.js";
export { runComparison } from "../src/cli/getopt-compare/runs.js";
export { normalise } from "../src/cli/getopt-long/normalise.js";
export { readCommandLine } from "../src/cli/getopt-long/own-options.js";
