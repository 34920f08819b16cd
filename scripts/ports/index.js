// Judges getopt-port by the programs that Debian has installed.
//
//   npm run ports                 compares each port's messages with its program's
//   npm run ports -- FOLDER...    compares each source file's table and ports with its program
//
// With folders:
//   --cc[=COMPILER]   also translates with that compiler's headers, by default cc's
//   --quick           runs no program and no port, and takes every file that calls getopt
import { GetOpt, mainArgv, no_argument, optional_argument } from "getopt-long";
import { compareMessages } from "./messages.js";
import { compareSource } from "./source.js";

const settings = { compiler: undefined, isQuick: false };
const g = new GetOpt(mainArgv(), "", [
  { name: "cc", has_arg: optional_argument, val: "c" },
  { name: "quick", has_arg: no_argument, val: "q" },
]);
for (const { opt, optarg } of g) {
  if (opt === "c") settings.compiler = optarg || "cc";
  else if (opt === "q") settings.isQuick = true;
  else process.exit(2);
}

const folders = g.operands;
if (folders.length === 0 && (settings.compiler || settings.isQuick)) {
  console.error("--cc and --quick need a folder of source");
  process.exit(2);
}
const passes = [];
if (folders.length === 0) passes.push(await compareMessages());
for (const folder of folders) passes.push(await compareSource(folder, settings));
process.exitCode = passes.every(Boolean) ? 0 : 1;
