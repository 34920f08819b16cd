import assert from "node:assert/strict";
import { GetOpt } from "getopt-long";
import { behaviour } from "../helpers.js";

const test = behaviour("deferred permutation");

test("the caller's array is permuted in place", () => {
  const argv = ["p", "x", "-a", "y", "-b"];
  const g = new GetOpt(argv, "ab");
  assert.equal([...g].length, 2);
  assert.deepEqual(argv, ["p", "-a", "-b", "x", "y"]);
  assert.equal(g.argv, argv);
});

test("a rewind brings the caller's array up to date at once", () => {
  const argv = ["p", "x", "-a", "y", "-b"];
  const g = new GetOpt(argv, "ab");
  g.getNextOpt();
  g.getNextOpt();
  g.optind = 2;
  assert.deepEqual(argv, ["p", "-a", "x", "y", "-b"]);
});

test("words that the caller adds ahead of the scan are read", () => {
  const argv = ["p", "x", "-a", "y"];
  const g = new GetOpt(argv, "ab");
  g.getNextOpt();
  argv.splice(g.optind, 0, "-b");
  assert.deepEqual([g.getNextOpt(), g.getNextOpt(), g.operands], ["b", -1, ["x", "y"]]);
});

for (const [name, between] of [
  ["a plain loop", () => {}],
  ["giving up each value", (g) => g.optind--],
]) {
  test(`${name} writes each word at most once`, () => {
    const words = ["p", ...Array.from({ length: 500 }, () => ["x", "-o", "y"]).flat()];
    let writes = 0;
    const argv = new Proxy(words, { set: (...args) => (writes++, Reflect.set(...args)) });
    const g = new GetOpt(argv, "o:");
    while (g.getNextOpt() !== -1) between(g);
    assert.ok(writes > 0 && writes <= words.length, `${writes} writes`);
  });
}

test("reading g.argv when nothing is pending writes nothing", () => {
  const argv = ["p", "x", "y", "-a"];
  const g = new GetOpt(argv, "a");
  g.getNextOpt();
  Object.freeze(argv);
  assert.deepEqual(g.argv, ["p", "x", "y", "-a"]);
});

test("300,000 operands in a row need no stack", () => {
  const g = new GetOpt(["p", ...Array(300_000).fill("x"), "-a"], "a");
  assert.deepEqual([[...g].length, g.operands.length], [1, 300_000]);
});

test.run();
