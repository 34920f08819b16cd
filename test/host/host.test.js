import assert from "node:assert/strict";
import { GetOpt } from "getopt-long";
import { command } from "getopt-long/command";
import { behaviour, under } from "../helpers.js";

const test = behaviour("writing without loss");

/** A stream that notes all that is done to it, and fails at its nth write. */
function stream(log, failsAt, code) {
  let writes = 0;
  return {
    _handle: { setBlocking: (blocking) => log.push(`blocking ${blocking}`) },
    once: (event) => log.push(`hears ${event}`),
    write(text) {
      log.push(text);
      if (++writes === failsAt) this.errored = Object.assign(new Error("broken"), { code });
    },
  };
}

test("a message makes its stream block, and a failure is not thrown later", () => {
  for (const failsAt of [0, 1]) {
    const log = [];
    under({ stderr: stream(log, failsAt) }, () => new GetOpt(["p", "-z"], "").getNextOpt());
    assert.deepEqual(log, [
      "blocking true",
      "p: invalid option -- 'z'\n",
      ...(failsAt ? ["hears error"] : []),
    ]);
  }
});

for (const [name, failsAt, code, expected] of [
  ["a stand-in for standard output gets the text", 0, "", ["t 1\n", "exit 0"]],
  ["its failure is reported", 1, "", ["t 1\n", "t: write error: broken\n", "exit 1"]],
  ["a closed pipe is no error", 1, "EPIPE", ["t 1\n", "exit 0"]],
  ["nor is Windows' word for one", 1, "EOF", ["t 1\n", "exit 0"]],
]) {
  test(name, () => {
    const log = [];
    const exit = (status) => assert.fail(log[log.push(`exit ${status}`) - 1]);
    const standIn = { stdout: stream(log, failsAt, code), stderr: stream(log), exit };
    assert.throws(
      () => under(standIn, () => command({ name: "t", version: "1" }).main(["t", "--version"])),
      /exit/,
    );
    assert.deepEqual(
      log.filter((line) => !/^(blocking|hears)/.test(line)),
      expected,
    );
  });
}

test("a typed command needs no process, but takes the terminal's width", () => {
  const tool = command({
    name: "t",
    description: "word ".repeat(30),
    options: { a: { type: "flag", env: "A" } },
  });
  for (const [standIn, columns] of [
    [undefined, 80],
    [{}, 80],
    [{ stdout: { columns: 30 } }, 30],
  ]) {
    assert.equal(under(standIn, tool.help), tool.help("", { columns }));
    assert.deepEqual(under(standIn, tool.parse).options, { a: false });
  }
});

test.run();
