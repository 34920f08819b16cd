import assert from "node:assert/strict";
import { splitWords } from "getopt-long/argv";
import { command } from "getopt-long/command";

/** Each row is a line, and those fields of the outcome that matter. */
export function linesFor(test) {
  return (title, declaration, rows, env = {}) => {
    for (const [line, expected] of rows) {
      test(`${title}: ${JSON.stringify(line)}`, () => {
        const tool = command({ name: "t", ...declaration });
        const outcome = tool.parse(Object.freeze(["prog", ...splitWords(line)]), { env });
        const { given, sources, options, operands } = outcome;
        const flat = { given, sources, ...outcome, ...options, ...operands };
        const actual = Object.fromEntries(Object.keys(expected).map((key) => [key, flat[key]]));
        assert.deepEqual(actual, expected);
      });
    }
  };
}

/** A declaration with each field that shows in the help or the manual page. */
export const everyField = {
  name: "box",
  version: "2.0",
  description:
    "Keep things in boxes.\n\n.dots and 'quotes' start lines, and C:\\new stays.\n  So does an indent: é😀.",
  footer: "See also: tar(1).",
  usage: ["[OPTION]... BOX [COMMAND]", "--license"],
  options: {
    help: { type: "help", short: "h" },
    license: { type: "help", text: "MIT", help: "show the licence" },
    completion: { type: "completion" },
    force: { type: "flag", short: "f", long: false },
    jobs: { type: "integer", short: "j", long: false, help: "run so many at once" },
    lid: { type: "flag", negatable: "without-", group: "Shape" },
    size: { type: "number", arity: 2, value: "W H", default: [1, 2], group: "Shape" },
    pin: { type: ["1234", "4321"], secret: true, default: "1234", env: "BOX_PIN", help: "unlock" },
    labels: {
      type: String,
      default: new Map([
        ["a", 1],
        ["b", new Date(0)],
      ]),
    },
    trace: { type: "flag", hidden: true, env: "BOX_TRACE" },
  },
  operands: { box: { type: "string", required: true, help: "which box" } },
  defaultCommand: "list",
  commands: {
    list: { description: "list its things" },
    run: {
      aliases: ["r"],
      description: "run a program in it",
      options: {
        file: { type: "string", short: "f", env: "BOX_FILE" },
        at: { type: "integer", arity: 2 },
      },
      operands: {
        program: { type: "string" },
        args: { type: "string", multiple: true, afterDashes: true },
      },
    },
    debug: { hidden: true },
  },
};
