// The small decisions in the help: labels, usage lines, notes, summaries and wrapping.
import assert from "node:assert/strict";
import { command } from "getopt-long/command";
import { behaviour } from "../../helpers.js";

const test = behaviour("command: the wording of the help");
const text = { type: "string" };
const list = { ...text, multiple: true };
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

const cyclicList = ["a"];
cyclicList.push(cyclicList);
const cyclicObject = {};
cyclicObject.self = cyclicObject;

for (const [option, row] of [
  [{ type: String, default: { size: 1n } }, '--x=X (default: {"size":"1"})'],
  [{ type: String, default: Object.create(null) }, "--x=X (default: {})"],
  [{ type: String, default: cyclicList }, "--x=X (default: a, ...)"],
  [{ type: String, default: cyclicObject }, "--x=X"],
  [{ type: String, default: new Date(NaN) }, "--x=X"],
  [{ type: "help", text: "MIT" }, "--x"],
  [{ ...flag, implied: false }, "--x"],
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
  [{ ...text, default: "a b" }, "--x=X (default: a b)"],
  [{ ...text, default: "C:\\it's" }, "--x=X (default: C:\\it's)"],
  [{ ...text, default: " " }, "--x=X (default: ' ')"],
  [{ ...text, default: "''" }, String.raw`--x=X (default: '\'\'')`],
  [{ ...text, default: "> " }, "--x=X (default: '> ')"],
  [{ ...text, default: "\t" }, "--x=X (default: '\\t')"],
  [{ ...text, default: "'\\\r\n" }, String.raw`--x=X (default: '\'\\\r\n')`],
  [{ ...text, default: "\x1b\xa0\u200b" }, String.raw`--x=X (default: '\x1b\xa0\u200b')`],
  [{ ...text, implied: "\n" }, "--x[=X] (alone: '\\n')"],
  [{ ...list, default: ["a", " "] }, "--x=X (repeatable; default: a, ' ')"],
  [{ ...list, separator: ":", default: ["a", "", "b"] }, "--x=X:... (repeatable; default: a::b)"],
  [{ ...list, separator: ":", default: ["a", "\t"] }, "--x=X:... (repeatable; default: 'a:\\t')"],
  [{ ...list, separator: ",", default: [] }, "--x=X,... (repeatable)"],
  [{ ...text, default: "/home/me", defaultHelp: "~" }, "--x=X (default: ~)"],
  [{ ...text, defaultFrom: assert.fail, defaultHelp: "a guess" }, "--x=X (default: a guess)"],
  [{ ...text, secret: true, default: "a", defaultHelp: "yours" }, "--x=X (default: yours)"],
  [{ ...flag, default: true, defaultHelp: false }, "--x"],
]) {
  test(`the row ${row}`, () => assert.equal(rowOf("--x", { options: { x: option } }), row));
}

test("a default that has no text of its own is not shown", () => {
  const { stdout } = process;
  for (const value of [stdout, () => 1, new WeakMap(), ["a", stdout], { to: stdout }]) {
    assert.equal(rowOf("--x", { options: { x: { type: String, default: value } } }), "--x=X");
  }
});

test("defaultHelp serves an operand, and the manual page", () => {
  const declaration = { operands: { dir: { ...text, default: "/home/me", defaultHelp: "here" } } };
  assert.equal(rowOf("DIR", declaration), "DIR (default: here)");
  assert.match(command({ name: "t", ...declaration }).manPage(), /^\(default: here\)$/m);
});

test("no width breaks a line inside a default's quotes", () => {
  const options = { x: { ...list, help: "some help", default: [" ", " a "], env: "X" } };
  for (let columns = 20; columns < 70; columns++) {
    assert.match(helpLines({ options }, "", columns).join("\n"), /' ',\s+' a ';/);
  }
});

test("a default that is a class's instance reaches the result as that instance", () => {
  const size = new Size();
  const tool = command({ name: "t", options: { x: { type: String, default: size } } });
  assert.equal(tool.parse(["t"]).options.x, size);
});

const rest = { ...text, multiple: true, afterDashes: true };
for (const [declaration, usage] of [
  [{ options: { x: { ...text, required: true } } }, "--x=X"],
  [{ options: { x: { ...text, required: true, hidden: true } } }, ""],
  [{ options: { x: { ...text, required: true, short: "x", long: false } } }, "-x X"],
  [{ options: { x: { ...text, required: true, short: "x", long: false, implied: "" } } }, "-x[X]"],
  [{ options: { x: { ...flag, required: true, negatable: true } } }, "--x"],
  [
    { operands: { first: { ...text, afterDashes: true, required: true }, rest } },
    "-- FIRST [REST]...",
  ],
  [{ commands: { go: {} } }, "COMMAND"],
  [{ commands: { go: {} }, run() {} }, "[COMMAND]"],
  [{ commands: { go: {} }, defaultCommand: "go" }, "[COMMAND]"],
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

test("each group has its own options, under a heading with one final colon", () => {
  const options = { a: { ...flag, group: "In: files" }, b: { ...flag, group: "Out:" } };
  const lines = helpLines({ options }).map((line) => line.trim());
  assert.deepEqual(lines.slice(-6), ["In: files:", "--a", "", "Out:", "--b", ""]);
});

test("a parent's required option is shown after the subcommand's name", () => {
  const declaration = { options: { x: { ...text, required: true } }, commands: { go: {} } };
  assert.equal(helpLines(declaration, "go")[0], "Usage: t go [OPTION]... --x=X");
});

test("colours, links and zero-width characters take no room in a line", () => {
  const link = "\x1b]8;;https://example.com\x07six\x1b]8;;\x1b\\";
  const line = `\x1b[1mone\x1b[0m \u200btwo ${link}`;
  assert.deepEqual(helpLines({ footer: `${line} x` }, "", 11).slice(-3), [line, "x", ""]);
});

test("a word that is longer than the line starts no empty line", () => {
  const word = "w".repeat(40);
  assert.deepEqual(helpLines({ description: word }, "", 30).slice(1, 2), [word]);
});

test("a long name in a narrow terminal leaves half the line for the usage", () => {
  const name = "n".repeat(20);
  assert.deepEqual(helpLines({ name }, "", 30).slice(0, 2), [
    `Usage: ${name}`,
    `${" ".repeat(15)}[OPTION]...`,
  ]);
});

test("a default command with no description has its note in the text's column", () => {
  const lines = helpLines({ commands: { go: {} }, defaultCommand: "go" });
  const columnOf = (words) => lines.find((line) => line.includes(words)).indexOf(words);
  assert.equal(columnOf("(default)"), columnOf("show a command's help"));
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
  ["Copy *.c files \nbetween hosts.  It needs ssh.", "Copy *.c files between hosts."],
  ['Say "done."\nthen exit', 'Say "done."'],
  [`${fullLine}\n  t go a b`, fullLine],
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

for (const [line, ...wrapped] of [
  ["  * one two three four five", "  * one two three", "    four five"],
  ["    -  one two three four", "    -  one two three", "       four"],
  ["\t* one two three", "\t* one two", "\t  three"],
  ["  \x1b[1m*\x1b[0m one two three four", "  \x1b[1m*\x1b[0m one two three", "    four"],
  ["  -v one two three four five", "  -v one two three four five"],
  ["  *.c one two three four five", "  *.c one two three four five"],
]) {
  test(`the indented line ${JSON.stringify(line)} in 20 columns`, () => {
    const lines = helpLines({ footer: line }, "", 20);
    assert.deepEqual(lines.slice(-wrapped.length - 2), ["", ...wrapped, ""]);
  });
}

test("a bullet in an option's help wraps within the text's column", () => {
  const options = { x: { ...flag, help: "one of:\n  - one two three four" } };
  const texts = helpLines({ options }, "", 32).map((line) => line.slice("      --help  ".length));
  const start = texts.indexOf("one of:");
  assert.deepEqual(texts.slice(start + 1, start + 3), ["  - one two three", "    four"]);
});

test.run();
