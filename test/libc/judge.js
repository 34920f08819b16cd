// Asks the real glibc and libbsd, through judge.c.
import assert from "node:assert/strict";
import { join } from "node:path";
import { folder, root, run } from "../helpers.js";

/** Compiles a C file of this folder, and returns the program's path. */
export function compile(file, name) {
  const program = join(folder(), name);
  const { stderr } = run("cc", ["-o", program, `${root}test/libc/${file}`, "-lbsd"]);
  assert.equal(stderr, "");
  return program;
}

let judge;

/** The real function's answer to each call. A call is an array of the text and other arguments. */
export function realAnswers(name, calls) {
  judge ??= compile("judge.c", "judge");
  const requests = calls.map(([text, ...more]) => `${name}\0${text}\0${more.flat().join(" ")}\0`);
  const { stdout } = run(judge, [], { input: requests.join("") });
  const lines = stdout.split("\n").slice(0, -1);
  assert.equal(lines.length, calls.length);
  return lines.map((line) => JSON.parse(line));
}
