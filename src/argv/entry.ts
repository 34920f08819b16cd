// The public entry "getopt-long/argv".
export { losslessArgv, toBytes } from "./bytes.js";
export { ResponseFileError } from "./response-error.js";
export { expandResponseFiles } from "./response-files.js";
export { toGnu } from "./to-gnu.js";
export { joinWords, splitWords } from "./words.js";
