// `npm run ports` from end to end, on a small folder. test/port/ports.test.js tests its verdicts.
import assert from "node:assert/strict";
import { join } from "node:path";
import { behaviour, folder, node } from "../helpers.js";
import { port } from "../cli/getopt-port/helpers.js";
import { cProgram } from "../port/helpers.js";

const test = behaviour("npm run ports on a folder");

/** Source for an installed program's own scan, without its last `dropped` long options. */
function sourceOf(program, dropped = 0) {
  const { optstring, longopts } = JSON.parse(port(["--json", program]).stdout);
  const rows = longopts
    .slice(0, longopts.length - dropped)
    .map(({ name, has_arg, val }) => `{"${name}", ${has_arg}, 0, ${val}},`);
  const top = `struct option t[] = { ${rows.join(" ")} {0} };`;
  return cProgram(top, `while (getopt_long(argc, argv, "${optstring}", t, 0) != -1) unseen();`);
}

test.needs(
  "linux",
  "glibc",
  "util-linux",
  "dpkg-query",
)("it sorts the files of a folder", () => {
  const project = folder({
    "util-linux-1.0/setsid.c": sourceOf("setsid"),
    "util-linux-1.0/mcookie.c": sourceOf("mcookie").replace(/(argv, ")/, "$1z"),
    "util-linux-1.0/namei.c": sourceOf("namei", 1),
    // This stands for a getopt's own source. It is a folder, so to open it would be an error.
    "util-linux-1.0/getopt.c/file": "",
  });
  const { stdout, stderr, status } = node([
    "scripts/ports/index.js",
    join(project, "util-linux-1.0"),
  ]);
  assert.deepEqual([stderr, status], ["", 1]);
  assert.equal(
    // The number of lines of help depends on the version that is installed.
    stdout.replace(/(printed: 0 of) \d+/, "$1 N"),
    `util-linux, tables:
  1 of 3 files are exact
  DIFFERENT IN SILENCE (1): mcookie.c
  the same, but for options that the source never names (1): namei.c
  exact (1): setsid.c
util-linux, plain ports:
  the status after a bad option is right for 0 of 3 (0%)
  wrong, with the placeholder's mark (3): mcookie.c namei.c setsid.c
  files with a warning, 0 of 3 (0%):
util-linux, translated ports:
  the status after a bad option is right for 0 of 3 (0%)
  wrong (3): mcookie.c namei.c setsid.c
  lines of --help that are printed: 0 of N (0%)
  prints less than half of its help (3): mcookie.c namei.c setsid.c
  whole answers to a bad option: 0 of 3 (0%)
  not whole (3): mcookie.c namei.c setsid.c
  whole answers to --help: 0 of 3 (0%)
  not whole (3): mcookie.c namei.c setsid.c
util-linux, translated modules:
  files with a module: 3 of 3 (100%)
  cases that hold no todo: 0 of 0 (0%)
  places left to write, at the median: 1
`,
  );
});

test.needs("linux")("with --quick, it takes a file that has no installed program", () => {
  const cases = "case 'a': return 1; case 'b': __asm__(\"nop\");";
  const loop = `int c; while ((c = getopt(argc, argv, "ab")) != -1) switch (c) { ${cases} }`;
  const project = folder({ "own/tool.c": cProgram("", loop), "own/other.c": "int x;" });
  assert.deepEqual(node(["scripts/ports/index.js", "--quick", join(project, "own")]), {
    stdout: `own, translated modules:
  files with a module: 1 of 1 (100%)
  cases that hold no todo: 1 of 2 (50%)
  places left to write, at the median: 1
`,
    stderr: "",
    status: 0,
  });
});

test.run();
