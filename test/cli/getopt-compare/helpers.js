import { splitWords } from "getopt-long/argv";
import { buildProbe, readRequest, runComparison } from "../../../build/conformance.js";

const probes = new Map();

/** Does getopt-compare's work in this process. Each compiler builds the probe only once. */
export async function compareHere(line) {
  const { selection, dialect, cc } = readRequest(splitWords(line));
  if (!probes.has(cc)) probes.set(cc, await buildProbe(splitWords(cc ?? "cc")));
  let text = "";
  const print = (more) => (text += more);
  const context = { probe: probes.get(cc), cc, dialect, colour: false, print };
  const report = await runComparison(selection, context);
  return { text, report };
}
