// The getopt-long command, which behaves as util-linux's getopt(1). launcher.sh starts it.
//
// words.ts receives the arguments. own-options.ts reads the command's own options from them, which
// gives the scan that the script asks for. normalise.ts makes that scan, with failed-options.ts for
// -U, and output.ts prints the result.
//
// Every string in this folder holds one byte in each character, as in the C locale.
import { normalise } from "./normalise.js";
import { deliver, releaseTerminal } from "./output.js";
import { readCommandLine } from "./own-options.js";
import type { Printout } from "./types.js";
import { receiveWords } from "./words.js";

function respond(name: string, args: string[] | undefined): Printout {
  if (!args) return { status: 3, stderr: `${name}: some of the words did not reach Node\n` };
  const scanOrPrintout = readCommandLine(name, args);
  return "status" in scanOrPrintout ? scanOrPrintout : normalise(scanOrPrintout);
}

const { name, args } = receiveWords();
process.exitCode = deliver(name, respond(name, args));
releaseTerminal();
