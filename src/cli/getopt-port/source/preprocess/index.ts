// A small C preprocessor. Besides the code, it gives a gap wherever an unknown macro or a missing
// header might have put more, so that later stages can tell whether that matters to a scan.
export type { Verdict } from "./condition.js";
export { Preprocessor, type Preprocessed } from "./preprocessor.js";
