// Compares what getopt-port reads from a project's source with what its installed programs give to
// getopt. The folder is named after the Debian source package, with or without a version.
import { existsSync, lstatSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { getoptPort } from "../port-check.js";
import { packagesBuiltFrom, programsIn } from "./debian.js";
import { printGroups } from "./groups.js";

/** The project reads no getopt's source, so a file with that word in its name is never opened. */
function sourceFilesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => /\.(c|cc|cpp)$/.test(path) && !/getopt|(^|\/)(tests?|\.pc)\//i.test(path))
    .map((path) => join(folder, path))
    .sort();
}

/** A file's program has the file's name, or for main.c the name of its folder or its project. */
function programFor(file, project, programs) {
  const stem = basename(file, extname(file));
  const parent = basename(dirname(file));
  const mainName = parent === "src" ? project : parent;
  const name = stem === "main" ? mainName : stem;
  const plain = (text) => text.replace(/[-_.]/g, "");
  return programs.find((path) => plain(basename(path)) === plain(name));
}

function namesGetopt(file) {
  return /\bgetopt(_long(_only)?)?\s*\(/.test(readFileSync(file, "latin1"));
}

function scansOf(args) {
  const { stdout, stderr } = getoptPort(["--json", ...args]);
  const scans = stdout.split("\n").filter(Boolean).map(JSON.parse);
  return {
    scans: scans.map(({ optstring, longopts, longOnly }) => ({ optstring, longopts, longOnly })),
    hasWarning: stderr !== "",
  };
}

/** A program shows only its first scan, which may be any of those in the file. */
function verdictOn(file, program, flags) {
  const [recorded] = scansOf([program]).scans;
  if (!recorded) return "not compared, since the program is refused";
  const { scans, hasWarning } = scansOf([...flags, file]);
  if (scans.length === 0) return "refused";
  if (scans.some((scan) => isDeepStrictEqual(scan, recorded))) {
    return hasWarning ? "exact, with a warning" : "exact";
  }
  return hasWarning ? "different, with a warning" : "DIFFERENT IN SILENCE";
}

/** Returns whether some file was compared, and none differs without a warning. */
export function compareSource(folder) {
  const project = basename(resolve(folder)).replace(/-\d.*/, "");
  // A link's name says nothing of the source that its program was built from.
  const programs = programsIn(packagesBuiltFrom(project)).filter((path) =>
    lstatSync(path).isFile(),
  );
  const flags = existsSync(join(folder, "include")) ? ["-I", join(folder, "include")] : [];
  const pairs = sourceFilesIn(folder)
    .map((file) => ({ file, program: programFor(file, project, programs) }))
    .filter(({ file, program }) => program && namesGetopt(file));
  const results = pairs.map(({ file, program }) => {
    const isAmbiguous = pairs.filter((pair) => pair.program === program).length > 1;
    const verdict = isAmbiguous
      ? "not compared, since two files have the program's name"
      : verdictOn(file, program, flags);
    return { name: basename(file), verdict };
  });
  console.log(`${project}: ${results.length} files call getopt and have an installed program`);
  printGroups(results);
  return results.length > 0 && results.every(({ verdict }) => verdict !== "DIFFERENT IN SILENCE");
}
