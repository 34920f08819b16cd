export { candidatesAt, paths, type Candidate } from "./candidates.js";
export { helpOf } from "./help.js";
export { manPage } from "./manual.js";
export { repliesFor } from "./replies.js";
export { completionScript, exchange } from "./scripts.js";
export { readLine } from "./shell-line.js";
