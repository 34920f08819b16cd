// Whole processes beside an empty script, with the package installed in node_modules.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { mapValues, median, nanoseconds, projectWith, report, takeTurns } from "./measure.js";

const cwd = projectWith();
// The getopt-long command looks for node on the PATH, and must find the one that runs the rest.
const PATH = dirname(process.execPath) + delimiter + process.env.PATH;
const words = ["file", "-a", "-b", "1", "--all"];

/** Returns a function that runs the command once, checks its output, and gives its time. */
function sampler([file, ...args], { output = "", variables } = {}) {
  return () => {
    let child;
    const time = nanoseconds(() => {
      child = spawnSync(file, args, { cwd, env: { PATH, ...variables } });
    });
    assert.equal(child.status, 0, String(child.error ?? child.stderr));
    assert.equal(String(child.stdout), output);
    return time;
  };
}

/** Writes a script, and returns the command that runs it. */
function script(name, source, args = words) {
  writeFileSync(join(cwd, name), source);
  return [process.execPath, name, ...args];
}

/** Installs "nothing", which has this package's `exports` map and no code. */
function installEmptyPackage() {
  const folder = join(cwd, "node_modules/nothing");
  mkdirSync(join(folder, "dist"), { recursive: true });
  cpSync("package.json", join(folder, "package.json"));
  for (const name of ["index.js", "index.cjs"]) writeFileSync(join(folder, "dist", name), "");
}

/** The getopt-long command is started as a shell starts it, so that its sh launcher counts too. */
function commandSampler() {
  const { bin } = JSON.parse(readFileSync("package.json", "utf8"));
  const executable = join(cwd, "node_modules/getopt-long", bin["getopt-long"]);
  chmodSync(executable, 0o755);
  const line = [executable, "-o", "ab:", "-l", "all", "--", ...words];
  return sampler(line, { output: " -a -b '1' --all -- 'file'\n" });
}

function tabSampler() {
  const source = `import { command } from "getopt-long/command";
    const options = { completion: { type: "completion" } };
    for (const name of "abcdefghijklmnopqrst") {
      options["option-" + name] = { type: ["tar", "zip"], help: name };
    }
    command({ name: "pack", commands: { add: { options }, list: {} } }).main();`;
  const variables = {
    GETOPT_LONG_SHELL: "bash",
    GETOPT_LONG_LINE: "pack add --option-a=z",
    GETOPT_LONG_PIECE: "z",
  };
  const line = script("tab.mjs", source, ["--getopt-long-tab"]);
  return sampler(line, { output: "\0space\0zip\0", variables });
}

const loop = `const g = new GetOpt(process.argv, "ab:", [{ name: "all" }]);
  let found = 0;
  while (g.getNextOpt() !== -1) found++;
  if (found !== 3 || g.operands[0] !== "file") process.exit(1);`;

const commonJs = "an empty CommonJS script";
const esModule = "an empty ES module";
const requiredPackage = "an empty package, by `require`";
const importedPackage = "an empty package, by `import`";
/**
 * The table compares each with its `baseline`, the empty script of its own kind. A ceiling is a
 * ratio to the process that `over` names.
 */
const processes = {
  [commonJs]: { baseline: commonJs, sample: sampler(script("empty.cjs", "")) },
  [requiredPackage]: {
    baseline: commonJs,
    sample: sampler(script("nothing.cjs", 'require("nothing");')),
  },
  "the loop, by `require`": {
    baseline: commonJs,
    ceiling: 1.1,
    over: requiredPackage,
    sample: sampler(script("loop.cjs", `const { GetOpt } = require("getopt-long"); ${loop}`)),
  },
  "the `getopt-long` command": {
    baseline: commonJs,
    ceiling: 1.25,
    over: commonJs,
    sample: commandSampler(),
  },
  [esModule]: { baseline: esModule, sample: sampler(script("empty.mjs", "")) },
  [importedPackage]: {
    baseline: esModule,
    sample: sampler(script("nothing.mjs", 'import "nothing";')),
  },
  "the loop, by `import`": {
    baseline: esModule,
    ceiling: 1.1,
    over: importedPackage,
    sample: sampler(script("loop.mjs", `import { GetOpt } from "getopt-long"; ${loop}`)),
  },
  "one Tab in a typed command": { baseline: esModule, sample: tabSampler() },
};

installEmptyPackage();
const samplers = mapValues(processes, ({ sample }) => sample);
const times = takeTurns(samplers, 201);

const rows = [["process", "time", "over the empty script"]];
const ceilings = [];
for (const [name, { baseline, ceiling, over }] of Object.entries(processes)) {
  const ratioTo = (other) => median(times[name].map((time, round) => time / times[other][round]));
  rows.push([
    name,
    `${(median(times[name]) / 1e6).toFixed(1)} ms`,
    `${ratioTo(baseline).toFixed(2)}×`,
  ]);
  if (ceiling) ceilings.push({ name: `${name}, over ${over}`, figure: ratioTo(over), ceiling });
}
report(rows, ceilings);
