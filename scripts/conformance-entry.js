// Built as build/conformance.js, for the tests and scripts: the runner, with a way to compile its probe.
export * from "../conformance/index.js";
export { buildProbe } from "../src/cli/getopt-compare/build-probe.js";
