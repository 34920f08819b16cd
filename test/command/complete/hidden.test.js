import assert from "node:assert/strict";
import { command } from "getopt-long/command";
import { behaviour } from "../../helpers.js";
import { pressTab } from "../helpers.js";

const test = behaviour("command: Tab and what is hidden");
const tool = command({
  name: "t",
  options: { trace: { type: "flag", hidden: true, short: "t", aliases: ["x", "xray"] } },
  commands: {
    list: { aliases: ["dir"] },
    debug: { hidden: true, aliases: ["dump", "inspect"], commands: { heap: {} } },
  },
});
const parse = (words, env) => tool.parse(["t", ...words], { env });

for (const [before, word, expected] of [
  [[], "", ["help", "list"]],
  [[], "d", ["dir"]],
  [[], "du", []],
  [[], "in", []],
  [["help"], "in", []],
  [[], "--", ["--help"]],
  [[], "--x", []],
  [[], "-x", []],
  [["dump"], "hea", ["heap"]],
]) {
  test(`"${[...before, word].join(" ")}" offers ${expected.join(", ") || "nothing"}`, () => {
    assert.deepEqual(pressTab(parse, before, word).sort(), expected);
  });
}

test.run();
