// Ports every program of some Debian packages, and gives both the port and the program bad options.
import { lstatSync, realpathSync } from "node:fs";
import { basename } from "node:path";
import { checkPort } from "./bad-options.js";
import { programsIn } from "./debian.js";
import { groupLines, sum } from "./groups.js";

const packages = ["coreutils", "grep", "sed", "diffutils", "util-linux", "binutils"];

/** One path for each program: the file itself if it is listed, and otherwise its first link. */
function distinctPrograms() {
  const paths = new Map();
  for (const path of programsIn(packages).sort()) {
    const file = realpathSync(path);
    if (!paths.has(file) || lstatSync(path).isFile()) paths.set(file, path);
  }
  return [...paths.values()].sort();
}

async function judge(path) {
  const name = basename(path);
  const { refusal, lines } = await checkPort(path);
  if (refusal !== undefined) return { name, verdict: refusal };
  if (lines.every(({ ours }) => !ours)) return { name, verdict: "silences getopt" };
  const wrong = lines.filter(({ ours, theirs }) => !ours || ours !== theirs);
  if (wrong.length === 0) return { name, verdict: "the same", lineCount: lines.length };
  console.log(path, wrong);
  return { name, verdict: "DIFFERENT" };
}

/** Returns whether some messages were compared, and none differs. */
export async function compareMessages() {
  const results = [];
  for (const path of distinctPrograms()) results.push(await judge(path));
  console.log(groupLines(results).join("\n"));
  const total = sum(results, ({ lineCount = 0 }) => lineCount);
  console.log(`${total} lines gave the same message`);
  return total > 0 && results.every(({ verdict }) => verdict !== "DIFFERENT");
}
