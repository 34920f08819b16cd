// What the outer layers may use. entry.ts says what users may.
export { fromBytes } from "./bytes.js";
export * from "./entry.js";
export { singleQuote } from "./sh.js";
export { Speller } from "./speller.js";
export { styleOf, type SpellingSettings, type Style } from "./style.js";
