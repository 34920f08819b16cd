// getopt-port on programs that are installed, slow to build or slow to end.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPort } from "../../scripts/ports/bad-options.js";
import { port } from "../cli/getopt-port/helpers.js";
import { behaviour, folder, run } from "../helpers.js";
import { never, portProgram, program } from "../port/programs.js";

const test = behaviour("getopt-port on slow programs");
const onLinux = test.needs("linux", "glibc");

for (const name of ["ls", "grep", "getopt"]) {
  test.needs(
    "linux",
    "glibc",
    "coreutils",
    "util-linux",
  )(`${name}'s port gives its messages`, async () => {
    const { lines } = await checkPort(run("sh", ["-c", `command -v ${name}`]).stdout.trim());
    assert.equal(lines.length, 6);
    for (const { ours, theirs } of lines) assert.equal(ours, theirs);
    assert.match(lines[3].ours, /is ambiguous; possibilities/);
  });
}

onLinux("a program with AddressSanitizer is ported", async () => {
  const { json } = await portProgram(program(`getopt(argc, argv, "asan")`, ["-fsanitize=address"]));
  assert.equal(JSON.parse(json).optstring, "asan");
});

onLinux("a program that hangs is ended, with its children", () => {
  const body = `${never}; if (!fork()) { FILE *f = fopen(getenv("PID_FILE"), "w");
    fprintf(f, "%d", getpid()); fclose(f); } pause()`;
  const PID_FILE = join(folder(), "pid");
  const { stderr, status } = port([program(body)], { env: { PID_FILE } });
  assert.match(stderr, /ran for 5 seconds without calling getopt\n$/);
  assert.equal(status, 1);
  const state = run("cat", [`/proc/${readFileSync(PID_FILE)}/stat`]).stdout;
  assert.match(state, /^$|\) Z /);
});

test.run();
