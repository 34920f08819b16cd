// Compiles typed commands as a new user does: against the package in node_modules, and with the
// settings of `tsc --init`. Inside the project, the compiler could name the package's private types.
import assert from "node:assert/strict";
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { blocksOf, read } from "../../docs/markdown.js";
import { folder, root, typeErrors } from "../../helpers.js";

const settings = {
  target: "esnext",
  noEmit: false,
  outDir: "out",
  declaration: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  isolatedModules: true,
  moduleDetection: "force",
  skipLibCheck: true,
  // The examples need these besides.
  types: ["node"],
  checkJs: true,
};

/** A file whose types are in JSDoc comments stays JavaScript, since TypeScript would ignore those. */
function asTypeScript([name, text]) {
  return [/\/\*\* @/.test(text) ? name : name.replace(/\.js$/, ".ts"), text];
}

/** Lists a page's examples by name. bin.js is left out, since Node 20's types lack what it calls. */
function examplesOn(page) {
  return blocksOf(read(`docs/${page}.md`))
    .filter(({ language }) => language === "js" || language === "ts")
    .map(({ text }, nth) => [`${page}/${/^\/\/ (\S+\.js)$/m.exec(text)?.[1] ?? `${nth}.js`}`, text])
    .filter(([name]) => !/docs\/examples|bin\.js/.test(name));
}

export function checkExporting(compiler) {
  const programs = ["greet", "timeout", "notes/main", "notes/add", "notes/show", "notes/shared"];
  const files = Object.fromEntries(
    [
      ["exported.ts", read("test/command/declare/exported.ts")],
      ...programs.map((name) => [`${name}.js`, read(`docs/examples/${name}.js`)]),
      ...["command", "command-reference", "completion"].flatMap(examplesOn),
    ].map(asTypeScript),
  );
  const cwd = folder({ ...files, "package.json": '{ "type": "module" }' });
  for (const name of ["package.json", "dist"]) {
    cpSync(root + name, join(cwd, "node_modules/getopt-long", name), { recursive: true });
  }
  for (const name of ["@types", "zod"]) {
    symlinkSync(`${root}node_modules/${name}`, join(cwd, "node_modules", name), "junction");
  }
  assert.equal(typeErrors(compiler, Object.keys(files), cwd, settings), "");
}
