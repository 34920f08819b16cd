// C's values in JavaScript's. Nothing here looks at the C tree.
//
// integers.ts wraps and converts integers, arithmetic.ts has the operators, and ranges.ts the
// ranges. aggregates.ts spells types, and makes and copies structs and arrays. conversions.ts
// turns any value into what its place needs.
export * from "./aggregates.js";
export * from "./arithmetic.js";
export * from "./conversions.js";
export * from "./integers.js";
export * from "./ranges.js";
