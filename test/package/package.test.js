import assert from "node:assert/strict";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { behaviour, root, typeErrors } from "../helpers.js";
import { checkInstalled, copyOfProject, exported, install, succeed } from "./helpers.js";

const test = behaviour("the installed package");

let tarball, installed;
// A test, because uvu ignores a failure in a hook.
test("from npm pack, every entry works by import and by require", () => {
  // Packing rebuilds dist/, which the other tests are using, so it is done in a copy.
  const copy = copyOfProject();
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"), "junction");
  tarball = join(copy, succeed(copy, "npm", "pack", "--silent").trim().split("\n").at(-1));
  assert.deepEqual(readFileSync(join(copy, "package.json")), readFileSync(`${root}package.json`));
  installed = install(tarball);
  const { scripts } = JSON.parse(
    readFileSync(join(installed, "node_modules/getopt-long/package.json")),
  );
  assert.deepEqual(
    Object.keys(scripts).filter((name) => /^(prepare|(pre|post)?install)$/.test(name)),
    [],
  );
  checkInstalled(installed);
});

test.needs("glibc")("getopt-compare and getopt-port find their files", () => {
  assert.match(succeed(installed, "node_modules/.bin/getopt-compare", "--suite"), /^0 of 3\d\d/m);
  assert.match(succeed(installed, "node_modules/.bin/getopt-port", "--json", "head"), /"bytes"/);
});

test("publint and are-the-types-wrong are clean", () => {
  succeed(root, "node_modules/.bin/publint", "run", "--strict", tarball);
  succeed(root, "node_modules/.bin/attw", "--no-definitely-typed", tarball);
});

const inferred = `import { GetOpt } from "getopt-long";
  import { command, subcommand } from "getopt-long/command";
  export const literal = new GetOpt([""], "ab:", [{ name: "all" }]);
  export const calls = [...literal];
  export const wide = new GetOpt([""], String());
  export const tool = command({ name: "t", commands: { a: { options: { b: { type: "flag" } }, run() {} } } });
  export const results = [tool.parse(), tool.main()] as const;
  const shared = { all: { type: "flag" } } as const;
  export const apart = subcommand({ options: { n: { type: "integer", arity: 2, complete: (typed) => [typed] } },
    commands: { b: { check() {} } }, async run() {} }, shared);
  export const whole = command({ name: "t", options: shared, commands: { apart } });
  export const fromJson = command(JSON.parse(""));`;

test("the types need none of Node's, and a user can export what they infer", () => {
  const source = Object.entries(exported)
    .map(([entry, names]) => `export { ${names.split(" ")} } from "${entry}";`)
    .join("\n");
  const files = ["use.mts", "use.cts"];
  for (const file of files) writeFileSync(join(installed, file), source + inferred);
  for (const compiler of ["typescript", "typescript-5.4"]) {
    assert.equal(typeErrors(compiler, files, installed, { noEmit: false, declaration: true }), "");
  }
});

test("the core and typed commands bundle for a browser, and run with no process", () => {
  const contents = `import { GetOpt } from "getopt-long";
    import { command } from "getopt-long/command";
    console.error(command({ name: "t" }).parse(["t", "--help"]).text.slice(0, 8));
    const g = new GetOpt(["p", "x", "-vz"], "v");
    console.error(Array.from(g, ({ opt }) => opt) + g.operands);`;
  const stdin = { contents, resolveDir: installed };
  const [bundle] = buildSync({
    stdin,
    bundle: true,
    platform: "browser",
    write: false,
  }).outputFiles;
  const logged = [];
  runInNewContext(bundle.text, { console: { error: (line) => logged.push(line) } });
  assert.deepEqual(logged, ["Usage: t", "p: invalid option -- 'z'", "v,?x"]);
});

test("there are no dependencies, and the lock file names no registry", () => {
  assert.equal(JSON.parse(readFileSync(`${root}package.json`)).dependencies, undefined);
  assert.doesNotMatch(readFileSync(`${root}package-lock.json`, "utf8"), /"resolved"/);
});

test.run();
