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
    "atoi err errx exit fputs getsubopt setprogname strtod strtol strtonum strtoul warn warnx",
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

/** Uses each entry, an example and a command of the package that is installed in a project. */
export function checkInstalled(cwd) {
  for (const [entry, names] of Object.entries(exported)) {
    const list = `(module) => console.log(Object.keys(module).sort().join(" "))`;
    assert.equal(node(["-e", `import("${entry}").then(${list})`], { cwd }).stdout, `${names}\n`);
    assert.equal(node(["-e", `(${list})(require("${entry}"))`], { cwd }).stdout, `${names}\n`);
  }
  const loop = succeed(cwd, "node", "node_modules/getopt-long/docs/examples/loop.js", "x", "-v");
  assert.equal(loop, "{ verbose: 1, output: undefined, files: [ 'x' ] }\n");
  assert.equal(succeed(cwd, "node_modules/.bin/getopt-long", "a", "x", "-a"), " -a -- x\n");
}
