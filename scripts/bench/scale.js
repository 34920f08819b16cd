// Time and memory on a large input, and on ten times as much. Each sample has a process of its own.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { buildGlibcTimer, median, report, takeTurns, temporaryFolder } from "./measure.js";
import { wordsInTurn, workloads } from "./workloads.js";

const folder = temporaryFolder();

function sample(name, size) {
  const args = ["scripts/bench/workloads.js", name, String(size), folder];
  const settings = { stdio: ["ignore", "pipe", "inherit", "pipe"], maxBuffer: Infinity };
  const { status, stdout, output } = spawnSync(process.execPath, args, settings);
  assert.equal(status, 0, `${name} failed`);
  assert.ok(
    stdout.includes(workloads[name].prints?.(size) ?? ""),
    `${name} printed a wrong result`,
  );
  return JSON.parse(output[3]);
}

function medianOf(samples) {
  return {
    milliseconds: median(samples.map(({ milliseconds }) => milliseconds)),
    bytes: median(samples.map(({ bytes }) => bytes)),
  };
}

function formatCost({ milliseconds, bytes }) {
  return `${milliseconds.toFixed(0)} ms, ${(bytes / 1e6).toFixed(0)} MB`;
}

/** glibc's permutation is quadratic, so ten times the words would take minutes. */
function glibcRow(size) {
  const words = wordsInTurn(size, "file", "-a");
  const found = buildGlibcTimer()({ repeats: 1, optstring: "a", longNames: [], words });
  assert.deepEqual([found.options, found.operands], [size / 2, size / 2]);
  const cost = `${(found.time / 1e6).toFixed(0)} ms`;
  return ["glibc, in C: options and operands in turn", size.toLocaleString("en"), cost, ""];
}

const rows = [["input", "how many", "cost", "cost of ten times as many"]];
const ceilings = [];
for (const [name, { size }] of Object.entries(workloads)) {
  const samplers = { small: () => sample(name, size), large: () => sample(name, 10 * size) };
  const samples = takeTurns(samplers, 5);
  const small = medianOf(samples.small);
  const large = medianOf(samples.large);
  rows.push([name, size.toLocaleString("en"), formatCost(small), formatCost(large)]);
  ceilings.push(
    {
      name: `${name}, growth in time`,
      figure: large.milliseconds / small.milliseconds,
      ceiling: 20,
    },
    { name: `${name}, growth in memory`, figure: large.bytes / small.bytes, ceiling: 10 },
  );
}
report([...rows, glibcRow(100_000)], ceilings);
