// Reads the manual's recipes for each schema library.
import { tableOf } from "../../docs/markdown.js";

/** Lists the code in the table under this heading of the reference. */
function recipesUnder(heading) {
  const [, ...rows] = tableOf("docs/command-reference.md", heading);
  return rows.map(([, code]) => code.replaceAll("`", ""));
}

export const recipes = {
  number: recipesUnder("Functions and schemas"),
  boolean: recipesUnder("A boolean from a schema"),
};
