// The quick checks of the built package. test/long/tarball.test.js packs it and installs it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { behaviour, root } from "../helpers.js";
import { checkEntries } from "./helpers.js";

const test = behaviour("the package");

test("every entry works by import and by require", () => checkEntries(root));

test("getopt-long/libc loads no other file", () => {
  assert.doesNotMatch(readFileSync(`${root}dist/libc.js`, "utf8"), /^import\b/m);
  assert.doesNotMatch(readFileSync(`${root}dist/libc.cjs`, "utf8"), /\brequire\(/);
});

test("the core and typed commands bundle for a browser, and run with no process", () => {
  const contents = `import { GetOpt } from "getopt-long";
    import { command } from "getopt-long/command";
    console.error(command({ name: "t" }).parse(["t", "--help"]).text.slice(0, 8));
    const g = new GetOpt(["p", "x", "-vz"], "v");
    console.error(Array.from(g, ({ opt }) => opt) + g.operands);`;
  const stdin = { contents, resolveDir: root };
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
