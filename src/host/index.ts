// All that touches the process. Only read.ts loads a node: module, and a bundle that does not use
// it leaves it out.
export { firstArgumentIndex, processArgv, programName, warnIfSliced } from "./argv.js";
export { causeOf, codeOf } from "./cause.js";
export { isPosixlyCorrect, environmentVariable } from "./environment.js";
export { rawWords, readUpTo } from "./read.js";
export { exit, exitAfter } from "./exit.js";
export { listFolder } from "./folder.js";
export { print, terminalColumns, write, writeToStderr } from "./write.js";
