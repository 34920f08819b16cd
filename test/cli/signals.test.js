// How the executables that use runMain end when they are interrupted.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { constants } from "node:os";
import { behaviour, covered, folder, root, script } from "../helpers.js";

const test = behaviour("signals");
const getoptPort = `${root}dist/getopt-port.js`;

function endOf(args, env) {
  const settings = { env: { ...process.env, ...covered, ...env }, encoding: "utf8" };
  const { status, signal, stdout } = spawnSync(process.execPath, args, settings);
  return { status, signal, stdout };
}

/** A script to preload, which sends the signal at the moment that a C file is read. */
function signalOnReading(signal) {
  const source = `const fs = require("node:fs");
    const { readFileSync } = fs;
    fs.readFileSync = (path, ...more) => {
      if (String(path).endsWith(".c")) process.kill(process.pid, "${signal}");
      return readFileSync(path, ...more);
    };`;
  return script(source, "interrupt.cjs");
}

for (const signal of ["SIGHUP", "SIGINT", "SIGTERM"]) {
  test(`${signal} ends getopt-port while it reads source`, () => {
    const args = ["--require", signalOnReading(signal), getoptPort, `${root}docs/examples/clip.c`];
    assert.deepEqual(endOf(args), { status: null, signal, stdout: "" });
  });

  test.needs("glibc")(`${signal} leaves no temporary folder behind`, () => {
    const TMPDIR = folder();
    // This compiler is to write into a temporary folder. It signals its parent, and takes a moment more.
    const compiler = `sh -c 'kill -${constants.signals[signal]} $PPID; sleep 2'`;
    const status = 128 + constants.signals[signal];
    assert.deepEqual(endOf([getoptPort, `--cc=${compiler}`, "head"], { TMPDIR }), {
      status,
      signal: null,
      stdout: "",
    });
    assert.deepEqual(readdirSync(TMPDIR), []);
  });
}

test.needs("glibc")("a signal is still caught after one of two clean-ups has been done", () => {
  const TMPDIR = folder();
  // The program that is started has a clean-up of its own, which is gone when the result is printed.
  const source = `process.stdout.write = () => {
      process.kill(process.pid, "SIGTERM");
      setTimeout(() => {}, 10_000);
    };`;
  const args = ["--require", script(source, "interrupt.cjs"), getoptPort, "head"];
  assert.deepEqual(endOf(args, { TMPDIR }), { status: 143, signal: null, stdout: "" });
  assert.deepEqual(readdirSync(TMPDIR), []);
});

test.run();
