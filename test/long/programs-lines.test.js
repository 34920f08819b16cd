// The lines that are made up for two programs, and how the differing ones are cut down.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { GetOpt } from "getopt-long";
import { comparePrograms } from "../../build/conformance.js";
import { behaviour, folder } from "../helpers.js";
import { madeUp, scripts } from "../cli/getopt-compare/helpers.js";

const test = behaviour("made-up lines");
const samples = folder({ a: "", "dir/b": "", "-r/c": "", "d..e": "" });
const echo = 'printf "%s|" "$@"';

/** The lines that an old script is given. By default it accepts everything. */
async function linesFor(lines, old = echo) {
  const log = join(folder(), "log");
  const logger = `IFS='|'; echo "$#|$*" >>${log}; echo "x: not ported yet: x" >&2`;
  await comparePrograms({ ...scripts(old, logger), folder: samples }, lines);
  const rows = readFileSync(log, "utf8").split("\n").slice(0, -1);
  return rows.sort().map((row) => (row === "0|" ? [] : row.split("|").slice(1)));
}

test("no words come first, and then each option alone", async () => {
  const lines = await linesFor(madeUp("-o vn: -l number:=n,color::", 6));
  assert.deepEqual(lines, [[], ["--color"], ["--number=1"], ["-n"], ["-n1"], ["-v"]]);
});

test("every value is tried, in every spelling, and no path leads out", async () => {
  const request = madeUp("-o 'vxr:o::W;' -l root:=r,verbose", 150);
  const lines = await linesFor(request);
  const { optstring, table } = request.program;
  const steps = lines.flatMap((words) => {
    return [...new GetOpt(["p", ...words], `:${optstring}`, table)];
  });
  const values = steps.filter(({ opt }) => opt === "r").map(({ optarg }) => optarg);
  const numbers = ["0", "1", "-1", "010", "0x10", "5k", "2147483647", "2147483648"];
  for (const value of [...numbers, "", "text", "missing.txt"])
    assert.ok(values.includes(value), value);
  assert.ok(steps.some(({ error }) => error));

  const text = lines.map((words) => ` ${words.join(" ")} `).join("\n");
  const spellings = [
    / -r\w/,
    / -r \w/,
    / --root=/,
    / --root \w/,
    / --ro?o?[= ]/,
    / -[vx]+r/,
    / -W \w/,
  ];
  for (const form of [...spellings, / -- /, / a -\w/, / dir\/b /, / \.\/-r\/c /])
    assert.match(text, form);
  for (const word of lines.flat()) assert.doesNotMatch(word, /^\/|=\/|\.\.|^-[^-].*\//);
});

test("the lines follow the seed, and long-only names also get one dash", async () => {
  const [first, again, other] = await Promise.all(
    [1, 1, 2].map((seed) => linesFor(madeUp("-a -l size:", 20, seed))),
  );
  assert.deepEqual(first, again);
  assert.notDeepEqual(first, other);
  assert.ok(first.flat().some((word) => word.startsWith("-s")));
});

test("the lines do not depend on which temporary folder a run is in", async () => {
  const linesWith = (place) => {
    return linesFor(madeUp("-o vn:", 40), `echo "$# ${place}" | tee log; ln -s "${place}" link`);
  };
  assert.deepEqual(await linesWith("$PWD"), await linesWith("here"));
});

test("the lines find their way into a program that needs an option and two files", async () => {
  const picky = `while getopts f:vh c; do case $c in f) f=1 ;; h) echo help; exit ;; v) ;; *) exit 2 ;; esac; done
    line=$*; shift $((OPTIND - 1)); [ "$f" ] && [ $# = 2 ] && [ -f "$1" ] && [ -f "$2" ] || exit 2
    echo "$line"`;
  const settings = {
    ...scripts(picky, `${picky}; echo 'x: not ported yet: work' >&2`),
    folder: samples,
  };
  const { notPorted, findings } = await comparePrograms(settings, madeUp("-o f:vh", 200));
  // About one blind guess in twenty would get there.
  assert.ok(notPorted > 40, `${notPorted} reach it`);
  assert.deepEqual([findings.length, findings[0].count], [1, notPorted]);
});

async function shortLines(old, rewritten, options) {
  const report = await comparePrograms(scripts(old, rewritten), madeUp(options, 50));
  const counted = report.findings.reduce((sum, { count }) => sum + count, report.same);
  assert.equal(counted, 50);
  return report.findings.map(({ words }) => words.join(" ")).sort();
}

/** A script that echoes its line, and ends with status 1 if `condition` then holds. */
const failingIf = (condition) =>
  `${echo}; while getopts :abN: c; do case $c in a) a=1 ;; b) b=1 ;; N) n=1 ;; esac; done
  shift $((OPTIND - 1)); if ${condition}; then exit 1; fi`;

test("the many lines that meet one fault become one, with the plainest words", async () => {
  assert.deepEqual(await shortLines(echo, failingIf('[ "$n" ]'), "-o abN:"), ["-N1"]);
  const both = await shortLines(echo, failingIf('[ "$a" ] && [ "$b" ]'), "-o abN:");
  assert.ok(both.length > 0 && both.every((line) => /^-(ab|ba)$/.test(line)), `${both}`);
});

test("a fault in one spelling keeps that spelling", async () => {
  const lines = await shortLines(
    echo,
    `${echo}; for w; do [ "$w" != -ab ] || exit 1; done`,
    "-o ab",
  );
  assert.deepEqual(lines, ["-ab"]);
});

test("a misworded usage message does not hide a fault in the work", async () => {
  const tool = (message, work) => `[ $# -gt 0 ] || { echo ${message} >&2; exit 2; }; ${work}`;
  const lines = await shortLines(tool("usage", echo), tool("Usage", "echo wrong"), "-o ''");
  assert.deepEqual(lines.slice(0, 1), [""]);
  assert.ok(lines.includes("text"));
});

test.run();
