export { losslessArgv, toBytes } from "./bytes.js";
export { joinWords, splitWords } from "./words.js";
