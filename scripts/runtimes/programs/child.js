// On Windows a child gets one string, which its C runtime splits. That makes it the judge of joinWords.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { joinWords } from "getopt-long/argv";

if (process.argv[2] === "echo") {
  console.log(JSON.stringify(process.argv.slice(3)));
} else {
  const units = ["", "a", " ", "\t", '"', "\\", "é😀", "%PATH%^&"];
  const words = units.flatMap((a) => units.flatMap((b) => units.map((c) => a + b + c)));
  const line = joinWords(["child.js", "echo", ...words], "windows");
  const settings = { argv0: "node", windowsVerbatimArguments: true, encoding: "utf8" };
  assert.deepEqual(JSON.parse(spawnSync(process.execPath, [line], settings).stdout), words);

  // loop.js exits right after its message, which must still come through a Windows pipe.
  const { stdout, stderr } = spawnSync(process.execPath, ["loop.js", "-z"], { encoding: "utf8" });
  console.log(words.length, JSON.stringify([stdout, stderr]));
}
