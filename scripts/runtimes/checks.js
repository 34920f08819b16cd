// What every runtime must do. A check has a `line` to run, a pattern for its `output` (standard
// output and then standard error), and a `status` if that is not 0.
import assert from "node:assert/strict";

export const packageFolder = "node_modules/getopt-long";

/** These read no file, so they also pass on Deno with no permissions. */
export const checksWithoutFiles = [
  { line: "loop.js a -vv --out b", output: /verbose: 2,\s+output: .b.,\s+files: \[ .a. \]/ },
  { line: "loop.js -z", output: /^loop.js: invalid option -- 'z'\n$/, status: 2 },
  { line: "greet.js you -sn2", output: /^HELLO, YOU!\nHELLO, YOU!\n$/ },
  { line: "greet.js --help", output: /^Usage: greet/ },
];

const getoptLong = `${packageFolder}/dist/getopt-long.cjs`;
/** The programs are in programs/, or among the manual's examples; ../runtimes.js copies both. */
export const commonChecks = [
  ...checksWithoutFiles,
  { line: "cases.js", output: /^true\n$/ },
  { line: "argv.cjs @words.rsp", output: /^argv.cjs\|-v\|a b\n$/ },
  { line: `${getoptLong} -o a -- x -a é`, output: /^ -a -- 'x' 'é'\n$/ },
  { line: `${getoptLong} -n p -o a -- -z`, output: /^ --\np: invalid option -- 'z'\n$/, status: 1 },
];

/** `start` takes a line's words, and returns `{ output, status }`. This returns how many passed. */
export function runChecks(checks, start) {
  for (const { line, output, status = 0 } of checks) {
    const actual = start(line.split(" "));
    assert.match(actual.output, output, `${line}\n${actual.output}`);
    assert.equal(actual.status, status, line);
  }
  return checks.length;
}
