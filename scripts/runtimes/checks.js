// What every runtime must do. A check is a line, a pattern for its output, and its status.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const installed = "node_modules/getopt-long";

const withoutFiles = [
  ["loop.js a -vv --out b", /verbose: 2,\s+output: .b.,\s+files: \[ .a. \]/],
  ["loop.js -z", /^loop.js: invalid option -- 'z'\n$/, 2],
  ["greet.js you -sn2", /^HELLO, YOU!\nHELLO, YOU!\n$/],
  ["greet.js --help", /^Usage: greet/],
];
export const everywhere = [
  ...withoutFiles,
  ["cases.js", /^true\n$/],
  ["argv.cjs @words.rsp", /^argv.cjs\|-v\|a b\n$/],
  [`${installed}/dist/getopt-long.cjs -o a -- x -a é`, /^ -a -- 'x' 'é'\n$/],
  [`${installed}/dist/getopt-long.cjs -n p -o a -- -z`, /^ --\np: invalid option -- 'z'\n$/, 1],
];

/** `start` takes the words, and gives the output and the status. Returns how many there were. */
export function runChecks(checks, start) {
  for (const [line, pattern, status = 0] of checks) {
    const [output, actual] = start(line.split(" "));
    assert.match(output, pattern, `${line}\n${output}`);
    assert.equal(actual, status, line);
  }
  return checks.length;
}

export function checkPosix(cwd, name) {
  const starter = (flags, env) => (words) => {
    const settings = { cwd, encoding: "utf8", env: { ...process.env, ...env } };
    const { stdout, stderr, status } = spawnSync(
      join(cwd, "node_modules/.bin", name),
      [...flags, ...words],
      settings,
    );
    return [stdout + stderr, status];
  };
  const compiling = [
    [`${installed}/dist/getopt-compare.js -o a -- x -a`, /The same/],
    [`${installed}/dist/getopt-port.js --json head`, /"name":"bytes"/],
  ];
  const flags = name === "deno" ? ["run", "-A"] : [];
  let count = runChecks([...everywhere, ...compiling], starter(flags));
  const tab = { GETOPT_LONG_SHELL: "fish", GETOPT_LONG_LINE: "notes -f words.r" };
  count += runChecks(
    [["notes/main.js --getopt-long-tab", /^.words\.rsp\t.$/]],
    starter(flags, tab),
  );
  // With no permissions, the variables are not seen.
  if (name === "deno")
    count += runChecks(withoutFiles, starter(["run"], { POSIXLY_CORRECT: "1", GREETING: "Hi" }));
  return `${/[\d.]+/.exec(starter([])(["--version"])[0])}: ${count}`;
}
