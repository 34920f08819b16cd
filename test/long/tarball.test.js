import assert from "node:assert/strict";
import {
  existsSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { behaviour, folder, root, typeErrors } from "../helpers.js";
import { checkInstalled, copyOfProject, exported, install, succeed } from "../package/helpers.js";

const test = behaviour("the installed package");

let tarball, installed;
// This setup is a test, because uvu ignores a failure in a hook.
test("npm pack writes a tarball, and never writes to package.json", () => {
  // Packing rebuilds dist/, which the other tests are using, so it is done in a copy.
  const copy = copyOfProject();
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"), "junction");
  const lastWrite = () => statSync(join(copy, "package.json")).mtimeMs;
  const before = lastWrite();
  const destination = folder();
  const name = succeed(copy, "npm", "pack", "--silent", "--pack-destination", destination).trim();
  tarball = join(destination, name);
  assert.equal(lastWrite(), before);
});

test("every entry works by import and by require", () => {
  installed = install(tarball);
  checkInstalled(installed);
});

test("its package.json is the project's, with no script that runs on installing", () => {
  const packed = JSON.parse(readFileSync(join(installed, "node_modules/getopt-long/package.json")));
  const tracked = JSON.parse(readFileSync(`${root}package.json`));
  for (const name of ["prepare", "preinstall", "install", "postinstall"])
    delete tracked.scripts[name];
  assert.deepEqual(packed, tracked);
});

test("it has every page of the manual, and each manual page names them", () => {
  const inPackage = (path) => join(installed, "node_modules/getopt-long", path);
  const pages = readdirSync(`${root}docs`).filter((name) => name.endsWith(".md"));
  for (const page of pages) assert.ok(existsSync(inPackage(`docs/${page}`)), page);
  for (const file of JSON.parse(readFileSync(inPackage("package.json"))).man) {
    const roff = readFileSync(inPackage(file), "utf8").replaceAll("\\-", "-");
    for (const page of pages) assert.ok(roff.includes(`docs/${page}`), `${file} lacks ${page}`);
  }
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
  import { getsubopt, strtol, strtonum } from "getopt-long/libc";
  export const literal = new GetOpt([""], "ab:", [{ name: "all" }]);
  export const calls = [...literal];
  export const wide = new GetOpt([""], String());
  export const tool = command({ name: "t", commands: { a: { options: { b: { type: "flag" } }, run() {} } } });
  export const results = [tool.parse(), tool.main()] as const;
  const shared = { all: { type: "flag" } } as const;
  export const apart = subcommand({ options: { n: { type: "integer", arity: 2, complete: (typed) => [typed] } },
    commands: { b: { check() {} } }, async run() {} }, shared);
  export const whole = command({ name: "t", options: shared, commands: { apart } });
  export const converted = [strtol(""), strtonum("", 0, 1), getsubopt("", [])] as const;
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

test.run();
