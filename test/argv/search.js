// The length of the seeded searches in this folder.
import { basename, dirname } from "node:path";

/** test/long/argv.test.js runs these files again, with each search at its full length. */
const isLong = basename(dirname(process.argv[1])) === "long";

/** fast-check's settings for a search of this full length. `npm test` runs a tenth of it. */
export function search(length) {
  return { seed: 1, numRuns: isLong ? length : length / 10 };
}
