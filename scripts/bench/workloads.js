// The large inputs that scale.js times. With the arguments NAME SIZE FOLDER, this script runs one
// of them, and writes its time and its growth in peak memory to descriptor 3.
import assert from "node:assert/strict";
import { writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { GetOpt } from "getopt-long";
import { expandResponseFiles, joinWords, splitWords, toGnu } from "getopt-long/argv";
import { command } from "getopt-long/command";

/** `size` words, taken in turn from `choices`. */
export function wordsInTurn(size, ...choices) {
  return Array.from({ length: size }, (_, nth) => choices[nth % choices.length]);
}

function scanning(words, expectedCalls) {
  const argv = ["prog"].concat(words);
  return () => {
    const g = new GetOpt(argv, "a", [{ name: "all" }], { stderr() {} });
    let calls = 0;
    while (g.getNextOpt() !== -1) calls++;
    assert.equal(calls, expectedCalls);
  };
}

/** Runs an executable in this process, so that its memory can be measured. */
function executing(file, args) {
  process.argv = [process.execPath, file].concat(args);
  return () => import(`../../dist/${file}`);
}

/**
 * `size` is the smaller of the two sizes that are compared. `prepare` makes an input of a given
 * size, and returns the function to time. Most of those functions check their own result. For an
 * executable, scale.js checks that its output includes what `prints(size)` returns.
 */
export const workloads = {
  "the loop: options and operands in turn": {
    size: 100_000,
    prepare: (size) => scanning(wordsInTurn(size, "file", "-a"), size / 2),
  },
  "the loop: letters in one cluster": {
    size: 100_000,
    prepare: (size) => scanning([`-${"a".repeat(size)}`], size),
  },
  "the loop: unknown options": {
    size: 100_000,
    prepare: (size) => scanning(wordsInTurn(size, "--zap", "-z"), size),
  },
  "a typed command: words": {
    size: 20_000,
    prepare(size) {
      const argv = ["prog"].concat(wordsInTurn(size, "file", "-n7"));
      const options = { n: { short: "n", type: "integer", multiple: true } };
      const operands = { files: { type: "string", multiple: true } };
      const program = command({ name: "prog", options, operands });
      return () => assert.equal(program.parse(argv).options.n.length, size / 2);
    },
  },
  "`expandResponseFiles`: lines": {
    size: 100_000,
    prepare(size, folder) {
      const file = join(folder, "words.rsp");
      writeFileSync(file, "word\r\n".repeat(size));
      return () => assert.equal(expandResponseFiles(["prog", `@${file}`]).length, size + 1);
    },
  },
  "`toGnu`: words": {
    size: 20_000,
    prepare(size) {
      const argv = ["prog"].concat(wordsInTurn(size, "file", "/a"));
      return () => assert.equal(toGnu(argv, "a", [], { style: "windows" }).at(-1), "-a");
    },
  },
  "`joinWords`, then `splitWords`: words": {
    size: 100_000,
    prepare(size) {
      const words = wordsInTurn(size, "it's", "-a");
      return () => assert.equal(splitWords(joinWords(words)).length, size);
    },
  },
  "the `getopt-long` command: words": {
    size: 10_000,
    prepare: (size) =>
      executing("getopt-long.cjs", ["-o", "a", "--", ...wordsInTurn(size, "file", "-a")]),
    prints: (size) => `${" -a".repeat(size / 2)} -- 'file'`,
  },
  "`getopt-port`: lines of C": {
    size: 5000,
    prepare(size, folder) {
      const line = (_, nth) => `static int f${nth}(int x) { return x + STEP(${nth}); }\n`;
      const functions = Array.from({ length: size }, line).join("");
      const main = 'int main(int argc, char **argv) { while (getopt(argc, argv, "ab:") != -1); }\n';
      const file = join(folder, "prog.c");
      writeFileSync(file, `#define STEP(n) (n + 1)\n${functions}${main}`);
      return executing("getopt-port.js", ["--json", file]);
    },
    prints: () => '"ab:"',
  },
};

async function runOnce([name, size, folder]) {
  const action = workloads[name].prepare(Number(size), folder);
  const peakBytes = () => process.resourceUsage().maxRSS * 1024;
  const peakBefore = peakBytes();
  const start = performance.now();
  await action();
  const milliseconds = performance.now() - start;
  writeSync(3, JSON.stringify({ milliseconds, bytes: peakBytes() - peakBefore }));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await runOnce(process.argv.slice(2));
