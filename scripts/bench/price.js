// A correct rewrite of docs/examples/price.c, which rewrites.js compares with it.
import { GetOpt, mainArgv } from "getopt-long";
import { atoi, errx, exit, fputs } from "getopt-long/libc";

function usage(stream, status) {
  fputs("Usage: price [--gift] [--count=N] CENTS\n", stream);
  exit(status);
}

let [count, wrapping] = [1, 0];
const g = new GetOpt(mainArgv(), "n:gh", [
  { name: "count", has_arg: 1, val: "n" },
  { name: "gift", val: "g" },
  { name: "help", val: "h" },
]);
for (const { opt, optarg } of g) {
  if (opt === "n") count = atoi(optarg);
  else if (opt === "g") wrapping = 250;
  else if (opt === "h") usage(process.stdout, 0);
  else usage(process.stderr, 2);
  if (count < 1) errx(1, `invalid count '${optarg}'`);
}
if (g.operands.length !== 1) usage(process.stderr, 2);
const cents = (Math.imul(count, atoi(g.operands[0])) + wrapping) | 0;
console.log(`${Math.trunc(cents / 100)}.${String(cents % 100).padStart(2, "0")}`);
