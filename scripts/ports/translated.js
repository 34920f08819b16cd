// Judges a translated port. On --help and on a bad option, it must print what the program prints and
// end with its status, or say "not ported yet". Even then it must not crash.
import { countCases } from "./cases.js";
import { groupLines, share, sum } from "./groups.js";
import { badOption, runPort } from "./run.js";
import { crashes, hasOwnStatus, noModule, notHad, right, statusLine } from "./status.js";

const silentlyDifferent = "DIFFERENT IN SILENCE";

/** How the port has broken the promise on one command line, if it has. */
function faultOf(ours, theirs) {
  if (ours.hasCrashed) return crashes;
  if (ours.stderr.includes(": not ported yet: ")) return undefined;
  if (theirs.status === null) return undefined;
  const isSame = ["stdout", "stderr", "status"].every((part) => ours[part] === theirs[part]);
  return isSame ? undefined : silentlyDifferent;
}

/** Counts the program's non-empty lines of help, and those that the port prints on the same stream. */
function countHelpLines(ours, theirs) {
  const stream = theirs.stdout === "" ? "stderr" : "stdout";
  const linesOf = (outcome) => outcome[stream].split("\n").filter((line) => line.trim() !== "");
  const wanted = linesOf(theirs);
  const missing = [...wanted];
  for (const line of linesOf(ours)) {
    if (missing.includes(line)) missing.splice(missing.indexOf(line), 1);
  }
  return { helpLines: wanted.length, printedLines: wanted.length - missing.length };
}

function statusVerdict(ours, program) {
  if (ours.hasCrashed) return "wrong, since the port crashes";
  return ours.status === program.bad.status ? right : "wrong";
}

async function judgeModule(module, program) {
  const help = await runPort(module, program.name, "--help");
  const bad = await runPort(module, program.name, badOption);
  const faults = [
    ["--help", faultOf(help, program.help)],
    [badOption, faultOf(bad, program.bad)],
  ];
  return {
    verdict: statusVerdict(bad, program),
    faults: faults.filter(([, fault]) => fault).map(([word, fault]) => `${fault} on ${word}`),
    help,
  };
}

/** Takes what `getopt-port --translate --js` has printed. */
export async function judgeTranslated({ stdout: module }, program) {
  const refused = { verdict: noModule, faults: [], help: { stdout: "", stderr: "" } };
  const { verdict, faults, help } = module === "" ? refused : await judgeModule(module, program);
  return {
    verdict: hasOwnStatus(program) ? verdict : notHad,
    faults,
    ...countHelpLines(help, program.help),
    ...countCases(module),
  };
}

export function reportTranslated(results) {
  const total = (field) => sum(results, (result) => result[field]);
  const shortOfHelp = results
    .filter(({ printedLines, helpLines }) => printedLines < helpLines / 2)
    .map(({ name }) => ({ name, verdict: "prints less than half of its help" }));
  const broken = results.flatMap(({ name, faults }) =>
    faults.map((verdict) => ({ name, verdict })),
  );
  return {
    lines: [
      statusLine(results),
      ...groupLines(results, [right]),
      `lines of --help that are printed: ${share(total("printedLines"), total("helpLines"))}`,
      ...groupLines(shortOfHelp),
      `cases that hold no todo: ${share(total("wholeCases"), total("cases"))}`,
      ...groupLines(broken),
    ],
    hasFailed: broken.length > 0,
  };
}
