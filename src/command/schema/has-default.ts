// Finds out whether a schema has a default, from its library's own fields and without running it.
import type { Schema } from "../types.js";
import { vendorOf } from "./validate.js";

/**
 * Whether a schema has a default. `"maybe"` is the answer for one that allows `undefined` and may
 * replace it in a transform, and for a library that cannot be asked.
 */
type DefaultAnswer = "yes" | "no" | "maybe";

/** One layer of a zod schema: `z.string().optional()` has an "optional" around a "string". */
interface ZodLayer {
  kind: string;
  definition: any;
}

/** Lists a zod 3 or zod 4 schema's layers, from the outermost to the innermost. */
function zodLayers(schema: any): ZodLayer[] {
  const definition = schema?._zod?.def ?? schema?._def;
  if (!definition) return [];
  if (definition.in?._zod?.def.type === "transform" || definition.effect?.type === "preprocess") {
    return [{ kind: "preprocess", definition }, ...zodLayers(definition.out ?? definition.schema)];
  }
  // zod 3 says "ZodDefault" where zod 4 says "default".
  const kind = definition.typeName?.replace("Zod", "").toLowerCase() ?? definition.type;
  // A brand changes only the type. zod 3 keeps the schema under it in `type`.
  if (kind === "branded") return zodLayers(definition.type);
  const inner = definition.in ?? definition.innerType ?? definition.schema ?? definition.getter?.();
  return [{ kind, definition }, ...zodLayers(inner)];
}

/** `z.coerce.boolean()` and `z.coerce.string()` make a valid value even of `undefined`. */
function coercesUndefined({ kind, definition }: ZodLayer): boolean {
  return definition.coerce === true && (kind === "boolean" || kind === "string");
}

function allowsUndefined({ kind, definition }: ZodLayer): boolean {
  if (kind === "literal") return (definition.values ?? [definition.value]).includes(undefined);
  return ["optional", "catch", "undefined", "void"].includes(kind);
}

/** A union gives `undefined` to the first member that accepts it. */
function askZodUnion(members: unknown[]): DefaultAnswer {
  for (const member of members) {
    const answer = askZod(member);
    if (answer !== "no" || zodLayers(member).some(coercesUndefined)) return answer;
  }
  return "no";
}

function askZod(schema: unknown): DefaultAnswer {
  const layers = zodLayers(schema);
  const defaultAt = layers.findIndex(({ kind }) => kind === "default" || kind === "prefault");
  const preprocessAt = layers.findIndex(({ kind }) => kind === "preprocess");
  if (defaultAt >= 0) {
    // A default behind a preprocessor is used only if the preprocessor lets `undefined` through.
    return preprocessAt >= 0 && preprocessAt < defaultAt ? "maybe" : "yes";
  }
  if (preprocessAt >= 0) return "no";
  const union = layers.find(({ kind }) => kind === "union");
  const answer = union ? askZodUnion(union.definition.options) : "no";
  return answer === "no" && layers.some(allowsUndefined) ? "maybe" : answer;
}

function askValibot(schema: any): DefaultAnswer {
  // The adapter for JSON Schema gives an object that has none of valibot's own fields.
  if (!("expects" in schema)) return "maybe";
  // These two deal with `null`, and pass `undefined` on to the schema that they wrap.
  const wrapped = ["nullable", "non_nullable"].includes(schema.type) && askValibot(schema.wrapped);
  if (wrapped && wrapped !== "no") return wrapped;
  // `expects` describes the input, as in "(string | undefined)".
  const expectsUndefined = /\bundefined\b/.test(schema.expects);
  if (expectsUndefined && schema.default !== undefined) return "yes";
  if (schema.type === "union" && schema.options.map(askValibot).includes("yes")) return "yes";
  return expectsUndefined || "fallback" in schema || schema.type === "lazy" ? "maybe" : "no";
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

export function hasDefault(schema: Schema): DefaultAnswer {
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
