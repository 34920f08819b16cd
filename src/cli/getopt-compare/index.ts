#!/usr/bin/env node
// This library beside the system's C library.
import { isatty } from "node:tty";
import { environmentVariable } from "../../host/index.js";
import { compilerWords } from "../compiler.js";
import { progress, runMain, show } from "../main.js";
import { buildProbe } from "./build-probe.js";
import { readRequest, type Request } from "./request.js";
import { runOne, runRandom, runSuite, type Report, type Setting } from "./runs.js";

function run({ scan, random, seed = 1 }: Request, setting: Setting): Promise<Report> {
  if (scan) return runOne(setting, scan);
  return random ? runRandom(setting, random, seed) : runSuite(setting);
}

await runMain("getopt-compare", async (args) => {
  const request = readRequest(args);
  if (typeof request === "string") {
    show(request);
    return 0;
  }
  const { cc, json, dialect } = request;
  const probe = await buildProbe(compilerWords(cc));
  const colour = isatty(1) && !environmentVariable("NO_COLOR");
  const print = json ? () => {} : show;
  const report = await run(request, { probe, cc, dialect, colour, progress, print });
  if (json) show(`${JSON.stringify({ library: probe.library, ...report })}\n`);
  return report.different > 0 ? 1 : 0;
});
