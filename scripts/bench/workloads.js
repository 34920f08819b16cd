// The large inputs that scale.js times. With the arguments NAME SIZE FOLDER, this script runs one
// of those that call the library.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { GetOpt } from "getopt-long";
import { expandResponseFiles, joinWords, splitWords, toGnu } from "getopt-long/argv";
import { command } from "getopt-long/command";
import { getsubopt } from "getopt-long/libc";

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

const { bin } = JSON.parse(readFileSync("package.json", "utf8"));

/** Gives Node's arguments for running getopt-port on this C. */
export function porting(source, folder) {
  const file = join(folder, "prog.c");
  writeFileSync(file, source);
  return [bin["getopt-port"], "--json", file];
}

/**
 * `size` is the smaller of the two sizes that are compared. For the library, `prepare` makes an input
 * of a given size, and returns the function to time, which checks its own result. For an executable,
 * `args` gives Node's arguments, and its output must include what `prints(size)` returns.
 * `mostMegabytes` is a ceiling for the larger size.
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
  "a typed command: subcommands in its help": {
    size: 2000,
    prepare(size) {
      const declare = (_, nth) => [`sub${nth}`, () => ({ options: { all: { type: "flag" } } })];
      const commands = Object.fromEntries(Array.from({ length: size }, declare));
      return () =>
        assert.ok(
          command({ name: "prog", commands })
            .help()
            .includes(`sub${size - 1}`),
        );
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
  "`getsubopt`: suboptions": {
    size: 100_000,
    prepare(size) {
      const text = wordsInTurn(size, "ro", "size=1").join(",");
      return () => assert.equal([...getsubopt(text, ["ro", "size"])].length, size);
    },
  },
  "the `getopt-long` command: words": {
    size: 10_000,
    args: (size) => [bin["getopt-long"], "-o", "a", "--", ...wordsInTurn(size, "file", "-a")],
    prints: (size) => `${" -a".repeat(size / 2)} -- 'file'`,
  },
  "`getopt-port`: dense lines of C": {
    size: 5000,
    mostMegabytes: 420,
    args(size, folder) {
      const line = (_, nth) => `static int f${nth}(int x) { return x + STEP(${nth}); }\n`;
      const functions = Array.from({ length: size }, line).join("");
      const main = 'int main(int argc, char **argv) { while (getopt(argc, argv, "ab:") != -1); }\n';
      return porting(`#define STEP(n) (n + 1)\n${functions}${main}`, folder);
    },
    prints: () => '"ab:"',
  },
};

const thisScript = fileURLToPath(import.meta.url);

/** Gives Node's arguments for one run of a workload. */
export function argsFor(name, size, folder) {
  return workloads[name].args?.(size, folder) ?? [thisScript, name, String(size), folder];
}

if (process.argv[1] === thisScript) {
  const [name, size, folder] = process.argv.slice(2);
  const action = workloads[name].prepare(Number(size), folder);
  const { restart } = await import("./cost.cjs");
  restart();
  action();
}
