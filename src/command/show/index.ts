export { helpOf } from "./help.js";
export { manPage } from "./manual.js";
export { helpText, summaryOf } from "./page.js";
