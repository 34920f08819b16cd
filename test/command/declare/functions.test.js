// When a subcommand that is a function is called, and what becomes of its faults. The properties
// check that its results are those of an object.
import assert from "node:assert/strict";
import { splitWords } from "getopt-long/argv";
import { command, UsageError } from "getopt-long/command";
import { behaviour } from "../../helpers.js";

const test = behaviour("command: subcommands that are functions");
const flag = { type: "flag" };
const string = { type: "string" };

/** Makes a program whose subcommands are functions. `calls` lists those that have been called. */
function programWith(fields) {
  const calls = [];
  const noting = (key, declaration) => ({
    [key]() {
      calls.push(key);
      return declaration;
    },
  });
  const tool = command({
    name: "t",
    version: "1",
    options: {
      verbose: { ...flag, short: "v" },
      output: { ...string, short: "o" },
      tags: { ...string, arity: [1, Infinity] },
    },
    commands: {
      ...noting("build", { aliases: ["b"], operands: { files: { ...string, multiple: true } } }),
      ...noting("serve", { options: { token: { ...string, secret: true } } }),
      ...noting("remote", {
        hidden: true,
        commands: { ...noting("add", {}), ...noting("rm", {}) },
      }),
      list: { aliases: ["ls"] },
      crash: { run: () => assert.fail("a bug") },
    },
    ...fields,
  });
  return { tool, calls };
}

function callsFor(title, fields, rows) {
  for (const [line, expected] of rows) {
    test(`${title}: "${line}" calls ${expected || "nothing"}`, () => {
      const { tool, calls } = programWith(fields);
      const parse = () => tool.parse(["t", ...splitWords(line)], { env: {} });
      assert.deepEqual(parse(), parse());
      assert.equal(calls.join(" "), expected);
    });
  }
}

const byKey = [
  ["list", ""],
  ["ls", ""],
  ["build", "build"],
  ["build serve help -v", "build"],
  ["build --help", "build"],
  ["--verbose -vo x -ox --output=x build", "build"],
  ["--tags a -v build", "build"],
  ["--tags a build", "build"],
  ["remote rm", "remote rm"],
];
callsFor("a name", {}, [
  ...byKey,
  ["--verb -- build", "build"],
  ["--tags a b=c build", "build"],
  ["--version", ""],
]);
callsFor("a default command", { defaultCommand: "serve", refuseOptionAsValue: true }, [
  ...byKey,
  ["", "serve"],
  // The default command could have an option --verb.
  ["--verb build", "serve build"],
]);
callsFor("another spelling", { defaultCommand: "serve", spelling: { style: "windows" } }, [
  ["/verbose /o x build", "build"],
]);
callsFor("a word that could be an alias", {}, [
  ["b", "build serve remote"],
  ["--tags a z list", "build serve remote"],
  ["help build", "build serve remote"],
]);
callsFor("all that there is to show or to hide", {}, [
  ["--help", "build serve remote"],
  ["list -z", "build serve remote add rm"],
]);

test("a bug in another subcommand's run calls nothing", () => {
  const { tool, calls } = programWith({});
  assert.throws(() => tool.main(["t", "crash"]), /a bug/);
  assert.deepEqual(calls, []);
});

test("manPage calls every function, even under a hidden subcommand", () => {
  const { tool, calls } = programWith({});
  assert.doesNotMatch(tool.manPage(), /remote/);
  assert.deepEqual(calls, ["build", "serve", "remote", "add", "rm"]);
});

test("the secret of a subcommand that has not been called stays hidden", () => {
  const { message } = programWith({}).tool.parse(["t", "list", "-o", "--token", "s3cr3t"]);
  assert.equal(message, "t list: extra operand '***'");
});

for (const [declare, message] of [
  [() => ({ options: { x: {} } }), /^commands\.a\.options\.x\.type must be/],
  [() => ({ aliases: ["b"] }), /^commands\.a: b already belongs to "b"$/],
  [() => {}, /^commands\.a must be a function that returns an object/],
  [() => () => ({}), /^commands\.a must be a function that returns an object/],
  [async () => ({}), /^commands\.a must be synchronous$/],
]) {
  test(`${declare} is a fault each time that it is needed`, () => {
    let calls = 0;
    const a = () => {
      calls++;
      return declare();
    };
    const tool = command({ name: "t", commands: { a, b: {} } });
    assert.equal(tool.parse(["t", "b"]).kind, "ok");
    assert.throws(tool.manPage, ({ stack }) => !stack.includes("dist/command.js"));
    for (const use of [() => tool.parse(["t", "a"]), () => tool.help("a"), tool.manPage]) {
      assert.throws(use, { name: "TypeError", message });
    }
    assert.equal(calls, 1);
  });
}

test("what the function throws is passed on", () => {
  for (const error of [new Error("no such file"), new UsageError("no")]) {
    const a = () => {
      throw error;
    };
    assert.throws(() => command({ name: "t", commands: { a } }).parse(["t", "a"]), error);
  }
});

test("a function that needs its own result is a fault", () => {
  const tool = command({ name: "t", commands: { a: () => ({ footer: tool.help() }) } });
  assert.throws(() => tool.help("a"), /^TypeError: commands\.a is needed by its own function$/);
});

test("its key is checked at once, and so is an object beside it", () => {
  assert.throws(() => command({ name: "t", commands: { "-a": assert.fail } }), /must be a name/);
  assert.throws(
    () => command({ name: "t", commands: { a: assert.fail, b: { aliases: ["a"] } } }),
    /^TypeError: commands\.b: a already belongs to "a"$/,
  );
});

test("the default command may be named by an alias", () => {
  const commands = { build: () => ({ aliases: ["b"] }) };
  assert.equal(command({ name: "t", defaultCommand: "b", commands }).main(["t"]).command, "build");
});

test.run();
