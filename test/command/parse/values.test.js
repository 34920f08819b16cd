import assert from "node:assert/strict";
import { command } from "getopt-long/command";
import * as v from "valibot";
import { z } from "zod";
import { behaviour } from "../../helpers.js";

const test = behaviour("command: values");
const tool = (x) => command({ name: "t", options: { x: { short: "x", ...x } } });
const parse = (x, words, env = {}) => tool(x).parse(["t", ...words], { env });
const value = (x, words, env) => {
  const outcome = parse(x, words, env);
  return outcome.kind === "ok" ? outcome.options.x : `${outcome.code}: ${outcome.message}`;
};

const safe = Number.MAX_SAFE_INTEGER;
const throws = (text) => {
  throw new Error(`no ${text}`);
};

for (const [x, pairs] of [
  [{ type: "string" }, { "": "", "007": "007", $HOME: "$HOME" }],
  [{ type: "integer" }, { "010": 10, "0x1F": 31, "-0o17": -15, "+3": 3, "-0": 0, [safe]: safe }],
  [
    { type: "integer", min: 1, max: 9 },
    { 1: 1, 9: 9 },
  ],
  [{ type: "bigint" }, { "9007199254740993": 9007199254740993n, "-0x10": -16n }],
  [{ type: "number" }, { 1.5: 1.5, "-.5": -0.5, "1e2": 100, "3.": 3 }],
  [{ type: "boolean" }, { true: true, YES: true, on: true, 1: true }],
  [{ type: "boolean" }, { false: false, no: false, Off: false, 0: false }],
  [{ type: ["tar", "zip"] }, { zip: "zip" }],
  [{ type: (...args) => args }, { a: ["a"] }],
  [{ type: z.ipv4().transform((text) => text.split(".").length) }, { "1.2.3.4": 4 }],
]) {
  test(`accepts ${Object.keys(pairs)}`, () => {
    for (const [text, result] of Object.entries(pairs))
      assert.deepEqual(value(x, ["-x", text]), result);
  });
}

for (const [x, reason, ...texts] of [
  [
    { type: "integer" },
    "expected an integer",
    "",
    "3x",
    "1.5",
    "1e2",
    " 1",
    "1\n",
    "0x",
    "0b1",
    "0o8",
    "--1",
  ],
  [
    { type: "integer" },
    `expected an integer from ${-safe} to ${safe}`,
    "9007199254740993",
    "-9007199254740992",
  ],
  [{ type: "integer", min: 1, max: 9 }, "expected an integer from 1 to 9", "0", "10", "x"],
  [{ type: "bigint", min: 0n }, "expected an integer of at least 0", "-1", "1n", ""],
  [{ type: "number", max: 0.5 }, "expected a number of at most 0.5", "0.6"],
  [{ type: "number" }, "expected a number", "", ".", "NaN", "Infinity", "1e999", "0x1", "1,5"],
  [{ type: "boolean" }, "expected true or false, yes or no, on or off, 1 or 0", "", "y", "2"],
  [{ type: ["tar", "zip"] }, "expected one of 'tar', 'zip'", "", "7z", "$&{name}"],
  [{ type: throws }, "no a", "a"],
  [{ type: z.string().transform(throws) }, "no b", "b"],
  [{ type: v.pipe(v.string(), v.transform(throws)) }, "no c", "c"],
  [{ type: z.uuid("not a UUID") }, "not a UUID", "1"],
]) {
  test(`refuses with: ${reason}`, () => {
    for (const text of texts) {
      assert.equal(
        value(x, ["-x", text]),
        `invalid-value: t: invalid value '${text.replace("\n", "\\n")}' for '--x': ${reason}`,
      );
    }
  });
}

test("an asynchronous schema is the programmer's mistake", () => {
  const type = z.string().refine(async () => true);
  assert.throws(() => parse({ type }, ["-xa"]), /^TypeError: the type of x must be synchronous/);
});

test("so is an asynchronous converter, default or text, and no rejection is left", async () => {
  const rejects = async () => throws("luck");
  for (const [x, words, name] of [
    [{ type: rejects }, ["-xa"], "type"],
    [{ type: v.pipeAsync(v.string(), v.transformAsync(rejects)) }, ["-xa"], "type"],
    [{ type: "string", defaultFrom: rejects }, [], "defaultFrom"],
    [{ type: "help", text: rejects }, ["-x"], "text"],
  ]) {
    assert.throws(() => parse(x, words), {
      name: "TypeError",
      message: `the ${name} of x must be synchronous`,
    });
  }
  await new Promise(setImmediate);
});

test("a schema's own default is used, but what it makes of undefined is none", () => {
  for (const [x, expected] of [
    [{ type: z.coerce.number().default(80) }, 80],
    [{ type: z.string().default("undefined") }, "undefined"],
    [{ type: v.optional(v.string(), "a") }, "a"],
    [{ type: z.string().default("a"), default: "b" }, "b"],
    [{ type: z.string().default("a"), multiple: true }, []],
    [
      { type: z.string().default("a"), required: true },
      "missing-option: t: option '--x' is required",
    ],
    ...[z.coerce.string(), z.coerce.boolean(), z.preprocess(String, z.string()), v.string()].map(
      (type) => [{ type }],
    ),
    ...[Number, throws].map((change) => [{ type: v.pipe(v.unknown(), v.transform(change)) }]),
    [{ type: v.optionalAsync(v.string(), "a") }],
  ]) {
    assert.deepEqual(value(x, []), expected);
  }
});

test("defaultFrom is called only when it is needed", () => {
  const x = { type: "integer", env: "X", defaultFrom: assert.fail };
  assert.deepEqual([value(x, ["-x1"]), value(x, [], { X: "2" })], [1, 2]);
  assert.equal(parse(x, ["--help"]).kind, "help");
  assert.equal(value({ ...x, defaultFrom: () => 0 }, []), 0);
  assert.equal(value({ type: "flag", defaultFrom() {} }, []), false);
});

test("a Map is copied for each parse, with what it holds", () => {
  const declared = tool({
    type: String,
    default: new Map([
      ["a", [1]],
      ["f", throws],
    ]),
  });
  declared.parse(["t"]).options.x.get("a").push(2);
  assert.deepEqual(
    declared.parse(["t"]).options.x,
    new Map([
      ["a", [1]],
      ["f", throws],
    ]),
  );
});

const flag = { type: "flag", negatable: true, env: "X" };
const count = { type: "count", env: "X" };
const level = { type: "integer", env: "X", default: 6 };
const list = { type: "integer", multiple: true, separator: ",", env: "X" };
const color = { type: ["auto", "never"], implied: "auto" };

for (const [name, x, line, expected, X] of [
  ["an absent flag", flag, "", false],
  ["a flag's last spelling", flag, "--x --no-x -x", true],
  ["a negated flag", { ...flag, default: true }, "--no", false, "1"],
  ["a flag from the environment", { ...flag, default: true }, "", false, "off"],
  [
    "a flag's variable with other text",
    flag,
    "",
    "invalid-value: t: invalid value 'x' for '$X': expected true or false, yes or no, on or off, 1 or 0",
    "x",
  ],
  ["a count replaces its default", { ...count, default: 5 }, "-x", 1],
  ["a letter in either case", { ...count, aliases: ["X"] }, "-xX", 2],
  ["an absent count", count, "", 0],
  ["a count", { ...count, default: 1 }, "-xx --x", 3, "5"],
  ["a count from the environment", count, "", 5, "5"],
  ["an absent value", { type: "string" }, "", undefined],
  ["the default", level, "", 6],
  ["an empty variable", level, "", 6, ""],
  ["the environment over the default", level, "", 7, "7"],
  ["the line over the environment", level, "-x8", 8, "bad"],
  ["the last value", level, "-x1 -x2", 2],
  [
    "a required value from the environment",
    { type: "string", required: true, env: "X" },
    "",
    "a",
    "a",
  ],
  ["an absent list", list, "", []],
  ["a list", { ...list, default: [9], minCount: 1, maxCount: 3 }, "-x1,2 --x=3", [1, 2, 3]],
  ["a list from the environment", list, "", [4, 5], "4,5"],
  ["a list with no separator", { type: "string", multiple: true }, "-xa,b --x=", ["a,b", ""]],
  ["an implied value", color, "--x", "auto"],
  ["an optional value", color, "-xnever", "never"],
  ["aliases", { ...count, aliases: ["y", "loud", "louder"] }, "-yx --louder --lo", 4],
  ["a hidden option", { ...flag, hidden: true }, "--x", true],
  [
    "a refused repeat",
    { ...level, once: true },
    "-x1 --x=1",
    "repeated-option: t: option '--x' may be given only once",
  ],
  [
    "a missing option",
    { ...list, required: true },
    "",
    "missing-option: t: option '--x' is required",
  ],
  [
    "too few",
    { ...list, minCount: 2 },
    "-x1",
    "too-few-values: t: too few values for '--x': expected at least 2",
  ],
  [
    "too many",
    { ...list, maxCount: 1 },
    "-x1,2",
    "too-many-values: t: too many values for '--x': expected at most 1",
  ],
  [
    "a bad earlier value",
    level,
    "-xa -x1",
    "invalid-value: t: invalid value 'a' for '--x': expected an integer",
  ],
  [
    "a bad variable",
    count,
    "",
    "invalid-value: t: invalid value '-1' for '$X': expected an integer of at least 0",
    "-1",
  ],
]) {
  test(name, () => assert.deepEqual(value(x, line.split(" ").filter(Boolean), { X }), expected));
}

test("results share nothing with each other or with the declaration", () => {
  const make = () => [{ inner: [new Date(0), new Set([1]), new URL("file:///a")] }];
  const x = { type: String, multiple: true, default: make(), implied: make()[0] };
  const declared = tool(x);
  for (const words of [[], ["-x"], [], ["-x"]]) {
    const result = declared.parse(["t", ...words]).options.x;
    assert.deepEqual(result, make());
    const [date, set, url] = result[0].inner;
    date.setTime(1);
    set.clear();
    url.pathname = "b";
    result.pop().inner.pop();
  }
  assert.deepEqual(x.default, make());
});

test("a declaration from JSON works, even with names that objects inherit", () => {
  const declared = command(
    JSON.parse(`{ "name": "t", "commands": { "__proto__": {
      "options": {
        "__proto__": { "type": "string", "multiple": true },
        "constructor": { "type": "string", "env": "toString" },
        "size": { "type": "bigint", "default": "9007199254740993" } },
      "operands": { "__proto__": { "type": "string" } } } } }`),
  );
  const { options, operands } = declared.parse(["t", "__proto__", "--__proto__=a", "b"], {
    env: {},
  });
  assert.deepEqual(options, {
    ["__proto__"]: ["a"],
    constructor: undefined,
    size: 9007199254740993n,
  });
  assert.deepEqual(operands, { ["__proto__"]: "b" });
  assert.equal(declared.parse(["t", "constructor"]).code, "unknown-command");
  assert.equal(declared.parse(["t", "__proto__", "--valueOf"]).code, "unknown-option");
});

for (const [type, word, expected] of [
  ["number", "12.25", 12.25],
  ["number", ".25", 0.25],
  ["number", "1e+10", 1e10],
  ["number", "25e-2", 0.25],
  ...["untrue", "yesterday", "piano", "nope"].map((text) => ["boolean", text, undefined]),
]) {
  test(`the whole of ${word} is read as a ${type}, or none of it`, () => {
    const outcome = command({ name: "t", options: { x: { type } } }).parse(["t", `--x=${word}`]);
    assert.equal(outcome.options?.x, expected);
  });
}

test.run();
