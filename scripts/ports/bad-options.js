// Compares a ported program's messages on bad options with the program's own.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename } from "node:path";
import { no_argument, required_argument } from "getopt-long";
import { env, nobody, root } from "./system.js";

function getoptPort(args) {
  return spawnSync(process.execPath, [`${root}dist/getopt-port.js`, ...args], { encoding: "utf8" });
}

function firstMessage(file, args, options) {
  const settings = { env, encoding: "utf8", input: "", timeout: 5000, killSignal: "SIGKILL" };
  return spawnSync(file, args, { ...settings, ...options }).stderr.split("\n")[0];
}

/**
 * Words that getopt rejects: an unknown option and one that lacks its argument. With a table there
 * are also an abbreviation of all its names, and an argument for an option that takes none.
 */
function badWords({ optstring, longopts }) {
  const words = ["-~"];
  const letterWithArgument = /([a-z]):(?!:)/i.exec(optstring)?.[1];
  if (letterWithArgument) words.push(`-${letterWithArgument}`);
  if (!longopts) return words;

  words.push("--no-such=1");
  // The empty name in "--=" abbreviates every name, unless an entry has exactly that name.
  if (longopts.length > 1 && longopts.every((entry) => entry.name)) words.push("--=");
  const lastNameWith = (has_arg) => longopts.findLast((entry) => entry.has_arg === has_arg)?.name;
  const nameWithArgument = lastNameWith(required_argument);
  const nameWithoutArgument = lastNameWith(no_argument);
  if (nameWithArgument) words.push(`--${nameWithArgument}`);
  if (nameWithoutArgument) words.push(`--${nameWithoutArgument}=1`);
  return words;
}

/**
 * Ports the program at `path`. If getopt-port refuses it, this gives `{ refusal }` with the reason.
 * Otherwise it gives `{ module, lines }`: the port's file, and for each bad word `{ word, ours,
 * theirs }`, with the first line that the port and the program wrote to standard error.
 */
export function checkPort(path) {
  const name = basename(path);
  const table = getoptPort(["--json", path]);
  // The reason follows the command and the path.
  if (table.status !== 0) return { refusal: table.stderr.replace(/^(.*?: ){2}/, "").trim() };

  const module = `${root}build/ports/${name}.js`;
  mkdirSync(`${root}build/ports`, { recursive: true });
  writeFileSync(module, getoptPort(["--js", path]).stdout);
  const lines = badWords(JSON.parse(table.stdout)).map((word) => ({
    word,
    ours: firstMessage(process.execPath, ["--", module, word]),
    theirs: firstMessage(path, [word], { argv0: name, cwd: tmpdir(), detached: true, ...nobody }),
  }));
  return { module, lines };
}
