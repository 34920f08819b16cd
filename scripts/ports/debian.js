// Asks dpkg which programs are installed.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

const linesOf = (...args) => String(execFileSync("dpkg-query", args)).trim().split("\n");

/** The paths of the programs in these packages. */
export function programsIn(packages) {
  const files = packages.length > 0 ? linesOf("--listfiles", ...packages) : [];
  return files.filter((path) => /^(\/usr)?\/s?bin\/./.test(path) && existsSync(path));
}

/** The installed packages that are built from one source package. */
export function packagesBuiltFrom(source) {
  return linesOf("--show", "--showformat", "${source:Package} ${binary:Package}\n")
    .map((line) => line.split(" "))
    .filter(([name]) => name === source)
    .map(([, binary]) => binary);
}
