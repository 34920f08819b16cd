import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A temporary folder with this package, and these others, in its node_modules. */
export function installed(...others) {
  const cwd = mkdtempSync(join(tmpdir(), "getopt-bench-"));
  process.on("exit", () => rmSync(cwd, { recursive: true }));
  const copy = (from, to) => cpSync(from, join(cwd, "node_modules", to), { recursive: true });
  for (const part of ["package.json", "dist"]) copy(part, `getopt-long/${part}`);
  for (const name of others) copy(`node_modules/${name}`, name);
  return cwd;
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

export function nanoseconds(action) {
  const start = process.hrtime.bigint();
  action();
  return Number(process.hrtime.bigint() - start);
}

/** The samples of each function. They take turns, so that a slow moment is shared. */
export function takeTurns(samplers, rounds) {
  const samples = samplers.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < samplers.length; turn++) {
      const nth = (round + turn) % samplers.length;
      samples[nth].push(samplers[nth]());
    }
  }
  return samples;
}

export function verdict(text, isMet) {
  console.log(`  ${isMet ? "met   " : "MISSED"} ${text}`);
}

/** Compiles glibc.c, and gives a function that times a line with it. */
export function buildGlibc() {
  execFileSync("cc", ["-O2", "-o", "build/bench-glibc", "scripts/bench/glibc.c"]);
  return (repeats, optstring, names, words) => {
    const args = [String(repeats), optstring, ...names];
    const output = execFileSync("build/bench-glibc", args, { input: words.join("\n") });
    const [time, options, operands] = String(output).split(" ").map(Number);
    return { time, options, operands };
  };
}
