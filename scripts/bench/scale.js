// Time and memory on a large input, and on ten times as much. Each sample has a process of its own.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { delimiter } from "node:path";
import {
  buildGlibcTimer,
  median,
  nanoseconds,
  report,
  takeTurns,
  temporaryFolder,
} from "./measure.js";
import { argsFor, porting, wordsInTurn, workloads } from "./workloads.js";

const folder = temporaryFolder();

/** Runs Node once, checks that its output includes `expected`, and gives what cost.cjs measured. */
function costOf(args, expected = "") {
  const settings = { stdio: ["ignore", "pipe", "pipe", "pipe"], maxBuffer: Infinity };
  const measured = ["--require", "./scripts/bench/cost.cjs", ...args];
  const { status, stdout, stderr, output } = spawnSync(process.execPath, measured, settings);
  const title = args.slice(0, 2).join(" ");
  assert.equal(status, 0, `${title} failed: ${stderr}`);
  assert.ok(stdout.includes(expected), `${title} printed a wrong result`);
  return JSON.parse(output[3]);
}

function sample(name, size) {
  return costOf(argsFor(name, size, folder), workloads[name].prints?.(size));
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

const textOf = (files) => files.map((file) => readFileSync(file, "utf8")).join("");

/**
 * The probe, repeated until there are this many lines, and then one program with a scan. A real file
 * of that length has few scans. The files in C_FILES are only joined.
 */
function realC(lineCount) {
  if (process.env.C_FILES) return textOf(process.env.C_FILES.split(delimiter));
  const probe = textOf(["conformance/probe.c"]);
  const repeats = Math.ceil(lineCount / probe.match(/\n/g).length);
  return probe.repeat(repeats) + textOf(["docs/examples/clip.c"]);
}

/** Gives the seconds that a user waits for getopt-port, from the start of its process. */
function secondsToPort(source) {
  const args = porting(source, folder);
  const { times } = takeTurns({ times: () => nanoseconds(() => costOf(args, '"optstring"')) }, 5);
  return median(times) / 1e9;
}

const rows = [["input", "how many", "cost", "cost of ten times as many"]];
const ceilings = [];
for (const [name, { size, mostMegabytes }] of Object.entries(workloads)) {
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
  if (mostMegabytes) {
    ceilings.push({ name: `${name}, in MB`, figure: large.bytes / 1e6, ceiling: mostMegabytes });
  }
}

const source = realC(10_000);
const seconds = secondsToPort(source);
const lineCount = source.match(/\n/g).length.toLocaleString("en");
rows.push(["`getopt-port`: lines of real C", lineCount, `${(seconds * 1000).toFixed(0)} ms`, ""]);
ceilings.push({ name: "`getopt-port`: real C, in seconds", figure: seconds, ceiling: 1 });
report([...rows, glibcRow(100_000)], ceilings);
