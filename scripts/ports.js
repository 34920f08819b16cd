// Runs getopt-port on every program of some Debian packages, and compares the messages.
import { execFileSync } from "node:child_process";
import { lstatSync, realpathSync } from "node:fs";
import { basename } from "node:path";
import { checkPort } from "./port-check.js";

const packages = ["coreutils", "grep", "sed", "diffutils", "util-linux", "binutils"];
const files = String(execFileSync("dpkg", ["-L", ...packages])).match(/^(\/usr)?\/s?bin\/.+/gm);
const programs = new Map(
  files
    .toSorted()
    .reverse()
    .map((path) => [realpathSync(path), path]),
);
for (const path of files) if (lstatSync(path).isFile()) programs.set(realpathSync(path), path);

const groups = new Map();
let lineCount = 0;
for (const path of [...programs.values()].sort()) {
  const { refusal, lines = [] } = checkPort(path);
  const wrong = lines.filter(({ ours, theirs }) => !ours || ours !== theirs);
  const isSilent = lines.every(({ ours }) => !ours);
  const verdict =
    refusal ?? (isSilent ? "silences getopt" : wrong.length > 0 ? "DIFFERENT" : "the same");
  if (verdict === "the same") lineCount += lines.length;
  if (verdict === "DIFFERENT") console.log(path, wrong);
  groups.set(verdict, [...(groups.get(verdict) ?? []), basename(path)]);
}
for (const [verdict, names] of groups)
  console.log(`${verdict} (${names.length}): ${names.join(" ")}`);
console.log(`${lineCount} lines gave the same message`);
process.exitCode = groups.has("DIFFERENT") ? 1 : 0;
