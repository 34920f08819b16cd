// Judges what getopt-port makes of a project's source by the project's installed programs.
//
// files.js pairs the files with the programs, and run.js runs everything. There are three judges:
// table.js for `--json`, plain.js for `--js`, and translated.js for `--translate --js`.
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { readProject } from "./files.js";
import { judgePlain, reportPlain } from "./plain.js";
import { badOption, getoptPort, recordProgram, runProgram } from "./run.js";
import { indexOfScan, judgeTable, reportTables } from "./table.js";
import { judgeTranslated, reportTranslated } from "./translated.js";

/** Reads the output of `getopt-port --json`. */
function scansIn({ stdout, stderr }) {
  const scans = stdout.split("\n").filter(Boolean).map(JSON.parse);
  return {
    scans: scans.map(({ optstring, longopts, longOnly }) => ({ optstring, longopts, longOnly })),
    hasWarning: stderr !== "",
  };
}

/** What an installed program gives to getopt, and how it answers. It is undefined if that is refused. */
async function observe(path) {
  const recording = await recordProgram(path);
  const [scan] = scansIn(recording).scans;
  if (!scan) return undefined;
  return {
    name: basename(path),
    scan,
    isQuiet: recording.stderr.includes("opterr is off") || /^[+-]?:/.test(scan.optstring),
    help: await runProgram(path, "--help"),
    bad: await runProgram(path, badOption),
  };
}

/** Gives each judge's result. A file that cannot be compared has one for its table only. */
async function judgeFile(file, path, flags, headers) {
  const program = await observe(path);
  if (!program) return { table: { verdict: "not compared, since the program is refused" } };
  const port = (...format) => getoptPort([...format, ...flags, file]);
  const reading = scansIn(await port("--json"));
  const scanIndex = indexOfScan(reading.scans, program.scan);
  return {
    table: { verdict: judgeTable(reading, program.scan, [file, ...headers]) },
    plain: await judgePlain(await port("--js"), scanIndex, program),
    translated: await judgeTranslated(await port("--translate", "--js"), program),
  };
}

/** Like `items.map(work)`, with as many at once as there are cores. */
async function mapOnAllCores(items, work) {
  const results = [];
  const waiting = items.entries();
  async function worker() {
    for (const [index, item] of waiting) results[index] = await work(item);
  }
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
  return results;
}

/** Prints each judge's report, and returns whether none has failed. */
export async function compareSource(folder) {
  const { project, headers, pairs } = readProject(folder);
  const flags = existsSync(join(folder, "include")) ? ["-I", join(folder, "include")] : [];
  const files = await mapOnAllCores(pairs, ({ file, program }) => {
    const isAmbiguous = pairs.filter((pair) => pair.program === program).length > 1;
    return isAmbiguous
      ? { table: { verdict: "not compared, since two files have the program's name" } }
      : judgeFile(file, program, flags, headers);
  });
  const resultsOf = (judge) =>
    pairs.flatMap(({ file }, nth) => {
      const result = files[nth][judge];
      return result ? [{ name: basename(file), ...result }] : [];
    });

  const reports = new Map([
    ["tables", reportTables(resultsOf("table"))],
    ["plain ports", reportPlain(resultsOf("plain"))],
  ]);
  reports.set("translated ports", reportTranslated(resultsOf("translated")));
  for (const [title, { lines }] of reports) {
    console.log([`${project}, ${title}:`, ...lines].join("\n  "));
  }
  return [...reports.values()].every(({ hasFailed }) => !hasFailed);
}
