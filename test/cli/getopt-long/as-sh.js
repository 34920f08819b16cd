// Runs the sh part of the getopt-long command under a chosen shell.
import assert from "node:assert/strict";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bash, folder, quoteBytes, root, run } from "../../helpers.js";

export const command = `${root}dist/getopt-long.cjs`;

/** An environment with a copy of the command that `shell` runs, under the name sh. */
export function withSh(shell, name = "getopt-long") {
  const path = folder();
  symlinkSync(bash(`command -v ${shell}`).stdout.trim(), join(path, "sh"));
  const copy = readFileSync(command, "utf8").replace(/^#!.*/, `#!${path}/sh`);
  writeFileSync(join(path, name), copy, { mode: 0o755 });
  return { PATH: `${path}:${process.env.PATH}` };
}

/** Runs Python code, which can set up and see what a shell cannot. It gets the command's path. */
export function python(source, variables) {
  const imports = "import os, pty, signal, subprocess, sys, termios, time";
  return run("python3", ["-c", `${imports}\n${source}`, command], { env: variables });
}

const everyByte = String.fromCharCode(...Array.from({ length: 255 }, (_, nth) => nth + 1));

/** Adds the tests that the launcher must pass where `shell` is the system's sh. */
export function testAsSh(test, shell) {
  const needsShell = (...more) => test.needs("bash", shell, ...more);

  needsShell()(`${shell}: every byte and empty words pass, whatever the locale`, () => {
    const words = ["", everyByte, "caf\xe9", "%s\\0\\c", "\n", ""];
    const script = `eval set -- "$(LC_ALL=C.UTF-8 getopt-long -o a -- ${words.map(quoteBytes).join(" ")} -a)"
      printf '%s\\0' "$@"`;
    const { stdout, stderr } = bash(script, [], { env: withSh(shell), encoding: "latin1" });
    assert.deepEqual([stdout.split("\0"), stderr], [["-a", "--", ...words, ""], ""]);
  });

  needsShell()(`${shell}: each status comes back, and standard input is left unread`, () => {
    const script = `for line in 'a -a' 'a -z' '' -T; do getopt-long $line &>/dev/null; echo $?; done
      cat`;
    const { stdout } = bash(script, [], { env: withSh(shell), input: "input" });
    assert.equal(stdout, "0\n1\n2\n4\ninput");
  });

  needsShell()(`${shell}: 60,000 words pass`, () => {
    const { stdout } = bash("getopt-long a $(seq 60000)", [], { env: withSh(shell) });
    assert.equal(stdout, bash("echo ' --' $(seq 60000)").stdout);
  });

  needsShell("python3", "util-linux")(`${shell}: a closed pipe ends it as util-linux's`, () => {
    const source = `
reader, writer = os.pipe()
os.close(reader)
words = ["getopt", "a"] + ["x"] * 3000
for is_default in True, False:
    print(subprocess.run(words, stdout=writer, restore_signals=is_default).returncode)`;
    assert.deepEqual(python(source, withSh(shell, "getopt")), python(source));
  });
}
