// A small C preprocessor. Besides the code, it gives a gap wherever an unknown macro or a missing
// header might have put more, so that later stages can tell whether that matters to a scan.
//
// preprocessor.ts walks the lines, which files.ts has read. For an `#if`, condition.ts gives the
// verdict and branches.ts keeps track of the branch; guard.ts exempts include guards. A `#define`
// goes to macros.ts. Code goes to output.ts, which has expander.ts find the macros in it, and
// substitute.ts fills in the body of each.
//
// With a compiler's folders, it reads the system's headers too. Their conditions raise no doubts, and
// their macros leave alone the names that the reader knows by itself.
export type { Verdict } from "./branches.js";
export { Preprocessor, type Preprocessed, type PreprocessorSettings } from "./preprocessor.js";
