// Whole processes beside an empty script, with the package installed in node_modules.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installed, median, nanoseconds, takeTurns, verdict } from "./measure.js";

const cwd = installed();

const loop = `const g = new GetOpt(process.argv, "ab:", [{ name: "all" }]);
  let found = 0;
  while (g.getNextOpt() !== -1) found++;
  if (found !== 3 || g.operands[0] !== "file") process.exit(1);`;
const scripts = {
  "empty.cjs": "",
  "empty.mjs": "",
  "core.cjs": `const { GetOpt } = require("getopt-long"); ${loop}`,
  "core.mjs": `import { GetOpt } from "getopt-long"; ${loop}`,
  "tab.mjs": `import { command } from "getopt-long/command";
    const options = { completion: { type: "completion" } };
    for (const name of "abcdefghijklmnopqrst") options["option-" + name] = { type: ["tar", "zip"], help: name };
    command({ name: "pack", commands: { add: { options }, list: {} } }).main();`,
  // What Node charges for loading any package through an "exports" map.
  "floor.cjs": `require("nothing");`,
  "floor.mjs": `import "nothing";`,
};
for (const [name, text] of Object.entries(scripts)) writeFileSync(join(cwd, name), text);
cpSync("package.json", join(cwd, "node_modules/nothing/package.json"));
for (const name of ["index.js", "index.cjs"]) {
  cpSync(join(cwd, "empty.cjs"), join(cwd, "node_modules/nothing/dist", name));
}

const words = ["file", "-a", "-b", "1", "--all"];
const command = "node_modules/getopt-long/dist/getopt-long.cjs";
const runs = [
  ...Object.keys(scripts).map((name) =>
    name === "tab.mjs" ? [name, "--getopt-long-tab"] : [name, ...words],
  ),
  [command, "-o", "ab:", "-l", "all", "--", ...words],
];

const tab = {
  GETOPT_LONG_SHELL: "bash",
  GETOPT_LONG_LINE: "pack add --option-a=z",
  GETOPT_LONG_PIECE: "z",
};
const outputs = { [command]: " -a -b '1' --all -- 'file'\n", "tab.mjs": "\0space\0zip\0" };

function sample(args) {
  let child;
  // An all but empty environment: NODE_OPTIONS or extra certificates would pad the baseline.
  const time = nanoseconds(() => (child = spawnSync(process.execPath, args, { cwd, env: tab })));
  assert.equal(child.status, 0, String(child.stderr));
  assert.equal(String(child.stdout), outputs[args[0]] ?? "");
  return time;
}

const samples = takeTurns(
  runs.map((args) => () => sample(args)),
  201,
);
const of = Object.fromEntries(runs.map(([name], nth) => [name, samples[nth]]));
const ratio = (name, base) => median(of[name].map((time, round) => time / of[base][round]));

console.log("\nwhole process");
for (const name of ["empty.cjs", "empty.mjs"]) {
  console.log(`  ${name} takes ${(median(of[name]) / 1e6).toFixed(1)} ms`);
}
for (const [title, name, base, target] of [
  ["the core, by require", "core.cjs", "empty.cjs", 1.05],
  ["the core, by import", "core.mjs", "empty.mjs", 1.05],
  ["the getopt-long command", command, "empty.cjs", 1.1],
  ["one Tab", "tab.mjs", "empty.mjs", 1.25],
]) {
  const floor = !name.startsWith("core")
    ? ""
    : `; an empty package ${ratio(name.replace("core", "floor"), base).toFixed(3)}`;
  const times = ratio(name, base);
  verdict(
    `${title}: ${times.toFixed(3)} times ${base} (target ${target}${floor})`,
    times <= target,
  );
}
