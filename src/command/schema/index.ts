// Standard Schemas as types. The standards say how to validate a value and how to describe one, but
// not how to get a default. So this folder also holds what is known about particular libraries.
export { defaultOf, describedDefaultOf } from "./default.js";
export { schemaFactsOf } from "./json-schema.js";
export { describeIssues, isBareEffectSchema, isSchema, validate } from "./validate.js";
