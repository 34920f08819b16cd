// Each script runner, installed from npm. docs/api.md states what these tests find.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { behaviour, folder, root, run } from "../helpers.js";

const test = behaviour("script runners");
const packages = "zx@8 tsx@4 ts-node@10 typescript@5 vite-node@6 jiti@2 bun@1 pm2@7".split(" ");

/** Prints the arguments, and the messages that a loop and a typed command would give for -z. */
const tool = `import { GetOpt, mainArgv } from "getopt-long";
import { command } from "getopt-long/command";
const g = new GetOpt([...process.argv], ":a");
const errors = Array.from(g, ({ error }) => error?.message).filter(Boolean);
const typed = command({
  name: "typed",
  options: { all: { short: "a", type: "flag" }, zap: { short: "z", type: "flag" } },
  operands: { files: { type: "string", multiple: true } },
}).parse();
const seen = { argv: mainArgv(), errors, operands: g.operands, files: typed.operands?.files };
console.log(JSON.stringify(seen));
`;
const cwd = folder({
  "package.json": '{ "type": "module" }',
  "tool.mjs": tool,
  "tool.ts": tool,
  tool: tool,
  "tool.md": `\`\`\`js\n${tool}\`\`\`\n`,
  "commonjs/package.json": "{}",
  "commonjs/tsconfig.json": '{ "compilerOptions": { "module": "nodenext" } }',
  "commonjs/tool.ts": tool,
});

test.before(() => {
  const { status, stderr } = run("npm", ["install", "--no-audit", ...packages], { cwd });
  assert.equal(status, 0, stderr);
  for (const part of ["package.json", "dist"]) {
    cpSync(root + part, join(cwd, "node_modules/getopt-long", part), { recursive: true });
  }
});

const executable = (runner) => join(cwd, "node_modules/.bin", runner);
const timeout = 60_000;

function start(line, options) {
  const [runner, ...args] = line.split(" ");
  const { stdout, stderr, status } = run(executable(runner), args, { cwd, timeout, ...options });
  assert.equal(status, 0, stdout + stderr);
  return stdout;
}

const argvUnder = (line, options) => JSON.parse(start(line, options)).argv.join(" ");

/** What the tool prints for the words `-a x -z -- -a`. */
const expectedOf = (name) => ({
  argv: [name, "-a", "x", "-z", "--", "-a"],
  errors: [`${name}: invalid option -- 'z'`],
  operands: ["x", "-a"],
  files: ["x", "-a"],
});

for (const [line, name] of [
  ["zx tool.mjs", "tool.mjs"],
  ["zx --quiet --shell /bin/sh --cwd=. ./tool.mjs", "tool.mjs"],
  ["zx tool", "tool"],
  ["zx tool.md", "tool.md"],
  ["tsx tool.ts", "tool.ts"],
  ["ts-node --transpile-only commonjs/tool.ts", "tool.ts"],
  ["vite-node --script tool.ts", "tool.ts"],
  ["jiti tool.ts", "tool.ts"],
  ["bun tool.ts", "tool.ts"],
]) {
  test(`${line} gives the script its name and all its words`, () => {
    assert.deepEqual(JSON.parse(start(`${line} -a x -z -- -a`)), expectedOf(name));
  });
}

/** pm2 outlives its script, so it gets a home of its own and is stopped once the script has printed. */
async function outputUnderPm2(runner, flags) {
  // These variables keep pm2 from asking its makers' server for a newer version.
  const offline = { PM2_DISCRETE_MODE: "1", PM2_DISABLE_VERSION_CHECK: "1" };
  const env = { ...process.env, ...offline, PM2_HOME: folder() };
  const log = join(folder({ log: "" }), "log");
  const line = `start --no-autorestart ${flags} tool.mjs -- -a x -z -- -a`.split(/ +/);
  const args = line.toSpliced(1, 0, "--output", log);
  const pm2 = spawn(executable(runner), args, { cwd, env, stdio: "ignore" });
  const hasExited = once(pm2, "exit");
  const deadline = Date.now() + timeout;
  while (statSync(log).size === 0 && Date.now() < deadline) await sleep(100);

  if (runner === "pm2") start("pm2 kill", { env });
  pm2.kill();
  await hasExited;
  return JSON.parse(readFileSync(log, "utf8"));
}

for (const [runner, mode, flags] of [
  ["pm2", "fork", ""],
  ["pm2", "cluster", "--instances 1"],
  ["pm2-runtime", "fork", ""],
]) {
  test(`so does ${runner} in ${mode} mode`, async () => {
    assert.deepEqual(await outputUnderPm2(runner, flags), expectedOf("tool.mjs"));
  });
}

test("pm2-runtime in cluster mode puts its own words before the script's", async () => {
  const { argv } = await outputUnderPm2("pm2-runtime", "--instances 1");
  assert.deepEqual(argv.slice(0, 3), ["tool.mjs", "start", "--output"]);
});

test("Bun drops a -- that comes first, and a second one is kept", () => {
  assert.equal(argvUnder("bun tool.ts -- -a"), "tool.ts -a");
  assert.equal(argvUnder("bun tool.ts -- -- -a"), "tool.ts -- -a");
});

test("the other runners keep a -- that comes first", () => {
  const scripts = ["zx", "tsx", "jiti", "vite-node --script"].map((runner) => `${runner} tool.mjs`);
  for (const line of scripts) assert.equal(argvUnder(`${line} -- -a`), "tool.mjs -- -a");
  assert.equal(argvUnder("ts-node --transpile-only commonjs/tool.ts -- -a"), "tool.ts -- -a");
});

test("vite-node drops every -- without --script, and the script's own path with it", () => {
  assert.equal(argvUnder("vite-node tool.ts x -- -a"), "vite-node x -a");
  assert.equal(argvUnder("vite-node --script tool.ts tool.ts x"), "tool.ts x");
});

test("with no script file, zx's own words stay in the arguments", () => {
  assert.equal(argvUnder("zx - x", { input: tool }), "zx - x");
});

test.run();
