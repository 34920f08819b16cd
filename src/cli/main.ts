// What getopt-compare and getopt-port have in common: output, signals, and how they fail.
import { isatty } from "node:tty";
import { losslessArgv, toBytes } from "../argv/index.js";
import { causeOf, isClosedPipe, print, write } from "../host/index.js";
import { mainArgv } from "../index.js";
import { compilerAdvice, CompilerError } from "./compiler.js";
import { MisuseError, OptionMisuseError } from "./misuse.js";
import { cleanUpOnSignals, exitAsIfKilled } from "./signals.js";

let isProgressShown = false;

/** Replaces the progress line, if standard error is a terminal. An empty text removes the line. */
export function progress(text: string): void {
  if (text === "" && !isProgressShown) return;
  if (!isatty(2)) return;
  write(process.stderr, `\r\x1b[K${text}`);
  isProgressShown = text !== "";
}

/** Writes to standard output. A closed pipe ends the process quietly, as in C. */
export function show(text: string): void {
  progress("");
  const error = print(toBytes(text));
  if (!error) return;
  if (isClosedPipe(error)) exitAsIfKilled("SIGPIPE");
  throw new Error(`write error: ${causeOf(error)}`, { cause: error });
}

function adviceFor(name: string, error: Error): string {
  if (error instanceof MisuseError) return `Try '${name} --help' for more information.\n`;
  return error instanceof CompilerError ? `${compilerAdvice}\n` : "";
}

/**
 * Runs an executable. `main` gets the arguments and returns the exit status. If it throws, the
 * message is printed, and the status is the error's `status` field, or else 2.
 */
export async function runMain(name: string, main: (args: string[]) => Promise<number>) {
  cleanUpOnSignals();
  try {
    process.exitCode = await main(mainArgv(losslessArgv()).slice(1));
  } catch (thrown) {
    const error = thrown as Error & { status?: number };
    progress("");
    const message =
      error instanceof OptionMisuseError ? error.message : `${name}: ${error.message}`;
    write(process.stderr, toBytes(`${message}\n${adviceFor(name, error)}`));
    process.exitCode = error.status ?? 2;
  }
}
