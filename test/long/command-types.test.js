// Checks the types of those examples of typed commands that test/docs/ only runs.
import assert from "node:assert/strict";
import { checkExporting } from "../command/declare/exporting.js";
import { recipes } from "../command/schema/recipes.js";
import { blocksOf, sectionOf } from "../docs/markdown.js";
import { behaviour, folder, typeErrors } from "../helpers.js";

const test = behaviour("the types of the manual's typed commands");

function errorsIn(compiler, files) {
  const options = { skipLibCheck: true, checkJs: true, types: ["node"] };
  return typeErrors(compiler, Object.keys(files), folder(files, { inProject: true }), options);
}

const recipeChecks = Object.entries(recipes).flatMap(([result, codes]) =>
  codes.map(
    (code) => `{
      const { x } = command({ name: "t", options: { x: { type: ${code} } } }).main().options;
      const value: ${result} | undefined = x;
    }`,
  ),
);
const recipesFile = `import { type } from "arktype";
  import { toStandardJsonSchema } from "@valibot/to-json-schema";
  import { Schema } from "effect";
  import { command } from "getopt-long/command";
  import * as v from "valibot";
  import * as yup from "yup";
  import { z } from "zod";
  ${recipeChecks.join("\n")}`;

const blocks = blocksOf(sectionOf("docs/command.md", "A large program"));
const textOf = (name) => blocks.find(({ text }) => text.startsWith(`// ${name}\n`)).text;
const largeProgram = Object.fromEntries(
  ["site.js", "build.js", "run-build.js"].map((name) => [name, textOf(name)]),
);

for (const compiler of ["typescript", "typescript-5.4"]) {
  test(`${compiler}: the recipes for each schema library`, () => {
    assert.equal(errorsIn(compiler, { "recipes.ts": recipesFile }), "");
  });

  test(`${compiler}: a handler that is imported when it runs has the declared types`, () => {
    assert.equal(errorsIn(compiler, largeProgram), "");
    const misspelt = textOf("run-build.js").replace("options.jobs", "options.job");
    assert.match(errorsIn(compiler, { ...largeProgram, "run-build.js": misspelt }), /'job'/);
  });

  test(`${compiler}: the types are circular if run returns the handler's result`, () => {
    const returning = textOf("build.js").replace("await run(result)", "return run(result)");
    assert.match(errorsIn(compiler, { ...largeProgram, "build.js": returning }), /TS(7023|2502)/);
  });
}

// test/command/declare/exporting.test.js does the same under the newest TypeScript.
test("typescript-5.4: the manual's examples compile, and can be exported", () => {
  checkExporting("typescript-5.4");
});

test.run();
