import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { joinWords, splitWords } from "getopt-long/argv";
import { command } from "getopt-long/command";
import { root } from "../helpers.js";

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

/** Asks as fish's script of version 1 does. `parse` takes the words and the variables. */
export function replyToTab(parse, before, word) {
  const line = `${joinWords(["t", ...before])} ${word}`;
  return parse(["--getopt-long-tab"], { GETOPT_LONG_SHELL: "fish", GETOPT_LONG_LINE: line }).text;
}

/** Gives the words that Tab offers, without their help. */
export function pressTab(parse, before, word) {
  const offers = replyToTab(parse, before, word).split("\0").slice(1, -1);
  return offers.map((offer) => offer.split("\t")[0]);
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

/** A program without subcommands, whose help has wide characters and long rows. */
export const pack = {
  name: "pack",
  version: "1.2.0",
  description: "Pack files into an archive.",
  footer: "Examples:\n  pack -o out.tar a b\n",
  options: {
    verbose: { short: "v", type: "count", help: "say more" },
    color: { type: "flag", negatable: true, default: true },
    output: {
      short: "o",
      type: "string",
      value: "FILE",
      required: true,
      env: "PACK_OUTPUT",
      help: "write the archive to FILE, replacing whatever is there already",
    },
    level: { type: "integer", min: 1, max: 9, default: 6, group: "Compression" },
    format: { type: ["tar", "zip"], default: "tar", implied: "zip", group: "Compression" },
    exclude: {
      type: "string",
      multiple: true,
      separator: ",",
      aliases: ["x", "leave-out"],
      value: "GLOB",
      default: ["a", "b"],
    },
    名前: {
      type: "string",
      value: "値",
      help: "アーカイブの名前です。省略した場合は、最初のファイルの名前が使われます。",
    },
    "cafe\u0301": { short: "😀", type: "flag", help: "an accent takes no room" },
    debug: { type: "flag", hidden: true },
  },
  operands: { files: { type: "string", multiple: true, required: true, help: "what to pack" } },
};

export const snapshot = (name) =>
  readFileSync(`${root}test/command/show/snapshots/${name}.txt`, "utf8");
