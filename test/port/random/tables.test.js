// The optstrings and tables that getopt-port reads from random spellings, beside the compiled program's.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { Random } from "../../../build/conformance.js";
import { jsonLinesOf, moduleOf, moduleWarnings, readSource } from "../../../build/port.js";
import { compile, recorded, scansIn } from "../helpers.js";
import { behaviour, folder, node, run, typeErrors } from "../../helpers.js";
import { finished, settings } from "./run-port.js";
import { seeds } from "./seeds.js";
import { randomProgram } from "./tables/program.js";

const test = behaviour("getopt-port on random tables");

/**
 * Compiles a random program, and has getopt-port read its source. Each scan gets the state in which
 * it starts, as `ours` from the source and as `theirs` from the running program. The warnings are
 * split into `bugs` in the C, and `doubts` about whether it was read correctly.
 */
function compiledAndRead(random, hasUnknowns) {
  const { scans, text } = randomProgram(random, 24, hasUnknowns);
  const cwd = folder({ "p.c": text }, { inProject: true });
  const program = compile(cwd, "p.c", ["-DKNOWN_TO_CC"]);
  const findings = readSource(join(cwd, "p.c"), { ...settings, dialect: undefined });
  const warnings = moduleWarnings(findings);
  const module = moduleOf(findings, true);
  const functions = module.split("\nexport function ").slice(1);
  const tables = scansIn(jsonLinesOf(findings));
  assert.equal(tables.length, scans.length, warnings.join("\n"));
  for (const scan of scans) {
    const source = functions[scan.number];
    const cells = Array.from(source.matchAll(/ = { value: (\d+) };$/gm), ([, value]) => +value);
    scan.ours = { scan: tables[scan.number], opterr: !source.includes("g.opterr = 0;"), cells };
    scan.theirs = recorded(program, [String(scan.number)]);
  }
  const bugs = warnings.filter((warning) => warning.includes("keeps this bug"));
  const doubts = warnings.filter((warning) => !bugs.includes(warning));
  return { scans, cwd, program, findings, module, bugs, doubts };
}

function isWarnedOf({ firstLine, lastLine }, warnings) {
  const lines = warnings.map((warning) => Number(/p\.c:(\d+): warning/.exec(warning)?.[1]));
  return lines.some((line) => line >= firstLine && line <= lastLine);
}

/** Whether a letter requires a value where its long option takes none, or the other way round. */
function hasDisagreement({ optstring, longopts }) {
  const letters = [...optstring.replace(/^[+-]/, "").matchAll(/([^:])(:*)/g)];
  // A letter has as many colons as its has_arg would be, so only 0 beside 1 adds up to 1.
  return letters.some(([, letter, colons]) =>
    longopts?.some(
      ({ flag, val, has_arg }) =>
        flag === null && val === letter.charCodeAt(0) && has_arg + colons.length === 1,
    ),
  );
}

function randomLine(random, { number, letters, entries, theirs }) {
  const { optstring, longopts } = theirs.scan;
  // No optstring has "k", so it is always a bad option.
  const words = [...letters, "k"].map((letter) => `-${letter}`);
  if (longopts) words.push("--a=1", ...entries.map(({ name }) => `--${name}`));
  // Under a leading "-", the port keeps the operands, which the C program's loop drops.
  if (!optstring.startsWith("-")) words.push("word");
  return [String(number), ...random.upTo(6, () => random.pick(words))];
}

/**
 * A script that runs the finished port on each line, and prints a form feed after each. The exit
 * after a bad option is removed, since the C goes on there.
 */
function scriptOf(module, lines) {
  return `${finished(module).replace("process.exit(2);", "")}
    ${lines.map((line) => `run(scan${line[0]}, ${JSON.stringify(line)});`).join("\n")}
    function run(scan, line) { scan(line).forEach((word) => console.log(word)); console.log("\\f"); }`;
}

for (const seed of seeds) {
  test.needs("linux", "glibc")(`tables and loops are the compiled program's, seed ${seed}`, () => {
    const random = new Random(seed);
    const { scans, cwd, program, findings, module, bugs, doubts } = compiledAndRead(random, false);
    assert.deepEqual(doubts, []);
    for (const { ours, theirs, text } of scans) {
      assert.deepEqual({ ...ours, text }, { ...theirs, text });
    }

    writeFileSync(join(cwd, "port.ts"), module);
    assert.equal(typeErrors("typescript", ["port.ts"], cwd, { skipDefaultLibCheck: true }), "");

    const lines = [...scans, ...scans, ...scans].map((scan) => randomLine(random, scan));
    writeFileSync(join(cwd, "port.js"), scriptOf(moduleOf(findings, false), lines));
    const outputs = node(["port.js"], { cwd }).stdout.split("\f\n");
    for (const [nth, line] of lines.entries()) {
      const { text } = scans[line[0]];
      const theirs = run(program, line).stdout;
      assert.deepEqual({ line, text, output: outputs[nth] }, { line, text, output: theirs });
    }

    for (const scan of scans) {
      const hasBug = hasDisagreement(scan.theirs.scan);
      assert.equal(isWarnedOf(scan, bugs), hasBug, `has the bug: ${hasBug}\n${scan.text}`);
    }
  });

  test.needs("linux", "glibc")(`no scan differs without a warning, seed ${seed}`, () => {
    const { scans, doubts } = compiledAndRead(new Random(seed), true);
    const different = scans.filter(({ ours, theirs }) => !isDeepStrictEqual(ours, theirs));
    assert.ok(different.length > 0);
    for (const scan of different) assert.ok(isWarnedOf(scan, doubts), scan.text);
  });
}

test.run();
