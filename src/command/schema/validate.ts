// Recognises a schema, runs it on one value, and words its issues.
import type { Schema } from "../types.js";

/** One reason why a schema refuses a value. */
export interface SchemaIssue {
  message: string;
  /** The keys that lead to the faulty part of an object or an array. */
  path?: readonly (PropertyKey | { key: unknown })[] | undefined;
  /** The refused value. The standard lacks this, but zod 4 and valibot have it. */
  input?: unknown;
  /** ArkType's name for `input`. */
  data?: unknown;
}

/** The standard's result: a value, or else issues. */
export interface Validation {
  value?: unknown;
  issues?: readonly SchemaIssue[] | undefined;
}

interface ZodMethods {
  safeParse(
    value: unknown,
    settings: { reportInput: true },
  ): { data?: unknown; error?: Pick<Validation, "issues"> };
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
    const { data, error } = schema.safeParse(input, { reportInput: true });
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

/** Gives a path such as `servers.0.user`. valibot gives a member of a set the key `null`. */
function pathOf({ path = [] }: SchemaIssue): string {
  const keys = Array.from(path, (step) => (typeof step === "object" ? step.key : step));
  return keys
    .filter((key) => key !== null)
    .map(String)
    .join(".");
}

function describeIssue(issue: SchemaIssue): string {
  const path = pathOf(issue);
  // Some libraries start the message with the path, as in "user must be a string".
  const needsPath = path !== "" && !issue.message.startsWith(`${path} `);
  return needsPath ? `${path}: ${issue.message}` : issue.message;
}

export function describeIssues(issues: readonly SchemaIssue[]): string {
  return Array.from(issues, describeIssue).join("; ");
}
