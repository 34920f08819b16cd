// Checks the porting guide's translations against the C that they translate.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { behaviour, folder, run } from "../helpers.js";
import { checkConsole, checkTypes, sideBySide, toJavaScript } from "./blocks.js";
import { blocksOf, read } from "./markdown.js";

const test = behaviour("the porting guide");

const prelude = 'import { GetOpt, mainArgv } from "getopt-long"; const argv = mainArgv();';
const pairs = read("docs/optind.md")
  .match(sideBySide)
  .map((pair) => blocksOf(pair).map(({ text }) => text));

test("the TypeScript beside the C has no type errors", () => {
  checkTypes(Object.fromEntries(pairs.map(([, ts], nth) => [`${nth + 1}.ts`, prelude + ts])));
});

test.needs("bash", "glibc")("the porting guide's C and TypeScript both give its output", () => {
  assert.equal(pairs.length, 5);
  const headers = ["getopt", "stdio", "stdlib"].map((name) => `#include <${name}.h>\n`).join("");
  for (const [c, ts, transcript] of pairs) {
    const source = `${headers}int main(int argc, char **argv) { setbuf(stdout, NULL); ${c} }`;
    const cwd = folder({ "prog.c": source }, { inProject: true });
    const inPath = { PATH: `${cwd}:${process.env.PATH}` };
    assert.equal(run("cc", ["-o", "prog", "prog.c"], { cwd }).stderr, "");
    checkConsole(transcript, cwd, inPath);

    writeFileSync(join(cwd, "prog"), `#!/usr/bin/env node\n${toJavaScript(prelude + ts)}`);
    checkConsole(transcript, cwd, inPath);
  }
});

test("the porting guide's traps are real, and its cures work", () => {
  const cure = (start) =>
    new RegExp(`^\\| \`${start}.*?\\| \`(.*?)\``, "m").exec(read("docs/porting.md"))[1];
  const holds = (code, c) => runInNewContext(code, { c, g: { optopt: c } });
  // Each row has the start of the C in the guide's table, its literal translation, a value that
  // misleads that translation, and a value that the cure must accept, if the row has one.
  for (const [start, trap, misled, accepted] of [
    ["'0' <= c", '"0" <= c && c <= "9"', 1, "1"],
    ["c >= 0", "c >= 0", "v", 0],
    ["isprint", "g.optopt >= 32", "z", undefined],
  ]) {
    assert.notEqual(holds(trap, misled), holds(cure(start), misled));
    assert.equal(holds(cure(start), accepted), accepted !== undefined);
  }
});

test.run();
