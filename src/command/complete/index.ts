// Tab completion. A shell's script starts the program at each Tab, and exchange.ts describes what
// the two say to each other. Start with tab.ts, which names the steps from the line to the reply.
//
// - Reading the line: shell-line.ts, with shell-tokens.ts.
// - Deciding on an `Offer`: candidates.ts, with custom-values.ts for the program's own functions,
//   and listed-paths.ts for old scripts.
// - The scripts and their replies: shells.ts picks bash.ts (with readline.ts), zsh.ts or fish.ts.
export { completionScript } from "./shells.js";
export { answerAnyTab, replyToAnyTab } from "./tab.js";
