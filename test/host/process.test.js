import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { GetOpt } from "getopt-long";
import { behaviour, root } from "../helpers.js";

const test = behaviour("the process");

test("a copy is recognised, and a reset returns to the first argument", () => {
  const g = new GetOpt([...process.argv.slice(0, 2), "-v"], "-v");
  assert.equal(g.optind, 2);
  for (const optind of [2, 1, 0]) {
    g.optind = optind;
    assert.deepEqual(
      Array.from(g, ({ opt }) => opt),
      ["v"],
    );
  }
});

test("other arrays are read as in C", () => {
  assert.equal(new GetOpt([process.argv[0], "-v"], "v").optind, 1);
  assert.equal(new GetOpt(["p", process.argv[1]], "v").optind, 1);
});

test("POSIXLY_CORRECT counts even when empty, and is reread by a reset only", () => {
  const scan = (settings) => new GetOpt(["p", "-v", "x", "-v", "y", "-v"], "v", [], settings);
  const [started, zeroed, reset] = [scan(), scan(), scan()];
  for (const g of [started, zeroed, reset]) g.getNextOpt();
  zeroed.optind = 0;
  reset.optreset = 1;
  process.env.POSIXLY_CORRECT = "";
  try {
    const parsers = [scan(), scan({ posixlyCorrect: false }), started, zeroed, reset];
    assert.deepEqual(
      parsers.map((g) => [...g].length),
      [1, 3, 2, 1, 0],
    );
  } finally {
    delete process.env.POSIXLY_CORRECT;
  }
});

/** Scans with another `process`, and gives what reached the console. */
function withProcess(standIn, argv) {
  const [real, error] = [process, console.error];
  const logged = [];
  globalThis.process = standIn;
  console.error = (line) => logged.push(line);
  try {
    const g = new GetOpt(argv, "");
    return [[...g].length, g.operands, logged];
  } finally {
    globalThis.process = real;
    console.error = error;
  }
}

test("with no process, or a bundler's stand-in, messages go to the console", () => {
  for (const standIn of [undefined, {}, { argv: [], env: {} }]) {
    assert.deepEqual(withProcess(standIn, ["p", "x", "-z"]), [
      1,
      ["x"],
      ["p: invalid option -- 'z'"],
    ]);
  }
});

test("a replaced process.argv and process.stderr are honoured", () => {
  for (const _handle of [undefined, {}]) {
    const written = [];
    const argv = ["node", "C:\\bin\\tool.js", "-z"];
    const stderr = { _handle, write: (text) => written.push(text) };
    assert.deepEqual(withProcess({ argv, stderr }, argv), [1, [], []]);
    assert.deepEqual(written, ["tool.js: invalid option -- 'z'\n"]);
  }
});

test("the core loads nothing, and needs no global of Node's", () => {
  const module = {};
  runInNewContext(readFileSync(`${root}dist/index.cjs`, "utf8"), { module });
  assert.equal(new module.exports.GetOpt(["p", "x", "-v"], "v").getNextOpt(), "v");
});

test.run();
