// Judges getopt-compare --from --to by what it finds in ports that have one small fault each.
// PLANTED_SEED sets another seed for the lines.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { comparePrograms, parseCase, readTable } from "../../build/conformance.js";
import { behaviour, folder, node, root, run, script } from "../helpers.js";

const test = behaviour("planted faults");
const planted = `${root}test/long/planted`;
const seed = Number(process.env.PLANTED_SEED ?? 1);
const samples = folder({
  "poem.txt": "The first line is the longest\n\nthird\n",
  "list.txt": "a b c d e f g\nno newline",
});

/** Each fault replaces the first text with the second. */
const faults = {
  number: [
    ["atoi(optarg)", "Number(optarg)"],
    ["atoi(optarg)", "parseInt(optarg, 10) || 0"],
    ["strtol(text, 0)", "strtol(text, 10)"],
    ['rest !== "" || ', ""],
    ["value < 1", "value < 0"],
    ["2 ** 31 - 1", "2 ** 31"],
    ['optarg ?? "*"', 'optarg || "*"'],
    ["m::vqh", "m:vqh"],
    ["verbose++", "verbose = 1"],
    ["verbose = 0;", "verbose += 0;"],
    ["flag: skipBlank, ", ""],
    ["output !== null", "output"],
    ['openSync(output, "a")', 'openSync(output, "w")'],
    ["process.exitCode = 1;", ""],
    ["    continue;\n  }", "    break;\n  }"],
  ],
  remote: [
    ['"+:vn:u:e:"', '":vn:u:e:"'],
    ["${g.optopt} needs", "${optarg} needs"],
    ["names += ", "names = "],
    ["tries = optarg", "tries = Number(optarg)"],
    ["times\\n`, process.stderr", "times\\n`"],
  ],
};

function oldPrograms() {
  const executable = join(folder(), "number");
  assert.equal(run("cc", ["-o", executable, `${planted}/number.c`]).status, 0);
  const table = node(["dist/getopt-port.js", "--json", `${planted}/number.c`]).stdout;
  return {
    number: { from: [executable], program: readTable(table) },
    remote: { from: ["sh", `${planted}/remote.sh`], program: parseCase(["-o", "vn:u:e:"]) },
  };
}

let olds;
function compareWith(name, [right, wrong] = ["", ""]) {
  const { from, program } = (olds ??= oldPrograms())[name];
  const source = readFileSync(`${planted}/${name}.js`, "utf8");
  assert.ok(source.includes(right), right);
  const port = source.replace(right, () => wrong);
  const to = [process.execPath, script(port, `${name}.js`)];
  return comparePrograms({ from, to, folder: samples, seconds: 60 }, { program, count: 200, seed });
}

for (const name of Object.keys(faults)) {
  test.needs("glibc")(`nothing is found in ${name}.js, and most lines are accepted`, async () => {
    const { findings, accepted } = await compareWith(name);
    assert.deepEqual(findings, []);
    assert.ok(accepted > 100, `${accepted} accepted`);
  });
}

test.needs("glibc")("200 lines find at least 18 of 20 faults", async () => {
  const all = Object.entries(faults).flatMap(([name, list]) => list.map((one) => [name, one]));
  const missed = [];
  for (const [name, fault] of all) {
    if ((await compareWith(name, fault)).different === 0) missed.push(fault.join(" → "));
  }
  console.log(`found ${all.length - missed.length} of ${all.length}; missed:`, missed);
  assert.ok(all.length === 20 && missed.length <= 2);
});

test.run();
