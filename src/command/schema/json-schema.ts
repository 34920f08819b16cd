// Learns the choices, default and description of a schema from zod or a like library, by asking it
// for its JSON Schema (the "Standard JSON Schema" interface). They serve only the help, the manual
// page and Tab completion. The schema itself still validates every word of the command line.
import type { Schema } from "../types.js";
import { isSchema, vendorOf } from "./validate.js";

/** What a schema says of itself. A field is `undefined` where that is not known. */
export interface SchemaFacts {
  /** The only words that it accepts. */
  choices?: readonly string[] | undefined;
  default?: unknown;
  description?: string | undefined;
}

/** The keywords of JSON Schema that are read here. */
interface JsonSchema {
  type?: unknown;
  enum?: unknown[];
  const?: unknown;
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  $ref?: string;
  default?: unknown;
  description?: unknown;
}

/** The part of a schema's `~standard` property that makes a JSON Schema. Not every library has it. */
interface JsonSchemaSource {
  jsonSchema?: { input(settings: { target: string; libraryOptions: unknown }): JsonSchema };
}

/**
 * Each library's way to pass over a part that JSON Schema cannot express, such as a date or a trim.
 * Without it the library throws, and the description is lost with that part.
 */
const lenientOptions = new Map<unknown, object>([
  ["zod", { unrepresentable: "any" }],
  ["valibot", { errorMode: "ignore" }],
  ["arktype", { fallback: ({ base }: { base: unknown }) => base }],
]);

/** Follows a reference within the document, such as `#/$defs/Stage`. */
function targetOf(reference: string, document: JsonSchema): JsonSchema {
  const steps = decodeURIComponent(reference).split("/").slice(1);
  // In a JSON Pointer, "~1" stands for "/" and "~0" for "~".
  const keys = steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  return keys.reduce((holder: any, key) => holder[key], document);
}

/** The members of a union, without `null`, which a word of the command line can never be. */
function membersOf({ anyOf, oneOf }: JsonSchema): JsonSchema[] {
  return (anyOf ?? oneOf ?? []).filter(({ type }) => type !== "null");
}

/**
 * A union has choices only if each member has. A union of `"auto"` and any number has none, since
 * "auto" is not all that it accepts. A part that is no union has no members, and gives no facts here.
 */
function factsOfUnion(members: SchemaFacts[]): SchemaFacts {
  if (members.length === 1) return members[0]!;
  const isList = members.length > 0 && members.every(({ choices }) => choices);
  return isList ? { choices: [...new Set(members.flatMap(({ choices }) => choices!))] } : {};
}

/** The values of `enum` or `const` without `null`, provided that they are all strings. */
function listedWords(part: JsonSchema): string[] | undefined {
  const values = (part.enum ?? [part.const]).filter((value) => value !== null);
  const areWords = values.length > 0 && values.every((value) => typeof value === "string");
  return areWords ? (values as string[]) : undefined;
}

/** `part` is `document` or a schema inside it. Its own keywords win over its target's or members'. */
function factsIn(part: JsonSchema, document: JsonSchema): SchemaFacts {
  const inner = part.$ref
    ? factsIn(targetOf(part.$ref, document), document)
    : factsOfUnion(membersOf(part).map((member) => factsIn(member, document)));
  return {
    choices: listedWords(part) ?? inner.choices,
    default: "default" in part ? part.default : inner.default,
    description: typeof part.description === "string" ? part.description : inner.description,
  };
}

function askLibrary(schema: Schema): SchemaFacts {
  try {
    const { jsonSchema } = schema["~standard"] as JsonSchemaSource;
    const libraryOptions = lenientOptions.get(vendorOf(schema));
    // The user types the schema's input, so that is asked for, and not the output of its transforms.
    const document = jsonSchema?.input({ target: "draft-2020-12", libraryOptions });
    return document ? factsIn(document, document) : {};
  } catch {
    // The library cannot describe this schema, or a reference leads nowhere. References that lead in
    // a circle end here too, by overflowing the stack.
    return {};
  }
}

const knownFacts = new WeakMap<Schema, SchemaFacts>();

/** `type` is the `type` field of an option or operand. If it is not a schema, there are no facts. */
export function schemaFactsOf(type: unknown): SchemaFacts {
  if (!isSchema(type)) return {};
  if (!knownFacts.has(type)) knownFacts.set(type, askLibrary(type));
  return knownFacts.get(type)!;
}
