// A typed command's help at every width, on a terminal, and where it cannot be written at once.
import assert from "node:assert/strict";
import { joinWords } from "getopt-long/argv";
import { command } from "getopt-long/command";
import { pack, snapshot } from "../command/helpers.js";
import { bash, behaviour, folder, run, script } from "../helpers.js";

const test = behaviour("command: output");
const program = (body) => script(`import { command } from "getopt-long/command"; ${body}`);

test("no width loses a character", () => {
  const tool = command(pack);
  for (let columns = 1; columns < 100; columns++) {
    assert.equal(
      tool.help("", { columns }).replace(/\s/g, ""),
      snapshot("pack").replace(/\s/g, ""),
    );
  }
});

test.needs("script")("the help fits the terminal", () => {
  const tool = program(`command(${JSON.stringify(pack)}).main()`);
  const line = `stty cols 40; ${joinWords([process.execPath, tool, "--help"])}`;
  const { stdout } = run("script", ["-qec", line, "/dev/null"]);
  assert.equal(stdout.replaceAll("\r", ""), snapshot("pack-narrow"));
});

test.needs("linux")("nothing is cut off in a slow pipe, and a failed write is reported", () => {
  const long = [
    process.execPath,
    program(`command({ name: "t", footer: "word\\n".repeat(50000) }).main()`),
  ];
  assert.equal(bash(`"$@" --help | (sleep 1; grep -c word)`, long).stdout, "50000\n");
  assert.match(bash(`"$@" $(printf %0100000d) 2>&1 | (sleep 1; tail -n1)`, long).stdout, /^Try/);
  assert.deepEqual(bash(`set -o pipefail; "$@" --help | true`, long), {
    stdout: "",
    stderr: "",
    status: 0,
  });
  const { stderr, status } = bash(`"$@" --help >/dev/full`, long);
  assert.match(stderr, /^t: write error: ENOSPC.*\n$/);
  assert.equal(status, 1);
});

test.needs("linux")("help that is cut short in a file gives status 1", () => {
  const args = [
    process.execPath,
    program(`command({ name: "t", footer: "word ".repeat(500) }).main()`),
  ];
  const { stderr, status } = bash(`ulimit -f 1; "$@" --help >out`, args, { cwd: folder() });
  assert.match(stderr, /^t: write error: EFBIG/);
  assert.equal(status, 1);
});

test.run();
