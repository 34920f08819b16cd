// Usage: npm run bench [-- [--write] PART...]
//
// Measures speed and size, and exits with 1 if a ceiling is missed. With --write, it puts the
// figures into docs/performance.md. Each part is a script in bench/, with a process of its own.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { GetOpt, mainArgv } from "getopt-long";
import { format } from "prettier";

const page = "docs/performance.md";
const allParts = ["startup", "size", "peers", "commands", "output", "rewrites", "scale"];

// These variables slow every process down, the empty script too, which flatters each ratio.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

function readArguments() {
  const g = new GetOpt(mainArgv(), "", [{ name: "write" }]);
  const calls = [...g];
  if (calls.some(({ error }) => error)) process.exit(2);
  const unknown = g.operands.find((part) => !allParts.includes(part));
  if (unknown !== undefined) {
    console.error(`bench.js: no part is called '${unknown}'; the parts: ${allParts.join(", ")}`);
    process.exit(2);
  }
  const writes = calls.some(({ opt }) => opt === "write");
  return { writes, parts: g.operands.length > 0 ? g.operands : allParts };
}

function describeMachine() {
  const { glibcVersionRuntime } = process.report.getReport().header;
  const processors = `${cpus().length} × ${cpus()[0].model.trim()}`;
  return `Measured on Node ${process.versions.node} and glibc ${glibcVersionRuntime}, with ${processors}.`;
}

/** Returns what the part gave to `report` in bench/measure.js. */
function runPart(part) {
  const settings = { env, stdio: ["ignore", "pipe", "inherit"] };
  const { stdout, status } = spawnSync(process.execPath, [`scripts/bench/${part}.js`], settings);
  if (status !== 0) process.exit(2);
  return JSON.parse(stdout);
}

/** A Markdown table, in which the first row is the head and the first column has the labels. */
async function formatTable([head, ...rows]) {
  const rule = head.map((_, column) => (column === 0 ? "---" : "--:"));
  const lines = [head, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`);
  const table = await format(lines.join("\n"), { parser: "markdown" });
  return table.trimEnd();
}

/** Replaces the paragraph or table that follows the comment `<!-- bench: NAME -->` in the page. */
function writeToPage(name, text) {
  const blocks = readFileSync(page, "utf8").trimEnd().split("\n\n");
  const marker = blocks.indexOf(`<!-- bench: ${name} -->`);
  if (marker < 0) throw new Error(`${page} has no place for '${name}'`);
  writeFileSync(page, `${blocks.with(marker + 1, text).join("\n\n")}\n`);
}

const { writes, parts } = readArguments();
function show(name, text) {
  console.log(`\n${text}\n`);
  if (writes) writeToPage(name, text);
}

show("machine", describeMachine());
for (const part of parts) {
  const { rows, ceilings } = runPart(part);
  show(part, await formatTable(rows));
  for (const { name, figure, ceiling } of ceilings) {
    const isMet = Number.isFinite(figure) && figure <= ceiling;
    console.log(
      `${isMet ? "met   " : "MISSED"} ${name}: ${figure?.toFixed(2)} (ceiling ${ceiling})`,
    );
    if (!isMet) process.exitCode = 1;
  }
}
