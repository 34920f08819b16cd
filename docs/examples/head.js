#!/usr/bin/env node
// head(1), written from its manual page, and so without the obsolete form "head -5".
import { closeSync, openSync, readSync } from "node:fs";
import { GetOpt, mainArgv, no_argument, required_argument } from "getopt-long";
import { errx, exit, fputs, setprogname, warn } from "getopt-long/libc";

const longopts = [
  { name: "bytes", has_arg: required_argument, val: "c" },
  { name: "lines", has_arg: required_argument, val: "n" },
  { name: "quiet", has_arg: no_argument, val: "q" },
  { name: "silent", has_arg: no_argument, val: "q" },
  { name: "verbose", has_arg: no_argument, val: "v" },
  { name: "zero-terminated", has_arg: no_argument, val: "z" },
  { name: "help", has_arg: no_argument },
  { name: "version", has_arg: no_argument },
];

const usage = `Usage: head [OPTION]... [FILE]...
Print the start of each FILE, or of standard input where FILE is - or absent.

  -c, --bytes=[-]NUM     the first NUM bytes; with -, all but the last NUM
  -n, --lines=[-]NUM     the same for lines (default: 10)
  -q, --quiet, --silent  no headers
  -v, --verbose          a header even for one file
  -z, --zero-terminated  lines end in NUL

NUM may end in b (512), K, M, G... (powers of 1024) or kB, MB, GB... (of 1000).
`;

function parseAmount(unit, optarg) {
  const text = optarg.replace(/^-/, "");
  const match = /^(?=.)(?:[ \t-\r]*\+?(\d+))?(?:(b)|([kKmMGTPEZY])(iB|B)?)?$/.exec(text);
  if (!match) errx(1, `invalid number of ${unit}: '${text}'`);
  const [, digits = "1", blocks, prefix, base] = match;
  const power = prefix ? "KMGTPEZY".indexOf(prefix.toUpperCase()) + 1 : 0;
  const count = Number(digits) * (blocks ? 512 : (base === "B" ? 1000 : 1024) ** power);
  return { unit, count, fromEnd: text !== optarg };
}

let amount = { unit: "lines", count: 10, fromEnd: false };
let headers;
let delimiter = "\n";

setprogname("head");
const g = new GetOpt(mainArgv(), "c:n:qvz", longopts, { progname: "head" });
let c;
while ((c = g.getNextOpt()) !== -1) {
  switch (c) {
    case "c": amount = parseAmount("bytes", g.optarg); break;
    case "n": amount = parseAmount("lines", g.optarg); break;
    case "q": headers = false; break;
    case "v": headers = true; break;
    case "z": delimiter = "\0"; break;
    case "help": fputs(usage); exit(0);
    case "version": fputs("head (getopt-long example)\n"); exit(0);
    default: fputs("Try 'head --help' for more information.\n", process.stderr); exit(1);
  }
}
const files = g.operands.length > 0 ? g.operands : ["-"];
headers ??= files.length > 1;

/** In Latin-1, where a character is a byte. */
function* chunksOf(fd) {
  const buffer = Buffer.alloc(65536);
  for (let size; (size = readSync(fd, buffer)) > 0;) yield buffer.toString("latin1", 0, size);
}

function* headOf(fd, { unit, count, fromEnd }) {
  if (count === 0 && !fromEnd) return;
  let held = "";
  for (const chunk of chunksOf(fd)) {
    const units = (held + chunk).split(unit === "bytes" ? "" : new RegExp(`(?<=${delimiter})`));
    const taken = units.slice(0, fromEnd ? Math.max(0, units.length - count) : count);
    yield taken.join("");
    if (fromEnd) held = units.slice(taken.length).join("");
    else count -= taken.filter((one) => unit === "bytes" || one.endsWith(delimiter)).length;
    if (count === 0 && !fromEnd) return;
  }
}

let gap = "";
for (const file of files) {
  const name = file === "-" ? "standard input" : file;
  let fd = 0;
  try {
    if (file !== "-") fd = openSync(file);
    if (headers) fputs(`${gap}==> ${name} <==\n`);
    gap = "\n";
    for (const text of headOf(fd, amount)) fputs(Buffer.from(text, "latin1"));
  } catch (error) {
    const isOpen = error.syscall !== "open";
    warn(isOpen ? `error reading '${name}'` : `cannot open '${name}' for reading`, error);
    process.exitCode = 1;
  }
  if (fd) closeSync(fd);
}
