import { joinWords, splitWords } from "getopt-long/argv";
import { buildProbe, parseCase, readRequest, runComparison } from "../../../build/conformance.js";
import { covered, folder, node, root, run } from "../../helpers.js";

export const command = `${root}dist/getopt-compare.js`;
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

/** Runs getopt-compare as a process, by default in an empty folder. */
export function compareCommand(line, options) {
  const env = { ...covered, ...options?.env };
  return node([command, ...splitWords(line)], { cwd: folder(), ...options, env });
}

/** Runs getopt-compare on a terminal, and returns what the screen gets. */
export function onTerminal(line, env) {
  const args = ["-qec", `${joinWords([command])} ${line}`, "/dev/null"];
  return run("script", args, { env: { ...covered, ...env } }).stdout;
}

/** The settings that compare two sh scripts, old.sh and new.sh, with these texts. */
export function scripts(old, rewritten) {
  const path = folder({ "old.sh": old, "new.sh": rewritten });
  return { from: ["sh", `${path}/old.sh`], to: ["sh", `${path}/new.sh`] };
}

/** `count` made-up lines, for options such as "-o ab: -l all". */
export function madeUp(options, count, seed = 1) {
  return { program: parseCase(splitWords(options)), count, seed };
}
