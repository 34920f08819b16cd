export { completionScript } from "./scripts.js";
export { answerAnyTab } from "./tab.js";
