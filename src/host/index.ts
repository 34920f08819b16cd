// What the library asks of the running process, in ways that work on each runtime: where the
// arguments start, the environment, reading and writing without loss, and exiting. Code that runs
// only on Node also uses `process` and `node:fs` directly, in src/cli/ and src/argv/.
//
// process.ts declares the globals that the other files use. argv.ts asks launcher.ts where the script
// stands in process.argv. What relies on Node's private fields is in node-internals.ts.
//
// Only read.ts imports a node: module. The bundler leaves it out of the entries that do not use it,
// so that those load in a browser.
export { firstArgumentIndex, processArgv, programName, warnIfSliced } from "./argv.js";
export { causeOf, codeOf } from "./cause.js";
export { isPosixlyCorrect, environmentVariable, mayReadVariable } from "./environment.js";
export { rawWords, readUpTo } from "./read.js";
export { exit, exitAfter } from "./exit.js";
export { printDirectly } from "./print-directly.js";
export { listFolder } from "./folder.js";
export { print, terminalColumns, write, writeToStderr } from "./write.js";
