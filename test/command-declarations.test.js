import assert from "node:assert/strict";
import { command } from "getopt-long/command";
import { behaviour } from "./helpers.js";

const test = behaviour("command: faulty declarations");
const flag = { type: "flag" };
const many = { type: "string", multiple: true };
const x = (declared) => ({ options: { x: declared } });

for (const [declaration, start] of [
  [{ name: undefined }, "name must be a non-empty string"],
  [{ option: {} }, "option is not a known field"],
  [{ options: [] }, "options must be an object"],
  [{ texts: { usge: "" } }, "texts.usge is not a known field"],
  [x(null), "options.x must be an object"],
  [x({}), "options.x.type must be flag, count, string"],
  [x({ type: "int" }), "options.x.type must be"],
  [x({ type: [] }), "options.x.type must be"],
  [x({ ...flag, requird: true }), "options.x.requird is not a known field"],
  [x({ ...flag, short: "ab" }), "options.x.short must be one character"],
  [x({ ...flag, short: ":" }), "options.x.short must be one character"],
  [x({ ...flag, aliases: ["--y"] }), 'options.x.aliases: "--y" must be a name'],
  [{ options: { "a=b": flag } }, "options.a=b must be a name"],
  [
    { options: { a: { ...flag, short: "v" }, b: { ...flag, aliases: ["v"] } } },
    'options.b: -v already belongs to "a"',
  ],
  [{ options: { a: { ...flag, negatable: true }, "no-a": flag } }, "options.no-a: --no-a already"],
  [{ ...x(flag), commands: { sub: x(flag) } }, "commands.sub.options.x: --x already"],
  [x({ type: ["a"], default: "b" }), "options.x.default is invalid: expected one of 'a'"],
  [x({ type: ["a"], implied: "b" }), "options.x.implied is invalid"],
  [x({ type: "integer", max: 3, default: 4 }), "options.x.default is invalid"],
  [x({ type: "integer", default: "4" }), "options.x.default must be a number"],
  [x({ ...many, default: "a" }), "options.x.default must be an array"],
  [x({ ...many, default: ["a", 1] }), "options.x.default[1] must be a string"],
  [x({ ...many, default: [], minCount: 1 }), "options.x.default must be within"],
  [x({ ...flag, required: true, default: false }), "options.x.default must be left out"],
  [x({ type: "string", min: 1 }), "options.x.min must be left out"],
  [x({ type: "string", negatable: true }), "options.x.negatable must be left out"],
  [x({ type: "string", separator: "," }), "options.x.separator must be left out"],
  [x({ ...flag, multiple: true }), "options.x.multiple must be left out"],
  [x({ ...many, once: true }), "options.x.once must be left out"],
  [x({ type: "number", min: 2, max: 1 }), "options.x.min must be at most max"],
  [x({ ...many, minCount: 2, maxCount: 1 }), "options.x.minCount must be at most maxCount"],
  [x({ ...flag, conflicts: ["y"] }), 'options.x.conflicts must be keys of other options, not "y"'],
  [x({ ...flag, requires: ["x"] }), "options.x.requires must be keys of other options"],
  [{ ...x(flag), atLeastOne: ["x"] }, "atLeastOne must be an array, each item an array"],
  [{ atLeastOne: [["y"]] }, "atLeastOne must be keys"],
  [{ atLeastOne: [[]] }, "atLeastOne must be free of empty lists"],
  [{ operands: { a: flag } }, "operands.a.type must be string"],
  [{ operands: { a: many, b: many } }, "operands.b must be single"],
  [{ operands: { a: many }, commands: { sub: {} } }, "operands must be left out"],
  [{ commands: { "a b": {} } }, "commands.a b must be a name"],
  [{ commands: { sub: { run: "x" } } }, "commands.sub.run must be a function"],
]) {
  test(start, () => {
    assert.throws(
      () => command({ name: "t", ...declaration }),
      (error) => error instanceof TypeError && error.message.startsWith(start),
    );
  });
}

test("other mistakes of the programmer's", () => {
  assert.throws(() => command(), /^TypeError: the declaration must be an object/);
  const tool = command({ name: "t", check: async () => {} });
  assert.throws(() => tool.parse("-v"), /^TypeError: argv must be/);
  assert.throws(() => tool.parse(["t"]), /^TypeError: check must be synchronous/);
  assert.throws(() => tool.help("sub"), /^TypeError: command must be a declared command/);
});

test.run();
