// The command line of getopt-port, its streams and its statuses. test/port/ tests the work itself.
import assert from "node:assert/strict";
import { readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { splitWords } from "getopt-long/argv";
import { behaviour, folder } from "../../helpers.js";
import { cProgram, portFiles } from "../../port/helpers.js";
import { program } from "../../port/programs.js";
import { port } from "./helpers.js";

const test = behaviour("the getopt-port command");
const darwin = `--import=data:text/javascript,Object.defineProperty(process,'platform',{value:'darwin'})`;

test("source needs no compiler and no Linux, and warnings go to standard error", () => {
  const source = cProgram("", `optind = 2; getopt(argc, argv, "a");`);
  const { cwd, ts, warnings } = portFiles({ "p.c": source });
  assert.deepEqual(port(["p.c"], { cwd, env: { PATH: cwd, NODE_OPTIONS: darwin } }), {
    stdout: ts,
    stderr: `getopt-port: ${warnings[0]}\n`,
    status: 0,
  });
});

test("--translate says how many places are left, and gives only the warnings that are true of it", () => {
  const cwd = folder({
    "p.c": cProgram(
      `#include "start.h"`,
      `start(); optind = 2; while (getopt(argc, argv, "a") != -1) work(); // $OpenBSD$`,
    ),
  });
  const { stdout, stderr, status } = port(["--translate", "--js", "p.c"], { cwd });
  assert.match(stderr, /if -I finds its headers \(not found: start.h\)\n$/);
  assert.deepEqual([stdout.match(/todo\("p.c:\d+"\)/g).length, status], [2, 0]);
  assert.match(
    stderr,
    /^getopt-port: p.c:9: warning: this looks like BSD.*\ngetopt-port: p.c: 2 places are not ported yet/,
  );
});

test("--js, --dialect, -I, -D and -U reach the reader", () => {
  const top = `#include <a.h>\n#include <b.h>
    #if ON == 1 && !defined OFF && TWICE(2) == 4\n#define LETTERS A B NAME\n#endif`;
  const cwd = folder({
    "p.c": cProgram(top, `getopt(argc, argv, LETTERS);`),
    "one/a.h": `#define A "a"`,
    "two/b.h": `#define B "b"`,
  });
  const line = `--js --dialect=bsd -I one -Itwo -DON -DOFF -UOFF '-DNAME="d"' '-DTWICE(x)=2*x' p.c`;
  const { stdout, stderr, status } = port(splitWords(line), { cwd });
  assert.deepEqual([stderr, status], ["", 0]);
  assert.match(stdout, /"abd".*dialect: "bsd"/s);
  assert.doesNotMatch(stdout, /type Opt/);
});

test.needs("linux", "glibc")(
  "a program named tool.c gets --help and no input, its child's getopt does not count, and no file is left",
  () => {
    const body = `system("ls"); if (getchar() == EOF && argc == 2) getopt(argc, argv, argv[1])`;
    const cwd = folder({ "a b:c/file": "" });
    renameSync(program(body), join(cwd, "tool.c"));
    const TMPDIR = join(cwd, "a b:c");
    const { stdout } = port(["--json", "./tool.c"], { cwd, input: "text", env: { TMPDIR } });
    assert.deepEqual(JSON.parse(stdout), { optstring: "--help", longopts: null, longOnly: false });
    assert.deepEqual(readdirSync(TMPDIR), ["file"]);
  },
);

test.needs("linux", "gcc")("--cc gives source the compiler's macros, and --name names it", () => {
  const top = `#if defined __linux__ && ON\n#define LETTERS "l"\n#endif`;
  const cwd = folder({ "p.c": cProgram(top, `while (getopt(argc, argv, LETTERS) != -1) {}`) });
  for (const flags of [[], ["--translate"]]) {
    const { stdout, stderr } = port([...flags, "--cc=gcc -DON", "--name=tool", "p.c"], { cwd });
    assert.equal(stderr, "");
    assert.match(stdout, /^\/\/ .* of tool,.*"l"/s);
  }
});

test.needs(
  "linux",
  "coreutils",
  "glibc",
)("--name names a program too", () => {
  assert.match(port(["--name=wrap", "fold"]).stdout, /^\/\/ The options of wrap,/);
});

function assertFails(line, message, status = 2) {
  const cwd = folder({ "folder.c/file": "", "argp.c": "main(c, v) { argp_parse(&argp, c, v); }" });
  const outcome = port(splitWords(line), { cwd });
  assert.deepEqual([outcome.stdout, outcome.status], ["", status]);
  assert.ok(outcome.stderr.includes(message), outcome.stderr);
}

for (const [line, message, status] of [
  ["absent.c", "absent.c: no such file", 1],
  ["folder.c", "folder.c: is not a regular file", 1],
  ["argp.c", "getopt-port: argp.c:1: warning: the options that argp's argp_parse reads", 1],
  ["-D 1=2 p.c", "-D takes NAME or NAME=VALUE, not '1=2'"],
  ["-U A=1 p.c", "-U takes a macro's name, not 'A=1'"],
  ["--dialect=musl p.c", "--dialect takes gnu or bsd, not 'musl'"],
  ["--name= p.c", "--name takes a program's name, with no folder, not ''"],
  ["--name=bin/p p.c", "--name takes a program's name"],
  ["-DX ls", "are for C source, which 'ls' is not"],
  ["", "missing operand PROGRAM\nTry 'getopt-port --help'"],
  ["ls cp", "extra operand 'cp'"],
  ["--js --json ls", "give either --js or --json"],
  ["--translate --json p.c", "give either --translate or --json"],
  ["--translate ls", "--translate is for C source, which 'ls' is not"],
  ["-z", "getopt-port: invalid option -- 'z'"],
]) {
  test(`it fails for: ${line}`, () => assertFails(line, message, status));
}

for (const [line, message, status] of [
  ["--cc absent-cc ls", "absent-cc: not found\nIt needs a C compiler"],
  ["--cc absent-cc argp.c", "absent-cc: not found\nIt needs a C compiler"],
  ["--cc true argp.c", "true did not list its macros and its folders"],
  ["no-such-program", "no-such-program: not found", 1],
]) {
  test.needs("linux", "coreutils")(`it fails for: ${line}`, () =>
    assertFails(line, message, status),
  );
}

test("off Linux, a program is refused", () => {
  const { stderr, status } = port(["ls"], { env: { NODE_OPTIONS: darwin } });
  assert.deepEqual([stderr, status], ["getopt-port: ls: programs can be read on Linux only\n", 1]);
});

test.run();
