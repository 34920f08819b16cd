// What the judges of both kinds of port have in common: the status after a bad option.
import { share, sum } from "./groups.js";
import { badOption } from "./run.js";

// These are the verdicts that both judges give. One in capitals fails the run.
export const right = "right";
export const notJudged = "not judged, since the program's own status cannot be had";
export const noModule = "no module";
export const crashes = "CRASHES";

/**
 * Whether the program ended by itself, and because of the bad option. It may end before its scan,
 * as when it wants to be root. Its standard error then lacks the option's letter, which getopt
 * would have printed. A program that silences getopt gives no such sign, so it is trusted.
 */
export function hasOwnStatus({ bad, isQuiet }) {
  return bad.status !== null && (isQuiet || bad.stderr.includes(badOption[1]));
}

/** The share of right statuses among those that can be judged. */
export function statusLine(results) {
  const judged = sum(results, ({ verdict }) => verdict !== notJudged);
  const rightOnes = sum(results, ({ verdict }) => verdict === right);
  return `the status after a bad option is right for ${share(rightOnes, judged)}`;
}
