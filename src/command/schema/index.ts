// Standard Schemas as types. The standard says only how to validate a value, so this folder also
// holds what is known about particular libraries.
export { defaultOf } from "./default.js";
export { describeIssues, isBareEffectSchema, isSchema, validate } from "./validate.js";
