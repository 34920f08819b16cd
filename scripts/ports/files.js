// Pairs a project's source files with its installed programs. The folder is named after the Debian
// source package, with or without a version.
import { existsSync, lstatSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { packagesBuiltFrom, programsIn } from "./debian.js";

/**
 * This project reads no getopt's source, so a file with that word in its path is never opened.
 * Tests are not installed, and .pc holds quilt's copies of patched files, so those are skipped too.
 */
function filesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => !/getopt|(^|\/)(tests?|\.pc)\//i.test(path))
    .map((path) => join(folder, path))
    .sort();
}

export const textOf = (file) => (existsSync(file) ? readFileSync(file, "latin1") : "");

/** A file's program has the file's name, or for main.c the name of its folder or its project. */
function programFor(file, project, programs) {
  const stem = basename(file, extname(file));
  const parent = basename(dirname(file));
  const mainName = parent === "src" ? project : parent;
  const name = stem === "main" ? mainName : stem;
  const withoutPunctuation = (text) => text.replace(/[-_.]/g, "");
  return programs.find((path) => withoutPunctuation(basename(path)) === withoutPunctuation(name));
}

export const projectName = (folder) => basename(resolve(folder)).replace(/-\d.*/, "");

export function headersIn(folder) {
  return filesIn(folder).filter((file) => /\.(h|hh|hpp|def|inc)$/.test(file));
}

/** The source files that call getopt. */
export function callersIn(folder) {
  const callsGetopt = (file) => /\bgetopt(_long(_only)?)?\s*\(/.test(textOf(file));
  return filesIn(folder).filter((file) => /\.(c|cc|cpp)$/.test(file) && callsGetopt(file));
}

/** Gives `{ file, program }` for each file that calls getopt and has an installed program. */
export function pairsIn(folder) {
  const project = projectName(folder);
  // A link's name says nothing of the source that its program was built from.
  const programs = programsIn(packagesBuiltFrom(project)).filter((path) =>
    lstatSync(path).isFile(),
  );
  return callersIn(folder)
    .map((file) => ({ file, program: programFor(file, project, programs) }))
    .filter(({ program }) => program);
}
