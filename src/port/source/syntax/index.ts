// As much of C's grammar as tells what a name means at a place: brackets, statements, scopes and
// declarations. Code that is not understood is passed over, but asking for a name's meaning or an
// expression's value may throw an `Unreadable`.
//
// There are three layers. `CCode` holds the tokens and pairs the brackets. `Names` walks that code
// once with scopes.ts, declarations.ts and statements.ts, and then finds the declaration of any
// name. `Constants` uses both to work out the values of expressions.
export { addTo, CCode, type CGap, type Span } from "./code.js";
export { Constants } from "./constants.js";
export type { CDeclaration } from "./declarations.js";
export { Names } from "./names.js";
export { qualifiersOf, type CScope } from "./scopes.js";
export { labelEnd, statementEnd, statementsIn } from "./statements.js";
