// What the two commands that compile C have in common: output, signals, and how they fail.
import { constants } from "node:os";
import { isatty } from "node:tty";
import { losslessArgv, toBytes } from "../argv/index.js";
import { causeOf, codeOf, print, write } from "../host/index.js";
import { mainArgv } from "../index.js";
import { compilerAdvice, CompilerError } from "./compiler.js";
import { MisuseError } from "./misuse.js";

let isProgressShown = false;

/** Replaces the progress line, on a terminal. */
export function progress(text: string): void {
  if (!isatty(2) || !(text || isProgressShown)) return;
  write(process.stderr, `\r\x1b[K${text}`);
  isProgressShown = text !== "";
}

/** By process.exit, which cleans up, with the status of a death by `signal`. */
function stop(signal: NodeJS.Signals): never {
  process.exit(128 + constants.signals[signal]);
}

export function show(text: string): void {
  progress("");
  const error = print(toBytes(text));
  if (!error) return;
  if (codeOf(error) === "EPIPE") stop("SIGPIPE");
  throw new Error(`write error: ${causeOf(error)}`, { cause: error });
}

function adviceFor(name: string, error: Error): string {
  if (error instanceof MisuseError) return `Try '${name} --help' for more information.\n`;
  return error instanceof CompilerError ? `${compilerAdvice}\n` : "";
}

/** `main` gets the arguments and gives the status. An error's is its `status`, or else 2. */
export async function runMain(name: string, main: (args: string[]) => Promise<number>) {
  for (const signal of ["SIGHUP", "SIGINT", "SIGTERM"] as const) process.on(signal, stop);
  process.exitCode = await main(mainArgv(losslessArgv()).slice(1)).catch((error) => {
    progress("");
    write(process.stderr, toBytes(`${name}: ${error.message}\n${adviceFor(name, error)}`));
    return error.status ?? 2;
  });
}
