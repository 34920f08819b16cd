// The small decisions in the help: labels, usage lines, notes, summaries and wrapping.
import assert from "node:assert/strict";
import { command } from "getopt-long/command";
import { behaviour } from "../../helpers.js";

const test = behaviour("command: the wording of the help");
const text = { type: "string" };
const flag = { type: "flag" };

function helpLines(declaration, path = "", columns = Infinity) {
  return command({ name: "t", ...declaration })
    .help(path, { columns })
    .split("\n");
}

/** Gives the row that has this label, with single spaces. */
function rowOf(label, declaration, path) {
  const row = helpLines(declaration, path).find((line) => line.trim().startsWith(label));
  return row?.trim().replace(/ +/g, " ");
}

class Size {
  toString() {
    return "10 MB";
  }
}
class Point {
  x = 1;
}

for (const [option, row] of [
  [{ ...text, arity: [1, Infinity] }, "--x=X..."],
  [{ ...text, arity: [2, 4] }, "--x=X X..."],
  [{ ...text, arity: [1, 2] }, "--x=X [X]"],
  [{ ...text, arity: [0, 1] }, "--x[=X]"],
  [{ ...text, arity: [0, Infinity] }, "--x[=X...]"],
  [{ type: "integer", min: 1 }, "--x=X (an integer of at least 1)"],
  [{ type: "number", max: 1 }, "--x=X (a number of at most 1)"],
  [{ ...text, default: "" }, "--x=X (default: '')"],
  [{ ...text, default: null }, "--x=X"],
  [{ ...text, multiple: true, default: [] }, "--x=X (repeatable)"],
  [{ type: "integer", default: Infinity }, "--x=X (default: Infinity)"],
  [{ type: String, default: new Size() }, "--x=X (default: 10 MB)"],
  [{ type: String, default: new Point() }, '--x=X (default: {"x":1})'],
]) {
  test(`the row ${row}`, () => assert.equal(rowOf("--x", { options: { x: option } }), row));
}

test("a default that is a class's instance reaches the result as that instance", () => {
  const size = new Size();
  const tool = command({ name: "t", options: { x: { type: String, default: size } } });
  assert.equal(tool.parse(["t"]).options.x, size);
});

const rest = { ...text, multiple: true, afterDashes: true };
for (const [declaration, usage] of [
  [{ options: { x: { ...text, required: true } } }, "--x=X"],
  [{ options: { x: { ...text, required: true, hidden: true } } }, ""],
  [{ operands: { rest } }, "[-- [REST]...]"],
  [{ operands: { rest: { ...rest, required: true } } }, "-- REST..."],
  [
    { kebabCase: true, operands: { inFile: text, outFile: { ...text, value: "to" } } },
    "[IN_FILE] [to]",
  ],
]) {
  test(`the usage line ends in "${usage}"`, () => {
    assert.equal(helpLines(declaration)[0], `Usage: t [OPTION]... ${usage}`.trim());
  });
}

test("a group with only hidden options has no heading", () => {
  const options = (hidden) => ({ x: { ...flag, group: "Debugging", hidden } });
  assert.ok(helpLines({ options: options(false) }).includes("Debugging:"));
  assert.ok(!helpLines({ options: options(true) }).includes("Debugging:"));
});

test("kebabCase names the option and its value", () => {
  const options = { outDir: text, shellName: { type: "completion", help: "" } };
  assert.equal(rowOf("--out", { kebabCase: true, options }), "--out-dir=OUT_DIR");
  assert.match(rowOf("--shell", { kebabCase: true, options }), /^--shell-name=SHELL /);
});

test("a name that a subcommand has taken over is not shown for the parent's option", () => {
  const declaration = {
    options: {
      output: { ...text, short: "o" },
      color: { ...flag, negatable: true },
      key: { ...text, required: true },
    },
    commands: {
      go: {
        options: {
          a: { ...flag, long: "output" },
          b: { ...text, long: "color" },
          c: { ...flag, long: "key" },
        },
      },
    },
  };
  const lines = helpLines(declaration, "go").map((line) => line.trim());
  assert.equal(lines[0], "Usage: t --key=KEY go [OPTION]...");
  assert.deepEqual(lines.slice(lines.indexOf("Global options:") + 1), [
    "-o OUTPUT",
    "--no-color",
    "",
  ]);
});

const fullLine = "Copy every file that has changed since the last backup, using";
for (const [description, summary] of [
  ["Copy files\nbetween hosts. It needs ssh.", "Copy files between hosts."],
  ["Copy files to the\n  Backup\nhost", "Copy files to the Backup host"],
  ["Copy files,\nURLs too", "Copy files, URLs too"],
  [`${fullLine}\nSSH.\nIt is slow.`, `${fullLine} SSH.`],
  ["\n  Copy files\n\nbetween hosts", "Copy files"],
  ["Copy files.\nrsync is used.", "Copy files."],
  ["Copy files\nIt needs ssh.", "Copy files"],
  ["Copy files\n  t go a b", "Copy files"],
  ["Copy from\n- hosts", "Copy from"],
]) {
  test(`the summary of ${JSON.stringify(description)}`, () => {
    assert.equal(rowOf("go", { commands: { go: { description } } }), `go ${summary}`);
  });
}

test("an indented example is not wrapped", () => {
  const example = "  t --output archive.tar --exclude '*.o' src docs test";
  const lines = helpLines({ footer: `To pack the whole of a project, run:\n${example}` }, "", 30);
  assert.deepEqual(lines.slice(-4), ["To pack the whole of a", "project, run:", example, ""]);
});

test.run();
