// C's variables, parameters and fields.
//
// types.ts gives each its type. For that, counters.ts finds the range of an integer, and pointers.ts
// how a pointer is used. Both ask c/flow/ who writes it. variables.ts declares a variable, under the
// name from names.ts and with the first value from initialisers.ts. constants.ts has the constants, and
// macros.ts finds the unknown macros behind a declaration.
export { namedConstant } from "./constants.js";
export { isLoopStep } from "./counters.js";
export { Initialiser, storedValue } from "./initialisers.js";
export { isTopLevel } from "./names.js";
export { mayBeInterior, mayLeadIntoWords, mayLeadToPadded, mayLeadToWritten } from "./pointers.js";
export { opaqueStruct, portTypeOf, slotTypeOf } from "./types.js";
export { declarationCode, listNameOf, variableFor, type PortVariable } from "./variables.js";
export { indirectMacrosOf, macrosOfHead } from "./macros.js";
