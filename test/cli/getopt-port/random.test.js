// Seeded properties of the source reader. ROUNDS=100 tries that many seeds in place of one.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { runInNewContext } from "node:vm";
import { buildSync, transformSync } from "esbuild";
import { Random } from "../../../build/conformance.js";
import { behaviour, folder, node, root, run, typeErrors } from "../../helpers.js";
import { compile, port, recorded, scansIn } from "./helpers.js";
import { randomProgram } from "./random-source.js";

const test = behaviour("getopt-port on random source");
const seeds = Array.from({ length: Number(process.env.ROUNDS ?? 1) }, (_, nth) => nth + 1);

/** Compiles a random program, and reads it. Each scan gets what both say of its start. */
function compiledAndRead(random, hasUnknowns) {
  const { scans, text } = randomProgram(random, 60, hasUnknowns);
  const cwd = folder({ "p.c": text }, { inProject: true });
  const program = compile(cwd, "p.c", ["-DKNOWN_TO_CC"]);
  const { stdout: module, stderr } = port(["p.c"], { cwd });
  const functions = module.split("\nexport function ").slice(1);
  const tables = scansIn(port(["--json", "p.c"], { cwd }).stdout);
  assert.equal(tables.length, scans.length, stderr);
  for (const scan of scans) {
    const source = functions[scan.number];
    const cells = Array.from(source.matchAll(/ = { value: (\d+) };$/gm), ([, value]) => +value);
    scan.ours = { scan: tables[scan.number], opterr: !source.includes("g.opterr = 0;"), cells };
    scan.theirs = recorded(program, [String(scan.number)]);
  }
  return { scans, cwd, program, module, stderr };
}

function randomLine(random, { number, letters, entries, theirs }) {
  const { optstring, longopts } = theirs.scan;
  const words = [...letters, "k"].map((letter) => `-${letter}`);
  if (longopts) words.push("--a=1", ...entries.map(({ name }) => `--${name}`));
  // Under a leading "-", the port keeps the operands, which the C program's loop drops.
  if (!optstring.startsWith("-")) words.push("word");
  return [String(number), ...random.upTo(6, () => random.pick(words))];
}

/** Does what its user would do to a module: turns each case's C into code. Errors do not end it. */
function finishedPort(module, lines) {
  const finished = module
    .replace(/^ *\/\/ (say\(\d+)\);.*$/gm, "$1, g.optarg);")
    // The first case may be one that no option leads to, whose label is only a comment.
    .replace(/^ *switch \(c\) {$/gm, "$& case null:")
    .replace("process.exit(2);", "");
  return `${transformSync(finished, { loader: "ts" }).code}
    function say(number, optarg) { console.log(number + " " + optarg); }
    ${lines.map((line) => `run(scan${line[0]}, ${JSON.stringify(line)});`).join("\n")}
    function run(scan, line) { scan(line).forEach((word) => console.log(word)); console.log("\\f"); }`;
}

for (const seed of seeds) {
  test.needs("linux", "glibc")(`tables and loops are the compiled program's, seed ${seed}`, () => {
    const random = new Random(seed);
    const { scans, cwd, program, module, stderr } = compiledAndRead(random, false);
    assert.equal(stderr, "");
    for (const { ours, theirs, text } of scans) {
      assert.deepEqual({ ...ours, text }, { ...theirs, text });
    }

    writeFileSync(join(cwd, "port.ts"), module);
    assert.equal(typeErrors("typescript", ["port.ts"], cwd), "");

    const lines = [...scans, ...scans, ...scans].map((scan) => randomLine(random, scan));
    writeFileSync(join(cwd, "port.js"), finishedPort(module, lines));
    const outputs = node(["port.js"], { cwd }).stdout.split("\f\n");
    for (const [nth, line] of lines.entries()) {
      const { text } = scans[line[0]];
      const theirs = run(program, line).stdout;
      assert.deepEqual({ line, text, output: outputs[nth] }, { line, text, output: theirs });
    }
  });

  test.needs("linux", "glibc")(`no scan differs without a warning, seed ${seed}`, () => {
    const { scans, stderr } = compiledAndRead(new Random(seed), true);
    const warned = Array.from(stderr.matchAll(/p\.c:(\d+): warning/g), ([, line]) => Number(line));
    const different = scans.filter(({ ours, theirs }) => !isDeepStrictEqual(ours, theirs));
    assert.ok(different.length > 10);
    for (const { firstLine, lastLine, text } of different) {
      assert.ok(
        warned.some((line) => line >= firstLine && line <= lastLine),
        text,
      );
    }
  });
}

/** The reader and the writer, in this process. A process for each file would be too slow. */
async function loadParts() {
  const outfile = join(folder(), "parts.mjs");
  const contents = ["scan", "source/index", "write/index"]
    .map((name) => `export * from "./${name}.ts";`)
    .join("");
  const stdin = { contents, resolveDir: `${root}src/port` };
  buildSync({ stdin, outfile, bundle: true, format: "esm", platform: "node" });
  return import(pathToFileURL(outfile));
}

const debris = [
  ..."(){}[];,:=&*#\"'\\.<>\n\u2028",
  ...'/* */ // ## :: ... R"( case default switch do else if enum struct class const getopt'.split(
    " ",
  ),
  ...[
    "if",
    "ifdef X",
    "else",
    "endif",
    "define",
    "define c(",
    'include "p.c"',
    "include",
    "undef YES",
  ].map((directive) => `\n#${directive}\n`),
];

/** Drops, repeats, moves or adds a few tokens. */
function damaged(random, text) {
  const tokens = text.match(/\w+|\s+|[^]/g);
  for (let count = 1 + random.below(4); count > 0; count--) {
    const at = random.below(tokens.length);
    const from = random.below(tokens.length);
    const piece = tokens.slice(from, from + random.below(12));
    const added = random.pick([[], piece, [` ${random.pick(debris)} `]]);
    tokens.splice(at, random.pick([0, 1, 1, random.below(12)]), ...added);
  }
  return tokens.slice(0, random.oneIn(10) ? random.below(tokens.length) : undefined).join("");
}

for (const seed of seeds) {
  test(`damaged source gives a module or a refusal, seed ${seed}`, async () => {
    const { readSource, moduleOf, Refusal } = await loadParts();
    const random = new Random(seed);
    const cwd = folder();
    const counts = { modules: 0, refusals: 0 };
    for (let round = 0; round < 600; round++) {
      const path = join(cwd, random.pick(["p.c", "p.cc"]));
      const text = damaged(random, randomProgram(random, 1, true).text);
      writeFileSync(path, text);
      const read = () => moduleOf(readSource(path, { folders: [], directives: [] }), true);
      try {
        // The timeout stops even a loop that never yields.
        transformSync(runInNewContext("read()", { read }, { timeout: 20_000 }), { loader: "ts" });
        counts.modules++;
      } catch (error) {
        assert.ok(error instanceof Refusal, `${error.stack}\n${text}`);
        counts.refusals++;
      }
    }
    assert.ok(counts.modules > 200 && counts.refusals > 20, JSON.stringify(counts));
  });
}

test.run();
