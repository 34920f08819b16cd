// What the parts of the benchmark share.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Makes a folder that is removed when the process exits. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "getopt-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  return folder;
}

/** Makes a temporary project with this package, and these others, in its node_modules. */
export function projectWith(...others) {
  const cwd = temporaryFolder();
  const copy = (from, to) => cpSync(from, join(cwd, "node_modules", to), { recursive: true });
  for (const part of ["package.json", "dist"]) copy(part, `getopt-long/${part}`);
  for (const name of others) copy(`node_modules/${name}`, name);
  return cwd;
}

/** An installed package's name with its version, such as "cac 7.1". */
export function withVersion(name) {
  const { version } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8"));
  return `${name} ${version.split(".", 2).join(".")}`;
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
}

export function nanoseconds(action) {
  const start = process.hrtime.bigint();
  action();
  return Number(process.hrtime.bigint() - start);
}

/**
 * Calls each of the named functions once a round, and returns their samples under the same names.
 * They take turns, so that a slow moment of the machine falls on all of them alike.
 */
export function takeTurns(samplers, rounds) {
  const names = Object.keys(samplers);
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < names.length; turn++) {
      const name = names[(round + turn) % names.length];
      samples[name].push(samplers[name]());
    }
  }
  return samples;
}

/** An object with the same keys, and with `change(value, key)` for each value. */
export function mapValues(object, change) {
  return Object.fromEntries(
    Object.entries(object).map(([key, value]) => [key, change(value, key)]),
  );
}

/**
 * Hands a part's results to ../bench.js.
 *
 * @param rows The table for the manual, with its head first.
 * @param ceilings Each is `{ name, figure, ceiling }`, and is missed if the figure is the greater.
 */
export function report(rows, ceilings) {
  console.log(JSON.stringify({ rows, ceilings }));
}

/** Compiles glibc.c, and returns a function that times a line with it. */
export function buildGlibcTimer() {
  const program = join(temporaryFolder(), "glibc");
  execFileSync("cc", ["-O2", "-o", program, "scripts/bench/glibc.c"]);
  return ({ repeats, optstring, longNames, words }) => {
    const args = [String(repeats), optstring, ...longNames];
    const output = execFileSync(program, args, { input: words.join("\n") });
    const [time, options, operands] = String(output).split(" ").map(Number);
    return { time, options, operands };
  };
}
