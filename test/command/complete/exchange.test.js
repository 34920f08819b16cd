// The exchange from version 2 on, through `parse`. test/long/shells*.test.js check what shells make of it.
import assert from "node:assert/strict";
import { command } from "getopt-long/command";
import { behaviour, node, script, under } from "../../helpers.js";
import { pack } from "./program.js";

const test = behaviour("command: the Tab exchange");
const tool = (declaration) => command({ name: "pack", ...declaration });

function variablesFor(shell, line) {
  return {
    GETOPT_LONG_SHELL: shell,
    GETOPT_LONG_VERSION: "2",
    GETOPT_LONG_LINE: `pack ${line}`,
    GETOPT_LONG_BREAKS: " \t\n\"'><=;|&(:",
  };
}

function fieldsOf(program, shell, line, variables = {}) {
  const env = { ...variablesFor(shell, line), ...variables };
  const { kind, text } = program.parse(["pack", "--getopt-long-tab"], { env });
  assert.equal(kind, "help");
  return text.split("\0").slice(1, -1);
}

const version3 = { GETOPT_LONG_VERSION: "3" };

test("from version 3 on, fish gets all that could stand at the cursor", () => {
  for (const [line, expected] of [
    ["x", "add append exec help log put"],
    ["ad", "add exec help log"],
    ["-f Z", "tar zip"],
    ["-vfZ", "-vftar -vfzip"],
    ["--tags=red,x", "--tags=red,green --tags=red,red"],
    ["--pin x", ""],
  ]) {
    const words = fieldsOf(pack, "fish", line, version3).map((field) => field.split("\t")[0]);
    assert.equal(words.sort().join(" "), expected, line);
  }
  const options = fieldsOf(pack, "fish", "--x", version3);
  assert.ok(options.includes("--verbose\tsay more"));
  assert.ok(options.every((field) => field.startsWith("--") && !field.startsWith("--debug")));
});

test("a list of over 1,000 words is cut to what contains the typed value, or starts with it", () => {
  const countFor = (length, typed) => {
    const complete = () => Array.from({ length }, (_, nth) => `Word${nth}`);
    const listing = tool({ options: { w: { type: "string", complete } } });
    return fieldsOf(listing, "fish", `--w=${typed}`, version3).length;
  };
  assert.equal(countFor(1000, "x"), 1000);
  assert.equal(countFor(1001, "x"), 0);
  assert.equal(countFor(1001, "RD99"), 11);
  assert.equal(countFor(1001, "rd"), 0);
  assert.equal(countFor(1001, "Wo"), 1001);
});

test("zsh is told what to leave on the line: the option, or else folders that a word has", () => {
  const branches = tool({ options: { b: { type: ["origin/main", "next"] } } });
  const wordsFor = (line) => fieldsOf(branches, "zsh", line, version3).join(" ");
  const all = "space origin/main origin/main space next next";
  assert.equal(wordsFor("--b=x"), `after --b= ${all}`);
  assert.equal(wordsFor("--b Origin/x"), `after  ${all}`);
  assert.equal(wordsFor("--b=origin/x"), "space main main");
});

test("bash, and any script of version 2, get only the words that start as typed", () => {
  assert.deepEqual(fieldsOf(pack, "bash", "-f z", version3), ["space", "zip"]);
  assert.deepEqual(fieldsOf(pack, "zsh", "-f z"), ["space", "zip", "zip"]);
  assert.deepEqual(fieldsOf(pack, "fish", "-f Z"), []);
});

test("in double quotes, a backslash escapes a backquote in zsh but not in fish", () => {
  const seen = [];
  const complete = (prefix) => void seen.push(prefix);
  const program = tool({ operands: { word: { type: "string", complete } } });
  for (const shell of ["zsh", "fish"]) fieldsOf(program, shell, '"a\\`');
  assert.deepEqual(seen, ["a`", "a\\`"]);
});

test("a path is left to the shell, with the part of the word that stands before it", () => {
  for (const [line, expected] of [
    ["add sr", ["file", "", "sr"]],
    ["-vosr", ["file", "-vo", "sr"]],
    ["--into=~/sr", ["directory", "--into=", "~/sr"]],
    ["'--into=a b", ["directory", "--into=", "'a b'"]],
    ["--title ", ["file", "", ""]],
    ["--title (pwd)/", ["file", "", "(pwd)/"]],
    ["--token >sr", ["file", "", "sr"]],
    ["--token ", []],
    ["--token (pwd)/", []],
    ["--quiet (pwd)/", []],
    ["-l ", []],
    ["add --nope", []],
  ]) {
    assert.deepEqual(fieldsOf(pack, "fish", line), expected, line);
  }
  assert.deepEqual(fieldsOf(pack, "zsh", "--output=sr"), ["file", "--output="]);
});

test("bash's line editor gets a path only if it is all of the piece that will be replaced", () => {
  for (const [line, method] of [
    ["add sr", "readline"],
    ["--output=sr", "readline"],
    ["-o 'sr", "readline"],
    ["-osr", "compgen"],
    ["add a:b", "compgen"],
  ]) {
    assert.deepEqual(fieldsOf(pack, "bash", line).slice(0, 2), ["file", method], line);
  }
});

test("the piece that bash-completion reports after sudo is not believed", () => {
  for (const version of [{}, { GETOPT_LONG_VERSION: undefined, GETOPT_LONG_BREAKS: undefined }]) {
    const fields = fieldsOf(pack, "bash", "--format=", { GETOPT_LONG_PIECE: "=", ...version });
    assert.deepEqual(fields, ["space", "tar", "zip"]);
  }
});

test("a substitution is one word, which reaches complete as it was typed", () => {
  const echo = tool({
    options: { o: { type: "string" } },
    operands: { word: { type: "string", complete: (_, { o }) => [o] } },
  });
  for (const word of [
    "$(a b)",
    "`a b`",
    "${a:-b c}",
    "<(a b)",
    "$((1 + (2 * 3)))",
    "x$(a $(b c) ')' \\) > d)y",
    '$(a ") $(b ")")")',
  ]) {
    assert.equal(fieldsOf(echo, "zsh", `--o ${word} `)[1], word);
  }
});

test("no secret is in a reply, however the line puts it", () => {
  const leaky = tool({
    options: {
      token: { short: "t", type: "string", secret: true, implied: "", env: "TOKEN" },
      key: { type: "string", secret: true, complete: "file" },
      user: { type: "string" },
      tags: { type: ["red"], multiple: true, separator: "," },
      url: { type: "string", complete: (_, { token, key }) => ["plain", `x:${token ?? key}`] },
    },
    operands: { file: { type: "string" } },
  });
  assert.deepEqual(fieldsOf(leaky, "fish", "--url "), ["plain\t", "x:undefined\t"]);
  assert.deepEqual(fieldsOf(leaky, "fish", "--url ", { TOKEN: "s3cr3t" }), ["plain\t"]);
  for (const shell of ["bash", "zsh", "fish"]) {
    for (const line of [
      "--tags --key=s3cr3t,x",
      "--key s3cr3t",
      "--key=s3cr3t$(a)",
      "--key s3cr3t --url ",
      "-t s3cr3t",
      "--user --key s3cr3t",
      "--user --key=s3cr3t",
    ]) {
      for (const version of [{}, version3]) {
        assert.doesNotMatch(fieldsOf(leaky, shell, line, version).join(), /s3cr3t/, line);
      }
    }
  }
});

const wrapper = `import { command } from "getopt-long/command";
  const tool = command({
    name: "pack",
    unknownOptions: "operands",
    options: { sync: { type: "string", complete: kindOfOwnLine }, late: { type: "string", complete: later } },
    operands: { args: { type: "string", multiple: true } },
  });
  function kindOfOwnLine() { return [tool.parse(["pack", "word"]).kind]; }
  async function later() { await null; return kindOfOwnLine(); }`;

function pressTab(code, line) {
  const env = variablesFor("fish", line);
  return node([script(`${wrapper}\n${code}`), "--getopt-long-tab"], { env }).stdout;
}

test("parse never gives ok at a Tab, whatever words and variables the program passes", () => {
  const calls = ["", "process.argv", "process.argv, { env: {} }", '["pack", "other"]'];
  const code = `for (const line of ["", "--sync ", "# a comment"]) {
    process.env.GETOPT_LONG_LINE = "pack " + line;
    console.log(${calls.map((call) => `tool.parse(${call}).kind`).join()});
  }`;
  assert.equal(pressTab(code, ""), "help help help help\n".repeat(3));
});

test("main answers a Tab although the program passes other words", () => {
  assert.equal(pressTab('tool.main(["pack"]); console.log("ran")', "--sy"), "\0--sync\t\0");
});

test("a complete function can parse a line of its own", () => {
  assert.equal(pressTab("tool.main()", "--sync "), "\0ok\t\0");
  assert.equal(pressTab("tool.main()", "--late "), "\0ok\t\0");
});

test("where the variables may not be read, the Tab's word ends the program with no reply", () => {
  const wraps = tool({
    unknownOptions: "operands",
    operands: { args: { type: "string", multiple: true } },
    run: () => assert.fail("the program ran"),
  });
  const refusing = {
    argv: ["deno", "pack", "--getopt-long-tab"],
    env: new Proxy({}, { get: () => assert.fail("not permitted") }),
    stdout: { write: () => assert.fail("a reply") },
    exit: (status) => assert.fail(`exit ${status}`),
  };
  under(refusing, () => {
    for (const argv of [undefined, ["pack", "other"]]) {
      assert.throws(() => wraps.main(argv), { message: "exit 0" });
      assert.deepEqual(wraps.parse(argv), { kind: "help", text: "" });
    }
    // A program that passes variables of its own is still answered.
    assert.deepEqual(fieldsOf(pack, "fish", "-f z"), ["zip\t"]);
  });
});

test("parse leaves out the values that are only promised", () => {
  assert.deepEqual(fieldsOf(pack, "fish", "--host "), []);
});

test.run();
