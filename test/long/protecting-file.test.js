// The manual's file that keeps a program's words from Node, under each shell that may be sh.
import assert from "node:assert/strict";
import { readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { bash, behaviour, folder, run } from "../helpers.js";
import { blocksUnder } from "./programs.js";

const test = behaviour("the protecting file");
const [bin] = blocksUnder("docs/shell.md", "Your own programs", "js");
const tool =
  "console.log(JSON.stringify([process.env.n, process.env.word, ...process.argv.slice(2)]))";
const everyAscii = String.fromCharCode(...Array.from({ length: 127 }, (_, nth) => nth + 1));
// prettier-ignore
const hostileWords = [
  "", " ", "\n", "a\n\n", "*", "?", "[a-z]*", "~", "{a,b}", "\\", "\\c", "'", '"', "+", "-n", "--", "é😀",
  "$(touch ran)", "`touch ran`", '"; touch ran; "', "'; touch ran; '", "${1}", "$@", "*/", everyAscii,
  "--env-file=absent", "--experimental-config-file=absent",
];
const paths = Array.from({ length: 5000 }, (_, nth) => `some dir/file ${nth}`);

for (const shell of ["dash", "bash", "busybox", "ksh", "mksh", "zsh"]) {
  test.needs("bash", shell)(`${shell}: every word arrives as it was, and none runs`, () => {
    const cwd = folder({ "bin.js": bin, "tool.js": tool });
    symlinkSync(bash(`command -v ${shell}`).stdout.trim(), join(cwd, "sh"));
    const env = { n: "kept", word: "kept", IFS: '1+"' };
    for (const words of [[], [""], hostileWords, paths]) {
      const { stdout, stderr, status } = run(join(cwd, "sh"), ["bin.js", ...words], { cwd, env });
      assert.deepEqual([stderr, status], ["", 0]);
      assert.deepEqual(JSON.parse(stdout), ["kept", "kept", ...words]);
    }
    assert.deepEqual(readdirSync(cwd).sort(), ["bin.js", "sh", "tool.js"]);
  });
}

test.run();
