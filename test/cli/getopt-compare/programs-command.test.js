// getopt-compare --from --to as a process: its report, its errors, and how it ends.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, existsSync, readdirSync, readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { splitWords } from "getopt-long/argv";
import { readRequest, readTable } from "../../../build/conformance.js";
import { behaviour, folder, run } from "../../helpers.js";
import { command, compareCommand, onTerminal } from "./helpers.js";

const test = behaviour("getopt-compare --from --to");
const table = '{"optstring":"atu","longopts":[{"name":"all","has_arg":0,"flag":null,"val":97}]}';
const cwd = folder({
  "old.sh": 'case $1 in -u) echo $$ ;; -y) yes ;; *) cat; echo "$0" ;; esac',
  "new.sh": `case $1 in
    -t) echo "$0: not ported yet: t.c:3" >&2 ;;
    -a) printf 'in\\n\\033\\351\\t\\342\\200\\213'; : >f; chmod 600 f; exit 3 ;;
    -y) yes ;;
    *) cat; echo "$0" ;;
  esac`,
  "bin/tool": '#!/bin/sh\necho "$0: $*"',
  "bin/other.sh": '#!/bin/sh\necho "$0: $*"',
  orphan: "#!/absent/sh\n",
  "samples/a": "",
  "big/file": "",
  in: "in\n",
  "table.json": table,
  "utf16.json": Buffer.from(`\ufeff${table}\r\n`, "utf16le"),
});
for (const name of ["bin/tool", "bin/other.sh", "orphan"]) chmodSync(join(cwd, name), 0o755);
truncateSync(join(cwd, "big/file"), 33 * 2 ** 20);
const compare = (line, options) => compareCommand(line, { cwd, ...options });
const pair = "--from 'sh old.sh' --to 'sh new.sh' --folder samples --input in --timeout 60";
const difference = String.raw`
  - status 0
  + status 3
  stdout, line 2:
  - "${cwd}/old.sh\n"
  + "\x1b\xe9\t\u{200b}"
  the file f:
  - absent
  + a file with mode 600
`;

test("the report has each kind of line, and its commands show them again", () => {
  const TMPDIR = folder();
  const { stdout, stderr, status } = compare(`${pair} -o atuy --random 5`, { env: { TMPDIR } });
  assert.deepEqual([stderr, status, readdirSync(TMPDIR)], ["", 1, []]);
  assert.equal(
    stdout.replace(/"\d+\\n"/g, "PID"),
    `The old program disagrees with itself on: -u  (1 line)
  stdout, line 1:
  - PID
  + PID
getopt-compare ${pair} -- -u

Neither program finishes on: -y  (1 line)
  - a flood of output
  + a flood of output
getopt-compare ${pair} -- -y

Not ported yet: t.c:3  (1 line)
getopt-compare ${pair} -- -t

Different on: -a  (1 line)${difference}getopt-compare ${pair} -- -a

The old program accepted 4 of 5 lines (seed 1).
It disagrees with itself on 1; --ignore leaves a part out.
Neither program finishes on 1.
The new program says "not ported yet" on 1.
1 of 5 lines differ, and 1 of 5 are the same.
`,
  );
  const again = compare(`${pair} -- -a`);
  assert.deepEqual(again, { stdout: `Different on: -a${difference}`, stderr: "", status: 1 });
});

test("--json, with the table on standard input", () => {
  const line = `${pair} --ignore stdout,files --json --table - --random 2 --seed 7`;
  const counts = { cases: 2, accepted: 2, same: 1, different: 1, notPorted: 0, unstable: 0 };
  const finding = {
    kind: "different",
    words: ["-a"],
    count: 1,
    fields: ["status"],
    parts: [{ part: "status", old: ["status 0"], new: ["status 3"] }],
    command: `getopt-compare ${pair} --ignore=stdout --ignore=files -- -a`,
  };
  assert.deepEqual(JSON.parse(compare(line, { input: table }).stdout), {
    ...counts,
    unfinished: 0,
    seed: 7,
    differences: [finding],
  });
});

test("two programs that fail on everything do not look like a proof", () => {
  const { stdout, status } = compare("--from false --to false --table utf16.json --random 9");
  assert.match(stdout, /^The old program accepted 0 of 9 lines.*\nThat is too few/);
  assert.equal(status, 0);
});

test("relative paths are the user's, in the PATH too, and no other program is needed", () => {
  const same = "The same. The old program accepts this line.\n";
  const line = "--from 'tool --x=in bin' --to './bin/tool --x=./in bin' --";
  assert.deepEqual(compare(line, { env: { PATH: "bin" } }), {
    stdout: same,
    stderr: "",
    status: 0,
  });
  assert.equal(compare("--from 'echo bin' --to 'printf bi%s\\\\n n' --").stdout, same);
});

for (const line of [
  "--from 'env A=1 tool' --to 'env other.sh' --",
  "--from 'sh -ec other.sh' --to other.sh --",
  "--from 'true -o made.js' --to 'env -u A true' --",
]) {
  test(`the program is found, and known by its name: ${line}`, () => {
    const { stdout, stderr } = compare(line, { env: { PATH: `bin:${process.env.PATH}` } });
    assert.equal(stdout + stderr, "The same. The old program accepts this line.\n");
  });
}

for (const [line, message] of [
  ["--from absent --to true --", "cannot start 'absent': absent is not in the PATH; check"],
  ["--from true --to old.sh -o a", "for the file here, write ./old.sh"],
  ["--from ./absent --to true --", `there is no file ${cwd}/absent`],
  ["--from ./old.sh --to true --", "./old.sh is not executable; use chmod +x"],
  ["--from ./orphan --to true --", "the interpreter that ./orphan names is missing"],
  ["--from true --to 'node absent.js' --", `there is no file ${cwd}/absent.js`],
  ["--from 'sh -e absent.sh' --to true --", `there is no file ${cwd}/absent.sh`],
  ["--from true --to 'env A=1 node absent.js' --", `there is no file ${cwd}/absent.js`],
  ["--from true --to 'env A=1 ./absent' --", `there is no file ${cwd}/absent;`],
  ["--from true --to 'A=1 sh new.sh' --", "to set a variable, start the command with env"],
  ["--from true --to true --table absent", "cannot read the table absent: no such file"],
  ["--from true --to true --table -", "table on standard input: it is empty; make the table"],
  ["--from true --to true --input big/file --", "input big/file: it is larger than 32 MiB"],
  ["--from true --to true --folder in --", "cannot copy in: not a directory"],
  ["--from true --to true --folder big --", "cannot copy big: it holds more than"],
]) {
  test(`status 2 for: ${line}`, () => {
    const TMPDIR = folder();
    const { stdout, stderr, status } = compare(line, { env: { TMPDIR } });
    assert.deepEqual([stdout, status, readdirSync(TMPDIR)], ["", 2, []]);
    assert.ok(stderr.includes(message), stderr);
  });
}

for (const [line, message] of [
  ["--from a", "give both --from and --to"],
  ["--suite --folder a", "--suite does not go with --from"],
  ["--from a --to b", "give the options with --table"],
  ["--from a --to b --random 9", "give the options with --table"],
  ["--from a --to '' --", "--to takes a command"],
  ["--from a --to b -q --", "^-q does not go"],
  ["--from a --to b --table t -o a", "either --table, or -o"],
  ["--from a --to b --table - --input -", "cannot both be"],
  ["--from a --to b -o a --random 9 x", "extra operand 'x'"],
  ["--from a --to b --seed 9 x", "--seed goes with"],
  ["--from a --to b --ignore status --", "--ignore takes"],
  ["--from a --to b --timeout 0 --", "--timeout takes"],
  ["--from a --to b --timeout 1e3 --", "--timeout takes"],
  ["--from a --to b caf\udce9", "not UTF-8"],
]) {
  test(`bad usage: ${line}`, () => {
    assert.throws(() => readRequest(splitWords(line)), { message: new RegExp(message) });
  });
}

test("a table may be spread over lines, and a bad one is refused with the cause", () => {
  assert.deepEqual(readTable(JSON.stringify(JSON.parse(table), null, 2)), readTable(table));
  const second = '{"optstring":"x","function":"sub","line":9}';
  for (const [text, message] of [
    [`${table}\n${second}\n`, /2 scans:\n {2}1: "atu"\n {2}2: "x" in sub, line 9\nKeep the one/],
    ["int main", /not JSON; make the table with 'getopt-port --json'/],
    ["null", /no "optstring"/],
    ['{"optstring":"","longopts":1}', /not a list/],
    ['{"optstring":"","longopts":[null]}', /entry 1 of "longopts" needs a "name"/],
  ]) {
    assert.throws(() => readTable(text), { message });
  }
});

test.needs("script")("a terminal gets progress and colour, and a run gets no terminal", () => {
  const screen = onTerminal("--from true --to \"sh -c ': </dev/tty'\" -o a --random 3");
  for (const text of ["3 of 3, 3 different", "cutting down", "\x1b[31m  - status 0", "no words"]) {
    assert.ok(screen.includes(text), screen);
  }
});

test.needs("linux")("an interrupt ends every run, and leaves no file", async () => {
  const [TMPDIR, pidFile] = [folder(), join(folder(), "pid")];
  const hang = `sh -c 'mktemp; sleep 100 & echo $! >${pidFile}.new; mv ${pidFile}.new ${pidFile}; wait'`;
  const args = ["--from", hang, "--to", "true", "--timeout", "100", "--"];
  const child = spawn(command, args, { env: { ...process.env, TMPDIR } });
  const exit = once(child, "exit");
  while (child.exitCode === null && !existsSync(pidFile)) await setTimeout(20);
  child.kill("SIGINT");
  assert.deepEqual([await exit, readdirSync(TMPDIR)], [[130, null], []]);
  const pid = readFileSync(pidFile, "utf8").trim();
  assert.equal(run("cat", [`/proc/${pid}/cmdline`]).stdout, "");
});

test.run();
