import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { joinWords, splitWords } from "getopt-long/argv";
import { formatCase, parseCase } from "../../../build/conformance.js";
import { bash, behaviour, covered, folder, node, root, run } from "../../helpers.js";

const test = behaviour("getopt-compare");
const command = `${root}dist/getopt-compare.js`;
const compare = (line, options) =>
  node([command, ...splitWords(line)], {
    cwd: folder(),
    ...options,
    env: { ...covered, ...options?.env },
  });
const json = (line, options) => JSON.parse(compare(`--json ${line}`, options).stdout);

test.needs("glibc")("one case names the library, and leaves no file behind", () => {
  const cwd = folder();
  const { stdout, status } = compare("-o a -l all -a -- -al", { cwd, env: { TMPDIR: cwd } });
  assert.match(stdout, /getopt-long +glibc 2\.\d+\n +1 +opt +"all" +"all"\n[^!]*The same.\n$/);
  assert.deepEqual([status, readdirSync(cwd)], [0, []]);
});

test.needs("glibc")("POSIXLY_CORRECT reaches both libraries", () => {
  const { ours, system } = json("-o a -- x -a", { env: { POSIXLY_CORRECT: "" } });
  assert.deepEqual([ours.calls.length, system.calls.length], [1, 1]);
});

test.needs("glibc")("the suite and random cases agree with glibc", () => {
  const { stdout, status } = compare("--suite");
  assert.match(stdout, /^permutation +\d+ +0\n[^]*^0 of 3\d\d named cases differ from glibc/m);
  assert.equal(status, 0);
  const { library, ...report } = json("--random 50 --seed 0");
  assert.match(library, /^glibc/);
  assert.deepEqual(report, { cases: 50, different: 0, seed: 0, differences: [] });
});

test.needs("musl-gcc")("musl's optind past argc is a marked difference", () => {
  const { stdout, status } = compare("--cc musl-gcc -o o: -- -o");
  assert.match(stdout, /getopt-long +musl\n/);
  assert.match(stdout, /^! +optind +2 +3$/m);
  assert.match(stdout, /^! +end +normal +left optind past argc$/m);
  assert.match(stdout, /^ +optopt +"o" +"o"$/m);
  assert.equal(status, 1);
});

test.needs("musl-gcc")("the suite sums up musl's differences by behaviour", () => {
  const { behaviours, differences, different } = json("--cc musl-gcc --suite");
  const errors = behaviours.find(({ name }) => name === "errors");
  assert.ok(errors.fields.includes("stderr"));
  assert.equal(errors.different, differences.filter((one) => one.behaviour === "errors").length);
  assert.ok(different > 100);
});

test.needs("musl-gcc")("each random difference is a command that reproduces it", () => {
  const { stdout, stderr, status } = compare("--cc musl-gcc --random 10 --seed 5");
  assert.deepEqual([stderr, status], ["", 1]);
  const found = [...stdout.matchAll(/^# (.*)\ngetopt-compare (.*)$/gm)];
  assert.match(stdout, new RegExp(`^${found.length} of 10 random cases \\(seed 5\\)`, "m"));
  for (const [, fields, line] of found) assert.equal(json(line).fields.join(", "), fields);
});

for (const [body, abort] of [
  ["return raise(SIGSEGV);", "crashed with signal 11"],
  ["for (;;) continue;", "hung"],
  ["return 'a';", "never returned -1"],
  ["exit(7);", "exited with status 7"],
]) {
  test.needs("glibc")(`a library that ${abort} is a difference`, () => {
    const cwd = folder({
      "bad lib.c": `#include <signal.h>\n#include <stdlib.h>
        int getopt(int argc, char *const *argv, const char *letters) { ${body} }`,
    });
    const { stdout, status } = compare(`--json --cc "cc 'bad lib.c'" -o a -- -a`, { cwd });
    assert.deepEqual([JSON.parse(stdout).system.abort, status], [abort, 1]);
  });
}

for (const [line, message] of [
  ["", "give either one case"],
  ["x", "give either one case"],
  ["--suite -o a", "give either one case"],
  ["--suite --random 1", "give either one case"],
  ["--suite x", "extra operand 'x'"],
  ["--suite --seed 1", "--seed goes with --random"],
  ["--random 0", "--random takes a whole number from 1"],
  ["--random 1e3", "not '1e3'"],
  ["--random 1 --seed 4294967296", "--seed takes"],
  ["--suite --cc ''", "--cc takes a command"],
  ["--suite --dialect=mac", "--dialect takes gnu or bsd"],
  ["--dialect=bsd -a", "NetBSD has no getopt_long_only"],
  ["-l :", "has no name"],
  ["-o a --edit 1", "--edit takes"],
  ["-z", "getopt-compare: invalid option -- 'z'"],
  ["--suite --cc absent-cc", "absent-cc: not found\nIt needs a C compiler"],
  ["--suite --cc false", "apt-get install gcc"],
  ["--suite --cc true", "apt-get install gcc"],
]) {
  test(`status 2 for: ${line}`, () => {
    const { stdout, stderr, status } = compare(line);
    assert.deepEqual([stdout, status], ["", 2]);
    assert.ok(stderr.includes(message), stderr);
  });
}

test("a case is printed so that it reads back the same, whatever its val", () => {
  for (let code = 0; code < 300; code++) {
    const scan = parseCase(["-o", "", "-l", `a=${code},b:=${code}@1`, "--", "--a"]);
    assert.deepEqual(parseCase(formatCase(scan)), scan);
  }
});

test("help and version need no compiler", () => {
  assert.match(compare("--help", { env: { PATH: "" } }).stdout, /^Usage: getopt-compare/);
  assert.match(compare("-V", { env: { PATH: "" } }).stdout, /from getopt-long \d/);
});

function onTerminal(line, env) {
  return run("script", ["-qec", `${joinWords([command])} ${line}`, "/dev/null"], {
    env: { ...covered, ...env },
  }).stdout;
}

test.needs("glibc", "script")("colour and progress are for terminals only", () => {
  const line = "-o é -- -é";
  assert.ok(onTerminal(line).includes("\x1b[31m!"));
  for (const plain of [onTerminal(line, { NO_COLOR: "1" }), compare(line).stdout]) {
    assert.ok(plain.includes("\n!") && !plain.includes("\x1b"));
  }
  assert.match(onTerminal("--random 200"), /100 of 200, 0 different/);
  assert.equal(compare("--random 200").stderr, "");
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
