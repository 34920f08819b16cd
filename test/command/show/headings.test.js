// Which heading each subcommand, and `--version`, stands under.
import assert from "node:assert/strict";
import { command } from "getopt-long/command";
import { behaviour, run } from "../../helpers.js";

const test = behaviour("command: headings");

/** Gives each heading with the first word of its rows, as in "Options: --help". */
function outlineOf(tool, path = "") {
  const [, ...blocks] = tool.help(path, { columns: Infinity }).split("\n\n");
  return blocks.map((block) => block.replace(/\n +(\S+).*/g, " $1").trim());
}

const vcs = command({
  name: "vcs",
  version: "1",
  commands: {
    gc: { group: "Upkeep", hidden: true },
    push: () => ({ group: "Sharing:", description: "send commits" }),
    add: { group: "Local" },
    status: {},
    pull: { group: "Sharing:" },
    plugin: { version: "2", commands: { list: { group: "Reading" } } },
  },
});

test("groups follow the other subcommands, in the order of their first visible members", () => {
  assert.deepEqual(outlineOf(vcs), [
    "Commands: status plugin help",
    "Sharing: push pull",
    "Local: add",
    "Options: --help --version",
  ]);
});

test("help alone follows the groups", () => {
  assert.deepEqual(outlineOf(vcs, "plugin").slice(0, 2), ["Reading: list", "Commands: help"]);
});

test("--version is global, except where the command has a version of its own", () => {
  assert.deepEqual(outlineOf(vcs, "add"), ["Options: --help", "Global options: --version"]);
  assert.deepEqual(outlineOf(vcs, "plugin").slice(2), ["Options: --help --version"]);
  assert.deepEqual(outlineOf(vcs, "plugin list"), outlineOf(vcs, "add"));
});

test.needs("mandoc")("the manual page has the groups, and loses no subcommand", () => {
  const page = run("mandoc", ["-T", "ascii"], { input: vcs.manPage() }).stdout;
  const text = page.replace(/.[\b]/g, "").replace(/\s+/g, " ");
  assert.match(text, /COMMANDS status plugin help .* Sharing push send commits pull Local add vcs/);
  assert.match(text, /vcs plugin \[OPTION]... COMMAND list help/);
});

test("a group is a text, and only a subcommand has one", () => {
  assert.throws(() => command({ name: "t", commands: { a: { group: "" } } }), /a\.group must be/);
  assert.throws(() => command({ name: "t", group: "g" }), /group is not a known field/);
});

test.run();
