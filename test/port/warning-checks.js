// What the tests of getopt-port's warnings share.
import assert from "node:assert/strict";
import { cProgram, portFiles } from "./helpers.js";

export const scan = `return getopt_long(argc, argv, "ab:", t, NULL);`;
export const scanOf = (letters) => `return getopt_long(argc, argv, ${letters}, t, NULL);`;
export const table = (rows = `{"a"}`) => `static struct option t[] = { ${rows}, {0} };`;

/** Each of these functions adds one test to the suite. */
export function checksOf(test) {
  /** The warning must name the line that has the mark HERE. */
  function warns(message, top, body = scan, { file = "p.c", others = {}, isRefused = false } = {}) {
    const source = cProgram(top, body);
    const lines = source.split("\n");
    const line = lines.findIndex((text) => text.includes("HERE"));
    test(`${message}: ${lines[line].replace("HERE", "").trim()}`, () => {
      const { ts, warnings, refusal } = portFiles({
        [file]: source.replace("HERE", ""),
        ...others,
      });
      const start = `${file}:${line + 1}: warning: `;
      const warning = warnings.find((text) => text.startsWith(start) && text.includes(message));
      assert.ok(warning, [refusal, ...warnings].join("\n"));
      assert.equal(refusal !== undefined, isRefused, refusal);
      if (!isRefused) assert.ok(ts.includes(`// ${warning}\n`), ts);
    });
  }

  function isQuiet(top, body = scan, file = "p.c") {
    test(`no warning for: ${top} ${body}`, () => {
      const { warnings, refusal } = portFiles({ [file]: cProgram(top, body) });
      assert.deepEqual([refusal, warnings], [undefined, []]);
    });
  }

  return { warns, isQuiet };
}
