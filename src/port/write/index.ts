// Prints what outline/ or translate/ has decided. text.ts escapes all text from the C, and
// identifiers.ts makes its names safe.
export { Identifiers } from "./identifiers.js";
export { jsonLinesOf } from "./json.js";
export * from "./statements.js";
export * from "./table.js";
export * from "./text.js";
