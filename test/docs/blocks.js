// The checks for each kind of code block in the manual.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { bash, folder, node, typeErrors } from "../helpers.js";

/** Matches a table of C beside TypeScript, with the transcript after it that both must give. */
export const sideBySide = /^<table>[^]*?<\/table>\n\n```console[^]*?^```$/gm;

/** Runs each line after "$ ", and compares what it prints with the lines that follow it. */
export function checkConsole(text, cwd, variables) {
  for (const step of text.split(/^\$ /m).slice(1)) {
    const [line] = step.split("\n");
    const { stdout } = bash(`exec 2>&1; ${line}`, [], { cwd, env: variables });
    assert.equal(`${line}\n${stdout}`, step);
  }
}

/** Checks the types of many blocks in one run of the compiler. `files` has their texts by name. */
export function checkTypes(files) {
  const cwd = folder(files, { inProject: true });
  const options = { types: ["node"], skipLibCheck: true };
  assert.equal(typeErrors("typescript", Object.keys(files), cwd, options), "");
}

export const toJavaScript = (text) => transformSync(text, { loader: "ts" }).code;

/** Runs a block, with each `expression; // → value` turned into an assertion. */
export function checkResults(text, cwd) {
  const asserted = text.replace(/^(.*); \/\/ → (.*)$/gm, "assert.deepEqual($1, $2);");
  assert.ok(!asserted.includes("→"));
  writeFileSync(
    join(cwd, "block.js"),
    toJavaScript(`import assert from "node:assert/strict";${asserted}`),
  );
  assert.deepEqual(node(["block.js"], { cwd }), { stdout: "", stderr: "", status: 0 });
}
