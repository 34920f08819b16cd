// Checks what the README's table and docs/migrating.md say, against the parsers themselves.
import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import { Command } from "commander";
import { GetOpt } from "getopt-long";
import { command } from "getopt-long/command";
import mri from "mri";
import posix from "posix-getopt";
import { behaviour, node } from "../helpers.js";
import { read, tableOf } from "./markdown.js";

const test = behaviour("the manual on other parsers");

function quietCommander() {
  return new Command().exitOverride().configureOutput({ writeErr() {}, writeOut() {} });
}

/** Each reads words as the README declares, and returns options by letter and operands, or throws. */
const parsers = {
  "getopt-long"(words) {
    const g = new GetOpt(["p", ...words], ":vo:", [{ name: "verbose", val: "v" }]);
    const options = {};
    for (const { opt, optarg, error } of g) {
      if (error) throw new SyntaxError(error.message);
      options[opt] = optarg ?? true;
    }
    return { ...options, operands: g.operands };
  },
  commander(words) {
    const program = quietCommander().option("-v, --verbose").option("-o <file>").argument("[file]");
    const { verbose, ...others } = program.parse(words, { from: "user" }).opts();
    return { ...(verbose && { v: verbose }), ...others, operands: program.args };
  },
  "util.parseArgs"(args) {
    const options = { verbose: { type: "boolean", short: "v" }, o: { type: "string", short: "o" } };
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const { verbose, ...others } = values;
    return { ...(verbose && { v: verbose }), ...others, operands: positionals };
  },
  "posix-getopt"(words) {
    const parser = new posix.BasicParser(":v(verbose)o:", words, 0);
    const options = {};
    for (let found = parser.getopt(); found; found = parser.getopt()) {
      if (found.error) throw new SyntaxError(found.optopt);
      options[found.option] = found.optarg ?? true;
    }
    return { ...options, operands: words.slice(parser.optind()) };
  },
  mri(words) {
    const declaration = { boolean: ["v"], string: ["o"], alias: { v: "verbose" } };
    const { _: operands, verbose: _alias, ...options } = mri(words, declaration);
    return { ...options, operands };
  },
};

/** What each phrase in the README's table claims. */
const meanings = {
  "reads `-v`": { v: true, operands: ["file"] },
  "stops at `file`": { operands: ["file", "-v"] },
  "`--verbose`": { v: true, operands: [] },
  "a new key `verb`": { verb: true, operands: [] },
  "a new key `z`": { z: true, operands: [] },
  "the value `-v`": { o: "-v", operands: [] },
  "the value `file`": { o: "file", operands: [] },
  "an empty value": { o: "", v: true, operands: [] },
  "five letters": { o: "", f: true, i: true, l: true, e: true, operands: [] },
  "an error": "an error",
};

function outcomeOf(parser, line) {
  try {
    return parser(line.split(" "));
  } catch (error) {
    const isRefusal =
      error instanceof SyntaxError || /^(commander|ERR_PARSE_ARGS)/.test(error.code);
    if (!isRefusal) throw error;
    return "an error";
  }
}

const [head, ...rows] = tableOf("README.md", "Beside other parsers");
for (const [column, title] of [...head.entries()].slice(1)) {
  const [name, version] = title.split(" ");
  test(`the README's column for ${title}`, () => {
    if (version) {
      const installed = JSON.parse(read(`node_modules/${name}/package.json`)).version;
      assert.ok(installed.startsWith(`${version}.`), `${name} ${installed} is installed`);
    }
    assert.ok(rows.length > 0);
    for (const row of rows) {
      const line = row[0].replaceAll("`", "");
      assert.deepEqual([line, outcomeOf(parsers[name], line)], [line, meanings[row[column]]]);
    }
  });
}

function ours(declaration, line) {
  const operands = { files: { type: "string", multiple: true } };
  return command({ name: "p", operands, ...declaration }).parse(["p", ...line.split(" ")]);
}

test("the differences from util.parseArgs, and their cures", () => {
  const options = { v: { type: "flag", short: "v" }, o: { type: "string", short: "o" } };
  assert.equal(parseArgs({ args: [], options: { v: { type: "boolean" } } }).values.v, undefined);
  assert.equal(ours({ options }, "file").options.v, false);
  assert.equal(ours({ options: { v: { ...options.v, default: null } } }, "file").options.v, null);
  assert.equal(ours({ options }, "-o -v").options.o, "-v");
  assert.equal(ours({ options, refuseOptionAsValue: true }, "-o -v").kind, "error");
});

test("the differences from commander, and their cures", () => {
  const theirs = (line) =>
    quietCommander()
      .version("1")
      .option("--color [when]")
      .option("--tag <tags...>")
      .parse(line.split(" "), { from: "user" })
      .opts();

  const color = { type: "string", implied: "always" };
  assert.deepEqual(ours({ options: { color } }, "--color never").operands.files, ["never"]);
  const fromNextWord = ours({ options: { color }, optionalFromNextWord: true }, "--color never");
  assert.deepEqual(fromNextWord.options, theirs("--color never"));

  const tag = { type: "string" };
  assert.deepEqual(ours({ options: { tag } }, "--tag a b").operands.files, ["b"]);
  const withArity = ours({ options: { tag: { ...tag, arity: [1, Infinity] } } }, "--tag a b");
  assert.deepEqual(withArity.options, theirs("--tag a b"));

  const letters = { help: { type: "help", short: "h" }, version: { type: "version", short: "V" } };
  for (const [line, kind] of Object.entries({ "-h": "help", "-V": "version" })) {
    assert.throws(() => theirs(line), { exitCode: 0 });
    assert.equal(ours({ version: "1" }, line).kind, "error");
    assert.equal(ours({ version: "1", options: letters }, line).kind, kind);
  }

  assert.throws(() => theirs("-z"), { exitCode: 1 });
  const statusWith = (declaration) => {
    const source = `require("getopt-long/command").command(${JSON.stringify(declaration)}).main()`;
    return node(["-e", source, "--", "-z"]).status;
  };
  assert.equal(statusWith({ name: "p" }), 2);
  assert.equal(statusWith({ name: "p", errorStatus: 1 }), 1);
});

test.run();
