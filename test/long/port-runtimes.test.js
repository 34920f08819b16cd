// A translated port with several scans must find out whether it is the entry script, on each runtime.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { behaviour, folder, root, run } from "../helpers.js";
import { portOf } from "../port/translate/helpers.js";
import { whole } from "../port/translate/programs/index.js";
import { bun, deno } from "./conda.js";

const test = behaviour("a translated port on other runtimes");

const hasRun = { stdout: "b\n", stderr: "", status: 9 };
const isImported = { stdout: "go\nx\n", stderr: "", status: 0 };

/** A project that has the package, the port, and a module that imports the port. */
function project() {
  const cwd = folder({
    "package.json": '{ "type": "module", "dependencies": { "getopt-long": "*" } }',
    "two.ts": portOf(whole["a second scan"]),
    "user.ts": 'import { parse } from "./two.ts"; console.log(parse(["go", "x", "-a"]).join());',
  });
  for (const name of ["dist", "package.json"]) {
    cpSync(join(root, name), join(cwd, "node_modules/getopt-long", name), { recursive: true });
  }
  return cwd;
}

test.needs(bun)("it runs under Bun, and when Bun has compiled it", () => {
  const cwd = project();
  assert.deepEqual(run(bun, ["two.ts", "-b"], { cwd }), hasRun);
  assert.deepEqual(run(bun, ["user.ts", "-b"], { cwd }), isImported);
  // conda-forge's Bun is linked to libraries beside it, and so is what it compiles.
  const env = { LD_LIBRARY_PATH: join(bun, "../../lib") };
  for (const [name, expected] of Object.entries({ two: hasRun, user: isImported })) {
    const outfile = join(folder(), "tool");
    const built = run(bun, ["build", "--compile", `${name}.ts`, "--outfile", outfile], { cwd });
    assert.equal(built.status, 0, built.stderr);
    assert.deepEqual(run(outfile, ["-b"], { env }), expected);
  }
});

test.needs(deno)("it runs under Deno with no permissions", () => {
  const options = { cwd: project(), env: { DENO_DIR: folder(), DENO_NO_UPDATE_CHECK: "1" } };
  assert.deepEqual(run(deno, ["run", "two.ts", "-b"], options), hasRun);
  assert.deepEqual(run(deno, ["run", "user.ts", "-b"], options), isImported);
});

test.run();
