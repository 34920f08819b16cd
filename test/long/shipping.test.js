// Ships a program in each way that the manual gives, with the real tools from the registry.
import assert from "node:assert/strict";
import { cpSync, readdirSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { behaviour, folder, root, run } from "../helpers.js";
import { copyOfProject, succeed } from "../package/helpers.js";
import { blocksUnder, lineFor, runScript, withProgram, yarn4 } from "./programs.js";

const suite = behaviour("shipping a program");
const test = suite.needs("bash");
const page = "docs/shipping.md";
const [tool] = blocksUnder(page, "Shipping a program", "js");
const [viteConfig] = blocksUnder(page, "Bundlers", "js");
const [bundlerBlock] = blocksUnder(page, "Bundlers");
const [bunBlock, singleExecutableBlock] = blocksUnder(page, "One executable file");

const loop = `import { GetOpt, mainArgv } from "getopt-long";
  const argv = mainArgv();
  [...new GetOpt(argv, "")];
  console.log(argv.join(" "));`;
const tabVariables = {
  GETOPT_LONG_SHELL: "fish",
  GETOPT_LONG_VERSION: "2",
  GETOPT_LONG_LINE: "tool --format z",
};

function pack(project) {
  const destination = folder();
  const name = succeed(project, "npm", "pack", "--silent", "--pack-destination", destination);
  return join(destination, name.trim());
}

let tarball;

/** A project with these files, in which the package and these tools are installed. */
function projectWith(files, ...tools) {
  const cwd = folder({ "package.json": '{ "type": "module" }', ...files });
  succeed(cwd, "npm", "install", "--no-audit", tarball, ...tools);
  return cwd;
}

/** `line` starts the manual's tool.js, in some form. */
function checkTool(line, cwd, env) {
  const start = (words, more) => runScript(`${line} ${words}`, cwd, { ...env, ...more });
  assert.equal(start("--form zip"), "zip\n");
  assert.match(start("--help"), /^Usage: tool/);
  assert.match(start("-z || echo $?"), /^tool: invalid option -- 'z'\n.*\n2\n$/);
  assert.equal(start("--getopt-long-tab", tabVariables), "\0zip\t\0");
}

// This setup is a test, because uvu ignores a failure in a hook.
test("the package is packed", () => {
  // Packing rebuilds dist/, which the other tests are using, so it is done in a copy.
  const copy = copyOfProject();
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  tarball = pack(copy);
});

for (const [bundler, ...tools] of [
  ["esbuild", "esbuild"],
  ["rollup", "rollup", "@rollup/plugin-node-resolve"],
  ["webpack", "webpack", "webpack-cli"],
  ["ncc", "@vercel/ncc"],
  ["vite", "vite"],
]) {
  test(`${bundler} makes one file that runs without node_modules`, () => {
    const cwd = projectWith({ "tool.js": tool, "vite.config.js": viteConfig }, ...tools);
    runScript(lineFor(`npx ${bundler} `, bundlerBlock), cwd, withProgram("node@latest"));
    const bundles = readdirSync(join(cwd, "out")).filter((name) => name.endsWith("js"));
    assert.equal(bundles.length, 1);
    const elsewhere = folder({ "package.json": '{ "type": "module" }' });
    cpSync(join(cwd, "out", bundles[0]), join(elsewhere, bundles[0]));
    checkTool(`node ${bundles[0]}`, elsewhere);
  });
}

const singleExecutableLines = `${lineFor("npx esbuild", bundlerBlock)}\n${singleExecutableBlock}`;

/** Builds a program into one file, and gives a folder that holds only that file, as "renamed". */
function compile(source, lines, spec) {
  const cwd = projectWith({ "tool.js": source }, "esbuild");
  runScript(lines, cwd, withProgram(spec));
  const elsewhere = folder();
  renameSync(join(cwd, "tool"), join(elsewhere, "renamed"));
  return elsewhere;
}

for (const [spec, lines] of [
  ["bun@latest", bunBlock],
  ["node@latest", singleExecutableLines],
]) {
  test(`${spec} makes an executable, which a loop knows by its present name`, () => {
    checkTool("./renamed", compile(tool, lines, spec));
    const printed = runScript("./renamed x -z", compile(loop, lines, spec));
    assert.equal(printed, "renamed: invalid option -- 'z'\nrenamed -z x\n");
  });
}

test("a Node single executable still takes --env-file", () => {
  const cwd = compile(loop, singleExecutableLines, "node@latest");
  const { stdout, stderr } = run("./renamed", ["--env-file=absent"], { cwd });
  assert.deepEqual([stdout, stderr], ["", "./renamed: absent: not found\n"]);
});

const reader = `import { expandResponseFiles } from "getopt-long/argv";
  try { expandResponseFiles(["p", "@/dev/null"]); } catch (error) { console.log(error.name); }`;

test("under node --permission, only a response file needs more", () => {
  const [cwd, env] = [
    projectWith({ "tool.js": tool, "reader.js": reader }),
    withProgram("node@latest"),
  ];
  const start = 'node --permission --allow-fs-read="$PWD"';
  checkTool(`${start} tool.js`, cwd, env);
  assert.equal(runScript(`${start} reader.js`, cwd, env), "ResponseFileError\n");
});

test("under Deno, Tab needs --allow-env, and without it a wrapper does no work", () => {
  const wrapper = `import { command } from "getopt-long/command";
    const operands = { words: { type: "string", multiple: true } };
    command({ name: "tool", unknownOptions: "operands", operands }).main();
    console.log("ran");`;
  const cwd = projectWith({ "tool.js": tool, "wrapper.js": wrapper, "reader.js": reader });
  const env = { ...withProgram("deno@latest"), ...tabVariables, DENO_DIR: folder() };
  checkTool("deno run --allow-env='GETOPT_LONG_*' tool.js", cwd, env);
  assert.equal(runScript("deno run wrapper.js --other", cwd, env), "ran\n");
  assert.equal(runScript("deno run wrapper.js --getopt-long-tab", cwd, env), "");
  assert.equal(runScript("deno run reader.js", cwd, env), "ResponseFileError\n");
});

test("Jest and Vitest load the package with no configuration", () => {
  const body = `test("parse", () => expect(command({ name: "t" }).parse(["t", "-z"]).kind).toBe("error"));`;
  const files = {
    "jest.test.cjs": `const { command } = require("getopt-long/command"); ${body}`,
    "vite.test.js": `import { command } from "getopt-long/command";
      import { expect, test } from "vitest"; ${body}`,
  };
  const [cwd, env] = [projectWith(files, "jest", "vitest"), withProgram("node@latest")];
  assert.match(runScript("npx jest jest.test", cwd, env), /1 passed/);
  assert.match(runScript("npx vitest run vite.test", cwd, env), /1 passed/);
});

/** Packs the manual's protected program, with the file that protects it as its `bin`. */
function packProtectedTool() {
  const [bin, program] = blocksUnder("docs/shell.md", "Your own programs", "js");
  const project = folder({ "bin.js": bin, "tool.js": program });
  const manifest = { name: "tool", version: "1.0.0", type: "module", bin: { tool: "bin.js" } };
  const dependencies = { "getopt-long": `file:${tarball}` };
  writeFileSync(join(project, "package.json"), JSON.stringify({ ...manifest, dependencies }));
  return pack(project);
}

for (const [spec, install, command] of [
  ["npm@10", "npm install --global --prefix . ", "bin/tool"],
  ["npm@12", "npm install --global --prefix . ", "bin/tool"],
  ["pnpm@10", "pnpm add ", "node_modules/.bin/tool"],
  ["bun@latest", "bun add ", "node_modules/.bin/tool"],
  ["yarn@1", "yarn add tool@file:", "node_modules/.bin/tool"],
]) {
  test(`the protecting file keeps every word from Node, once ${spec} has installed it`, () => {
    const [cwd, env] = [folder({ "package.json": "{}" }), withProgram(spec)];
    runScript(install + packProtectedTool(), cwd, env);
    const words = "--env-file=absent '' +x -- --experimental-config-file=absent";
    assert.equal(
      runScript(`${command} ${words}`, cwd, env),
      "env-file absent\n[ '', '+x', '--experimental-config-file=absent' ]\n",
    );
  });
}

test("yarn 4 gives the protecting file to Node, and the program's words arrive whole", () => {
  const [cwd, env] = [folder({ "package.json": "{}" }), withProgram(yarn4)];
  runScript(`yarn add tool@file:${packProtectedTool()}`, cwd, env);
  assert.match(runScript("yarn tool +x --env a y", cwd, env), /^env-file a\n\[ '\+x', 'y' \]$/m);
});

suite.run();
