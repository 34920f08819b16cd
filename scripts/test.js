// Usage: node scripts/test.js FOLDER. Runs the uvu files in that folder, one process for each core.
// A folder named "long" inside it is left out.
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join, sep } from "node:path";
import { stripVTControlCharacters } from "node:util";

/** These files start first, so that none of them is left to run alone at the end. */
const slowFiles = [
  "install",
  "live",
  "shells",
  "compare",
  "programs-lines",
  "planted-faults",
  "port-random",
  "promise",
  "tarball",
  "binary",
  "translation",
  "loops",
  "tables",
  "shipping",
  "properties",
  "docs",
  "launcher",
];

function findTestFiles(folder) {
  const files = readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(".test.js") && !path.startsWith(`long${sep}`))
    .map((path) => join(folder, path));
  const isSlow = (file) => slowFiles.includes(basename(file, ".test.js"));
  return [...files.filter(isSlow), ...files.filter((file) => !isSlow(file))];
}

/** The environment for a test file, without the variables that would only slow it down. */
function environmentFor(file) {
  // Node reads extra certificates as it starts. test/helpers.js gives them to the few who need them.
  const { NODE_EXTRA_CA_CERTS: SAVED_CA_CERTS, ...env } = process.env;
  // These tests would spend their time on counting the coverage of TypeScript's compiler.
  if (file.startsWith(join("test", "package"))) env.NODE_V8_COVERAGE = "";
  return { SAVED_CA_CERTS, ...env };
}

function runFile(file) {
  const settings = { env: environmentFor(file), maxBuffer: Infinity };
  return new Promise((resolve) => {
    execFile(process.execPath, [file], settings, (error, stdout, stderr) => {
      resolve({ hasSucceeded: !error, output: stripVTControlCharacters(stdout + stderr) });
    });
  });
}

/** Reads the counts from the summary that uvu prints last. */
function countTests(output, hasSucceeded) {
  const count = (title) => Number(new RegExp(`^ {2}${title}: +(\\d+)`, "m").exec(output)?.[1] ?? 0);
  const [total, passed, skipped] = ["Total", "Passed", "Skipped"].map(count);
  // A file that crashes, ends early or has no tests counts as at least one failure.
  const isBroken = !hasSucceeded || total + skipped === 0;
  return { passed, skipped, failed: Math.max(total - passed, isBroken ? 1 : 0) };
}

const waitingFiles = findTestFiles(process.argv[2]);
const totals = { passed: 0, failed: 0, skipped: 0 };

async function runAndReport(file) {
  const start = performance.now();
  const { output, hasSucceeded } = await runFile(file);
  const seconds = ((performance.now() - start) / 1000).toFixed(1);
  const counts = countTests(output, hasSucceeded);
  for (const kind of Object.keys(totals)) totals[kind] += counts[kind];

  console.log(`${counts.failed ? "FAILED" : "ok    "} ${file}: ${counts.passed} in ${seconds} s`);
  const details = counts.failed ? output : output.match(/^SKIPPED .*/gm)?.join("\n");
  if (details) console.log(details);
}

async function runWaitingFiles() {
  while (waitingFiles.length > 0) await runAndReport(waitingFiles.shift());
}

await Promise.all(Array.from({ length: availableParallelism() }, runWaitingFiles));
console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
process.exitCode = totals.failed > 0 ? 1 : 0;
