// A correct port of number.c.
import { openSync, readFileSync, writeSync } from "node:fs";
import { GetOpt, mainArgv } from "getopt-long";
import { atoi, errx, exit, fputs, strtol, warn } from "getopt-long/libc";

const skipBlank = { value: 0 };
const options = [
  { name: "start", has_arg: 1, val: "s" },
  { name: "width", has_arg: 1, val: "w" },
  { name: "output", has_arg: 1, val: "o" },
  { name: "mark", has_arg: 2, val: "m" },
  { name: "verbose", val: "v" },
  { name: "quiet", val: "q" },
  { name: "skip-blank", flag: skipBlank, val: 1 },
  { name: "help", val: "h" },
];

function parseWidth(text) {
  const { value, rest } = strtol(text, 0);
  if (rest !== "" || value < 1 || value > 2 ** 31 - 1) errx(2, `bad width '${text}'`);
  return value;
}

let [mark, output, number, width, verbose] = [null, null, 1, 80, 0];
const g = new GetOpt(mainArgv(), "s:w:o:m::vqh", options);
for (const { opt, optarg } of g) {
  if (opt === "s") number = atoi(optarg);
  else if (opt === "w") width = parseWidth(optarg);
  else if (opt === "o") output = optarg;
  else if (opt === "m") mark = optarg ?? "*";
  else if (opt === "v") verbose++;
  else if (opt === "q") verbose = 0;
  else if (opt === "h") {
    fputs(`Usage: ${g.progname} [OPTION]... FILE...\n`);
    exit(0);
  } else if (opt === "?") {
    fputs(`Try '${g.progname} --help'.\n`, process.stderr);
    exit(2);
  }
}
if (g.operands.length === 0) errx(2, "missing operand");

let out = 1;
try {
  if (output !== null) out = openSync(output, "a");
} catch {
  errx(1, `cannot write ${output}`);
}
let text = "";
for (const file of g.operands) {
  let lines;
  try {
    lines = readFileSync(file, "utf8").match(/.*\n|.+/g) ?? [];
  } catch (error) {
    warn(file, error);
    process.exitCode = 1;
    continue;
  }
  if (verbose > 0) text += `== ${file}\n`;
  if (verbose > 1) text += `== from ${number}\n`;
  for (const line of lines.map((whole) => whole.replace("\n", ""))) {
    if (skipBlank.value && line === "") continue;
    text += `${String(number++).padStart(3)}${mark ?? ":"} ${line.slice(0, width)}\n`;
  }
}
writeSync(out, text);
