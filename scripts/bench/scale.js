// Time and memory on very long command lines. Each sample has a process of its own.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { GetOpt } from "getopt-long";
import { buildGlibc, median, nanoseconds, verdict } from "./measure.js";

const fill = (size, word) => Array.from({ length: size }, (_, nth) => word(nth));
const shapes = {
  alternating: { words: (size) => fill(size, (nth) => (nth % 2 ? "-a" : "file")), share: 0.5 },
  "one cluster": { words: (size) => ["-".padEnd(size + 1, "a")], share: 1 },
  "all errors": { words: (size) => fill(size, (nth) => (nth % 2 ? "-z" : "--zap")), share: 1 },
};

function scanOnce(shape, size) {
  const argv = ["prog"].concat(shapes[shape].words(size));
  const before = process.resourceUsage().maxRSS;
  let calls = 0;
  const time = nanoseconds(() => {
    const g = new GetOpt(argv, "a", [{ name: "all" }], { stderr() {} });
    while (g.getNextOpt() !== -1) calls++;
  });
  assert.equal(calls, size * shapes[shape].share);
  return { time, memory: (process.resourceUsage().maxRSS - before) * 1024 };
}

function measure(shape, size) {
  const args = [process.argv[1], shape, String(size)];
  const runs = fill(5, () => JSON.parse(execFileSync(process.execPath, args)));
  const [time, memory] = ["time", "memory"].map((key) => median(runs.map((run) => run[key])));
  const figures = `${(time / 1e6).toFixed(1).padStart(7)} ms ${(memory / 1e6).toFixed(1).padStart(6)} MB`;
  console.log(`  ${String(size).padStart(7)} words ${figures}`);
  return { time, memory };
}

function report(shape) {
  console.log(`\n${shape}: one cold scan, and the growth of peak memory`);
  const [small, large] = [100_000, 1_000_000].map((size) => measure(shape, size));
  const growth = large.time / small.time;
  const bytes = large.memory / 1e6;
  const text = `10 times the words take ${growth.toFixed(1)} times as long, and ${bytes.toFixed(0)} bytes a word`;
  verdict(`${text} (linear: at most 15 and 64)`, growth <= 15 && bytes <= 64);
  if (shape !== "alternating") return;

  const glibc = buildGlibc()(1, "a", [], shapes[shape].words(100_000));
  assert.deepEqual([glibc.options, glibc.operands], [50_000, 50_000]);
  const lead = glibc.time / small.time;
  const against = `glibc's ${(glibc.time / 1e6).toFixed(0)} ms`;
  verdict(`at 100,000, ${lead.toFixed(0)} times as fast as ${against} (target 20)`, lead >= 20);
}

if (process.argv[2])
  console.log(JSON.stringify(scanOnce(process.argv[2], Number(process.argv[3]))));
else Object.keys(shapes).forEach(report);
