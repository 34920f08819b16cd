// Checks what the README's table and docs/migrating.md say, against the parsers themselves.
import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import { Command } from "commander";
import { GetOpt } from "getopt-long";
import { command } from "getopt-long/command";
import mri from "mri";
import posix from "posix-getopt";
import { behaviour, under } from "../helpers.js";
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

/** Reads the line with a commander program that has this option, and any operands. */
function readByCommander(flags, line) {
  const program = quietCommander().option(flags).argument("[files...]");
  program.parse(line.split(" "), { from: "user" });
  return { options: program.opts(), files: program.args };
}

/** Each line must be read as commander reads it with the cure, and the first one not without it. */
function checkCure(flags, options, cure, lines) {
  const read = (fields, line) => {
    const outcome = ours({ options, ...fields }, line);
    return { options: outcome.options, files: outcome.operands?.files };
  };
  assert.notDeepEqual(read({}, lines[0]), readByCommander(flags, lines[0]));
  for (const line of lines) assert.deepEqual(read(cure, line), readByCommander(flags, line), line);
}

/** The status of a typed command after this line, from a stand-in for the process. */
function statusOf(declaration, line) {
  const standIn = {
    stderr: { write() {} },
    exit(status) {
      throw { status };
    },
  };
  try {
    under(standIn, () => command({ name: "p", ...declaration }).main(["p", ...line.split(" ")]));
  } catch ({ status }) {
    return status;
  }
}

/** A check for each row of the guide's table for commander, by the row's first cell. */
const commanderRows = {
  "the key `dryRun`"() {
    const cure = { kebabCase: true };
    const flagLines = ["--dry-run", "--dry-run a --dry-run"];
    checkCure("--dry-run", { dryRun: { type: "flag" } }, cure, flagLines);
    const valueLines = ["--out-dir a", "--out-dir=a b", "--out-dir a --out-dir=b"];
    checkCure("--out-dir <dir>", { outDir: { type: "string" } }, cure, valueLines);
  },
  "`--color never`, with an optional value"() {
    const options = { color: { short: "c", type: String, implied: true } };
    checkCure("-c, --color [when]", options, { optionalFromNextWord: true }, [
      "--color never",
      "--color never a",
      "--color=never a",
      "-cnever a",
      "--color= a",
      "--color never --color",
      "--color --color never",
      "--color -- a",
    ]);
  },
  "`--tag a b`, with `<tags...>`"() {
    const list = { short: "t", type: "string", multiple: true };
    const readWith = (tag, line) => {
      const { options, operands } = ours({ options: { tag } }, line);
      return { options: { tag: options.tag.flat() }, files: operands.files };
    };
    const claimOf = (cell) => {
      const [tag, files = []] = cell.split(";").map((part) => part.match(/(?<=`)\w+(?=`)/g));
      return { options: { tag }, files };
    };
    const [, ...lines] = tableOf("docs/migrating.md", "Commander's lists");
    assert.ok(lines.length > 0);
    for (const [cell, ...claims] of lines) {
      const line = cell.replaceAll("`", "");
      const readings = [
        readByCommander("-t, --tag <tags...>", line),
        readWith(list, line),
        readWith({ ...list, arity: [1, Infinity] }, line),
      ];
      assert.deepEqual(readings, claims.map(claimOf), line);
    }
    const onlyArity = { type: "string", arity: [1, Infinity] };
    assert.deepEqual(readWith(onlyArity, "--tag a --tag b").options.tag, ["b"]);
  },
  "`-h` and `-V`"() {
    const options = {
      help: { type: "help", short: "h" },
      version: { type: "version", short: "V" },
    };
    const kinds = {
      "-h": "help",
      "-h -h": "help",
      "-V": "version",
      "-VV": "version",
      "-Vx": "version",
    };
    for (const [line, kind] of Object.entries(kinds)) {
      const theirs = () => quietCommander().version("1").parse(line.split(" "), { from: "user" });
      assert.throws(theirs, { exitCode: 0, code: new RegExp(kind) });
      assert.equal(ours({ version: "1" }, line).kind, "error");
      assert.equal(ours({ version: "1", options }, line).kind, kind);
    }
  },
  "the status after a mistake"() {
    const options = { all: { type: "flag" } };
    for (const line of ["-z", "-z -z", "--all=x"]) {
      assert.throws(() => readByCommander("--all", line), { exitCode: 1 });
      assert.equal(statusOf({ options }, line), 2);
      assert.equal(statusOf({ options, errorStatus: 1 }, line), 1);
    }
  },
};

for (const [title] of tableOf("docs/migrating.md", "commander").slice(1)) {
  test(`the guide from commander: ${title}`, () => commanderRows[title]());
}

test.run();
