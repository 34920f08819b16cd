// Gets the command's name and arguments: from launcher.sh, or from `node FILE ARGS`.
import { readFileSync } from "node:fs";
import { losslessArgv, toBytes } from "../../argv/index.js";
import { mainArgv } from "../../index.js";

interface ReceivedWords {
  /** The name that the command was called by. */
  name: string;
  /** The arguments, or `undefined` if the pipe did not bring all of them. */
  args: string[] | undefined;
}

/** A shim runs the file by its own path, so the file's suffix is taken off the name. */
function commandName(path: string): string {
  return path.replace(/^.*[/\\]/s, "").replace(/\.cjs$/, "");
}

function wordsFromPipe(expectedCount: number): ReceivedWords {
  // Each word ends in a NUL, so what follows the last NUL is not a word.
  const [path = "getopt-long", ...args] = readFileSync(0, "latin1").split("\0").slice(0, -1);
  return { name: commandName(path), args: args.length === expectedCount ? args : undefined };
}

function wordsFromArgv(): ReceivedWords {
  const [path, ...args] = mainArgv(losslessArgv()).map((word) => toBytes(word).toString("latin1"));
  return { name: commandName(path!), args };
}

export function receiveWords(): ReceivedWords {
  // launcher.sh sets this variable to the number of arguments that it sends.
  const pipedCount = process.env.GETOPT_LONG_PIPED_WORDS;
  return pipedCount ? wordsFromPipe(Number(pipedCount)) : wordsFromArgv();
}
