// What the judges of both kinds of port have in common: the status after a bad option.
import { share, sum } from "./groups.js";
import { badOption } from "./run.js";

export const right = "right";
export const notHad = "not judged, since the program's own status cannot be had";
export const noModule = "no module";
export const crashes = "CRASHES";

/**
 * Whether the program ended by itself, and because of the bad option. It may end before its scan,
 * as when it wants to be root. That shows where getopt would have named the option, and has not.
 */
export function hasOwnStatus({ bad, isQuiet }) {
  return bad.status !== null && (isQuiet || bad.stderr.includes(badOption[1]));
}

/** The share of right statuses among those that can be judged. */
export function statusLine(results) {
  const judged = sum(results, ({ verdict }) => verdict !== notHad);
  const rightOnes = sum(results, ({ verdict }) => verdict === right);
  return `the status after a bad option is right for ${share(rightOnes, judged)}`;
}
