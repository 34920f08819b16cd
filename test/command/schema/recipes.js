// Reads the manual's recipes for each schema library.
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import { Schema } from "effect";
import * as v from "valibot";
import * as yup from "yup";
import { z } from "zod";
import { tableOf } from "../../docs/markdown.js";

/** Lists the code in the table under this heading of the reference. */
function recipesUnder(heading) {
  const [, ...rows] = tableOf("docs/command-reference.md", heading);
  return rows.map(([, code]) => code.replaceAll("`", ""));
}

/** The key is the type of the result. */
export const recipes = {
  number: recipesUnder("Functions and schemas"),
  boolean: recipesUnder("A boolean from a schema"),
  '"dev" | "prod"': recipesUnder("A schema in the help"),
};

/** Runs a recipe. test/long/command-types.test.js checks its types. */
export function typeFrom(code) {
  const libraries = { z, v, toStandardJsonSchema, type, Schema, yup };
  const body = `return ${code.replace("text: string", "text")}`;
  return new Function(...Object.keys(libraries), body)(...Object.values(libraries));
}
