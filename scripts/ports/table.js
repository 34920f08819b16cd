// Compares the scans that are read from a file with the one that its program gives to getopt.
import { isDeepStrictEqual } from "node:util";
import { textOf } from "./files.js";
import { groupLines, sum } from "./groups.js";

const silentlyDifferent = "DIFFERENT IN SILENCE";

/** Drops the long options that none of these files names, such as those added by Debian's patches. */
function withoutForeignOptions(scan, files) {
  const words = new Set(files.flatMap((file) => textOf(file).match(/\w+/g) ?? []));
  const isNamed = ({ name }) => name.match(/\w+/g)?.every((word) => words.has(word)) ?? true;
  return { ...scan, longopts: scan.longopts?.filter(isNamed) ?? null };
}

/**
 * Gives the verdict on the scans that were read from a source file. Only the program's first scan
 * is `recorded`, and it may be any of them. `files` are the source file and the project's headers.
 */
export function judgeTable({ scans, hasWarning }, recorded, files) {
  const hasScan = (wanted) => scans.some((scan) => isDeepStrictEqual(scan, wanted));
  if (scans.length === 0) return "refused";
  if (hasScan(recorded)) return hasWarning ? "exact, with a warning" : "exact";
  if (hasWarning) return "different, with a warning";
  return hasScan(withoutForeignOptions(recorded, files))
    ? "the same, but for options that the source never names"
    : silentlyDifferent;
}

/** The index of the scan that is most like the program's: the same, or else with its optstring. */
export function indexOfScan(scans, recorded) {
  const match =
    scans.find((scan) => isDeepStrictEqual(scan, recorded)) ??
    scans.find((scan) => scan.optstring === recorded.optstring) ??
    scans[0];
  return scans.indexOf(match);
}

/** The report fails if no file was compared, or one differs without a warning. */
export function reportTables(results) {
  const count = (pattern) => sum(results, ({ verdict }) => pattern.test(verdict));
  const compared = results.length - count(/^not compared/);
  return {
    lines: [`${count(/^exact/)} of ${compared} files are exact`, ...groupLines(results)],
    hasFailed: compared === 0 || results.some(({ verdict }) => verdict === silentlyDifferent),
  };
}
