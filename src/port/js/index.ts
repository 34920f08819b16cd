// A port as a tree. outline/ and translate/ build one from the nodes of nodes.ts, mostly through the
// short forms of build.ts. Then these passes go over the finished tree:
//
// - link.ts finds the definitions and imports that are used, and settles each `JsChoice`.
// - tidy.ts drops dead code.
// - casts.ts adds the casts that TypeScript wants. narrowing.ts has its model of TypeScript.
//
// print.ts prints the result. text.ts escapes all text from the C, and identifiers.ts makes its names safe.
export * as js from "./build.js";
export { addCasts } from "./casts.js";
export { Identifiers } from "./identifiers.js";
export { JsLinker } from "./link.js";
export type * from "./nodes.js";
export { printModule } from "./print.js";
export { stringText, visible } from "./text.js";
export { tidy } from "./tidy.js";
export { alwaysJumps, jsNodesIn } from "./walk.js";
