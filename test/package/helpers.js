import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { folder, node, root, run } from "../helpers.js";

export const exported = {
  "getopt-long": "GetOpt mainArgv no_argument optional_argument required_argument",
  "getopt-long/argv":
    "ResponseFileError expandResponseFiles joinWords losslessArgv splitWords toBytes toGnu",
  "getopt-long/command": "UsageError command subcommand",
};

export function succeed(cwd, file, ...args) {
  const { stdout, stderr, status } = run(file, args, { cwd });
  assert.equal(status, 0, `${file} ${args.join(" ")}\n${stdout}${stderr}`);
  return stdout;
}

/** The project without what is built or installed. */
export function copyOfProject() {
  const copy = folder();
  const filter = (path) =>
    !/^(\.git|node_modules|dist|build|coverage)$/.test(path.slice(root.length));
  cpSync(root, copy, { recursive: true, filter });
  return copy;
}

export function install(source) {
  const cwd = folder({ "package.json": "{}" });
  succeed(cwd, "npm", "install", "--no-audit", "--prefer-offline", source);
  return cwd;
}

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
