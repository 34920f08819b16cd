// Each way of starting the real Node. test/host/ checks the same rules on stand-ins for the process.
import assert from "node:assert/strict";
import { basename, dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { behaviour, folder, node, root, script } from "../helpers.js";

const test = behaviour("starting Node");
const executable = basename(process.execPath);
const show = `console.log(JSON.stringify(require("getopt-long").mainArgv()))`;
const argvOf = (args, options) => JSON.parse(node(args, options).stdout);

test("mainArgv is C's argv, and the scan leaves process.argv alone", () => {
  const tool = script(`import { GetOpt, mainArgv } from "getopt-long";
    import { losslessArgv } from "getopt-long/argv";
    const argv = mainArgv(), g = new GetOpt(argv, "v");
    [...g];
    console.log(JSON.stringify([argv, g.optind, g.progname, process.argv.slice(2), mainArgv(losslessArgv())]));`);
  assert.deepEqual(argvOf([tool, "x", "-v"]), [
    ["tool.js", "-v", "x"],
    2,
    "tool.js",
    ["x", "-v"],
    ["tool.js", "x", "-v"],
  ]);
  assert.deepEqual(argvOf(["-e", show, "x"]), [executable, "x"]);
});

const report = `const g = new (require("getopt-long").GetOpt)(process.argv, "v");
  JSON.stringify([Array.from(g, ({ opt }) => opt), g.optind, g.operands])`;
const print = report.replace(/JSON.*/, "console.log($&)");

for (const [name, args, progname, optind, input] of [
  ["a script", [script(print, "tool.cjs")], "tool.cjs", 4],
  [
    "a script after Node's flags",
    ["--title=no-e", "--expose-gc", script(print, "t.cjs")],
    "t.cjs",
    4,
  ],
  ["node -e", ["-e", print, "--"], executable, 3],
  ["node --eval=", ["--no-warnings", `--eval=${print}`, "--"], executable, 3],
  ["node -p", ["-p", report, "--"], executable, 3],
  ["node -pe", ["-pe", report, "--"], executable, 3],
  ["node --print", ["--print", report, "--"], executable, 3],
  ["a script on standard input", ["-"], "-", 4, print],
]) {
  test(`process.argv is recognised under ${name}`, () => {
    assert.deepEqual(node([...args, "x", "-v", "-z"], { input }), {
      stdout: `[["v","?"],${optind},["x"]]\n`,
      stderr: `${progname}: invalid option -- 'z'\n`,
      status: 0,
    });
  });
}

test("process.argv with nothing but the executable starts at 1", () => {
  const tool = `console.log(new (require("getopt-long").GetOpt)(process.argv, "").optind)`;
  assert.equal(node([], { input: tool }).stdout, "1\n");
});

test("a real snapshot, with a main function and without", () => {
  const cwd = folder({ "s.mjs": "show()", "s.cjs": "show()" });
  for (const hasMain of [true, false]) {
    const contents = `globalThis.show = () => ${show};
      if (${hasMain}) require("v8").startupSnapshot.setDeserializeMainFunction(show);`;
    const stdin = { contents, resolveDir: root };
    buildSync({ stdin, bundle: true, platform: "node", outfile: join(cwd, "entry.js") });
    const start = (...args) => ["--snapshot-blob", "app.blob", ...args];
    assert.equal(node(start("--build-snapshot", "entry.js"), { cwd }).status, 0);
    for (const file of ["s.cjs", join(cwd, "s.mjs")]) {
      const expected = hasMain ? [executable, file, "y"] : [basename(file), "y"];
      assert.deepEqual(argvOf(start(file, "y"), { cwd }), expected);
    }
  }
});

test("a real worker, started from node -e", () => {
  const cwd = dirname(script(show, "worker.cjs"));
  const start = `new (require("worker_threads").Worker)("./worker.cjs", { argv: ["-a"] })`;
  assert.deepEqual(argvOf(["-e", start], { cwd }), ["worker.cjs", "-a"]);
});

test.run();
