import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { toBytes } from "getopt-long/argv";
import { covered, folder, node, root, run } from "../../helpers.js";

export const command = `${root}dist/getopt-port.js`;

export function port(args, options) {
  return node([command, ...args], { ...options, env: { ...covered, ...options?.env } });
}

export const headers = ["getopt", "limits", "stdint", "stdio", "stdlib", "string"]
  .map((name) => `#include <${name}.h>\n`)
  .join("");

/** A C file with `top` before its `main`, and `body` in it. */
export function cProgram(top, body) {
  return `${headers}${top}\nint main(int argc, char **argv) {\n${body}\n}\n`;
}

/** Compiles a file in a folder, and gives the program's path. */
export function compile(cwd, file, flags = []) {
  const compiler = file.endsWith(".c") ? "cc" : "c++";
  assert.equal(run(compiler, ["-w", "-o", "prog", file, ...flags], { cwd }).stderr, "");
  return join(cwd, "prog");
}

let recorder;

/** What a program gives to the recorder: `scan` in the form of `--json`, and the state around it. */
export function recorded(program, args = []) {
  recorder ??= compile(folder(), `${root}dist/recorder.c`, ["-shared", "-fPIC", "-ldl"]);
  const env = {
    LD_PRELOAD: recorder,
    GETOPT_PORT_RECORD: `${program}.record`,
    GETOPT_PORT_PROGRAM: program,
    GETOPT_PORT_PARENT: String(process.pid),
  };
  assert.equal(run(program, args, { env }).status, 0);
  const record = readFileSync(env.GETOPT_PORT_RECORD, "latin1");
  const [scanner, opterr, letters, table, ...fields] = record.split("\0");
  const cells = new Map();
  const longopts = [];
  while (fields.length > 1) {
    const [name, has_arg, address, value, val] = fields.splice(0, 5);
    if (address !== "0") cells.set(address, Number(value));
    const flag = address === "0" ? null : [...cells.keys()].indexOf(address);
    longopts.push({ name, has_arg: Number(has_arg), flag, val: Number(val) });
  }
  const scan = {
    optstring: scanner === "posix" ? `+${letters}` : letters,
    longopts: table === "table" ? longopts : null,
    longOnly: scanner === "getopt_long_only",
  };
  return { scan, opterr: opterr !== "0", cells: [...cells.values()] };
}

const asLatin1 = (_, value) =>
  typeof value === "string" ? Buffer.from(toBytes(value)).toString("latin1") : value;

/** The scans that `--json` has printed, as `recorded` gives them: each character is a byte. */
export function scansIn(json) {
  const lines = json
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line, asLatin1));
  return lines.map(({ optstring, longopts, longOnly }) => ({ optstring, longopts, longOnly }));
}
