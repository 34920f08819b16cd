// Compares what getopt-port reads from a project's source with what its installed programs give to
// getopt. The folder is named after the Debian source package, with or without a version.
import {
  existsSync,
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, extname, join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { getoptPort } from "../port-check.js";
import { packagesBuiltFrom, programsIn } from "./debian.js";
import { printGroups } from "./groups.js";

const silentlyDifferent = "DIFFERENT IN SILENCE";

/** This project reads no getopt's source, so a file with that word in its path is never opened. */
function filesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((path) => !/getopt|(^|\/)(tests?|\.pc)\//i.test(path))
    .map((path) => join(folder, path))
    .sort();
}

const textOf = (file) => (existsSync(file) ? readFileSync(file, "latin1") : "");

/** A file's program has the file's name, or for main.c the name of its folder or its project. */
function programFor(file, project, programs) {
  const stem = basename(file, extname(file));
  const parent = basename(dirname(file));
  const mainName = parent === "src" ? project : parent;
  const name = stem === "main" ? mainName : stem;
  const plain = (text) => text.replace(/[-_.]/g, "");
  return programs.find((path) => plain(basename(path)) === plain(name));
}

function scansOf(args) {
  const { stdout, stderr } = getoptPort(["--json", ...args]);
  const scans = stdout.split("\n").filter(Boolean).map(JSON.parse);
  return {
    scans: scans.map(({ optstring, longopts, longOnly }) => ({ optstring, longopts, longOnly })),
    hasWarning: stderr !== "",
  };
}

/**
 * What an installed program passes to getopt. getopt-port records that by preloading a library. A
 * set-id program ignores preloads, so a plain copy of it is run instead.
 */
function recordedScan(program) {
  if ((statSync(program).mode & 0o6000) === 0) return scansOf([program]).scans[0];
  const copy = join(mkdtempSync(join(tmpdir(), "ports-")), basename(program));
  writeFileSync(copy, readFileSync(program), { mode: 0o700 });
  const [scan] = scansOf([copy]).scans;
  rmSync(dirname(copy), { recursive: true });
  return scan;
}

/** Drops the long options that none of these files names, such as those added by Debian's patches. */
function withoutForeignOptions(scan, files) {
  const words = new Set(files.flatMap((file) => textOf(file).match(/\w+/g) ?? []));
  const isNamed = ({ name }) => name.match(/\w+/g)?.every((word) => words.has(word)) ?? true;
  return { ...scan, longopts: scan.longopts?.filter(isNamed) ?? null };
}

/** Compares a file with its program. The program's first scan may be any of those in the file. */
function verdictOn(file, program, flags, headers) {
  const recorded = recordedScan(program);
  if (!recorded) return "not compared, since the program is refused";
  const { scans, hasWarning } = scansOf([...flags, file]);
  const hasScan = (wanted) => scans.some((scan) => isDeepStrictEqual(scan, wanted));
  if (scans.length === 0) return "refused";
  if (hasScan(recorded)) return hasWarning ? "exact, with a warning" : "exact";
  if (hasWarning) return "different, with a warning";
  return hasScan(withoutForeignOptions(recorded, [file, ...headers]))
    ? "the same, but for options that the source never names"
    : silentlyDifferent;
}

/** Returns whether some file was compared, and none differs without a warning. */
export function compareSource(folder) {
  const project = basename(resolve(folder)).replace(/-\d.*/, "");
  // A link's name says nothing of the source that its program was built from.
  const programs = programsIn(packagesBuiltFrom(project)).filter((path) =>
    lstatSync(path).isFile(),
  );
  const flags = existsSync(join(folder, "include")) ? ["-I", join(folder, "include")] : [];
  const files = filesIn(folder);
  const headers = files.filter((file) => /\.(h|hh|hpp|def|inc)$/.test(file));
  const pairs = files
    .filter((file) => /\.(c|cc|cpp)$/.test(file))
    .map((file) => ({ file, program: programFor(file, project, programs) }))
    .filter(({ file, program }) => program && /\bgetopt(_long(_only)?)?\s*\(/.test(textOf(file)));
  const results = pairs.map(({ file, program }) => {
    const isAmbiguous = pairs.filter((pair) => pair.program === program).length > 1;
    const verdict = isAmbiguous
      ? "not compared, since two files have the program's name"
      : verdictOn(file, program, flags, headers);
    return { name: basename(file), verdict };
  });

  const count = (pattern) => results.filter(({ verdict }) => pattern.test(verdict)).length;
  const compared = results.length - count(/^not compared/);
  console.log(`${project}: ${count(/^exact/)} of ${compared} files are exact`);
  printGroups(results);
  return compared > 0 && results.every(({ verdict }) => verdict !== silentlyDifferent);
}
