// The words that the rest of the translator speaks in. values.ts has a port's types and values,
// module.ts the state that is shared, scans.ts the facts about the scans, and helpers.ts the way in
// which a port's own small functions are defined.
export * from "./helpers.js";
export * from "./module.js";
export * from "./scans.js";
export * from "./values.js";
