// getopt-compare as a process: its status, streams, files and compiler.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { bash, behaviour, covered, folder } from "../../helpers.js";
import { command, compareCommand as compare, onTerminal } from "./helpers.js";

const test = behaviour("getopt-compare");

test.needs("glibc")("one case names the library, and leaves no file behind", () => {
  const cwd = folder();
  const { stdout, status } = compare("-o a -l all -a -- -al", { cwd, env: { TMPDIR: cwd } });
  assert.match(stdout, /getopt-long +glibc 2\.\d+\n +1 +opt +"all" +"all"\n[^!]*The same.\n$/);
  assert.deepEqual([status, readdirSync(cwd)], [0, []]);
});

test.needs("glibc")("--json has the counts, and nothing else is printed", () => {
  const { stdout, stderr, status } = compare("--json --random 200 --seed 0");
  const { library, ...report } = JSON.parse(stdout);
  assert.match(library, /^glibc/);
  assert.deepEqual(report, { cases: 200, misread: 0, different: 0, seed: 0, differences: [] });
  assert.deepEqual([stderr, status], ["", 0]);
});

test.needs("musl-gcc")("POSIXLY_CORRECT reaches the lines, and a difference is status 1", () => {
  const env = { POSIXLY_CORRECT: "" };
  const { stdout, status } = compare("--cc musl-gcc --random 50 -o 'ab:W;' -l all=1@0", { env });
  assert.match(stdout, /^# Misread: getopt-long gives the operands .*, but musl gives option/m);
  assert.match(stdout, /^getopt-compare --cc musl-gcc -o .* --posix -- /m);
  assert.equal(status, 1);
});

for (const [line, message] of [
  ["--suite --cc ''", /^getopt-compare: --cc takes a command, not ''\nTry /],
  ["-z", /^getopt-compare: invalid option -- 'z'\nTry /],
  ["--suite --cc absent-cc", /^getopt-compare: absent-cc: not found\nIt needs a C compiler/],
  ["--suite --cc false", /false did not compile .* \(status 1\)\n[^]*apt-get install gcc/],
  ["--suite --cc true", /true did not compile .* \(it made no file\)\n[^]*apt-get install gcc/],
]) {
  test(`status 2 for: ${line}`, () => {
    const { stdout, stderr, status } = compare(line);
    assert.deepEqual([stdout, status], ["", 2]);
    assert.match(stderr, message);
  });
}

for (const [cc, message] of [
  ["cc -include absent.h", /: cc did not compile \S+probe.c \(status 1\):\n.*absent.h/],
  ["cc -E", /: the compiled program cannot be started \(permission denied\)\n/],
]) {
  test.needs("glibc")(`${cc} is a compiler, so the message says what failed instead`, () => {
    const { stdout, stderr, status } = compare(`--suite --cc '${cc}'`);
    assert.deepEqual([stdout, status], ["", 2]);
    assert.match(stderr, message);
    assert.doesNotMatch(stderr, /install/i);
  });
}

test("help and version need no compiler", () => {
  assert.match(compare("--help", { env: { PATH: "" } }).stdout, /^Usage: getopt-compare/);
  assert.match(compare("-V", { env: { PATH: "" } }).stdout, /from getopt-long \d/);
});

test.needs("glibc", "script")("colour and progress are for terminals only", () => {
  const line = "-o é -- -é";
  assert.ok(onTerminal(line).includes("\x1b[31m!"));
  for (const plain of [onTerminal(line, { NO_COLOR: "1" }), compare(line).stdout]) {
    assert.ok(plain.includes("\n!") && !plain.includes("\x1b"));
  }
  assert.match(onTerminal("--random 200"), /100 of 200, 0 different/);
});

test.needs("glibc", "linux")("a closed pipe is quiet, and a full disk is status 2", () => {
  const piped = bash(`"$1" --suite | true; echo \${PIPESTATUS[0]}`, [command], { env: covered });
  assert.deepEqual(piped, { stdout: "141\n", stderr: "", status: 0 });
  const { stderr, status } = bash(`"$1" -o a >/dev/full`, [command], { env: covered });
  assert.deepEqual([stderr, status], ["getopt-compare: write error: no space left on device\n", 2]);
});

test.needs("glibc")("an interrupt removes the probe", async () => {
  const TMPDIR = folder();
  const child = spawn(command, ["--random", "1000000"], { env: { ...process.env, TMPDIR } });
  const exit = once(child, "exit");
  const isBuilt = () =>
    readdirSync(TMPDIR, { recursive: true }).some((name) => name.endsWith("probe"));
  while (child.exitCode === null && !isBuilt()) await setTimeout(20);
  child.kill("SIGINT");
  assert.deepEqual(await exit, [130, null]);
  assert.deepEqual(
    readdirSync(TMPDIR).filter((name) => name.startsWith("getopt")),
    [],
  );
});

test.run();
