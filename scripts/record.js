// Rewrites the trace under every named case with what glibc, or for the BSD dialect NetBSD, does.
import { writeFileSync } from "node:fs";
import { buildProbe, formatTrace, readSuite } from "../build/conformance.js";
import { netbsdCompiler } from "./netbsd.js";

async function record(probe, suite, judge) {
  for (const { name, file, cases } of suite) {
    const traces = await probe.trace(cases.map(({ scan }) => scan));
    const blocks = cases.map((named, nth) =>
      [`# ${named.name}`, named.command, ...formatTrace(named.scan, traces[nth])].join("\n"),
    );
    writeFileSync(file, `${blocks.join("\n\n")}\n`);
    console.log(`${name}: ${cases.length} cases from ${judge}`);
  }
}

const system = await buildProbe();
if (!system.library.startsWith("glibc")) {
  console.error(`record: traces come from glibc, but cc links ${system.library}`);
  process.exit(2);
}
await record(system, readSuite(), system.library);
await record(await buildProbe(netbsdCompiler()), readSuite("bsd"), "NetBSD");
