// The work of getopt-port. Throughout this folder, a "scan" is one loop around getopt in the C
// program, and the "port" is the module that is printed.
export { isCompiled, pathOf, readBinary } from "./binary/index.js";
export { Refusal, type Findings } from "./scan.js";
export { hasSourceSuffix, readSource, type SourceSettings } from "./source/index.js";
export { jsonLinesOf, moduleOf, moduleWarnings, visible } from "./write/index.js";
