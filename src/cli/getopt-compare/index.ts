#!/usr/bin/env node
// getopt-compare runs this library beside the system's C library. conformance/ does the comparing.
// This folder reads the command line (request.ts), compiles the "probe", a C program that calls the
// system's getopt (build-probe.ts), and runs the cases (runs.ts). side-by-side.ts and wording.ts make
// the text that is printed.
//
// With --from and --to it runs two programs instead, and needs no probe. The files named programs*.ts
// read those options, and print that report.
import { isatty } from "node:tty";
import { environmentVariable } from "../../host/index.js";
import { compilerWords } from "../compiler.js";
import { runMain, show } from "../main.js";
import { buildProbe } from "./build-probe.js";
import { runPrograms } from "./programs.js";
import { readRequest } from "./request.js";
import { runComparison } from "./runs.js";

await runMain("getopt-compare", async (args) => {
  const request = readRequest(args);
  if ("text" in request) {
    show(request.text);
    return 0;
  }
  const colour = isatty(1) && !environmentVariable("NO_COLOR");
  if ("programs" in request) return runPrograms(request, colour);

  const { selection, dialect, cc, json } = request;
  const probe = await buildProbe(compilerWords(cc));
  const print = json ? () => {} : show;
  const report = await runComparison(selection, { probe, cc, dialect, colour, print });
  if (json) show(`${JSON.stringify({ library: probe.library, ...report })}\n`);
  return report.different > 0 ? 1 : 0;
});
