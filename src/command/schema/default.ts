// Finds the value that a schema supplies for an absent option. The standard has no way to ask for
// it. Running the schema on `undefined` gives the default if there is one, but a schema that takes
// any input would transform `undefined` as if it had been typed. So the library's own fields
// are inspected first.
import { dropIfPromise } from "../fault.js";
import type { Schema } from "../types.js";
import { validate, vendorOf, type Validation } from "./validate.js";

/**
 * Whether a schema has a default. `"maybe"` is the answer for one that allows `undefined` and may
 * replace it in a transform, and for a library that cannot be asked.
 */
type DefaultAnswer = "yes" | "no" | "maybe";

/** Lists the kinds of a zod 3 or zod 4 schema's layers, from the outermost to the innermost. */
function zodLayers(schema: any): string[] {
  const definition = schema?._zod?.def ?? schema?._def;
  if (!definition) return [];
  if (definition.in?._zod?.def.type === "transform" || definition.effect?.type === "preprocess") {
    return ["preprocess", ...zodLayers(definition.out ?? definition.schema)];
  }
  // zod 3 says "ZodDefault" where zod 4 says "default".
  const kind = definition.typeName?.replace("Zod", "").toLowerCase() ?? definition.type;
  const inner = definition.in ?? definition.innerType ?? definition.schema ?? definition.getter?.();
  return [kind, ...zodLayers(inner)];
}

function askZod(schema: unknown): DefaultAnswer {
  const layers = zodLayers(schema);
  const defaultAt = layers.findIndex((kind) => kind === "default" || kind === "prefault");
  const preprocessAt = layers.indexOf("preprocess");
  if (defaultAt >= 0) {
    // A default behind a preprocessor is used only if the preprocessor lets `undefined` through.
    return preprocessAt >= 0 && preprocessAt < defaultAt ? "maybe" : "yes";
  }
  if (preprocessAt >= 0) return "no";
  return layers.some((kind) => ["optional", "catch", "union"].includes(kind)) ? "maybe" : "no";
}

function askValibot(schema: any): DefaultAnswer {
  // `expects` describes the input, as in "(string | undefined)".
  const allowsUndefined = /\bundefined\b/.test(schema.expects);
  if (allowsUndefined && schema.default !== undefined) return "yes";
  return allowsUndefined || "fallback" in schema || schema.type === "lazy" ? "maybe" : "no";
}

/** ArkType has defaults only inside objects. `in.expression` describes the input. */
function askArkType(schema: any): DefaultAnswer {
  return /\bundefined\b/.test(schema.in?.expression) ? "maybe" : "no";
}

/** Follows an Effect schema's syntax tree to its input: by `encoding` in 4, and by `from` in 3. */
function askEffect(schema: any): DefaultAnswer {
  let input = schema.ast;
  while (input?.encoding || input?.from) input = input.encoding?.at(-1).to ?? input.from;
  const takesAnything = /^(Unknown|Any)/.test(input?._tag);
  return takesAnything ? "no" : "maybe";
}

function hasDefault(schema: Schema): DefaultAnswer {
  switch (vendorOf(schema)) {
    case "zod":
      return askZod(schema);
    case "valibot":
      return askValibot(schema);
    case "arktype":
      return askArkType(schema);
    case "effect":
      return askEffect(schema);
    default:
      return "maybe";
  }
}

/** Tells whether `undefined` was evidently turned into text or a number, as in "undefined.json". */
function isMadeOfUndefined(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(isMadeOfUndefined);
  return Number.isNaN(value) || (typeof value === "string" && /undefined/i.test(value));
}

/** Gives the schema's default, or `undefined` if it has none. */
export function defaultOf(schema: Schema): unknown {
  const answer = hasDefault(schema);
  if (answer === "no") return undefined;
  try {
    const validation = validate(schema, undefined);
    if (dropIfPromise(validation)) return undefined;
    const { value, issues } = validation as Validation;
    if (issues || (answer === "maybe" && isMadeOfUndefined(value))) return undefined;
    return value;
  } catch {
    // A transform that throws at `undefined` was written for text, and supplies no default.
    return undefined;
  }
}
