// The manual's guide to replacing getopts, judged by the builtins of bash and dash.
import assert from "node:assert/strict";
import { GetOpt } from "getopt-long";
import { command } from "getopt-long/command";
import { strtol } from "getopt-long/libc";
import { comparePrograms, parseCase } from "../../build/conformance.js";
import { bash, behaviour, run, script } from "../helpers.js";
import { blocksUnder } from "./programs.js";

const test = behaviour("the guide to getopts");
const [silent] = blocksUnder("docs/shell.md", "From `getopts`");
const [loop, typed] = blocksUnder("docs/shell.md", "From `getopts`", "js");
const lines = { program: parseCase(["-o", "vn:"]), count: 100, seed: 1 };

function compare(shell, old, rewritten, ignored, comparedLines = lines) {
  const [from, to] = [
    [shell, script(old, "remote.sh")],
    [process.execPath, script(rewritten)],
  ];
  return comparePrograms({ from, to, ignored, seconds: 60 }, comparedLines);
}

for (const shell of ["bash", "dash"]) {
  for (const [name, old, rewritten, ignored] of [
    ["the loop", silent, loop, []],
    ["the typed command", silent, typed, ["stderr"]],
    [
      "a loop that is not silent",
      silent.replace(":vn:", "vn:"),
      loop.replace("+:", "+"),
      ["stderr"],
    ],
  ]) {
    test.needs(shell)(`${name} acts as ${shell}'s getopts`, async () => {
      const { findings, accepted } = await compare(shell, old, rewritten, ignored);
      assert.deepEqual(findings, []);
      assert.ok(accepted > 50);
    });
  }

  for (const [source, right, wrong, line] of [
    [loop, '"+:vn:"', '"vn:"', "-n1 host ls -v"],
    [loop, '"+:vn:"', '":+vn:"', "-n1 host ls -v"],
    [loop, "option -${g.optopt}", "option -${optarg}", "-z"],
    [typed, "stopAtOperand: true,", "", "-n1 host ls -v"],
    [typed, 'verbose: { short: "v", long: false,', "v: {", "-v"],
    [typed, 'long: false, type: "flag"', 'type: "flag"', "--verbose"],
    [typed, 'type: "string", default: "1"', 'type: "integer", default: 1', "-n0640"],
  ]) {
    test.needs(shell)(`${shell}: the trap in ${right}, on ${line}`, async () => {
      const ignored = source === typed ? ["stderr"] : [];
      const differs = async (text) => {
        return (await compare(shell, silent, text, ignored, [line.split(" ")])).different;
      };
      assert.deepEqual(
        [await differs(source), await differs(source.replace(right, wrong))],
        [0, 1],
      );
    });
  }
}

test.needs("bash")("a mode is octal to the shell and to strtol, but not as an integer", () => {
  const { options } = command({ name: "t", options: { mode: { type: "integer" } } }).parse([
    "t",
    "--mode=0640",
  ]);
  assert.equal(options.mode, 640);
  assert.equal(`${strtol("0640", 8).value}\n`, bash("echo $((0640))").stdout);
});

test.needs("util-linux")("collecting the steps finds a late error first, as getopt(1) does", () => {
  const steps = [...new GetOpt(["t", "-v", "-z"], ":v")];
  assert.equal(
    steps.some(({ error }) => error),
    run("getopt", ["v", "-v", "-z"]).status !== 0,
  );
});

test.run();
