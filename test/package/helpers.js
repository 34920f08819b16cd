import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { folder, node, online, root, run } from "../helpers.js";

/** The names that each entry exports. */
export const exported = {
  "getopt-long": "GetOpt mainArgv no_argument optional_argument required_argument",
  "getopt-long/argv":
    "ResponseFileError expandResponseFiles joinWords losslessArgv splitWords toBytes toGnu",
  "getopt-long/command": "UsageError command subcommand",
  "getopt-long/libc":
    "atoi err errx exit fflush fputs getsubopt setprogname setvbuf sprintf strerror strtod strtol strtonum strtoul warn warnx",
};

/** Runs a program that must succeed, and returns its standard output. */
export function succeed(cwd, file, ...args) {
  const { stdout, stderr, status } = run(file, args, { cwd, env: online });
  assert.equal(status, 0, `${file} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

/** Copies the project without what is built or installed, and returns the new folder. */
export function copyOfProject() {
  const copy = folder();
  const leftOut = /^(\.git|\.stryker-tmp|node_modules|dist|build|coverage|reports|.*\.tgz)$/;
  const filter = (path) => !leftOut.test(path.slice(root.length));
  cpSync(root, copy, { recursive: true, filter });
  return copy;
}

/** Installs a tarball or a URL with npm, and returns the new project's folder. */
export function install(source) {
  const cwd = folder({ "package.json": "{}" });
  succeed(cwd, "npm", "install", "--no-audit", "--prefer-offline", source);
  return cwd;
}

/** Loads each entry by import and by require, in `cwd`, and checks its names. */
export function checkEntries(cwd) {
  const input = `import { createRequire } from "node:module";
    const namesOf = (entry) => Object.keys(entry).sort().join(" ");
    for (const entry of ${JSON.stringify(Object.keys(exported))}) {
      console.log(namesOf(await import(entry)));
      console.log(namesOf(createRequire(import.meta.url)(entry)));
    }`;
  const lines = Object.values(exported).map((names) => `${names}\n${names}\n`);
  const outcome = node(["--input-type=module"], { cwd, input });
  assert.deepEqual(outcome, { stdout: lines.join(""), stderr: "", status: 0 });
}

/** Uses each entry, an example and a command of the package that is installed in a project. */
export function checkInstalled(cwd) {
  checkEntries(cwd);
  const loop = succeed(cwd, "node", "node_modules/getopt-long/docs/examples/loop.js", "x", "-v");
  assert.equal(loop, "{ verbose: 1, output: undefined, files: [ 'x' ] }\n");
  assert.equal(succeed(cwd, "node_modules/.bin/getopt-long", "a", "x", "-a"), " -a -- x\n");
}
