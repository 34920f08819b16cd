// Recognises a schema, and runs it on one value.
import type { Schema } from "../types.js";

/** The standard's result: a value, or else issues. */
export interface Validation {
  value?: unknown;
  issues?: readonly { message: string }[] | undefined;
}

interface ZodMethods {
  safeParse(value: unknown): { data?: unknown; error?: Pick<Validation, "issues"> };
}

export function isSchema(type: unknown): type is Schema {
  return typeof (type as Schema | undefined)?.["~standard"]?.validate === "function";
}

/** An Effect schema is a function, and so would pass for a converter until it is made standard. */
export function isBareEffectSchema(type: unknown): boolean {
  return typeof type === "function" && "ast" in type && !isSchema(type);
}

/** Gives the name of the schema's library, such as `"zod"`. */
export function vendorOf(schema: Schema): string | undefined {
  return (schema["~standard"] as { vendor?: string }).vendor;
}

/**
 * zod's standard `validate` takes any exception for a sign of an asynchronous schema, and runs the
 * schema again. Its own `safeParse` runs the schema once, and lets a transform's exception through.
 */
function validateWithZod(schema: ZodMethods, input: unknown): Validation | Promise<unknown> {
  try {
    const { data, error } = schema.safeParse(input);
    return { value: data, issues: error?.issues };
  } catch (error) {
    const isAsynchronous = error instanceof Error && /during synchronous parse/.test(error.message);
    if (isAsynchronous) return Promise.resolve();
    throw error;
  }
}

/** Throws what the schema throws, and gives a promise only if the schema is asynchronous. */
export function validate(schema: Schema, input: unknown): Validation | Promise<unknown> {
  if (vendorOf(schema) === "zod" && "safeParse" in schema) {
    return validateWithZod(schema as ZodMethods, input);
  }
  return schema["~standard"].validate(input) as Validation | Promise<unknown>;
}
