import assert from "node:assert/strict";
import { behaviour, folder, node, script } from "../helpers.js";

const test = behaviour("large response files");
const tool = script(`import { expandResponseFiles } from "getopt-long/argv";
  console.log(expandResponseFiles(["p", "@a"], { format: process.argv[2] }).slice(1).join());`);

test("500,000 lines expand", () => {
  const words = Array.from({ length: 500_000 }, (_, nth) => `w${nth}`);
  const cwd = folder({ a: "@f", f: words.join("\n") });
  for (const format of ["lines", "words", "windows"]) {
    assert.equal(node([tool, format], { cwd }).stdout, `${words.join()}\n`);
  }
});

test("line ends need no memory of their own", () => {
  const cwd = folder({ a: `${"\r\n".repeat(5e6)}end` });
  assert.equal(node(["--max-old-space-size=32", tool, "lines"], { cwd }).stdout, "end\n");
});

test.run();
