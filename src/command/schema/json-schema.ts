// Learns a schema's choices, default and description from its Standard JSON Schema. They serve only
// the help, the manual page and Tab. The schema itself still judges every word.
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
  const keys = steps.map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
  return keys.reduce((holder: any, key) => holder[key], document);
}

/** No word is `null`, so that member of a union is left out. */
function membersOf({ anyOf, oneOf }: JsonSchema): JsonSchema[] {
  return (anyOf ?? oneOf ?? []).filter(({ type }) => type !== "null");
}

/** A union has choices only if each member has: `"auto"` or a number is no list of words. */
function factsOfUnion(members: SchemaFacts[]): SchemaFacts {
  if (members.length === 1) return members[0]!;
  const isList = members.length > 0 && members.every(({ choices }) => choices);
  return isList ? { choices: [...new Set(members.flatMap(({ choices }) => choices!))] } : {};
}

function listedWords(part: JsonSchema): string[] | undefined {
  const values = (part.enum ?? [part.const]).filter((value) => value !== null);
  const areWords = values.length > 0 && values.every((value) => typeof value === "string");
  return areWords ? (values as string[]) : undefined;
}

/** A part's own keywords win over those of what it refers to, or of its members. */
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
    // A word is the schema's input. The output is what a transform makes of it.
    const document = jsonSchema?.input({ target: "draft-2020-12", libraryOptions });
    return document ? factsIn(document, document) : {};
  } catch {
    // The library cannot describe this schema, or a reference leads nowhere or in a circle.
    return {};
  }
}

const knownFacts = new WeakMap<Schema, SchemaFacts>();

/** Takes any parameter's type. One that is no schema has no facts. */
export function schemaFactsOf(type: unknown): SchemaFacts {
  if (!isSchema(type)) return {};
  if (!knownFacts.has(type)) knownFacts.set(type, askLibrary(type));
  return knownFacts.get(type)!;
}
