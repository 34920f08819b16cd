// The third argument of a `complete` function: the operands so far, and the word's index.
import assert from "node:assert/strict";
import { splitWords } from "getopt-long/argv";
import { command } from "getopt-long/command";
import { behaviour } from "../../helpers.js";
import { pressTab } from "../helpers.js";

const test = behaviour("command: what complete is told");

function offers(declaration, line) {
  const tool = command({ name: "t", ...declaration });
  const before = splitWords(line);
  const word = line.endsWith(" ") ? "" : before.pop();
  return pressTab((words, env) => tool.parse(["t", ...words], { env }), before, word);
}

let calls = [];
/** A parameter whose function adds its name and what it is told to `calls`. */
function noting(name, fields) {
  const complete = (_, __, { operands, index }) => {
    calls.push([name, index, operands]);
    return [];
  };
  return { type: "string", complete, ...fields };
}

function check(title, declaration, rows) {
  for (const [line, ...expected] of rows) {
    test(`${title}: ${JSON.stringify(line)}`, () => {
      calls = [];
      offers(declaration, line);
      assert.deepEqual(calls, expected);
    });
  }
}

const from = noting("from", { multiple: true, required: true });
const to = noting("to", { required: true });
check("FROM... TO", { options: { x: noting("x") }, operands: { from, to } }, [
  [" ", ["from", 0, { from: [], to: undefined }]],
  [
    "a --x=1 b c",
    ["to", 0, { from: ["a", "b"], to: undefined }],
    ["from", 2, { from: ["a", "b"], to: undefined }],
  ],
  ["a b --x ", ["x", 0, { from: ["a"], to: "b" }]],
]);

const options = {
  pair: noting("pair", { arity: 2, multiple: true }),
  some: noting("some", { arity: [1, Infinity] }),
  list: noting("list", { multiple: true, separator: "," }),
};
check("an arity", { options }, [
  ["--pair=a", ["pair", 0, {}]],
  ["--pair=a ", ["pair", 1, {}]],
  ["--pair a b --pair ", ["pair", 0, {}]],
  ["--some a b c", ["some", 2, {}]],
  ["--list a --list b,c", ["list", 0, {}]],
]);

const operands = {
  count: { type: "integer", default: 1 },
  slow: { type: "string", defaultFrom: () => "called" },
  args: noting("args", { multiple: true, afterDashes: true, default: ["."] }),
};
check("conversion", { options: { x: noting("x") }, operands }, [
  ["0x10 -- a ", ["args", 1, { count: 16, slow: undefined, args: ["a"] }]],
  ["bad b extra -- ", ["args", 0, { count: undefined, slow: "b", args: [] }]],
  ["--x ", ["x", 0, { count: 1, slow: undefined, args: ["."] }]],
]);

const parent = {
  operands: { host: { type: "string", required: true } },
  commands: { get: () => ({ operands: { name: noting("name") } }) },
  defaultCommand: "get",
};
check("a parent's operand", parent, [
  ["h get ", ["name", 0, { host: "h", name: undefined }]],
  ["h n", ["name", 0, { host: "h", name: undefined }]],
]);

test("an operand is converted only for a function that looks at the operands, and then once", () => {
  const converted = [];
  const kind = { type: (word) => converted.push(word), required: true };
  const tabWith = (complete) =>
    offers({ operands: { kind, name: { type: "string", complete } } }, "pods ");
  assert.deepEqual([tabWith(() => ["a"]), converted], [["a"], []]);
  const twice = (_, __, place) => [place.operands.kind + place.operands.kind];
  assert.deepEqual([tabWith(twice), converted], [["2"], ["pods"]]);
});

test("a secret that a mistake has made an operand is not offered", () => {
  const complete = (_, __, place) => ["safe", ...place.operands.words.map((word) => `${word}!`)];
  const declaration = {
    options: { user: { type: "string" }, token: { type: "string", secret: true } },
    operands: { words: { type: "string", multiple: true, complete } },
  };
  assert.deepEqual(offers(declaration, "one --user --token s3cr3t "), ["safe", "one!"]);
});

test.run();
