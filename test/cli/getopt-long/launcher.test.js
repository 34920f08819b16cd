// The sh part of the getopt-long command, under each shell that a system may have as its sh.
import assert from "node:assert/strict";
import { chmodSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bash, behaviour, covered, folder, node, quoteBytes, root, run } from "../../helpers.js";

const test = behaviour("the getopt-long command's launcher");
const command = `${root}dist/getopt-long.cjs`;

/** An environment with a copy of the command that `shell` runs, under the name sh. */
function withSh(shell, name = "getopt-long") {
  const path = folder();
  symlinkSync(bash(`command -v ${shell}`).stdout.trim(), join(path, "sh"));
  const copy = readFileSync(command, "utf8").replace(/^#!.*/, `#!${path}/sh`);
  writeFileSync(join(path, name), copy, { mode: 0o755 });
  return { PATH: `${path}:${process.env.PATH}` };
}

/** Runs Python code, which can set up and see what a shell cannot. It gets the command's path. */
function python(source, variables) {
  const imports = "import os, pty, signal, subprocess, sys, termios, time";
  return run("python3", ["-c", `${imports}\n${source}`, command], { env: variables });
}

const everyByte = String.fromCharCode(...Array.from({ length: 255 }, (_, nth) => nth + 1));

for (const shell of ["dash", "bash", "busybox", "ksh", "mksh", "zsh"]) {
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

test.needs("bash")("bash as sh does not pass on its own POSIXLY_CORRECT", () => {
  const scan = (variables) =>
    run("getopt-long", ["a", "x", "-a"], { env: { ...withSh("bash"), ...variables } });
  assert.equal(scan({ SHELLOPTS: "allexport:errexit:nounset" }).stdout, " -a -- x\n");
  assert.equal(scan({ POSIXLY_CORRECT: "y" }).stdout, " -- x -a\n");
});

test.needs("sh")("none of the words is on Node's command line", () => {
  const spy = folder({ node: `#!/bin/sh\nprintf '%s\\n' "$@"` });
  chmodSync(join(spy, "node"), 0o755);
  const { stdout } = run(command, ["ab:", "-a"], { env: { PATH: `${spy}:${process.env.PATH}` } });
  assert.equal(stdout, `--\n${command}\n`);
});

test.needs("sh")("the PATH needs only Node", () => {
  const PATH = folder();
  symlinkSync(process.execPath, join(PATH, "node"));
  assert.equal(run(command, ["a", "-a"], { env: { PATH } }).stdout, " -a --\n");
});

test.needs("sh")("the words that Node would take are plain words", () => {
  const words = ["--env-file=absent", "--experimental-config-file=absent"];
  const args = ["-u", "-l", "env-file:,experimental-config-file:", "", ...words];
  assert.deepEqual(run(command, args), {
    stdout: " --env-file absent --experimental-config-file absent --\n",
    stderr: "",
    status: 0,
  });
});

for (const [name, value] of Object.entries({
  NODE_OPTIONS: "--require=./preload.cjs",
  NODE_EXTRA_CA_CERTS: "absent.pem",
  NODE_DEBUG: "module",
})) {
  test.needs("sh")(`${name} adds nothing to the output`, () => {
    const cwd = folder({ "preload.cjs": 'console.log("preloaded");' });
    const settings = { cwd, env: { [name]: value } };
    const clean = { stdout: " -a --\n", stderr: "", status: 0 };
    assert.deepEqual(run(command, ["a", "-a"], settings), clean);
    // Without the launcher it does add to it, except that a newer Node reads certificates later.
    if (name === "NODE_EXTRA_CA_CERTS" && !process.version.startsWith("v20.")) return;
    assert.notDeepEqual(node([command, "a", "-a"], settings), clean);
  });
}

test.needs("sh", "python3")("the modes that a pager gives the terminal stay after it ends", () => {
  // The output is larger than a pipe, so the command is still running when the modes change.
  const source = `
_, terminal = pty.openpty()
words = [sys.argv[1], "a"] + ["x" * 1000] * 200
child = subprocess.Popen(words, stdin=terminal, stdout=subprocess.PIPE, stderr=terminal)
child.stdout.read(1)
modes = termios.tcgetattr(terminal)
modes[3] &= ~termios.ECHO
termios.tcsetattr(terminal, termios.TCSANOW, modes)
child.communicate()
print("echo", bool(termios.tcgetattr(terminal)[3] & termios.ECHO))`;
  assert.equal(python(source).stdout, "echo False\n");
});

test("words that are lost in the pipe are an error, not a shorter line", () => {
  const variables = { ...covered, GETOPT_LONG_PIPED_WORDS: "3" };
  assert.deepEqual(node([command], { env: variables, input: "getopt\0a\0-a\0cut sh" }), {
    stdout: "",
    stderr: "getopt: some of the words did not reach Node\n",
    status: 3,
  });
});

test.run();
