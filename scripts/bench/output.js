// The time of a whole process that prints a million lines to a file: one write a line, and in blocks.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { mapValues, median, nanoseconds, projectWith, report, takeTurns } from "./measure.js";

const count = 1_000_000;
const expected = Array.from({ length: count }, (_, nth) => `line ${nth}\n`).join("");
const cwd = projectWith();

/** The command for a script that runs `each` on every `line`. */
function scriptFor(name, { before = "", each, after = "" }) {
  const loop = `for (let nth = 0; nth < ${count}; nth++) { const line = \`line \${nth}\\n\`; ${each} }`;
  writeFileSync(join(cwd, `${name}.mjs`), [before, loop, after].join("\n"));
  return [process.execPath, `${name}.mjs`];
}

const libc = `import { fputs, setvbuf } from "getopt-long/libc";`;
const fs = `import { writeSync } from "node:fs";`;
const inC = join(cwd, "lines");
execFileSync("cc", ["-O2", "-o", inC, "scripts/bench/lines.c"]);

const commands = {
  fputs: scriptFor("fputs", { before: libc, each: "fputs(line);" }),
  setvbuf: scriptFor("setvbuf", { before: `${libc} setvbuf();`, each: "fputs(line);" }),
  writeSync: scriptFor("write-sync", { before: fs, each: "writeSync(1, line);" }),
  batched: scriptFor("batched", {
    before: `${fs} let held = "";`,
    each: `held += line; if (held.length >= 65536) { writeSync(1, held); held = ""; }`,
    after: "writeSync(1, held);",
  }),
  unbufferedC: [inC, String(count), "unbuffered"],
  bufferedC: [inC, String(count), "buffered"],
};

function timeOf([file, ...args], name) {
  const path = join(cwd, "out");
  const fd = openSync(path, "w");
  const stdio = ["ignore", fd, "inherit"];
  const time = nanoseconds(() => execFileSync(file, args, { cwd, stdio }));
  closeSync(fd);
  assert.ok(readFileSync(path, "utf8") === expected, `${name} printed a wrong result`);
  return time;
}

const samplers = mapValues(commands, (command, name) => () => timeOf(command, name));
const samples = takeTurns(samplers, 7);
const cell = (name) => `${(median(samples[name]) / 1e6).toFixed(0)} ms`;
const ratio = (ours, theirs) =>
  median(samples[ours].map((time, nth) => time / samples[theirs][nth]));

report(
  [
    ["writer", "one write a line", "in blocks"],
    ["`fputs`, without and with `setvbuf`", cell("fputs"), cell("setvbuf")],
    ["`fs.writeSync`, batched by hand for the blocks", cell("writeSync"), cell("batched")],
    ["glibc's `fputs`, in C", cell("unbufferedC"), cell("bufferedC")],
  ],
  [
    { name: "fputs, over writeSync", figure: ratio("fputs", "writeSync"), ceiling: 1.5 },
    { name: "setvbuf, over batching by hand", figure: ratio("setvbuf", "batched"), ceiling: 1.5 },
  ],
);
