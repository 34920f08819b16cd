// Reads C, and knows nothing of getopt.
//
// 1. tokens.ts splits the text, and preprocess/ obeys the directives and expands the macros.
// 2. parse/ builds the tree of tree.ts, with each name bound to its declaration.
// 3. A `CUnit` holds the result. constants.ts works out its constants, flow/ follows its statements,
//    and source-text.ts quotes it. unknown-macros.ts and unseen-runs.ts tell what the tree may lack.
//
// A guess is carried along as a `Doubt`, and a value that cannot be had is thrown as an `Unreadable`.
export { addTo, cached, namesInGap, type CGap, type Span } from "./code.js";
export { withoutBraces } from "./constants.js";
export { joinDoubts, macrosOf, noDoubts, type Doubt, type Doubts } from "./doubts.js";
export { readable } from "./excerpt.js";
export * from "./flow/index.js";
export { arrange, type Arrangement } from "./initialisers.js";
export * from "./integers.js";
export { limits, pastLimit } from "./limits.js";
export { doubleOf } from "./literals.js";
export { Preprocessor, type Preprocessed, type Verdict } from "./preprocess/index.js";
export { findCall, mayAssign, startsWithCase } from "./skipped.js";
export * from "./standard.js";
export { askCompiler, type CSystem } from "./system.js";
export { fileAndLine, type CToken } from "./tokens.js";
export type * from "./tree.js";
export * from "./types.js";
export { CUnit } from "./unit.js";
export { attempt, Unreadable } from "./unreadable.js";
export * from "./walk.js";
