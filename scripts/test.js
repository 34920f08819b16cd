// Usage: node scripts/test.js FOLDER. Runs its uvu files side by side, one process a core.
import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, dirname } from "node:path";
import { stripVTControlCharacters } from "node:util";

const folder = process.argv[2];
// The slowest start first, so that none is left to run alone.
const slow = ["live", "shells", "compare", "package", "port", "docs", "getopt1"];
const rank = (name) => slow.indexOf(basename(name).split(".")[0]) >>> 0;
const files = readdirSync(folder, { recursive: true })
  .filter((name) => name.endsWith(".test.js") && dirname(name) !== "long")
  .sort((a, b) => rank(a) - rank(b));
const counts = { passed: 0, failed: 0, skipped: 0 };

function report(file, error, output, seconds) {
  const count = (title) => Number(new RegExp(`^ {2}${title}: +(\\d+)`, "m").exec(output)?.[1] ?? 0);
  const [total, passed, skipped] = ["Total", "Passed", "Skipped"].map(count);
  // A file that ends early, or has no tests, has failed too.
  const failed = Math.max(total - passed, error || total + skipped === 0 ? 1 : 0);
  counts.passed += passed;
  counts.failed += failed;
  counts.skipped += skipped;
  console.log(`${failed ? "FAILED" : "ok    "} ${file}: ${passed} in ${seconds.toFixed(1)} s`);
  const details = failed ? output : output.match(/^SKIPPED .*/gm)?.join("\n");
  if (details) console.log(details);
}

async function work() {
  for (let file; (file = files.shift());) {
    const start = performance.now();
    const [error, ...output] = await new Promise((resolve) => {
      execFile(process.execPath, [`${folder}/${file}`], { maxBuffer: Infinity }, (...outcome) =>
        resolve(outcome),
      );
    });
    report(
      file,
      error,
      stripVTControlCharacters(output.join("")),
      (performance.now() - start) / 1000,
    );
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
console.log(`${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
process.exitCode = counts.failed > 0 ? 1 : 0;
