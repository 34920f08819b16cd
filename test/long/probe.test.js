// The probe on other systems, as far as Linux can show it, and on libraries that misbehave.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildProbe, probeFlags, probeSource } from "../../build/conformance.js";
import { behaviour, folder, node, root, run } from "../helpers.js";
import { macosStubs, zig } from "./conda.js";

const test = behaviour("the probe");

const env = { ZIG_GLOBAL_CACHE_DIR: folder() };

for (const [target, platform, library] of [
  ["x86_64-freebsd", "freebsd", "FreeBSD libc"],
  ["x86_64-netbsd", "netbsd", "NetBSD libc"],
  ["aarch64-macos", "darwin", "macOS libc"],
]) {
  test.needs(zig)(`it builds for ${target} with no warning, and can name that library`, () => {
    const cwd = folder();
    // Without -O1, zig would spend as long again on building its sanitizer.
    const flags = ["-target", target, "-O1", "-Wall", "-Werror", ...probeFlags(platform)];
    const args = ["cc", "-o", "probe", fileURLToPath(probeSource), ...flags];
    const { stderr, status } = run(zig, args, { cwd, env });
    assert.deepEqual([stderr, status], ["", 0]);
    assert.ok(readFileSync(join(cwd, "probe")).includes(library));
  });
}

test.needs(zig)("the functions that it expects in one file are in one file on macOS", () => {
  const named = readFileSync(probeSource, "utf8").match(/(?<=\(void \*\))\w+/g);
  const functions = named.filter((name) => name !== "fail");
  assert.ok(functions.some((name) => !name.startsWith("getopt")));
  const files = readFileSync(macosStubs, "utf8").split(/^install-name:/m);
  const libc = files.find((file) => /^ *'\S+libsystem_c.dylib'/.test(file));
  const missing = functions.filter((name) => !new RegExp(`\\s_${name}[, ]`).test(libc));
  assert.deepEqual(missing, []);
});

for (const [name, flag, library, hasLongOnly] of [
  ["a static program", "-static", "an unknown getopt", true],
  ["its own getopt_long", "-Wl,--defsym=getopt_long=main", "an unknown getopt", false],
  ["its own getopt_long_only", "-Wl,--defsym=getopt_long_only=main", "an unknown getopt", true],
  ["ftruncate in another file, as on macOS", "-Wl,--defsym=ftruncate=main", "glibc", true],
]) {
  test.needs("glibc")(`it describes the library rightly with ${name}`, async () => {
    const probe = await buildProbe(["cc", flag]);
    assert.deepEqual(
      [probe.library.replace(/ [\d.]+$/, ""), probe.hasLongOnly],
      [library, hasLongOnly],
    );
  });
}

for (const [body, abort] of [
  ["return raise(SIGSEGV);", "crashed with signal 11"],
  ["for (;;) continue;", "hung"],
  ["return 'a';", "never returned -1"],
  ["exit(7);", "exited with status 7"],
]) {
  test.needs("glibc")(`a library that ${abort} misreads the case`, () => {
    const cwd = folder({
      "bad lib.c": `#include <signal.h>\n#include <stdlib.h>
        int getopt(int argc, char *const *argv, const char *letters) { ${body} }`,
    });
    const args = ["--json", "--cc", "cc 'bad lib.c'", "-o", "a", "--", "-a"];
    const { stdout, status } = node([`${root}dist/getopt-compare.js`, ...args], { cwd });
    const { system, misread } = JSON.parse(stdout);
    assert.deepEqual([system.abort, misread, status], [abort, 1, 1]);
  });
}

test.run();
