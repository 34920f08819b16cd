#!/usr/bin/env node
// This library beside the system's C library.
import { constants } from "node:os";
import { isatty } from "node:tty";
import { buildProbe, ProbeError, UsageError } from "../../../conformance/index.js";
import { causeOf, codeOf, print, variable, write } from "../../host/index.js";
import { losslessArgv, toBytes } from "../../argv/index.js";
import { mainArgv } from "../../index.js";
import { compilerWords, readRequest, type Request } from "./request.js";
import { runOne, runRandom, runSuite, type Report, type Setting } from "./runs.js";
import { compilerAdvice } from "./usage.js";

let isProgressShown = false;

function progress(text: string): void {
  if (!isatty(2) || !(text || isProgressShown)) return;
  write(process.stderr, toBytes(`\r\x1b[K${text}`));
  isProgressShown = text !== "";
}

/** By process.exit, which removes the probe's folder, with the status of a death by `signal`. */
function stop(signal: NodeJS.Signals): never {
  process.exit(128 + constants.signals[signal]);
}

function show(text: string): void {
  progress("");
  const error = print(toBytes(text));
  if (!error) return;
  if (codeOf(error) === "EPIPE") stop("SIGPIPE");
  throw new Error(`write error: ${causeOf(error)}`, { cause: error });
}

function run({ scan, random, seed = 1 }: Request, setting: Setting): Promise<Report> {
  if (scan) return runOne(setting, scan);
  return random ? runRandom(setting, random, seed) : runSuite(setting);
}

async function main(): Promise<number> {
  const request = readRequest(mainArgv(losslessArgv()).slice(1));
  if (typeof request === "string") {
    show(request);
    return 0;
  }
  const { cc, json } = request;
  const probe = await buildProbe(compilerWords(request));
  const colour = isatty(1) && !variable("NO_COLOR");
  const report = await run(request, {
    probe,
    cc,
    colour,
    progress,
    print: json ? () => {} : show,
  });
  if (json) show(`${JSON.stringify({ library: probe.library, ...report })}\n`);
  return report.different > 0 ? 1 : 0;
}

function adviceFor(error: unknown): string {
  if (error instanceof UsageError) return "Try 'getopt-compare --help' for more information.\n";
  return error instanceof ProbeError ? `${compilerAdvice}\n` : "";
}

for (const signal of ["SIGHUP", "SIGINT", "SIGTERM"] as const) process.on(signal, stop);
process.exitCode = await main().catch((error: Error) => {
  progress("");
  write(process.stderr, toBytes(`getopt-compare: ${error.message}\n${adviceFor(error)}`));
  return 2;
});
