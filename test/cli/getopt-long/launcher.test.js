// The sh part of the getopt-long command. test/long/launcher-shells.test.js tries more shells.
import assert from "node:assert/strict";
import { chmodSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { behaviour, covered, folder, node, run } from "../../helpers.js";
import { command, python, testAsSh, withSh } from "./as-sh.js";

const test = behaviour("the getopt-long command's launcher");

testAsSh(test, "dash");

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
