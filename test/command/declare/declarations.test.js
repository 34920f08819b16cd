import assert from "node:assert/strict";
import { command } from "getopt-long/command";
import { behaviour } from "../../helpers.js";

const test = behaviour("command: faulty declarations");
const flag = { type: "flag" };
const many = { type: "string", multiple: true };
const one = { type: "string", required: true };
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
  [x({ ...one, defaultHelp: "a" }), "options.x.defaultHelp must be left out of what is required"],
  [x({ ...flag, defaultHelp: true }), "options.x.defaultHelp must be a string or false"],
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
  [{ operands: { a: { type: "string" } }, commands: { sub: {} } }, "operands must be left out"],
  [
    { operands: { a: one }, commands: { sub: { operands: { a: one } } } },
    "commands.sub.operands.a must be a key that no parent has",
  ],
  [
    { ...x(flag), commands: { sub: x({ ...flag, long: "y" }) } },
    "commands.sub.options.x must be a key that no parent",
  ],
  [{ commands: { a: { aliases: ["b"] }, b: {} } }, 'commands.b: b already belongs to "a"'],
  [{ commands: { a: { aliases: ["-b"] } } }, 'commands.a.aliases: "-b" must be a name'],
  [{ commands: { a: { errorStatus: 1 } } }, "commands.a.errorStatus is not a known field"],
  [{ commands: { a: {} }, defaultCommand: "b" }, "defaultCommand must be one of the commands"],
  [{ commands: { a: {} }, defaultCommand: "a", run() {} }, "defaultCommand must be left out"],
  [{ hidden: true }, "hidden is not a known field"],
  [{ usage: [] }, "usage must be a string or a non-empty array"],
  [{ errorStatus: 256 }, "errorStatus must be a whole number from 1 to 255"],
  [{ unknownOptions: true }, 'unknownOptions must be "error" or "operands"'],
  [{ spelling: {} }, "spelling.style must be"],
  [{ spelling: { style: "windows", strickt: true } }, "spelling.strickt is not a known field"],
  [x({ ...flag, long: false }), "options.x.short must be given where long is false"],
  [x({ ...flag, long: "--y" }), "options.x.long must be a name"],
  [
    x({ ...flag, long: false, short: "x", negatable: true }),
    "options.x.negatable must be left out",
  ],
  [x({ ...flag, negatable: "-no" }), "options.x.negatable must be a name"],
  [x({ ...flag, overrides: ["y"] }), "options.x.overrides must be keys of other options"],
  [x({ ...flag, text: "" }), "options.x.text must be left out"],
  [x({ ...flag, complete: "file" }), "options.x.complete must be left out"],
  [x({ type: "string", complete: "files" }), "options.x.complete must be"],
  [
    x({ type: "help", required: true }),
    "options.x.required must be left out where the type is help",
  ],
  [x({ type: "version" }), "options.x.text must be given where there is no version"],
  [x({ type: "string", arity: 0 }), "options.x.arity must be a whole number from 1 up"],
  [x({ type: "string", arity: 2, env: "X" }), "options.x.arity must be left out"],
  [x({ type: "string", arity: 2, default: ["a"] }), "options.x.default must be an array of 2"],
  [x({ type: "string", default: "", defaultFrom() {} }), "options.x.defaultFrom must be left out"],
  [x({ type: "string", afterDashes: true }), "options.x.afterDashes is not a known field"],
  [{ commands: { "a b": {} } }, "commands.a b must be a name"],
  [{ commands: { sub: { run: "x" } } }, "commands.sub.run must be a function"],
  [
    x({ ...flag, requird: true }),
    'options.x.requird is not a known field; did you mean "required"?',
  ],
  [x({ ...flag, env: "" }), "options.x.env must be a non-empty string"],
  [x({ ...flag, group: 1 }), "options.x.group must be a non-empty string"],
  [{ commands: "add" }, "commands must be an object"],
  [x({ type: "integer", min: "1" }), "options.x.min must be a number"],
  [x({ ...many, minCount: 1.5 }), "options.x.minCount must be a whole number"],
  [x({ ...many, maxCount: -1 }), "options.x.maxCount must be a whole number"],
  ...[0, 1.5].map((errorStatus) => [{ errorStatus }, "errorStatus must be a whole number"]),
  [x({ type: "string", arity: 2, default: ["a", 1] }), "options.x.default[1] must be a string"],
  [{ operands: { a: {} } }, "operands.a.type must be string"],
  [{ operands: { a: one, b: many }, commands: { sub: {} } }, "operands must be left out where"],
  [
    { ...x(flag), commands: { sub: { options: { y: flag, x: flag } } } },
    `commands.sub.options.x: --x already belongs to a parent's "x"; to take the name over`,
  ],
  [x({ type: "string", max: 1 }), "options.x.max must be left out unless the type is integer"],
  [x({ ...flag, implied: true }), "options.x.implied must be left out of a flag or a count"],
  [x({ type: "string", minCount: 1 }), "options.x.minCount must be left out unless multiple"],
  [x({ type: "string", maxCount: 1 }), "options.x.maxCount must be left out unless multiple"],
  [x({ type: "string", arity: 2, implied: "" }), "options.x.arity must be left out of a flag"],
  [x({ ...many, arity: 2, separator: "," }), "options.x.arity must be left out of a flag or"],
  [x({ ...flag, arity: 2 }), "options.x.arity must be left out of a flag or a count"],
  [x({ type: "count", once: true }), "options.x.once must be left out of what is meant to repeat"],
  [x({ ...one, defaultFrom() {} }), "options.x.defaultFrom must be left out of what is required"],
  [x({ ...many, default: ["a", "b"], maxCount: 1 }), "options.x.default must be within minCount"],
  [
    { operands: { a: { ...many, afterDashes: true }, b: { ...many, afterDashes: true } } },
    "operands.b must be single, since another operand is multiple",
  ],
  ...[[2, 1], [0, 0], [-1, 1], [1], [1, 2, 3], [1, 2.5], [Infinity, Infinity], 1.5].map((arity) => [
    x({ type: "string", arity }),
    "options.x.arity must be a whole number from 1 up, or [min, max]",
  ]),
  [
    x({ type: "string", arity: [1, 2], default: [] }),
    "options.x.default must be an array of 1 to 2",
  ],
  [
    x({ type: "string", arity: [0, 1], default: ["a", "b"] }),
    "options.x.default must be an array of 0 to 1",
  ],
  [x({ type: "bigint", default: Infinity }), "options.x.default is invalid: expected an integer"],
  [x({ type: "number", default: NaN }), "options.x.default is invalid: expected a number"],
  [x({ type: "integer", implied: Infinity }), "options.x.implied is invalid: expected an integer"],
  [
    { kebabCase: true, options: { dryRun: flag, "dry-run": flag } },
    'options.dry-run: --dry-run already belongs to "dryRun"',
  ],
]) {
  test(start, () => {
    assert.throws(
      () => command({ name: "t", ...declaration }),
      (error) => error instanceof TypeError && error.message.startsWith(start),
    );
  });
}

test("what is just inside each limit is accepted", () => {
  for (const declaration of [
    { errorStatus: 1 },
    { errorStatus: 255 },
    x({ type: "version", text: "1" }),
    x({ type: "string", complete: "directory" }),
    { version: "1", run() {}, commands: { sub: x({ type: "version" }) } },
    // A flag that is not negatable must not claim a name with the prefix "undefined".
    { options: { x: flag, undefinedx: flag } },
    x({ type: "string", arity: 1 }),
    x({ type: "string", arity: [2, 2] }),
    x({ type: "bigint", min: 1n, max: 1n }),
    x({ ...many, minCount: 0, maxCount: 0 }),
    x({ ...many, minCount: 1, maxCount: 1, default: ["a"] }),
    x({ ...flag, multiple: false, required: undefined }),
    x({ type: "help", long: "usage", aliases: ["?"], value: "X", group: "G", hidden: true }),
  ]) {
    assert.equal(command({ name: "t", ...declaration }).parse(["t"]).kind, "ok");
  }
});

test("a message ends where it has no more to say", () => {
  assert.throws(() => command({ name: "t", zzz: 1 }), /^TypeError: zzz is not a known field$/);
  const pair = x({ type: "string", arity: 2, default: [] });
  assert.throws(() => command({ name: "t", ...pair }), /must be an array of 2$/);
});

test("a style is kept beside longOnly", () => {
  const tool = command({ name: "t", ...x(flag), spelling: { style: "windows", longOnly: true } });
  assert.deepEqual(tool.parse(["t", "/x"]).options, { x: true });
});

test("other mistakes of the programmer's", () => {
  assert.throws(() => command(), /^TypeError: the declaration must be an object/);
  const tool = command({ name: "t", check: async () => {} });
  assert.throws(() => tool.parse("-v"), /^TypeError: argv must be/);
  assert.throws(() => tool.parse(["t"]), /^TypeError: check must be synchronous/);
  assert.throws(() => tool.help("sub"), /^TypeError: command must be a declared command/);
});

test("a fault's stack starts at the programmer's own line", () => {
  const tool = command({ name: "t", check: async () => {} });
  for (const fault of [
    () => command({ name: "t", commands: { a: x({ ...flag, short: "ab" }) } }),
    () => command({ name: "t", spelling: { style: "vms" } }),
    () => tool.parse(["t"]),
    () => tool.help("sub"),
    () => tool.completionScript("csh"),
  ]) {
    assert.throws(fault, ({ stack }) => stack.split("\n")[1].includes("declarations.test.js"));
  }
});

test("an ordinary error from the programmer's function is passed on as it is", () => {
  const error = new TypeError("a bug");
  const { stack } = error;
  const throwing = () => {
    throw error;
  };
  for (const fields of [{ check: throwing }, x({ type: "string", defaultFrom: throwing })]) {
    assert.throws(
      () => command({ name: "t", ...fields }).parse(["t"]),
      (thrown) => thrown === error && thrown.stack === stack,
    );
  }
});

test("a change to the declaration afterwards changes nothing", () => {
  const sub = x({ type: "integer", default: 1 });
  const tool = command({ name: "t", commands: { sub } });
  sub.options.x.default = sub.options = "spoilt";
  assert.deepEqual(tool.parse(["t", "sub"]).options, { x: 1 });
});

test.run();
