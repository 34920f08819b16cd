// Nothing is lost when the other end of a pipe is slow.
import assert from "node:assert/strict";
import { bash, behaviour, script } from "../helpers.js";

const test = behaviour("slow pipes");

test.needs("bash")("messages survive process.exit into a slow pipe", () => {
  const tool = script(`import { GetOpt } from "getopt-long";
    [...new GetOpt(["p", "-" + "z".repeat(20000)], "")];
    process.exit(2);`);
  const { stdout } = bash(`"$1" "$2" 2>&1 | (sleep 1; cat)`, [process.execPath, tool]);
  assert.equal(stdout, "p: invalid option -- 'z'\n".repeat(20000));
});

test.needs("bash")("a Tab's reply that overfills the pipe arrives whole", () => {
  const words = Array.from({ length: 50_000 }, (_, nth) => `é${nth}`);
  const reply = `\0${words.map((word) => `${word}\t\0`).join("")}`;
  const env = { GETOPT_LONG_SHELL: "fish", GETOPT_LONG_VERSION: "2", GETOPT_LONG_LINE: "pack " };
  for (const banner of ["", "banner"]) {
    const program = script(`import { command } from "getopt-long/command";
      if ("${banner}") process.stdout.write("${banner}");
      const complete = () => ${JSON.stringify(words)};
      command({ name: "pack", operands: { word: { type: "string", complete } } }).main();`);
    // The reader takes one byte, and then lets the pipe fill up.
    const slowly = '"$@" --getopt-long-tab | { dd bs=1 count=1 2>/dev/null; sleep 1; cat; }';
    const { stdout } = bash(slowly, [process.execPath, program], { env });
    assert.ok(stdout === banner + reply, `got ${stdout.length} characters`);
  }
});

test.needs("linux", "python3")(
  "a response file may be a pipe that another program made non-blocking",
  () => {
    const tool = script(`import { expandResponseFiles } from "getopt-long/argv";
    console.log(expandResponseFiles(process.argv).slice(2).join());`);
    const line = `(sleep 0.5; echo a) | (python3 -c 'import os; os.set_blocking(0, False)'; "$@" @/dev/stdin)`;
    assert.equal(bash(line, [process.execPath, tool]).stdout, "a\n");
  },
);

test.run();
