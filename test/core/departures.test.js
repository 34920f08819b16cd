import assert from "node:assert/strict";
import { GetOpt } from "getopt-long";
import { behaviour, node, script } from "../helpers.js";

const test = behaviour("departures from glibc");
const read = (g) => Array.from(g, ({ opt, optarg }) => [opt, optarg]);

test("a letter is a code point", () => {
  const g = new GetOpt(["p", "-é😀x", "-\uffffé"], "\uffffé😀:");
  assert.deepEqual(read(g), [
    ["é", null],
    ["😀", "x"],
    ["\uffff", null],
    ["é", null],
  ]);
});

test("an unknown code point is one error", () => {
  const g = new GetOpt(["p", "-😁"], ":😀");
  assert.deepEqual(
    Array.from(g, ({ error }) => error.message),
    ["p: invalid option -- '😁'"],
  );
  assert.equal(g.optopt, "😁");
});

test("half of a declared pair is not a letter", () => {
  const g = new GetOpt(["p", "-\ud83d", "-\ude00"], ":😀");
  assert.deepEqual(read(g), [
    ["?", null],
    ["?", null],
  ]);
});

test("a lone code point is a letter in long-only mode", () => {
  const g = new GetOpt(["p", "-😀"], "😀", [{ name: "😀s" }], { longOnly: true });
  assert.deepEqual(read(g), [["😀", null]]);
});

test("longindex is -1 where C leaves it untouched", () => {
  const g = new GetOpt(["p", "--all", "-a", "--all", "--all=x"], ":a", [{ name: "all" }]);
  assert.deepEqual(
    Array.from(g, ({ longindex }) => longindex),
    [0, -1, 0, -1],
  );
});

test("optind past the end ends the scan, and keeps the skipped operands", () => {
  for (const word of ["-a", "-ab"]) {
    const g = new GetOpt(["p", "f", word], "ab");
    g.getNextOpt();
    g.optind = 99;
    assert.deepEqual([g.getNextOpt(), g.nextchar, g.optind, g.argv], [-1, "", 2, ["p", word, "f"]]);
  }
});

test("an argument past the end is missing", () => {
  const g = new GetOpt(["p", "-ao"], ":ao:");
  g.getNextOpt();
  g.optind = 2;
  assert.deepEqual(read(g), [[":", null]]);
});

test("an optind that is no index is a RangeError, and changes nothing", () => {
  const g = new GetOpt(["p", "-a"], "a");
  for (const index of [-1, 1.5, NaN, Infinity, "1", undefined]) {
    const message = `optind must be a whole number from 0 up, not ${index}`;
    assert.throws(() => (g.optind = index), { name: "RangeError", message });
  }
  assert.equal(g.getNextOpt(), "a");
});

test("messages ignore the locale", () => {
  const tool = script(`import { GetOpt } from "getopt-long"; [...new GetOpt(process.argv, "")];`);
  const { stderr } = node([tool, "-z"], { env: { LC_ALL: "de_DE.UTF-8", LANGUAGE: "de" } });
  assert.equal(stderr, "tool.js: invalid option -- 'z'\n");
});

test("the caller's own array is permuted later than g.argv", () => {
  const argv = ["p", "x", "-a", "-a", "y"];
  const g = new GetOpt(argv, "a");
  g.getNextOpt();
  g.getNextOpt();
  assert.deepEqual(argv, ["p", "x", "-a", "-a", "y"]);
  assert.deepEqual(g.argv, ["p", "-a", "x", "-a", "y"]);
});

test.run();
