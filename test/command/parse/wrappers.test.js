import assert from "node:assert/strict";
import { linesFor } from "../helpers.js";
import { behaviour, node, root } from "../../helpers.js";

const test = behaviour("command: wrappers and operands");
const lines = linesFor(test);
const many = { type: "string", multiple: true };
const options = { verbose: { short: "v", type: "flag" }, output: { short: "o", type: "string" } };
const wrapper = { options, operands: { words: many } };

lines("stopAtOperand", { ...wrapper, stopAtOperand: true }, [
  ["grep -v x", { verbose: false, words: ["grep", "-v", "x"] }],
  ["-v -o f grep -- --help", { verbose: true, output: "f", words: ["grep", "--", "--help"] }],
  ["-- -v -- x", { words: ["-v", "--", "x"] }],
  ["-z grep", { code: "unknown-option" }],
]);
lines(
  "inherited",
  { stopAtOperand: true, commands: { a: wrapper, b: { ...wrapper, stopAtOperand: false } } },
  [
    ["a -v x -o", { verbose: true, words: ["x", "-o"] }],
    ["b x -v", { verbose: true, words: ["x"] }],
  ],
);

const keeps = { ...wrapper, unknownOptions: "operands" };
lines("unknownOptions", keeps, [
  ["a --nope=1 -v -z b", { verbose: true, words: ["a", "--nope=1", "-z", "b"] }],
  [
    "-vz -zo x --verb --out=y",
    { verbose: false, output: undefined, words: ["-vz", "-zo", "x", "--verb", "--out=y"] },
  ],
  ["-vo -z --output=-y", { output: "-y", words: [] }],
  ["--verbose=1", { code: "unexpected-argument" }],
  ["-o", { code: "missing-argument" }],
  ["--help", { kind: "help" }],
]);
lines("both", { ...keeps, stopAtOperand: true }, [
  ["-v -z -o", { verbose: true, words: ["-z", "-o"] }],
]);
lines("with another spelling", { ...keeps, spelling: { style: "powershell" } }, [
  ["-Verbose -Nope: -Output: x -Out", { verbose: true, output: "x", words: ["-Nope:", "-Out"] }],
]);
lines("above a subcommand", { unknownOptions: "operands", commands: { a: wrapper } }, [
  ["a -z", { words: ["-z"] }],
  ["-z a", { code: "unknown-option" }],
]);

const log = { options, operands: { revs: many, paths: { ...many, afterDashes: true } } };
lines("afterDashes", log, [
  ["a -v b -- c -v --", { revs: ["a", "b"], paths: ["c", "-v", "--"] }],
  ["a b", { revs: ["a", "b"], paths: [] }],
  ["-o -- a", { revs: ["a"], paths: [] }],
]);
lines("afterDashes, once stopped", log, [["a -v -- c", { revs: ["a", "-v"], paths: ["c"] }]], {
  POSIXLY_CORRECT: "1",
});
lines(
  "one after dashes",
  { operands: { file: { type: "string", required: true, afterDashes: true } } },
  [
    ["-- a", { file: "a" }],
    ["a", { message: "t: extra operand 'a'" }],
    ["-- a b", { message: "t: extra operand 'b'" }],
    ["--", { code: "missing-operand" }],
  ],
);

const calc = { options, operands: { numbers: { type: "number", multiple: true } } };
lines("negative numbers", calc, [
  ["-5 -v -.5 -1e2", { verbose: true, numbers: [-5, -0.5, -100] }],
  ["-o -5", { output: "-5", numbers: [] }],
  ["-5x", { code: "invalid-value" }],
  ["-v5", { code: "unknown-option" }],
]);
lines(
  "one numeric operand is enough",
  { options, operands: { name: { type: "string" }, n: { type: "integer" } } },
  [["-oa-5 x -5", { output: "a-5", name: "x", n: -5 }]],
);
lines("with a digit option", { ...calc, options: { one: { short: "1", type: "flag" } } }, [
  ["-1", { one: true }],
  ["-5", { code: "unknown-option" }],
]);
lines("with no numeric operand", wrapper, [["-5", { code: "unknown-option" }]]);
lines(
  "before a command",
  { operands: { n: { type: "integer", required: true } }, commands: { a: wrapper } },
  [
    ["-5 a", { n: -5 }],
    ["-5 -6", { code: "unknown-option" }],
    ["-5 a -6", { code: "unknown-option" }],
  ],
);
lines(
  "defaultFrom",
  {
    operands: {
      from: { ...many, minCount: 1, defaultFrom: () => ["."] },
      to: { type: "string", required: true },
    },
  },
  [["a", { from: ["."], to: "a" }]],
);

const timeout = (...args) => node([`${root}docs/examples/timeout.js`, ...args]);
const child = (code) => [process.execPath, "-e", code, "--"];

test("the timeout example gives a real child every word, and takes its status", () => {
  const words = ["-v", "--help", "--", "-s", "", "a b"];
  const outcome = timeout(
    "-v",
    "9",
    ...child("console.log(JSON.stringify(process.argv.slice(1))); process.exit(3)"),
    ...words,
  );
  assert.deepEqual(outcome, { stdout: `${JSON.stringify(words)}\n`, stderr: "", status: 3 });
});

test("and ends one that runs too long", () => {
  const outcome = timeout("-vsINT", "0.1", ...child("setInterval(() => {}, 99)"));
  assert.deepEqual(outcome, { stdout: "", stderr: "timeout: sending INT\n", status: 124 });
  assert.deepEqual([timeout("9", "absent").status, timeout("9").status], [127, 125]);
});

test.run();
