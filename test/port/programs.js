// Compiles small programs, and ports them from their binaries in this process.
import assert from "node:assert/strict";
import { copyFileSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readBinary } from "../../build/port.js";
import { folder, run } from "../helpers.js";
import { builtRecorder, compile, outputsOf, refusalOf } from "./helpers.js";

/** A program leaves this file if it gets to its end. */
export const endMark = join(folder(), "ran");
export const hasRun = () => existsSync(endMark);

/** A statement that imports getopt, and does not call it. */
export const never = `if (argc > 9) getopt(argc, argv, "a")`;

/** A copy of a file, as "prog" in a folder of its own. */
function copyOf(file) {
  const path = join(folder(), "prog");
  copyFileSync(file, path);
  return path;
}

const compiled = new Map();

/** The path of a program whose main has this body. It is a fresh copy, which a test may change. */
export function program(body, flags = [], top = "") {
  const headers = ["stdio", "stdlib", "unistd"].map((name) => `#include <${name}.h>\n`).join("");
  const source = `${headers}${top}\nint main(int argc, char **argv) { ${body}; fopen("${endMark}", "w"); }`;
  const key = [source, ...flags].join("\n");
  if (!compiled.has(key)) compiled.set(key, compile(folder({ "prog.c": source }), "prog.c", flags));
  return copyOf(compiled.get(key));
}

/** It compiles the recorder once, where the command does so for each program. */
const toolchain = {
  compile: async (_, flags) => copyOf(builtRecorder(flags)),
  run: async ([file, ...args]) => run(file, args).stdout,
};

/** Gives `{ ts, js, json, warnings }`, or `{ refusal, warnings }`. */
export function portProgram(path) {
  rmSync(endMark, { force: true });
  return readBinary(path, toolchain).then(outputsOf, refusalOf);
}

/** The program must be refused for this reason, and must not get to its end. */
export async function assertProgramRefused(path, reason) {
  const { refusal } = await portProgram(path);
  assert.ok(refusal?.startsWith(`${path}: ${reason}`), refusal ?? "it is not refused");
  assert.equal(hasRun(), false);
}
