import { GetOpt, mainArgv, no_argument, required_argument } from "getopt-long";

const g = new GetOpt(mainArgv(), "vo:", [
  { name: "verbose", has_arg: no_argument, val: "v" },
  { name: "output", has_arg: required_argument, val: "o" },
]);
let c, output, verbose = 0;
while ((c = g.getNextOpt()) !== -1) {
  switch (c) {
    case "v": verbose++; break;
    case "o": output = g.optarg; break;
    default: process.exit(2); // the message is already on stderr
  }
}
console.log({ verbose, output, files: g.operands });
