// The steps that come before a scan. Each can be used without the others:
//
//   bytes.ts           keeps the bytes of words that are not UTF-8
//   response-files.ts  expands @file; the other response-*.ts decode and split one file
//   to-gnu.ts          rewrites other spellings, with speller.ts and style.ts
//   words.ts           splits and joins command lines, with sh.ts and windows.ts
//
// This index lists what the other folders may use, and entry.ts lists the part that is public.
export { fromBytes } from "./bytes.js";
export * from "./entry.js";
export { singleQuote } from "./sh.js";
export { Speller } from "./speller.js";
export { styleOf, type SpellingSettings, type Style } from "./style.js";
