import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { toBytes } from "getopt-long/argv";
import { jsonLinesOf, moduleOf, moduleWarnings, readSource, Refusal } from "../../build/port.js";
import { folder, root, run, typeErrors } from "../helpers.js";

/** All that getopt-port can print of its findings. */
export function outputsOf(findings) {
  return {
    ts: moduleOf(findings, true),
    js: moduleOf(findings, false),
    json: jsonLinesOf(findings),
    warnings: moduleWarnings(findings),
  };
}

/** The message and the warnings of a `Refusal`. Any other error is thrown again. */
export function refusalOf(error) {
  if (!(error instanceof Refusal)) throw error;
  return { refusal: error.message, warnings: error.warnings };
}

/**
 * Ports the first of these files, in this process. It gives `{ ts, js, json, warnings }`, or
 * `{ refusal, warnings }`, and the files' folder as `cwd`.
 */
export function portFiles(files, { dialect, folders = [], directives = [] } = {}) {
  const [main] = Object.keys(files);
  const cwd = folder(files);
  const start = process.cwd();
  // The reader is given a short path, since that is what its messages start with.
  process.chdir(cwd);
  try {
    return { cwd, ...outputsOf(readSource(main, { dialect, folders, directives })) };
  } catch (error) {
    return { cwd, ...refusalOf(error) };
  } finally {
    process.chdir(start);
  }
}

/** The file p.c must be refused, with this text in the reason. */
export function assertSourceRefused(message, source, others = {}) {
  const { refusal } = portFiles({ "p.c": source, ...others });
  assert.ok(refusal?.includes(message), refusal ?? "it is not refused");
}

/** These modules must pass `tsc --strict`. It starts slowly, so give it all of a file's at once. */
export function assertTypesHold(modules, options) {
  const files = Object.fromEntries(modules.map((text, nth) => [`port-${nth}.ts`, text]));
  const cwd = folder(files, { inProject: true });
  const settings = { skipDefaultLibCheck: true, ...options };
  const errors = typeErrors("typescript", Object.keys(files), cwd, settings);
  const wrong = Object.entries(files).filter(([name]) => errors.includes(name));
  assert.equal(errors, "", [errors, ...wrong.flat()].join("\n"));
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

const recorders = new Map();

/** The path of recorder.c as it is compiled with these flags. */
export function builtRecorder(flags) {
  const key = flags.join(" ");
  if (!recorders.has(key)) recorders.set(key, compile(folder(), `${root}dist/recorder.c`, flags));
  return recorders.get(key);
}

/** What a program gives to the recorder: `scan` in the form of `--json`, and the state around it. */
export function recorded(program, args = []) {
  const env = {
    LD_PRELOAD: builtRecorder(["-shared", "-fPIC", "-ldl"]),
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
