import assert from "node:assert/strict";
import { expandResponseFiles, ResponseFileError } from "getopt-long/argv";
import { bash, behaviour, folder, node, root, script } from "./helpers.js";

const test = behaviour("response files");

function expand(files, words, format) {
  process.chdir(folder(files));
  try {
    const [name, ...rest] = expandResponseFiles(Object.freeze(["@prog", ...words]), { format });
    assert.equal(name, "@prog");
    return rest;
  } finally {
    process.chdir(root);
  }
}

function assertRefused(files, words, message, format) {
  const [, file, line] = /^(.*?)(?::(\d+))?: /.exec(message);
  const expected = { name: "ResponseFileError", message, file, line: line && Number(line) };
  assert.throws(() => expand(files, words, format), {
    constructor: ResponseFileError,
    ...expected,
  });
}

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const encodings = {
  "UTF-8": (text) => text,
  "UTF-8 with a mark": (text) => `\ufeff${text}`,
  "UTF-16LE": utf16,
  "UTF-16BE": (text) => utf16(text).swap16(),
};
const samples = {
  lines: ["# note", "-o", "", " C:\\new\\café 😀\\\t", "  # note", "'a' #b"],
  words: ["# it's a note", "-o \\", "  'C:\\new\\café 😀\\'", "", `"'a' #b"`],
};

for (const [format, lines] of Object.entries(samples)) {
  for (const [name, encode] of Object.entries(encodings)) {
    test(`${format} in ${name}, with any line ends`, () => {
      for (const end of ["\n", "\r\n", "\r"]) {
        for (const last of ["", end, end + end]) {
          const words = expand({ f: encode(lines.join(end) + last) }, ["x", "@f", "y"], format);
          assert.deepEqual(words, ["x", "-o", "C:\\new\\café 😀\\", "'a' #b", "y"]);
        }
      }
      assert.deepEqual(expand({ f: encode("") }, ["@f"], format), []);
    });
  }
}

test("files nest, with paths from the working folder, and may be included twice", () => {
  const files = { "d/a": "1\n@b\n@b\n4", b: "2\n@@3", "d/b": "wrong" };
  assert.deepEqual(expand(files, ["@d/a", "@b"]), ["1", "2", "@3", "2", "@3", "4", "2", "@3"]);
});

test("@@, a lone @ and an @ inside a word name no file", () => {
  assert.deepEqual(expand({}, ["@@x", "@@@", "@", "a@b", ""]), ["@x", "@@", "@", "a@b", ""]);
});

test("nothing after -- is expanded, wherever the -- stands", () => {
  assert.deepEqual(expand({}, ["--", "@x", "@@x"]), ["--", "@x", "@@x"]);
  assert.deepEqual(expand({ f: "--\n@x" }, ["@f", "@f"]), ["--", "@x", "@f"]);
});

test("nothing in a file is run or expanded", () => {
  const words = ["$HOME", "~", "*", "`id`", "$(id)", ">x", "a;b"];
  assert.deepEqual(expand({ f: words.join(" ") }, ["@f"], "words"), words);
});

test("a file that cannot be read is named, with the place that includes it", () => {
  assertRefused({}, ["@f"], "f: no such file or directory");
  assertRefused({ "d/f": "" }, ["@d"], "d: is a directory");
  assertRefused({ f: "" }, ["@f/g"], "f/g: not a directory");
  assertRefused({ f: "a\r\n\r\n@g" }, ["@f"], "g: no such file or directory (included at f:3)");
});

test("a cycle is refused", () => {
  assertRefused({ a: "@b", b: "x\n@a" }, ["@a"], "a: includes itself (included at b:2)");
  assertRefused({ a: "@./a" }, ["@a"], "./a: includes itself (included at ./a:1)");
});

test("an unclosed quote is refused at the line where it opens", () => {
  assertRefused({ a: "@b", b: "'x\r\ny'\r\n\"z\r\n" }, ["@a"], `b:3: unclosed " quote`, "words");
});

test("bytes that cannot be decoded are refused at their line", () => {
  const advice = "save the file as UTF-8, or as UTF-16 with a byte order mark";
  for (const [f, fault] of [
    [Buffer.from("a\rcaf\xe9\n", "latin1"), "f:2: is not valid UTF-8"],
    [Buffer.from("\xef\xbf\xbd\n\n\xef\xbf", "latin1"), "f:3: is not valid UTF-8"],
    [Buffer.from("\xf0\x9f\x98", "latin1"), "f:1: is not valid UTF-8"],
    [utf16("a\n\ud83db"), "f:2: is not valid UTF-16"],
    [utf16("a\nb").subarray(0, -1), "f:2: is not valid UTF-16"],
    [utf16("-v").subarray(2), "f:1: holds a NUL character"],
  ]) {
    assertRefused({ f }, ["@f"], `${fault}; ${advice}`);
  }
  assert.deepEqual(expand({ f: "\ufffd" }, ["@f"]), ["\ufffd"]);
});

/** Files f1 to f`levels`, of which each includes the next `times` times. */
function chain(levels, times) {
  const text = (level) => (level < levels ? `@f${level + 1}\n`.repeat(times) : "end");
  return Object.fromEntries(Array.from({ length: levels }, (_, n) => [`f${n + 1}`, text(n + 1)]));
}

test("32 levels are allowed, and 33 are not", () => {
  const deep = "response files nest more than 32 levels deep";
  assert.deepEqual(expand(chain(32, 1), ["@f1"]), ["end"]);
  assertRefused(chain(33, 1), ["@f1"], `f33: ${deep} (included at f32:1)`);
  assertRefused(chain(33, 1), ["@f2", "@f1"], `f2: ${deep} (included at f1:1)`);
});

const large = "response files exceed 64 MiB in all";

test("64 MiB are allowed, counting every inclusion", () => {
  const files = { f: "#".repeat(2 ** 20), one: "x" };
  assert.deepEqual(expand(files, Array(64).fill("@f")), []);
  assertRefused(files, [...Array(64).fill("@f"), "@one"], `one: ${large}`);
  assert.throws(() => expand(chain(30, 10), ["@f1"]), new RegExp(large));
});

test.needs("linux")("an endless file is refused", () => {
  assertRefused({}, ["@/dev/zero"], `/dev/zero: ${large}`);
});

test("500,000 lines expand", () => {
  const words = Array.from({ length: 500_000 }, (_, nth) => `w${nth}`);
  for (const format of ["lines", "words"]) {
    assert.deepEqual(expand({ a: "@f", f: words.join("\n") }, ["@a"], format), words);
  }
});

const tool = script(`import { expandResponseFiles, losslessArgv } from "getopt-long/argv";
  console.log(expandResponseFiles(losslessArgv()).slice(2).join());`);

test.needs("linux")("pipes, sockets and names that are not UTF-8 work", () => {
  assert.equal(node([tool, "@/dev/stdin"], { input: "a\nb" }).stdout, "a,b\n");
  const line = `echo d >$'\\xe9'; (echo a; sleep 0.3; echo b) | "$@" @/dev/stdin @<(echo c) @$'\\xe9'`;
  assert.equal(bash(line, [process.execPath, tool], { cwd: folder() }).stdout, "a,b,c,d\n");
});

test("a programmer's mistake is a TypeError", () => {
  assert.throws(() => expandResponseFiles("@f"), /^TypeError: argv must be/);
  assert.throws(() => expandResponseFiles([], "words"), /^TypeError: settings must be/);
  assert.throws(() => expandResponseFiles([], { format: "sh" }), /^TypeError: settings.format/);
});

test.run();
