// The time of getopt-compare --from --to on a C program and its rewrite as a Node script, beside the
// time of running both on the same lines, one after the other.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { joinWords } from "getopt-long/argv";
import { median, nanoseconds, projectWith, report, takeTurns } from "./measure.js";

const count = 200;
const cwd = projectWith();
const inC = [join(cwd, "price")];
const inNode = [process.execPath, join(cwd, "price.mjs")];

execFileSync("cc", ["-O2", "-fwrapv", "-o", inC[0], "docs/examples/price.c"]);
writeFileSync(inNode[1], readFileSync("scripts/bench/price.js"));

/** Compares the C program with this command, and checks that no line differs. */
function compareWith(command) {
  const programs = ["--from", joinWords(inC), "--to", joinWords(command)];
  const lines = ["-o", "n:gh", "-l", "count:=n,gift=g,help=h", "--random", String(count)];
  const args = ["dist/getopt-compare.js", ...programs, ...lines, "--json"];
  const { stdout } = spawnSync(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  assert.equal(JSON.parse(stdout).same, count, String(stdout));
}

/** The lines that the comparison runs. They depend only on the old program, so a script can log them. */
function madeUpLines() {
  const [log, logger] = [join(cwd, "log"), join(cwd, "logger.sh")];
  const logLine = `IFS='|'; printf '%s\\n' "$#|$*" >>${joinWords([log])}`;
  writeFileSync(logger, `${logLine}; exec ${joinWords(inC)} "$@"`);
  compareWith(["sh", logger]);
  const rows = readFileSync(log, "utf8").split("\n").slice(0, -1);
  return rows.map((row) => (row === "0|" ? [] : row.split("|").slice(1)));
}

// A line that is made up twice is run only once, by the comparison and so also by the loop.
const lines = madeUpLines();

function runInTurn() {
  for (const words of lines) {
    const [old, rewritten] = [inC, inNode].map(([file, ...args]) => {
      return spawnSync(file, [...args, ...words], { encoding: "utf8" });
    });
    assert.deepEqual([rewritten.status, rewritten.stdout], [old.status, old.stdout]);
  }
}

const { compared, inTurn } = takeTurns(
  { compared: () => nanoseconds(() => compareWith(inNode)), inTurn: () => nanoseconds(runInTurn) },
  5,
);
const cell = (times) => `${(median(times) / 1e9).toFixed(1)} s`;
const ratio = median(compared.map((time, nth) => time / inTurn[nth]));

report(
  [
    ["programs", "compared", "one after the other", "ratio"],
    [`C and Node, on ${count} lines`, cell(compared), cell(inTurn), `${ratio.toFixed(2)}×`],
  ],
  [{ name: "comparing two programs, over running them in turn", figure: ratio, ceiling: 1.3 }],
);
