// Node, Bun and Deno on this system, as npm installs them.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { checksWithoutFiles, commonChecks, packageFolder, runChecks } from "./checks.js";

const checksWithCompiler = [
  { line: `${packageFolder}/dist/getopt-compare.js -o a -- x -a`, output: /The same/ },
  { line: `${packageFolder}/dist/getopt-port.js --json head`, output: /"name":"bytes"/ },
];
const tabCheck = { line: "notes/main.js --getopt-long-tab", output: /^.words\.rsp\t.$/ };
const tabVariables = { GETOPT_LONG_SHELL: "fish", GETOPT_LONG_LINE: "notes -f words.r" };

export function checkPosix(cwd, name) {
  function start(words, variables) {
    const settings = { cwd, encoding: "utf8", env: { ...process.env, ...variables } };
    const child = spawnSync(join(cwd, "node_modules/.bin", name), words, settings);
    return { output: child.stdout + child.stderr, status: child.status };
  }

  const flags = name === "deno" ? ["run", "-A"] : [];
  const checks = [...commonChecks, ...checksWithCompiler];
  let count = runChecks(checks, (words) => start([...flags, ...words]));
  count += runChecks([tabCheck], (words) => start([...flags, ...words], tabVariables));
  if (name === "deno") {
    // These variables would change the results, but with no permissions they must not be seen.
    const unreadable = { POSIXLY_CORRECT: "1", GREETING: "Hi" };
    count += runChecks(checksWithoutFiles, (words) => start(["run", ...words], unreadable));
    const unanswered = { ...tabCheck, output: /^$/ };
    count += runChecks([unanswered], (words) => start(["run", ...words], tabVariables));
  }
  const [version] = /[\d.]+/.exec(start(["--version"]).output);
  return { version, count };
}
