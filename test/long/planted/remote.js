// A correct rewrite of remote.sh.
import { GetOpt, mainArgv } from "getopt-long";
import { errx, exit, fputs, warnx } from "getopt-long/libc";

function usage(problem) {
  if (problem) warnx(problem);
  fputs("usage: remote [-v] [-n TRIES] [-u USER] [-e NAME]... HOST [WORD]...\n", process.stderr);
  exit(64);
}

let [tries, user, verbose, names] = ["1", "root", false, ""];
const g = new GetOpt(mainArgv(), "+:vn:u:e:");
for (const { opt, optarg } of g) {
  if (opt === "v") verbose = true;
  else if (opt === "n") tries = optarg;
  else if (opt === "u") user = optarg;
  else if (opt === "e") names += ` [${optarg}]`;
  else if (opt === ":") usage(`-${g.optopt} needs a value`);
  else usage(`unknown option -${g.optopt}`);
}
if (!/^\d+$/.test(tries)) errx(65, "bad count");
const [host, ...words] = g.operands;
if (host === undefined) usage();
if (verbose) fputs(`trying ${tries} times\n`, process.stderr);
fputs(`ssh ${user}@${host}${names}${words.map((word) => ` <${word}>`).join("")}\n`);
