// What the library asks of the running process, in ways that work on each runtime: where the
// arguments start, the environment, reading and writing without loss, and exiting. Code that runs
// only on Node also uses `process` and `node:fs` directly, in src/cli/ and src/argv/.
//
// process.ts declares the globals that the other files use. argv.ts asks launcher.ts where the script
// stands in process.argv. write.ts decides whether text can go to a descriptor, and descriptor.ts
// takes it there. What relies on private parts of a runtime is in node-internals.ts.
//
// Only read.ts imports a node: module. The bundler leaves it out of the entries that do not use it,
// so that those load in a browser.
export { firstArgumentIndex, processArgv, programName, warnIfSliced } from "./argv.js";
export { causeOf, codeOf, isClosedPipe } from "./cause.js";
export { isPosixlyCorrect, environmentVariable, mayReadVariable } from "./environment.js";
export { rawWords, readUpTo } from "./read.js";
export { beforeEnding, exit, exitAfter } from "./exit.js";
export { writeAll, type WriteSync } from "./descriptor.js";
export { listFolder } from "./folder.js";
export { print, terminalColumns, write, writeToStderr } from "./write.js";
