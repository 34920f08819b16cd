import assert from "node:assert/strict";
import { command, subcommand } from "getopt-long/command";
import { linesFor } from "../helpers.js";
import { behaviour } from "../../helpers.js";

const test = behaviour("command: subcommands");
const lines = linesFor(test);
const [string, flag] = [{ type: "string" }, { type: "flag" }];
const helpOf = (declaration, path) => ({ text: command({ name: "t", ...declaration }).help(path) });

const tool = {
  optionalFromNextWord: true,
  options: { file: { ...string, short: "f" }, color: { ...string, implied: "yes" } },
  commands: {
    add: {
      aliases: ["insert"],
      version: "3",
      options: { force: { ...flag, short: "f" } },
      operands: { name: string },
    },
    debug: { hidden: true },
    remote: { commands: { list: {} } },
  },
};
lines("aliases, hidden and version", tool, [
  ["--color insert", { command: "add", color: "yes" }],
  ["insrt", { suggestion: "insert" }],
  ["hlep", { suggestion: "help" }],
  ["debug", { command: "debug" }],
  ["debgu", { suggestion: null }],
  ["", { message: "t: missing command: expected one of 'add', 'remote'" }],
  ["add --version", { text: "t add 3\n" }],
  ["--version", { code: "unknown-option" }],
]);
lines("a letter taken over", tool, [
  ["-f a add -f b", { file: "a", force: true, name: "b" }],
  ["add --file a", { file: "a", force: false }],
]);
lines("help", tool, [
  ["-- help -z add", helpOf(tool, "add")],
  ["help add -f x", helpOf(tool, "add")],
  ["help -f x insert -z --version y z", helpOf(tool, "add")],
  ["help help remote -z list", helpOf(tool, "remote list")],
]);

const serve = { options: { port: { type: "integer" }, open: flag }, operands: { root: string } };
const site = {
  options: { portable: flag, name: { ...string, short: "n" } },
  defaultCommand: "serve",
  commands: { serve, build: {} },
};
lines("defaultCommand", site, [
  ["", { command: "serve" }],
  ["--portable build", { command: "build" }],
  ["www --portable", { command: "serve", root: "www", portable: true }],
  ["--port 80 build", { command: "serve", port: 80, portable: false, root: "build" }],
  ["-n--port build", { command: "build" }],
  ["-- build", { command: "serve", root: "build" }],
  ["-z", { code: "unknown-option", command: "serve" }],
  ["--help", helpOf(site, "")],
  ["help", helpOf(site, "")],
  ["help www", { code: "unknown-command" }],
]);
lines("one with no operands", { ...site, defaultCommand: "build" }, [
  ["sevre", { code: "unknown-command", suggestion: "serve" }],
  ["-- serve", { command: "serve" }],
]);
lines("nested", { defaultCommand: "site", commands: { site } }, [
  ["", { command: "site serve" }],
  ["build", { command: "site build" }],
  ["--port=1", { command: "site serve", port: 1 }],
]);

const host = {
  options: { all: flag },
  operands: {
    host: { ...string, required: true },
    pair: { ...string, multiple: true, minCount: 2, maxCount: 2 },
  },
  commands: { serve },
  stopAtOperand: true,
};
lines("a parent's operands", host, [
  [
    "serve --all help b serve --port=1 www",
    { all: true, port: 1, operands: { host: "serve", pair: ["help", "b"], root: "www" } },
  ],
  ["", { code: "missing-operand", operand: "host" }],
  ["h a b", { code: "missing-command" }],
  ["h a b help", { code: "unknown-command", suggestion: null }],
]);
lines("help passes over them", { commands: { on: host } }, [
  ["help on serve", helpOf({ commands: { on: host } }, "on serve")],
]);

lines(
  "a parent's rules hold under a subcommand",
  {
    options: { a: flag, b: { ...flag, conflicts: ["a"] }, c: { ...flag, requires: ["a"] } },
    atLeastOne: [["a", "b"]],
    commands: { up: { options: { d: flag }, atLeastOne: [["c", "d"]], commands: { go: {} } } },
  },
  [
    ["up go --d", { message: "t up go: at least one of '--a', '--b' is required" }],
    ["up go --a", { message: "t up go: at least one of '--c', '--d' is required" }],
    ["--a up go --b --d", { code: "conflict" }],
    ["up go --b --c", { code: "requires" }],
    ["--b up go --d", { kind: "ok" }],
  ],
);

test("subcommand gives the declaration back", () => assert.equal(subcommand(serve, {}), serve));

test.run();
