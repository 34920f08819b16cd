// Finds the value that a schema supplies for an absent option. The standard has no way to ask for
// it. Running the schema on `undefined` gives the default if there is one, but a schema that takes
// any input would transform `undefined` as if it had been typed. So the library's own fields
// are inspected first.
import { reasonFor, type Conversion } from "../conversion.js";
import { dropIfPromise } from "../fault.js";
import type { Schema } from "../types.js";
import { hasDefault } from "./has-default.js";
import { schemaFactsOf } from "./json-schema.js";
import { describeIssues, validate, type SchemaIssue, type Validation } from "./validate.js";

const noDefault = { value: undefined };

/** Tells whether a value is `undefined`, or was evidently made of that, as "undefined.json" was. */
function isMadeOfUndefined(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(isMadeOfUndefined);
  if (value instanceof Date) return Number.isNaN(value.getTime());
  if (typeof value === "string") return /undefined/i.test(value);
  return value === undefined || Number.isNaN(value);
}

/** Tells whether the issue is about a value that the schema had put in the place of `undefined`. */
function refusesSuppliedValue(issue: SchemaIssue): boolean {
  return !isMadeOfUndefined("input" in issue ? issue.input : issue.data);
}

/**
 * Gives the schema's default, which is `undefined` if it has none, or else the reason why the schema
 * refuses its own default.
 */
export function defaultOf(schema: Schema): Conversion {
  const answer = hasDefault(schema);
  if (answer === "no") return noDefault;
  const isCertain = answer === "yes";
  try {
    const validation = validate(schema, undefined);
    if (dropIfPromise(validation)) return noDefault;
    const { value, issues } = validation as Validation;
    if (!issues) return isCertain || !isMadeOfUndefined(value) ? { value } : noDefault;
    const isDefaultAtFault = isCertain || issues.some(refusesSuppliedValue);
    return isDefaultAtFault ? { reason: describeIssues(issues) } : noDefault;
  } catch (thrown) {
    // Where there may be no default, a transform that throws was probably written for text only.
    return isCertain ? { reason: reasonFor(thrown) } : noDefault;
  }
}

/**
 * Gives the default as the schema describes it, which is before any transform, or `undefined`. In
 * JSON Schema a default is only a remark, so it counts only if an absent option really gets a value.
 */
export function describedDefaultOf(schema: Schema): unknown {
  const described = schemaFactsOf(schema).default;
  // A transform may have effects, so the schema is run only if there is no other way to know.
  if (described === undefined || hasDefault(schema) === "yes") return described;
  const found = defaultOf(schema);
  return "reason" in found || found.value !== undefined ? described : undefined;
}
