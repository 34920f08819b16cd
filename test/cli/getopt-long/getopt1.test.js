import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { splitWords } from "getopt-long/argv";
import { normalise, readCommandLine } from "../../../build/conformance.js";
import { bash, behaviour, covered, folder, withPrograms, node, root, run } from "../../helpers.js";

const test = behaviour("getopt(1)");
const command = `${root}dist/getopt-long.cjs`;
const env = withPrograms({ "getopt-long": "dist/getopt-long.cjs", parse: "dist/getopt-long.cjs" });
const getopt = (...args) => run("getopt-long", args, { env: { ...env, ...covered } });

/** Scans in this process. The command holds one byte in each character. */
function scanHere(...args) {
  const bytes = args.map((word) => Buffer.from(word).toString("latin1"));
  const printout = normalise(readCommandLine("getopt-long", bytes));
  return { ...printout, stdout: Buffer.from(printout.stdout, "latin1").toString() };
}

test.needs("sh")("it reports under the name that it was called by", () => {
  assert.deepEqual(run("parse", ["-o", "a", "--", "-z"], { env }), {
    stdout: " --\n",
    stderr: "parse: invalid option -- 'z'\n",
    status: 1,
  });
});

test.needs("sh")("the help names every option, and the version is the package's", () => {
  const help = getopt("--help");
  assert.equal(help.status, 0);
  assert.equal(help.stdout.match(/(?<=^ {2}-)\w/gm).join(""), "olanqQsuUThV");
  const { version } = JSON.parse(readFileSync(`${root}package.json`));
  assert.ok(getopt("-V").stdout.endsWith(` from getopt-long ${version}\n`));
});

test.needs("sh")("the version passes each test by which scripts know GNU's getopt", () => {
  const { stdout } = run("parse", ["--version"], { env });
  assert.match(stdout, /^getopt .*\n$/);
  assert.match(stdout, /getopt from util-linux/);
  assert.ok(Number(/\d+/.exec(stdout)) >= 2);
});

for (const [words, stdout, status = 1] of [
  ["-a f", "-a -- 'f'", 0],
  ["-x -a", "'-x' -a --"],
  ["f -x v g -a", "'-x' 'v' -a -- 'f' 'g'"],
  ["--nope v --all", "'--nope' 'v' --all --"],
  ["--nope=it's=1 v", "'--nope=it'\\''s=1' 'v' --"],
  ["-axb 1", "-a '-x' -b '1' --"],
  ["-xa f", "'-x' -a -- 'f'"],
  ["-ax v", "-a '-x' 'v' --"],
  ["-x - -x -- v", "'-x' '-x' -- '-' 'v'"],
  ["-a-a", "-a '---' -a --"],
  ["-Wnope=1 -W nope v", "'--nope=1' '--nope' 'v' --"],
  ["--all=1 --al -b", "'--all=1' '--al' '-b' --"],
  ["-j4 -é f", "'-j4' '-é' 'f' --"],
  ["-xyazz -x -y", "'-xy' -a '-zz' '-x' '-y' --"],
  ["-xb", "'-x' '-b' --"],
  ["-a-x", "-a '---x' --"],
  ["-xWal v -Wall=1", "'-x' '--al' 'v' '--all=1' --"],
]) {
  test(`-U ${words}`, () => {
    const outcome = scanHere("-U", "-o", "ab:W;", "-l", "all,alt", "--", ...words.split(" "));
    assert.deepEqual(outcome, { stdout: ` ${stdout}\n`, stderr: "", status });
  });
}

for (const [line, stdout] of [
  ["-o a -l color-a,color-b -- --color always", "'--color' 'always' --"],
  ["-o a -l verbose -- --verbose=1 f", "'--verbose=1' 'f' --"],
  ["-o ab: -- -b", "'-b' --"],
  ["-o a? -- -? v", "'-?' 'v' --"],
  ["-o :b: -l bee: -- --be", "'--be' --"],
  ["-a -o a -l all -- -nope v -all=1", "'-nope' 'v' '-all=1' --"],
  ["-o a?: -- -?v -a?w -? x f", "'-?v' -a '-?w' '-?' 'x' 'f' --"],
  ["-o 'W;' -l all,bee -- -W '' -x", "'-W' '' '-x' --"],
  ["-a -o a -l all -- '-W x'", "'-W x' --"],
]) {
  test(`-U ${line}`, () => {
    const outcome = scanHere("-U", ...splitWords(line));
    assert.deepEqual(outcome, { stdout: ` ${stdout}\n`, stderr: "", status: 1 });
  });
}

// These lines use each of the command's own options once. test/long compares many more.
test.needs("sh", "util-linux")("its own options do what util-linux's do", () => {
  const named = withPrograms({ getopt: "dist/getopt-long.cjs" });
  for (const [line, variables] of [
    ["-a -n name -s csh -o b: -l all,opt:: -- -al --opt -b it's!\\\n -z x"],
    ["-qu -o -a -- x -a -z"],
    ["-Q a -z"],
    ["+a x -a"],
    ["-o a -- x -a", { POSIXLY_CORRECT: "" }],
    ["-T"],
    ["-q"],
    ["-z"],
    ["-l :"],
    ["-s fish"],
  ]) {
    const outcome = (more) => run("getopt", line.split(" "), { env: { ...variables, ...more } });
    assert.deepEqual(outcome({ ...named, ...covered }), outcome());
  }
});

test.needs("sh")("--unknown is -U", () => {
  const words = ["-xa-", "-Wx=1", "v", "--y", "-b"];
  const { stdout } = getopt("--unk", "-o", "ab:W;", "--", ...words);
  assert.equal(stdout, " '-x' -a '---' '--x=1' 'v' '--y' '-b' --\n");
  assert.equal(scanHere("--unknown", "-o", "", "--", "-x").stdout, " '-x' --\n");
  assert.equal(readCommandLine("getopt-long", ["--unknown=1", "-o", ""]).status, 2);
});

const harmless = ["it's", `"`, "$(touch ran)", "`touch ran`", "'; touch ran; '", "!", "!!", "a b"];
harmless.push("*", "~", "$HOME", "é😀", "#");
const words = [...harmless, "", "a\tb", "a\nb", "\n", "\\", "\\'", " ", "\\n"];

for (const shell of ["bash", "dash", "zsh"]) {
  test.needs(shell)(`every word comes back from eval in ${shell}, and nothing runs`, () => {
    const cwd = folder();
    const source = `eval set -- "$(getopt-long -o o: -l out: -- "$@")"; printf '%s\\0' "$@"`;
    const options = words.flatMap((word) => ["-o", word, "--out", word]);
    const { stdout } = run(shell, ["-c", source, shell, ...words, ...options], { env, cwd });
    assert.deepEqual(stdout.split("\0"), [...options, "--", ...words, ""]);
    assert.deepEqual(readdirSync(cwd), []);
  });
}

// With util-linux's quoting too, tcsh alters tabs, newlines and backslashes.
test.needs("tcsh")("words come back from eval in tcsh, and nothing runs", () => {
  const source = `set temp=(\`getopt-long -s tcsh -o o: -- $argv:q\`)
    eval set argv=\\($temp:q\\)
    printf '%s\\0' $argv:q\n`;
  const cwd = folder({ script: source });
  const { stdout } = run("tcsh", ["-f", "script", ...harmless, "-o", "x y"], { env, cwd });
  assert.deepEqual(stdout.split("\0"), ["-o", "x y", "--", ...harmless, ""]);
  assert.deepEqual(readdirSync(cwd), ["script"]);
});

test.needs("linux")("a name that is not UTF-8 comes out unchanged", () => {
  const { stdout } = bash(`getopt-long -o '' -- $'caf\\xe9'`, [], { env, encoding: "latin1" });
  assert.equal(stdout, " -- 'caf\xe9'\n");
});

const many = "getopt-long -o a -- $(seq 60000)";
const all = ` --${Array.from({ length: 60000 }, (_, nth) => ` '${nth + 1}'`).join("")}\n`;

test.needs("bash")("60,000 words pass whole through a slow pipe", () => {
  assert.equal(bash(`${many} | (sleep 1; cat)`, [], { env }).stdout, all);
});

test.needs("bash", "python3")("they pass whole through a non-blocking pipe", () => {
  const unblock = `python3 -c 'import os; os.set_blocking(1, False)'`;
  assert.equal(bash(`(${unblock}; ${many}) | (sleep 1; cat)`, [], { env }).stdout, all);
});

test.needs("bash")("a closed pipe ends it quietly, by SIGPIPE", () => {
  const outcome = bash(`${many} | true; echo \${PIPESTATUS[0]}`, [], { env });
  assert.deepEqual(outcome, { stdout: "141\n", stderr: "", status: 0 });
});

test.needs("linux")("a failed write gives status 3", () => {
  assert.deepEqual(bash("getopt-long -o a -- -a >/dev/full", [], { env: { ...env, ...covered } }), {
    stdout: "",
    stderr: "getopt-long: write error: No space left on device\n",
    status: 3,
  });
});

test.needs("bash")("a write that is cut short gives status 3", () => {
  const { stderr, status } = bash(`ulimit -f 1; ${many} >out`, [], { env, cwd: folder() });
  assert.deepEqual([stderr, status], ["getopt-long: write error: File too large\n", 3]);
});

test("node FILE ARGS works without the launcher", () => {
  assert.deepEqual(node([command, "-o", "a", "--", "é", "", "-az"], { env: covered }), {
    stdout: " -a -- 'é' ''\n",
    stderr: "getopt-long: invalid option -- 'z'\n",
    status: 1,
  });
});

test.run();
