// Compares a ported program's messages on bad options with the program's own.
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const env = { PATH: process.env.PATH, LC_ALL: "C" };

export function getoptPort(args) {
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
  const needy = /([a-z]):(?!:)/i.exec(optstring)?.[1];
  const name = (has_arg) => longopts?.findLast((entry) => entry.has_arg === has_arg)?.name;
  const long = [
    "--no-such=1",
    longopts?.length > 1 && longopts.every((entry) => entry.name) && "--=",
    name(1) && `--${name(1)}`,
    name(0) && `--${name(0)}=1`,
  ];
  return ["-~", needy && `-${needy}`, ...(longopts ? long : [])].filter(Boolean);
}

/** Gives `{ refusal }`, or `{ module, lines }` with each line `{ word, ours, theirs }`. */
export function checkPort(path) {
  const name = basename(path);
  const table = getoptPort(["--json", path]);
  if (table.status !== 0) return { refusal: table.stderr.split(": ").slice(2).join(": ").trim() };

  const module = `${root}build/ports/${name}.js`;
  mkdirSync(`${root}build/ports`, { recursive: true });
  writeFileSync(module, getoptPort(["--js", path]).stdout);
  // Some programs go on after a bad option, so none is run as root.
  const nobody = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  const lines = badWords(JSON.parse(table.stdout)).map((word) => ({
    word,
    ours: firstMessage(process.execPath, ["--", module, word]),
    theirs: firstMessage(path, [word], { argv0: name, cwd: tmpdir(), detached: true, ...nobody }),
  }));
  return { module, lines };
}
