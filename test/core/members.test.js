import assert from "node:assert/strict";
import * as core from "getopt-long";
import { behaviour } from "../helpers.js";

const { GetOpt, mainArgv, no_argument, optional_argument, required_argument } = core;
const test = behaviour("members");

test("the entry exports the class, mainArgv and C's three constants", () => {
  assert.deepEqual(
    { ...core },
    { GetOpt, mainArgv, no_argument: 0, required_argument: 1, optional_argument: 2 },
  );
});

test("the state before the first call", () => {
  const { optind, optarg, optopt, opterr, optreset, nextchar, longindex, error } = new GetOpt(
    ["p"],
    "",
  );
  assert.deepEqual(
    [optind, optarg, optopt, opterr, optreset, nextchar, longindex, error],
    [1, null, "?", 1, 0, "", -1, null],
  );
});

test("nextchar is what is left of the cluster", () => {
  const g = new GetOpt(["p", "-abc", "-aox", "--all"], "abco:", [{ name: "all" }]);
  assert.deepEqual(
    Array.from(g, () => g.nextchar),
    ["bc", "c", "", "ox", "", ""],
  );
});

test("iteration gives one record a call, and can be resumed", () => {
  const g = new GetOpt(["p", "x", "-v", "--out=f", "-v"], "v", [
    { name: "all", has_arg: no_argument },
    { name: "out", has_arg: required_argument },
  ]);
  const [first] = g;
  assert.deepEqual(first, { opt: "v", optarg: null, longindex: -1, error: null });
  assert.deepEqual([...g], [{ opt: "out", optarg: "f", longindex: 1, error: null }, first]);
  assert.deepEqual(g.operands, ["x"]);
});

test("val comes back as given, and defaults to the name", () => {
  const cell = { value: 0 };
  const table = [
    { name: "a", val: 97 },
    { name: "b", val: "" },
    { name: "c" },
    { name: "d", flag: cell },
  ];
  const g = new GetOpt(["p", "--a", "--b", "--c", "--d"], "", table);
  assert.deepEqual(
    Array.from(g, ({ opt }) => opt),
    [97, "", "c", 0],
  );
  assert.equal(cell.value, "d");
});

test("defaults left out and defaults spelled out make synonyms", () => {
  const table = [
    { name: "color", val: "c" },
    { name: "colour", has_arg: 0, flag: null, val: "c" },
  ];
  assert.equal(new GetOpt(["p", "--col"], "", table).getNextOpt(), "c");
  assert.equal(new GetOpt(["p", "--col"], "", table.toReversed()).getNextOpt(), "c");
});

test("a flag of 0 is no cell, as in C", () => {
  const table = [
    { name: "color", flag: 0, val: "c" },
    { name: "colour", val: "c" },
  ];
  assert.equal(new GetOpt(["p", "--col"], "", table).getNextOpt(), "c");
});

test("an empty name is matched whole, as gprof's table needs", () => {
  const g = new GetOpt(["p", "--=x"], "", [{ name: "all" }, { name: "", has_arg: 1, val: "e" }]);
  assert.deepEqual([g.getNextOpt(), g.optarg], ["e", "x"]);
});

test("a null table is plain getopt, even in long-only mode", () => {
  const g = new GetOpt(["p", "--a", "-aa"], "a-", null, { longOnly: true });
  assert.deepEqual(
    Array.from(g, ({ opt }) => opt),
    ["-", "a", "a", "a"],
  );
});

test("the table is never changed, and the next parser sees the caller's changes", () => {
  const table = [Object.freeze({ name: "color", has_arg: optional_argument })];
  assert.equal(new GetOpt(["p", "--col"], "", Object.freeze([...table])).getNextOpt(), "color");
  assert.equal(new GetOpt(["p", "--col"], "", table).getNextOpt(), "color");
  table[0] = { name: "column" };
  assert.equal(new GetOpt(["p", "--col"], "", table).getNextOpt(), "column");
});

test("names from Object.prototype are ordinary", () => {
  const g = new GetOpt(["p", "--constructor", "--__proto__"], ":", [{ name: "__proto__" }]);
  assert.deepEqual(
    Array.from(g, ({ opt }) => opt),
    ["?", "__proto__"],
  );
});

test("two parsers share nothing", () => {
  const [a, b] = [new GetOpt(["p", "-ab"], "ab"), new GetOpt(["p", "-ba"], "ab")];
  assert.deepEqual(
    [a, b, a, b].map((g) => g.getNextOpt()),
    ["a", "b", "b", "a"],
  );
});

test("optind set before the first call is where the scan starts", () => {
  const g = new GetOpt(["p", "-a", "sub", "x", "-b"], "ab");
  g.optind = 3;
  assert.deepEqual(
    Array.from(g, ({ opt }) => opt),
    ["b"],
  );
  assert.deepEqual([g.argv, g.operands], [["p", "-a", "sub", "-b", "x"], ["x"]]);
});

test("optreset is cleared, and a written optopt is overwritten, by the next call", () => {
  const g = new GetOpt(["p", "-z", "-a"], ":a");
  g.getNextOpt();
  Object.assign(g, { optreset: true, optopt: "x" });
  assert.deepEqual([g.getNextOpt(), g.optreset, g.optopt], ["a", 0, "z"]);
});

test("an empty argv ends at once", () => {
  const g = new GetOpt([], "a");
  assert.deepEqual([g.getNextOpt(), g.optind, g.optopt, g.operands], [-1, 1, 0, []]);
});

test.run();
