// Makes a command's help and the program's manual page. page.ts gathers what there is to say, with
// labels.ts and describe.ts. help.ts lays that out for a terminal, and manual.ts for roff.
export { helpText, summaryOf } from "./describe.js";
export { helpOf } from "./help.js";
export { manPage } from "./manual.js";
