// Judges a plain port, which is one made without `--translate`. After a bad option, its status must
// be the program's, or be marked as a guess by a comment with the word "placeholder".
import { groupLines, share } from "./groups.js";
import { badOption, runPort } from "./run.js";
import { crashes, hasOwnStatus, noModule, notJudged, right, statusLine } from "./status.js";

const silentlyWrong = "WRONG IN SILENCE";

/** A module with one scan runs as it loads. One with several exports a function for each, in order. */
function withCall(module, scanIndex, argv) {
  const functions = Array.from(module.matchAll(/^export function ([^(]+)\(/gm), ([, name]) => name);
  if (functions.length === 0) return module;
  return `${module}\n${functions[scanIndex]}(${JSON.stringify(argv)});\n`;
}

async function verdictOn(module, scanIndex, program) {
  if (!hasOwnStatus(program)) return notJudged;
  if (module === "") return noModule;
  const { name, bad } = program;
  const port = await runPort(withCall(module, scanIndex, [name, badOption]), name, badOption);
  if (port.hasCrashed) return crashes;
  if (port.status === bad.status) return right;
  const isMarked = /\/\/.*\bplaceholder\b/.test(module);
  return isMarked ? "wrong, with the placeholder's mark" : silentlyWrong;
}

/** Takes what `getopt-port --js` has printed, and the index of the program's scan among the file's. */
export async function judgePlain({ stdout, stderr, hasCrashed }, scanIndex, program) {
  return {
    verdict: hasCrashed ? crashes : await verdictOn(stdout, scanIndex, program),
    hasWarning: stderr !== "",
  };
}

export function reportPlain(results) {
  const warned = results.filter(({ hasWarning }) => hasWarning).map(({ name }) => name);
  return {
    lines: [
      statusLine(results),
      ...groupLines(results, [right]),
      [`files with a warning, ${share(warned.length, results.length)}:`, ...warned].join(" "),
    ],
    hasFailed: results.some(({ verdict }) => verdict === silentlyWrong || verdict === crashes),
  };
}
