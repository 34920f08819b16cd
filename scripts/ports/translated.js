// Judges a translated port. On --help and on a bad option, it must print what the program prints and
// end with its status, or say "not ported yet". Even then it must not crash.
import { groupLines, share, sum } from "./groups.js";
import { badOption, runPort } from "./run.js";
import { crashes, hasOwnStatus, noModule, notJudged, right, statusLine } from "./status.js";

const silentlyDifferent = "DIFFERENT IN SILENCE";

function isSame(ours, theirs) {
  return ["stdout", "stderr", "status"].every((part) => ours[part] === theirs[part]);
}

/**
 * Whether the outcomes are equal but for the lines "not ported yet". If the program did not exit by
 * itself, there is nothing to compare with, and this gives undefined.
 */
function isWholeAnswer(ours, theirs) {
  if (theirs.status === null) return undefined;
  const stderr = ours.stderr.replace(/\S+: not ported yet: .*\n/g, "");
  return isSame({ ...ours, stderr }, theirs);
}

/** How the port has broken the rule at the top of this file on one command line, if it has. */
function faultOf(ours, theirs) {
  if (ours.hasCrashed) return crashes;
  if (ours.stderr.includes(": not ported yet: ")) return undefined;
  if (theirs.status === null) return undefined;
  return isSame(ours, theirs) ? undefined : silentlyDifferent;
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

async function judgeRuns(module, program) {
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
    bad,
  };
}

/** Takes what `getopt-port --translate --js` has printed. */
export async function judgeTranslated({ stdout: module, hasCrashed }, program) {
  const nothing = { stdout: "", stderr: "" };
  const refused = {
    verdict: noModule,
    faults: hasCrashed ? ["getopt-port CRASHES OR HANGS"] : [],
    help: nothing,
    bad: nothing,
  };
  const { verdict, faults, help, bad } = module === "" ? refused : await judgeRuns(module, program);
  return {
    verdict: hasOwnStatus(program) ? verdict : notJudged,
    faults,
    isWhole: { help: isWholeAnswer(help, program.help), bad: isWholeAnswer(bad, program.bad) },
    ...countHelpLines(help, program.help),
  };
}

function wholeAnswerLines(results, question, isWhole) {
  const judged = results.filter((result) => isWhole(result) !== undefined);
  const missed = judged.filter((result) => !isWhole(result));
  return [
    `whole answers to ${question}: ${share(sum(judged, isWhole), judged.length)}`,
    ...groupLines(missed.map(({ name }) => ({ name, verdict: "not whole" }))),
  ];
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
      ...wholeAnswerLines(results, "a bad option", ({ isWhole }) => isWhole.bad),
      ...wholeAnswerLines(results, "--help", ({ isWhole }) => isWhole.help),
      ...groupLines(broken),
    ],
    hasFailed: broken.length > 0,
  };
}
