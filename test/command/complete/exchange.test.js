// The exchange of version 2, through `parse`. test/long/shells*.test.js check what shells make of it.
import assert from "node:assert/strict";
import { command } from "getopt-long/command";
import { bash, behaviour, node, script } from "../../helpers.js";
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
      url: { type: "string", complete: (_, { token, key }) => ["plain", `x:${token ?? key}`] },
    },
    operands: { file: { type: "string" } },
  });
  assert.deepEqual(fieldsOf(leaky, "fish", "--url "), ["plain\t", "x:undefined\t"]);
  assert.deepEqual(fieldsOf(leaky, "fish", "--url ", { TOKEN: "s3cr3t" }), ["plain\t"]);
  for (const shell of ["bash", "zsh", "fish"]) {
    for (const line of [
      "--key s3cr3t",
      "--key=s3cr3t$(a)",
      "--key s3cr3t --url ",
      "-t s3cr3t",
      "--user --key s3cr3t",
      "--user --key=s3cr3t",
    ]) {
      assert.doesNotMatch(fieldsOf(leaky, shell, line).join(), /s3cr3t/, line);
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
  const code = `console.log(${calls.map((call) => `tool.parse(${call}).kind`).join()})`;
  for (const line of ["", "--sync ", "# a comment"]) {
    assert.equal(pressTab(code, line), "help help help help\n");
  }
});

test("main answers a Tab although the program passes other words", () => {
  assert.equal(pressTab('tool.main(["pack"]); console.log("ran")', "--sy"), "\0--sync\t\0");
});

test("a complete function can parse a line of its own", () => {
  assert.equal(pressTab("tool.main()", "--sync "), "\0ok\t\0");
  assert.equal(pressTab("tool.main()", "--late "), "\0ok\t\0");
});

test.needs("bash")("a reply that overfills the pipe arrives whole", () => {
  const words = Array.from({ length: 50_000 }, (_, nth) => `é${nth}`);
  const reply = `\0${words.map((word) => `${word}\t\0`).join("")}`;
  for (const banner of ["", "banner"]) {
    const program = script(`import { command } from "getopt-long/command";
      if ("${banner}") process.stdout.write("${banner}");
      const complete = () => ${JSON.stringify(words)};
      command({ name: "pack", operands: { word: { type: "string", complete } } }).main();`);
    // The reader takes one byte, and then lets the pipe fill up.
    const slowly = '"$@" --getopt-long-tab | { dd bs=1 count=1 2>/dev/null; sleep 1; cat; }';
    const { stdout } = bash(slowly, [process.execPath, program], { env: variablesFor("fish", "") });
    assert.ok(stdout === banner + reply, `got ${stdout.length} characters`);
  }
});

test("parse leaves out the values that are only promised", () => {
  assert.deepEqual(fieldsOf(pack, "fish", "--host "), []);
});

test.run();
