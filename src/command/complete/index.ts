// Tab completion. A shell's script starts the program at each Tab, and exchange.ts describes what
// the two say to each other. Start with tab.ts, which names the steps from the line to the reply.
export { completionScript } from "./shells.js";
export { answerAnyTab, replyToAnyTab } from "./tab.js";
