// Judges translated modules without running them: how much is left to write, and whether the types hold.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { countCases, countPlaces } from "./cases.js";
import { groupLines, median, share, sum } from "./groups.js";
import { emptyFolder, tsc } from "./run.js";
import { root } from "./system.js";

/** Takes what `getopt-port --translate` has printed. */
export function judgeModule({ stdout: module, hasCrashed }) {
  const places = module === "" ? undefined : countPlaces(module);
  return { module, hasCrashed, places, ...countCases(module) };
}

const strictFlags = [
  ..."--ignoreConfig --strict --noEmit --skipLibCheck --module nodenext --target es2022".split(" "),
  // These two refuse what Node cannot run by stripping the types.
  "--erasableSyntaxOnly",
  "--verbatimModuleSyntax",
];
const withNodeTypes = ["--types", "node", "--typeRoots", join(root, "node_modules/@types")];

/** One line for each module that fails with Node's types or without them, with its first error. */
async function typeErrorLines(results) {
  if (results.length === 0) return [];
  const cwd = emptyFolder();
  const files = results.map((_, nth) => `port${nth}.ts`);
  results.forEach(({ module }, nth) => writeFileSync(join(cwd, files[nth]), module));
  const runs = await Promise.all(
    [[], withNodeTypes].map((flags) => tsc([...strictFlags, ...flags, ...files], cwd)),
  );
  const output = runs.flatMap(({ stdout, stderr }) => (stdout + stderr).split("\n"));
  const lines = results.flatMap(({ name }, nth) => {
    const error = output.find((line) => line.startsWith(`${files[nth]}(`));
    return error ? [`FAILS tsc: ${error.replace(files[nth], name)}`] : [];
  });
  const hasFailedOtherwise = lines.length === 0 && runs.some(({ status }) => status !== 0);
  return hasFailedOtherwise ? [`tsc CANNOT RUN: ${output[0]}`] : lines;
}

/** The names of the files whose port has more left to write than in `earlier`, or is now refused. */
function worseThan(earlier, results) {
  return results.flatMap(({ name, places }, nth) => {
    const before = earlier[nth].places;
    const isWorse = (places ?? Infinity) > (before ?? Infinity);
    return isWorse ? [`${name} (${before} to ${places ?? "no module"})`] : [];
  });
}

/** `withoutCompiler` has the results for the same files, if these were made with `--cc`. */
export async function reportModules(results, withoutCompiler = results) {
  const ported = results.filter(({ module }) => module !== "");
  const total = (field) => sum(results, (result) => result[field]);
  const named = (verdict, names) => groupLines(names.map((name) => ({ name, verdict })));
  const crashed = results.filter(({ hasCrashed }) => hasCrashed).map(({ name }) => name);
  const faults = [
    ...named("getopt-port CRASHES OR HANGS", crashed),
    ...named("MORE TODOS THAN WITHOUT --cc", worseThan(withoutCompiler, results)),
    ...(await typeErrorLines(ported)),
  ];
  return {
    lines: [
      `files with a module: ${share(ported.length, results.length)}`,
      `cases that hold no todo: ${share(total("wholeCases"), total("cases"))}`,
      `places left to write, at the median: ${median(ported.map(({ places }) => places)) ?? 0}`,
      ...faults,
    ],
    hasFailed: faults.length > 0 || results.length === 0,
  };
}
