// Judges what getopt-port makes of a project's source.
//
// files.js pairs the files with the installed programs, and run.js runs everything. Three judges
// compare with a program: table.js for `--json`, plain.js for `--js`, and translated.js for
// `--translate --js`. modules.js needs no program.
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { callersIn, headersIn, pairsIn, projectName } from "./files.js";
import { judgeModule, reportModules } from "./modules.js";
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

/**
 * What an installed program gives to getopt, and its outcomes on `--help` and on a `bad` option.
 * `isQuiet` says that it silences getopt's messages. If no scan can be recorded, this gives undefined.
 */
async function observe(path) {
  const recording = await recordProgram(path, "--json");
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

/** Like `items.map(work)`, with as many at once as there are cores. */
async function mapOnAllCores(items, work) {
  const results = [];
  // The workers share one iterator, so each item is taken once.
  const waiting = items.entries();
  async function worker() {
    for (const [index, item] of waiting) results[index] = await work(item);
  }
  await Promise.all(Array.from({ length: availableParallelism() }, worker));
  return results;
}

/** Gives what `judge` says of each file, under the file's name. */
function judgeEach(files, judge) {
  return mapOnAllCores(files, async (one) => ({ name: basename(one.file), ...(await judge(one)) }));
}

/** Each file that has an installed program, with that `program` or else the `reason` for having none. */
function observeAll(folder) {
  const pairs = pairsIn(folder);
  return mapOnAllCores(pairs, async ({ file, program: path }) => {
    const isAmbiguous = pairs.filter((pair) => pair.program === path).length > 1;
    if (isAmbiguous) return { file, reason: "two files have the program's name" };
    const program = await observe(path);
    return program ? { file, program } : { file, reason: "the program is refused" };
  });
}

/** The reports on `--json` and on the plain ports, each after its title. */
async function plainReports(files, flags, headers) {
  const results = await judgeEach(files, async ({ file, program, reason }) => {
    if (!program) return { verdict: `not compared, since ${reason}` };
    const reading = scansIn(await getoptPort(["--json", ...flags, file]));
    const scanIndex = indexOfScan(reading.scans, program.scan);
    return {
      verdict: judgeTable(reading, program.scan, [file, ...headers]),
      plain: await judgePlain(await getoptPort(["--js", ...flags, file]), scanIndex, program),
    };
  });
  const ports = results.filter(({ plain }) => plain).map(({ name, plain }) => ({ name, ...plain }));
  return [
    ["tables", reportTables(results)],
    ["plain ports", reportPlain(ports)],
  ];
}

async function reportOnRuns(files, flags) {
  const results = await judgeEach(files, async ({ file, program }) =>
    judgeTranslated(await getoptPort(["--translate", "--js", ...flags, file]), program),
  );
  return reportTranslated(results);
}

/** The reports on `--translate`, first without a compiler and then with it, if one is given. */
async function translatedReports(files, flags, { compiler, isQuick }) {
  const reports = [];
  let withoutCompiler;
  for (const compilerFlags of compiler ? [[], [`--cc=${compiler}`]] : [[]]) {
    const titled = (title) => [title, ...compilerFlags].join(" with ");
    const modules = await judgeEach(files, async ({ file }) =>
      judgeModule(await getoptPort(["--translate", ...flags, ...compilerFlags, file])),
    );
    withoutCompiler ??= modules;
    if (!isQuick) {
      reports.push([
        titled("translated ports"),
        await reportOnRuns(files, [...flags, ...compilerFlags]),
      ]);
    }
    reports.push([titled("translated modules"), await reportModules(modules, withoutCompiler)]);
  }
  return reports;
}

async function reportsOn(folder, settings) {
  const flags = existsSync(join(folder, "include")) ? ["-I", join(folder, "include")] : [];
  if (settings.isQuick) {
    const callers = callersIn(folder).map((file) => ({ file }));
    return translatedReports(callers, flags, settings);
  }
  const files = await observeAll(folder);
  const compared = files.filter(({ program }) => program);
  return [
    ...(await plainReports(files, flags, headersIn(folder))),
    ...(await translatedReports(compared, flags, settings)),
  ];
}

/** Prints each judge's report, and returns whether none has failed. index.js has the settings. */
export async function compareSource(folder, settings) {
  const reports = await reportsOn(folder, settings);
  for (const [title, { lines }] of reports) {
    console.log([`${projectName(folder)}, ${title}:`, ...lines].join("\n  "));
  }
  return reports.every(([, { hasFailed }]) => !hasFailed);
}
