import assert from "node:assert/strict";
import fc from "fast-check";
import { joinWords, splitWords } from "getopt-long/argv";
import { behaviour, run } from "../helpers.js";
import { search } from "./search.js";

const test = behaviour("splitWords and joinWords");
const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units) });
const awkward = textOf(..."ab=é😀 \t\n\r\\\\''\"\"$`#~*!;&|<>(){}[]%^");
const anyText = fc.oneof(awkward, fc.string({ unit: "binary" }));
const sample = (arbitrary) => fc.sample(arbitrary, search(500));

/** The words that a real shell reads in each text; `null` where it finds a syntax error. */
function readBy(shell, texts) {
  const script = `show() { for word; do printf '%s\\0' "$word"; done; }
    for text; do (eval "show $text\n") 2>/dev/null || printf error; printf '\\1'; done`;
  const outputs = run(shell, ["-c", script, shell, ...texts])
    .stdout.split("\x01")
    .slice(0, -1);
  return outputs.map((output) => (output === "error" ? null : output.split("\0").slice(0, -1)));
}

function splitOrNull(text) {
  try {
    return splitWords(text);
  } catch (error) {
    assert.match(String(error), /^SyntaxError: unclosed ['"] quote on line \d+$/);
    return null;
  }
}

test("a newline parts words, and nothing is expanded", () => {
  const words = ["$HOME", "~", "*", "`id`", "a;b", "a|b", "\\"];
  assert.deepEqual(splitWords(words.join("\n")), words);
});

test("an unclosed quote names its line", () => {
  assert.throws(() => splitWords("a\n'b\nc"), /^SyntaxError: unclosed ' quote on line 2$/);
});

test("only words that need quotes get them", () => {
  assert.equal(joinWords(["--out=a.txt", "a b", "", "AB=1"]), "--out=a.txt 'a b' '' 'AB=1'");
  assert.equal(joinWords(["a", "a b"], "windows"), 'a "a b"');
});

test("Windows: backslashes count only before a quote", () => {
  for (const [text, ...words] of [
    ['"x y"\tz  ""', "x y", "z", ""],
    ["C:\\d\\\\e\\ 'f", "C:\\d\\\\e\\", "'f"],
    ['x\\"y z', 'x"y', "z"],
    ['x\\\\"y z"', "x\\y z"],
    ['x\\\\\\"y z', 'x\\"y', "z"],
    ['"x""y z" w', 'x"y z', "w"],
    ['"open end', "open end"],
  ]) {
    assert.deepEqual(splitWords(text, "windows"), words);
  }
});

test.needs("python3")("Windows: Python's list2cmdline agrees, both ways", () => {
  const lists = sample(fc.array(awkward));
  const program = `import json, subprocess, sys
print(json.dumps([subprocess.list2cmdline(words) for words in json.load(sys.stdin.buffer)]))`;
  const lines = JSON.parse(
    run("python3", ["-c", program], { input: JSON.stringify(lists) }).stdout,
  );
  assert.deepEqual(
    lists.map((words) => joinWords(words, "windows")),
    lines,
  );
  assert.deepEqual(
    lines.map((line) => splitWords(line, "windows")),
    lists,
  );
});

for (const style of ["sh", "windows"]) {
  test(`${style}: splitting what was joined gives the words back`, () => {
    for (const words of sample(fc.array(anyText))) {
      assert.deepEqual(splitWords(joinWords(words, style), style), words);
    }
  });
}

test("any text gives words or a clear error", () => {
  for (const text of sample(anyText)) {
    for (const words of [splitOrNull(text) ?? [], splitWords(text, "windows")]) {
      assert.ok(words.join("").length <= text.length);
    }
  }
});

test("a programmer's mistake is a TypeError", () => {
  assert.throws(() => splitWords(["a"]), /^TypeError: text must be a string/);
  assert.throws(() => joinWords([1]), /^TypeError: words\[0\] must be/);
  assert.throws(() => joinWords([], "cmd"), /^TypeError: style must be "sh"/);
});

for (const shell of ["dash", "bash"]) {
  test.needs(shell)(`${shell} reads back what was joined`, () => {
    const lists = sample(fc.array(awkward));
    assert.deepEqual(
      readBy(
        shell,
        lists.map((words) => joinWords(words)),
      ),
      lists,
    );
  });

  test.needs(shell)(`${shell} splits quotes, backslashes and comments as we do`, () => {
    const loose = sample(
      textOf(..."ab \t''\"\"#é\r", "\\a", "\\\\", "\\'", '\\"', "\\ ", "\\$", "\\`"),
    );
    const texts = [
      ...loose,
      "a\\\nb",
      "a \\\n b",
      '"a\\\nb\nc"',
      "'a\\\nb'",
      "\\\n#a",
      "a#b '' #c",
    ];
    assert.deepEqual(texts.map(splitOrNull), readBy(shell, texts));
  });
}

test.run();
