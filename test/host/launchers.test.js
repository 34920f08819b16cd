import assert from "node:assert/strict";
import { GetOpt, mainArgv } from "getopt-long";
import { expandResponseFiles, toGnu } from "getopt-long/argv";
import { command } from "getopt-long/command";
import { behaviour, under } from "../helpers.js";

const test = behaviour("from the launcher to the scan");

test("it copies an argv that is stated outright, and has a name even with no process", () => {
  const stated = Object.freeze(["bin/p", "x"]);
  assert.deepEqual(mainArgv(stated), stated);
  assert.notEqual(mainArgv(stated), stated);
  for (const standIn of [undefined, {}]) assert.deepEqual(under(standIn, mainArgv), [""]);
  assert.throws(() => mainArgv("p"), /^TypeError: argv must be/);
});

test("progname is the name in messages", () => {
  assert.equal(new GetOpt(["bin/p"], "").progname, "bin/p");
  assert.equal(new GetOpt(["bin/p"], "", null, { progname: "q" }).progname, "q");
  assert.equal(new GetOpt([], "").progname, "");
});

const electron = { versions: { electron: "33.0.0" } };
const asNode = { ...electron, env: { ELECTRON_RUN_AS_NODE: "1" } };
const [app, packaged] = [{ ...electron, type: "browser" }, "app /x -a"];
const flags = (...execArgv) => ({ execArgv });
const looksUp = (_pathCache) => ({
  getBuiltinModule: (name) => name === "module" && { _pathCache },
});
for (const [name, standIn, line, expected] of [
  ["a packaged Electron app", app, "/opt/app /x -a", packaged],
  ["one that ignores the variable", { ...asNode, ...app }, "/opt/app /x -a", packaged],
  ["one with no type", electron, "/opt/app a/x -a", "app a/x -a"],
  ["Electron in development", { ...app, defaultApp: true }, "/e main.js -a", "main.js -a"],
  ["with flags of its own", { ...app, defaultApp: true }, "/e --inspect m.js x", "m.js x"],
  ["with no app", { ...app, defaultApp: true }, "/e -a -b", "e -a -b"],
  ["its utility process", { ...electron, type: "utility" }, "/opt/app u.js -a", "u.js -a"],
  ["Electron run as Node", asNode, "/opt/app s.js -a", "s.js -a"],
  ["once the variable is gone", electron, "/opt/app /s.js -a", "s.js -a"],
  ["the same on Windows", electron, "app.exe C:\\s.js -a", "s.js -a"],
  ["node -e", flags("--no-warnings", "-e"), "/node x", "node x"],
  ["node -pe", flags("-pe"), "/node x", "node x"],
  ["node --eval=", flags("--eval=1"), "/node x", "node x"],
  [
    "a flag that ends like it",
    flags("--title=a-e", "--eval-x", "--title=--snapshot-blob"),
    "/node /s x",
    "s x",
  ],
  ["a worker under node -e", { ...flags("-e"), chdir: { disabled: true } }, "/node /w x", "w x"],
  ["a snapshot's main", { ...flags("--snapshot-blob"), ...looksUp({}) }, "/node /x", "node /x"],
  [
    "the same before Node 20.16",
    flags("--snapshot_blob=b", "--title=--build-snapshot"),
    "/node x",
    "node x",
  ],
  ["a snapshot's script", { ...flags("--snapshot-blob"), mainModule: {} }, "/node /s x", "s x"],
  [
    "its ES module",
    { ...flags("--snapshot-blob"), ...looksUp({ "/s\0": "/s" }) },
    "/n /s x",
    "s x",
  ],
  [
    "the same if Node loses the private field",
    { ...flags("--snapshot-blob"), ...looksUp(undefined) },
    "/n /s x",
    "n /s x",
  ],
  ["building one", flags("--snapshot-blob", "--build-snapshot"), "/node /s x", "s x"],
]) {
  test(`simulated: ${name}`, () => {
    assert.equal(under({ ...standIn, argv: line.split(" ") }, mainArgv).join(" "), expected);
  });
}

const pm2 = { env: { pm_exec_path: "/app/tool.js" } };
for (const [name, standIn, line, expected] of [
  ["pm2", pm2, "/node /lib/pm2/lib/ProcessContainerFork.js -a", "tool.js -a"],
  ["pm2's cluster on Windows", pm2, "node C:\\pm2\\lib\\ProcessContainer.js -a", "tool.js -a"],
  ["a child that inherits pm2's variable", pm2, "/node /app/child.js -a", "child.js -a"],
  ["compiled by Bun", { argv0: "./mytool" }, "bun /$bunfs/root/built -a", "mytool -a"],
  ["the same on Windows", { argv0: "C:\\my.exe" }, "bun B:/~BUN/root/built.exe -a", "my.exe -a"],
  ["the same with no argv0", {}, "bun /$bunfs/root/built -a", "built -a"],
  ["a script under Bun", { argv0: "bun" }, "/bun /app/tool.js -a", "tool.js -a"],
  ["pm2 without it", {}, "/node /pm2/lib/ProcessContainer.js", "ProcessContainer.js"],
]) {
  test(`simulated: ${name}`, () => {
    assert.equal(under({ ...standIn, argv: line.split(" ") }, mainArgv).join(" "), expected);
  });
}

// test/long/ runs the real Node, Bun, pm2 and zx.
for (const [name, runningFile, line, expected] of [
  ["zx", "/a/t.mjs", "/node /.bin/zx t.mjs -a x", "t.mjs -a x"],
  ["zx from a shim", "C:\\t.mjs", "node C:\\zx\\build\\cli.js .\\t.mjs x", "t.mjs x"],
  ["zx with options", "/t.mjs", "/node /zx --quiet --cwd t -l t --ext=t t.mjs x", "t.mjs x"],
  ["zx running a copy", "/t-1a2b.mjs", "/node /zx ./t x", "t x"],
  ["zx once the script is out of argv", "/t.mjs", "/node /zx -a x", "zx -a x"],
  ["zx with no words", "/zx.mjs", "/node /zx", "zx"],
  ["another program called zx", undefined, "/node /zx t.mjs x", "zx t.mjs x"],
  ["a program that imports zx's globals", "/t.mjs", "/node /t.mjs t.mjs", "t.mjs t.mjs"],
]) {
  test(`simulated: ${name}`, () => {
    globalThis.__filename = runningFile;
    const argv = under({ argv: line.split(" ") }, mainArgv);
    delete globalThis.__filename;
    assert.equal(argv.join(" "), expected);
  });
}

const permutes = () => new GetOpt(["p", "x", "-a"], "a").getNextOpt() === "a";

test("an environment that may not be read is empty, and Deno is not made to ask", () => {
  assert.ok(under({ env: new Proxy({}, { get: () => assert.fail() }) }, permutes));
  for (const state of ["granted", "prompt", "denied"]) {
    const querySync = ({ name, variable }) => name + variable === "envPOSIXLY_CORRECT" && { state };
    globalThis.Deno = { permissions: { querySync } };
    const outcome = under({ env: { POSIXLY_CORRECT: "" } }, permutes);
    delete globalThis.Deno;
    assert.equal(outcome, state !== "granted");
  }
});

const warning =
  "tool.js: warning: the first argument is lost: pass mainArgv(), not process.argv.slice(2)\n";

/** Lets the warning be given again, as in a new process. */
const forgetWarning = () => delete globalThis[Symbol.for("getopt-long")];

for (const [call, line] of [
  [(sliced) => new GetOpt(sliced, "ab"), "-a -b"],
  [(sliced) => mainArgv(sliced), "--all"],
  [(sliced) => toGnu(sliced, "a", [], { style: "windows" }), "-a"],
  [(sliced) => expandResponseFiles(sliced), "@file"],
  [(sliced) => command({ name: "t" }).parse(sliced), "-a"],
  [(sliced) => new GetOpt(expandResponseFiles(sliced), "a"), "-a"],
]) {
  test(`${call} warns once`, () => {
    const heard = [];
    const argv = ["node", "/tool.js", ...line.split(" ")];
    under({ argv, stderr: { write: (text) => heard.push(text) } }, () => {
      call(argv.slice(2));
      call(argv.slice(2));
    });
    forgetWarning();
    assert.deepEqual(heard, [warning]);
  });
}

test("the warning goes where messages go, and only where the mistake is certain", () => {
  const warnings = (own, argv = own) => {
    const heard = [];
    const stderr = (text) => heard.push(text);
    under({ argv: ["node", "/tool.js", ...own] }, () => new GetOpt(argv, "", null, { stderr }));
    return heard;
  };
  for (const own of [["commit", "-a"], ["-", "-a"], ["@scope"], []])
    assert.deepEqual(warnings(own), []);
  assert.deepEqual(warnings(["-a", "-b"], ["-sh", "-b"]), []);
  assert.deepEqual(warnings(["-a", "b"], ["-ab"]), []);
  assert.deepEqual(warnings(["-a"]), [warning]);
  assert.deepEqual(warnings(["-a"]), []);
});

test.run();
