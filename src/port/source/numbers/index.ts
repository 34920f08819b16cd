// C's literals and constant expressions. expression.ts parses an expression, literals.ts gives the
// values of its literals, and integers.ts does the arithmetic. The caller gives the values of names.
export { evaluate } from "./expression.js";
export { asInt, castTo, int, integerOf, integerTypeOf, long, type CInteger } from "./integers.js";
export { bytesOf } from "./literals.js";
