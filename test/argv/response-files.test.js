import assert from "node:assert/strict";
import { isAscii } from "node:buffer";
import { readdirSync } from "node:fs";
import fc from "fast-check";
import { expandResponseFiles, ResponseFileError } from "getopt-long/argv";
import { bash, behaviour, folder, node, root, script } from "../helpers.js";
import { search } from "./search.js";

const test = behaviour("response files");

function expand(files, words, format, ifMissing) {
  process.chdir(folder(files));
  try {
    const [name, ...rest] = expandResponseFiles(Object.freeze(["@prog", ...words]), {
      format,
      ifMissing,
    });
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
  windows: ['# a "note', "", ` -o "C:\\new\\café 😀\\\\"\t`, "  # note", `"'a' #b"`],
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

test("the windows format keeps every backslash, and refuses a quote that one has escaped", () => {
  const f = '/out:"C:\\a b\\x" D:\\src\\y.cs\r\n"" #x \\"';
  const words = ["/out:C:\\a b\\x", "D:\\src\\y.cs", "", "#x", '"'];
  assert.deepEqual(expand({ f }, ["@f"], "windows"), words);
  assertRefused({ f: 'a\n"C:\\dir\\" b' }, ["@f"], 'f:2: unclosed " quote', "windows");
});

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const latin1 = (text) => Buffer.from(text, "latin1");
const marked = Object.values(encodings).slice(1);

for (const format of Object.keys(samples)) {
  test(`${format}: files with marks, joined, read as they did apart`, () => {
    for (const [one, two] of marked.flatMap((first) => marked.map((second) => [first, second]))) {
      for (const end of ["", "\r\n", "\n# note"]) {
        const f = join(one(`a${end}`), two("# note\n-b"), one(""), two("c"));
        assert.deepEqual(expand({ f }, ["@f"], format), ["a", "-b", "c"]);
      }
      const f = join(one("a\n"), two("b\n@g"));
      assertRefused({ f }, ["@f"], "g: no such file or directory (included at f:3)", format);
    }
    assert.deepEqual(expand({ f: "a\ufeffb\n\ufeffc" }, ["@f"], format), ["a\ufeffb", "c"]);
  });

  test(`${format}: a Latin-1 accent is an error in a word only`, () => {
    const f = join("\ufeff", latin1("# caf\xe9\r\n"), "é\n", latin1(" # \xe0"));
    assert.deepEqual(expand({ f }, ["@f"], format), ["é"]);
    const bad = { f: latin1("# \xe9\n\xe9") };
    assert.throws(() => expand(bad, ["@f"], format), /f:2: is not valid UTF-8/);
  });
}

test("what only starts or ends like a mark is none", () => {
  assert.deepEqual(expand({ f: latin1("# \xffa \xfea \xf0\xfe \xf0\xff\nb") }, ["@f"]), ["b"]);
  const words = ["ÿþ", "ï¿", "\ubbefa", "\ubbf0¿"];
  assert.deepEqual(expand({ f: utf16(words.join("\n")) }, ["@f"]), words);
});

test("a fault is placed on its line, in a joined file and in a word of several lines", () => {
  for (const [f, fault] of [
    [join("a\n", utf16("b\n\0")), "f:3: holds a NUL"],
    [join(utf16("a\n\ud800\n"), "-v\r\n"), "f:2: is not valid UTF-16"],
    [latin1("'a\nb\x80\nc'"), "f:2: is not valid UTF-8"],
    ["\0", "f:1: holds a NUL"],
  ]) {
    assert.throws(() => expand({ f }, ["@f"], "words"), new RegExp(fault));
  }
});

test.needs("linux")("no file is left open", () => {
  const before = readdirSync("/proc/self/fd");
  expand({ f: "a" }, ["@f"]);
  assert.deepEqual(readdirSync("/proc/self/fd"), before);
});

test("a mark between quotes is text", () => {
  assert.deepEqual(expand({ f: "\ufeffc 'a\ufeffb c'" }, ["@f"], "words"), ["c", "a\ufeffb c"]);
  assert.deepEqual(expand({ f: "\ufeffc 'a\ufeffb\ufeffd'" }, ["@f"], "words"), [
    "c",
    "a\ufeffb\ufeffd",
  ]);
  assert.deepEqual(expand({ f: "\ufeff'a\ufeffb' c" }, ["@f"], "words"), ["a\ufeffb", "c"]);
});

test("ASCII appended to UTF-16 is refused", () => {
  const cause = /f:2: is UTF-16 with ASCII text appended, as >> can leave it; save/;
  const withCrlf = ["-v\r\n", "-vq\r\n", "-é\r\n", "ab\r\ncd", "\r\n", latin1("caf\xe9\r\n")];
  const withLf = ["-v\n", "x\n", "a.c\nb.c\n", "5\nab5\n", "abc\nde", "main.java\n"];
  for (const tail of [...withCrlf, ...withLf, "--all", "--help", "a+c"]) {
    assert.throws(() => expand({ f: join(utf16("a\r\n"), tail) }, ["@f"]), cause, String(tail));
  }
  for (const f of [
    join(utf16("a\n"), "-V\r\n", utf16("b\n").subarray(2)),
    join(utf16("a\n"), "-vq\r\n", utf16("b\n").subarray(2)),
    join(utf16("a\n").swap16(), "-v\r\n"),
  ]) {
    assert.throws(() => expand({ f }, ["@f"]), cause);
  }
});

function assertReadInUtf16(words) {
  for (const encode of marked.slice(1)) {
    const files = Object.fromEntries(words.map((word, n) => [n, encode(`${word}\r\n${word}`)]));
    const names = Object.keys(files).map((name) => `@${name}`);
    const twice = words.flatMap((word) => [word, word]);
    assert.deepEqual(expand(files, names, "lines"), twice);
  }
}

test("but not real text whose bytes look like ASCII", () => {
  assertReadInUtf16(["公共数据", "中", "是", "札记", "扡瘭", "瘭中\u0100", "中央", "晚上", "上"]);
  assertReadInUtf16(["あいうえお", "файл", "中文文件", "ਪੰਜਾਬ", "ગુજરાત", "ഊര", "കഊ"]);
  assertReadInUtf16(["•ਪਾ", "ਪ\u200dਰ", "😀ਪਾ", "रामਪਾ", "日本語ગુજરાતી", "ыਪਾ"]);
});

const characters = Array.from({ length: 0xd800 }, (_, code) => String.fromCharCode(code)).join("");

for (const name of ["Han", "Hangul", "Katakana", "Gurmukhi", "Malayalam", "Georgian"]) {
  test(`no word in ${name} is taken for appended text`, () => {
    const letters = characters.match(new RegExp(`\\p{sc=${name}}`, "gu"));
    const inAscii = letters.filter((char) => isAscii(Buffer.from(char, "utf16le")));
    const letter = fc.constantFrom(...(inAscii.length > 0 ? inAscii : letters));
    const word = fc.string({ unit: letter, minLength: 1, maxLength: 8 });
    assertReadInUtf16(fc.sample(word, search(200)));
  });
}

test("an appended word of even length with no line end is valid UTF-16, and is read so", () => {
  assert.deepEqual(expand({ f: join(utf16("a\r\n"), "-v") }, ["@f"]), ["a", "瘭"]);
});

test("ifMissing keeps a word that names no file, wherever it stands", () => {
  const long = `@${"x".repeat(300)}`;
  const words = expand({ f: "@b\nc" }, ["@types/node", "@f", "@f/g", "@@f", long], "lines", "keep");
  assert.deepEqual(words, ["@types/node", "@b", "c", "@f/g", "@f", long]);
  assert.throws(() => expand({ "d/f": "" }, ["@d"], "lines", "keep"), /d: is a directory/);
});

/** The words, and what reached standard error. */
function expandAloud(...args) {
  const { write } = process.stderr;
  let heard = "";
  process.stderr.write = (text) => (heard += text);
  try {
    return [expand(...args), heard];
  } finally {
    process.stderr.write = write;
  }
}

test("where no format is named, the first line that looks like several words gets a warning", () => {
  const warning =
    "@prog: warning: g:2: this line is read as one word; put each word on its own line, or name " +
    'a format in the program: "words" splits it, "lines" does not\n';
  for (const line of [
    "-o out.txt",
    "-DA=1 -DB=2 -I/usr/include",
    "--out\tx",
    "a.c --all",
    "/v /o:x",
  ]) {
    const files = { f: `@g\n${line}`, g: `-v\n${line}` };
    assert.deepEqual(expandAloud(files, ["@f"]), [["-v", line, line], warning]);
    assert.deepEqual(expandAloud(files, ["@f"], "lines"), [["-v", line, line], ""]);
  }
  assert.match(expandAloud({ f: "/out:a /v" }, ["@f"])[1], /: f:1: /);
  const plain = [
    "my-big file.c",
    "a/b /c",
    "--title=a b",
    "my file.c",
    "-DA=a b",
    "a - b",
    "/my dir/x",
  ];
  assert.deepEqual(expandAloud({ f: plain.join("\n") }, ["-o x", "@f"]), [["-o x", ...plain], ""]);
});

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
  assertRefused({}, ["@f"], "f: no such file or directory; for the word @f, write @@f");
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
  assert.deepEqual(expand({ ...files, empty: "" }, [...Array(64).fill("@f"), "@empty"]), []);
  assertRefused(files, [...Array(64).fill("@f"), "@one"], `one: ${large}`);
  assert.throws(() => expand({ ...files, g: "@f" }, Array(65).fill("@g")), new RegExp(large));
  assert.throws(() => expand(chain(30, 10), ["@f1"]), new RegExp(large));
});

test.needs("linux")("an endless file is refused", () => {
  assertRefused({}, ["@/dev/zero"], `/dev/zero: ${large}`);
});

const tool = script(`import { expandResponseFiles, losslessArgv } from "getopt-long/argv";
  console.log(expandResponseFiles(losslessArgv()).slice(2).join());`);

test.needs("linux")("pipes, sockets and names that are not UTF-8 work", () => {
  assert.equal(node([tool, "@/dev/stdin"], { input: "a\nb" }).stdout, "a,b\n");
  const line = `echo d >$'\\xe9'; (echo a; sleep 0.1; echo b) | "$@" @/dev/stdin @<(echo c) @$'\\xe9'`;
  assert.equal(bash(line, [process.execPath, tool], { cwd: folder() }).stdout, "a,b,c,d\n");
});

test("a name that cannot be opened at all gets Node's reason", () => {
  assert.throws(() => expand({}, ["@a\0"]), /^ResponseFileError: a.: .*null bytes/);
});

test("a programmer's mistake is a TypeError", () => {
  assert.throws(() => expandResponseFiles("@f"), /^TypeError: argv must be/);
  assert.throws(() => expandResponseFiles([], "words"), /^TypeError: settings must be/);
  assert.throws(
    () => expandResponseFiles([], { format: "sh" }),
    /^TypeError: settings.format must be "lines"/,
  );
  assert.throws(
    () => expandResponseFiles([], { ifMissing: "skip" }),
    /^TypeError: settings.ifMissing must be "error"/,
  );
});

test.run();
