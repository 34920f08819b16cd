// As much of C's grammar as tells what a name means at a place: brackets, statements, scopes and
// declarations. Nothing here fails on code that it does not understand.
export { addTo, CCode, type CGap, type Span } from "./code.js";
export { Constants } from "./constants.js";
export type { CDeclaration } from "./declarations.js";
export { Names } from "./names.js";
export { qualifiersOf, type CScope } from "./scopes.js";
export { labelEnd, statementEnd, statementsIn } from "./statements.js";
