// Installs the packed package beside the newest Node, Bun and Deno, and runs it on each.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const cwd = mkdtempSync(join(tmpdir(), "getopt-runtimes-"));
process.on("exit", () => rmSync(cwd, { recursive: true }));
const npm = (args, options) => String(execFileSync("npm", ["--silent", ...args], options)).trim();

const tarball = npm(["pack", "--pack-destination", cwd]).split("\n").at(-1);
writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
npm(["install", `./${tarball}`, "node@latest", "bun@latest", "deno@latest"], { cwd });

const installed = "node_modules/getopt-long";
cpSync("build/conformance.js", join(cwd, installed, "dist/conformance.js"));
cpSync(join(cwd, installed, "docs/examples"), cwd, { recursive: true });
const files = {
  "cases.js": `import { formatTrace, readSuite, traceOurs } from "./${installed}/dist/conformance.js";
    const cases = readSuite().flatMap((group) => group.cases);
    const agrees = ({ scan, recorded }) => formatTrace(scan, traceOurs(scan)).join() === recorded.join();
    console.log(String(cases.length >= 300 && cases.every(agrees)));`,
  "argv.cjs": `const { expandResponseFiles, toGnu } = require("getopt-long/argv");
    const argv = toGnu(expandResponseFiles(process.argv), "v", [], { style: "windows" });
    console.log(argv.slice(2).join());`,
  words: "/v\nx",
};
for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);

const checks = [
  ["cases.js", /^true\n$/],
  ["loop.js a -vv --out b", /verbose: 2,\s+output: .b.,\s+files: \[ .a. \]/],
  ["loop.js -z", /^loop.js: invalid option -- 'z'\n$/, 2],
  ["argv.cjs @words", /^-v,x\n$/],
  ["greet.js you -sn2", /^HELLO, YOU!\nHELLO, YOU!\n$/],
  ["greet.js --help", /^Usage: greet/],
  [`${installed}/dist/getopt-long.cjs -o a -- x -a`, /^ -a -- 'x'\n$/],
  [`${installed}/dist/getopt-compare.js -o a -- x -a`, /The same/],
];

for (const [runtime, ...flags] of [["node"], ["bun"], ["deno", "run", "-A"]]) {
  const start = (args) =>
    spawnSync(join(cwd, "node_modules/.bin", runtime), args, { cwd, encoding: "utf8" });
  for (const [line, output, status = 0] of checks) {
    const child = start([...flags, ...line.split(" ")]);
    assert.match(
      child.stdout + child.stderr,
      output,
      `${runtime} ${line}\n${child.stdout}${child.stderr}`,
    );
    assert.equal(child.status, status);
  }
  console.log(
    `${runtime} ${/[\d.]+/.exec(start(["--version"]).stdout)}: ${checks.length} checks passed`,
  );
}
