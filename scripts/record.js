// Rewrites the trace under every named case with what glibc does.
import { writeFileSync } from "node:fs";
import { buildProbe, formatTrace, readSuite } from "../build/conformance.js";

const probe = await buildProbe();
if (!probe.library.startsWith("glibc")) {
  console.error(`record: traces come from glibc, but cc links ${probe.library}`);
  process.exit(2);
}

for (const { name, file, cases } of readSuite()) {
  const traces = await probe.trace(cases.map(({ scan }) => scan));
  const blocks = cases.map((named, nth) =>
    [`# ${named.name}`, named.command, ...formatTrace(named.scan, traces[nth])].join("\n"),
  );
  writeFileSync(file, `${blocks.join("\n\n")}\n`);
  console.log(`${name}: ${cases.length} cases from ${probe.library}`);
}
