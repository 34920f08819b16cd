// C's literals and constant expressions.
export { evaluate } from "./expression.js";
export { asInt, castTo, int, integerOf, integerTypeOf, long, type CInteger } from "./integers.js";
export { bytesOf } from "./literals.js";
