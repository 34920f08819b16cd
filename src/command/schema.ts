// Standard Schemas, such as zod's and valibot's.
import type { Schema } from "./types.js";

type Outcome = { value?: unknown; issues?: readonly { message: string }[] };

/** What zod has beyond the standard. */
interface Zod {
  safeParse?(value: unknown): unknown;
  _zod?: { optin?: string };
}

export function isSchema(type: unknown): type is Schema {
  return typeof (type as Schema | undefined)?.["~standard"]?.validate === "function";
}

/** If it is a promise, its rejection is no longer unhandled. */
export function isAbandonedPromise(result: unknown): boolean {
  if (!(result instanceof Promise)) return false;
  result.catch(() => {});
  return true;
}

/** Throws what the schema throws, and gives a promise only if the schema is asynchronous. */
export function validate(schema: Schema & Zod, text: string): Outcome {
  const outcome = schema["~standard"].validate(text) as Outcome;
  if (!isAbandonedPromise(outcome)) return outcome;
  // zod answers with a promise when a transform has thrown, too. Its own method tells the two apart.
  try {
    schema.safeParse?.(text);
  } catch (error) {
    if (!/during synchronous parse/.test(String(error))) throw error;
  }
  return outcome;
}

/** What the schema makes of an absent value, unless it only coerces `undefined` to text or a number. */
export function defaultOf(schema: Schema & Zod): unknown {
  if (schema._zod && !schema._zod.optin) return undefined;
  try {
    const outcome = schema["~standard"].validate(undefined) as Outcome;
    if (isAbandonedPromise(outcome) || outcome.issues) return undefined;
    const { value } = outcome;
    const isCoerced = [value].flat().some((one) => one === "undefined" || Number.isNaN(one));
    return isCoerced && schema._zod?.optin !== "defaulted" ? undefined : value;
  } catch {
    return undefined;
  }
}
