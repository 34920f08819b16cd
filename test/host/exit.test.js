// Many test suites replace process.exit with a spy, which returns.
import assert from "node:assert/strict";
import { command, UsageError } from "getopt-long/command";
import { behaviour, under } from "../helpers.js";

const test = behaviour("main, when process.exit returns");

/** A stand-in for the process, which notes each status that it is asked to exit with. */
function spyingProcess(env = {}) {
  const statuses = [];
  const stream = { write() {} };
  return { statuses, env, stdout: stream, stderr: stream, exit: (one) => void statuses.push(one) };
}

const tool = command({
  name: "tool",
  version: "1",
  run() {
    throw new UsageError("refused");
  },
});

for (const [title, words, status, env] of [
  ["the help", ["--help"], 0],
  ["the version", ["--version"], 0],
  ["a mistake", ["--nope"], 2],
  ["a UsageError from run", [], 2],
  ["a Tab", ["--getopt-long-tab"], 0, { GETOPT_LONG_SHELL: "zsh", GETOPT_LONG_LINE: "tool -" }],
]) {
  test(`stops with a clear error after ${title}`, () => {
    const standIn = spyingProcess(env);
    const message = new RegExp(`^process\\.exit\\(${status}\\) returned.*call parse instead`);
    assert.throws(() => under(standIn, () => tool.main(["tool", ...words])), { message });
    assert.deepEqual(standIn.statuses, [status]);
  });
}

test.run();
