// What Tab offers at each place on a line. These tests ask as a script of version 1 does.
import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { command } from "getopt-long/command";
import { pack } from "./program.js";
import { behaviour, folder, node, root, script, under } from "../../helpers.js";

const test = behaviour("command: completion");
const HOME = folder({ "a b": "", "-x": "", "caf\ufffd": "", ".dot": "", "dir/file": "" });
symlinkSync("dir", join(HOME, "link"));
symlinkSync("absent", join(HOME, "loose"));

/** The fields of the reply, from a stand-in for the process. */
function reply(tool, shell, line, piece = "", env = {}) {
  let output = "";
  process.chdir(HOME);
  const standIn = {
    argv: ["node", "tool", "--getopt-long-tab"],
    env: {
      ...env,
      HOME,
      GETOPT_LONG_SHELL: shell,
      GETOPT_LONG_LINE: line,
      GETOPT_LONG_PIECE: piece,
    },
    getBuiltinModule: process.getBuiltinModule,
    stdout: { write: (text) => (output += text) },
    exit: (status) => assert.fail(`exit ${status}`),
  };
  try {
    assert.throws(() => under(standIn, tool.main), /exit 0/);
  } finally {
    process.chdir(root);
  }
  return output.split("\0").slice(1, -1);
}

function offers(title, tool, rows, env) {
  for (const [line, expected] of rows) {
    test(`${title}: ${JSON.stringify(line)}`, () => {
      const words = reply(tool, "fish", `pack ${line}`, "", env).map(
        (field) => field.split("\t")[0],
      );
      assert.equal(words.sort().join(), expected);
    });
  }
}

offers("names", pack, [
  ["", "add,exec,help,log"],
  ["a", "add"],
  ["ap", "append"],
  ["--ver", "--verbose,--verify"],
  ["--de", ""],
  ["-v", "-v"],
  ["--fo", "--format"],
  ["put --fo", "--force,--format"],
  ["--help -z --level=x -f bad --verb", "--verbose"],
  ["help ", "add,exec,help,log"],
  ["help add -", ""],
  ["nope --ver", ""],
  ["-- l", "log"],
  ["# a", ""],
]);
offers("values", pack, [
  ["-vf ", "tar,zip"],
  ["-vf", "-vftar,-vfzip"],
  ["--form=z", "--form=zip"],
  ["--color=n", "--color=never"],
  ["--color a", "add"],
  ["--tags red,g", "red,green"],
  ["--tags red,red,g", "red,red,green"],
  ["--pair true f", "false"],
  ["--pair true false l", "log"],
  ["--pin ", ""],
  ["-f --ver", ""],
  ["--completion ", "bash,fish,zsh"],
]);
offers("files", pack, [
  ["-o ", "-x,a b,dir/,link/,loose"],
  ["add ", "a b,dir/,link/,loose"],
  ["add -- -", "-x"],
  ["add .", ".dot"],
  ["add ~/dir/", "~/dir/file"],
  ["add $HOME/d", "$HOME/dir/"],
  ["add absent/", ""],
  ["--into=", "--into=dir/,--into=link/"],
  ["2>&1 -f > d", "dir/"],
  ["-o '>' >out l", "log"],
  ["-o 'it\\'s' l", "log"],
  ["add ${HOME}/d", "${HOME}/dir/"],
  ["--title d", "dir/"],
  ["--quiet d", ""],
  ["--token d", ""],
  ["-l d", ""],
]);
offers("POSIXLY_CORRECT", pack, [["add x --forc", ""]], { POSIXLY_CORRECT: "" });
offers("operands", pack, [
  ["add x --forc", "--force"],
  ["exec ", "make"],
  ["exec make --ver", ""],
  ["log ", "main"],
  ["log main ", ""],
  ["log main -- ", "src"],
]);

const tool = (declaration) => command({ name: "pack", ...declaration });
const one = (word, more) => ({ type: [word], required: true, ...more });
offers("FROM... TO", tool({ operands: { from: one("a", { multiple: true }), to: one("b") } }), [
  ["", "a"],
  ["a ", "a,b"],
]);
const serve = {
  options: { port: one("80"), quiet: { type: "flag", short: "q", long: false } },
  operands: { root: one("www") },
};
offers("a default command", tool({ defaultCommand: "serve", commands: { serve } }), [
  ["", "help,serve,www"],
  ["-", "--help,--port,-q"],
  ["--port ", "80"],
]);
offers("a parent's operand", tool({ operands: { on: one("host") }, commands: { serve } }), [
  ["", "host"],
  ["host ", "serve"],
  ["host serve ", "www"],
]);
offers("another spelling", tool({ ...serve, spelling: { style: "windows" } }), [
  ["/p", "/port"],
  ["/PO:", "/PO:80"],
]);
offers("longOnly", tool({ ...serve, spelling: { longOnly: true } }), [["-po", "-port"]]);

const asking = (complete) =>
  tool({
    options: {
      n: { type: "integer", default: 1 },
      bad: { type: "integer" },
      slow: { type: "string", defaultFrom: () => "called" },
      x: { type: "string", complete },
    },
    operands: { word: { type: "string", complete } },
  });
offers(
  "a function",
  asking((prefix, { n, bad, slow, x }) => new Set([`${prefix}${n} ${bad} ${slow} ${x}`, 7])),
  [
    ["--bad=no --x a", "a1 undefined undefined undefined"],
    ["--n 2 --x a ", "2 undefined undefined a,7"],
  ],
);
offers(
  "one that gives a word",
  asking(() => "word"),
  [["", "word"]],
);
offers(
  "one that gives --",
  asking(() => ["--"]),
  [
    ["", ""],
    ["-- ", "--"],
  ],
);
offers(
  "a bad value is there, as undefined",
  asking((_, options) => [Object.keys(options).join(" ")]),
  [["--bad=no ", "n bad slow x"]],
);
offers(
  "one that gives nothing",
  asking(() => {}),
  [["", ""]],
);

test("zsh gets help texts, and bash the rest of the word in the quoting that is open", () => {
  assert.deepEqual(reply(pack, "zsh", "A=1 pack --verb"), [
    "space",
    "--verbose",
    "--verbose  -- say more",
  ]);
  assert.deepEqual(reply(pack, "zsh", "pack add ./d"), ["nospace", "dir/", "dir/"]);
  assert.deepEqual(reply(pack, "zsh", "pack"), []);
  for (const [typed, piece, expected] of [
    ["2", "2", "2\\'single\\'"],
    ["'2", "2", "2'\\''single'\\'''"],
    ['"7', "7", '7"\\!""\\!"x"\\!""'],
    ["1\\", "1\\", "1\\ two\\ \\ spaces"],
    ["9a:", "", "b=c"],
    ["n", "n", "n'\n'ewline"],
  ]) {
    assert.deepEqual(reply(pack, "bash", `pack --name ${typed}`, piece), ["space", expected]);
  }
});

const program = script(`import { start } from "${root}test/command/complete/program.js"; start();`);

test("a promise is awaited, and the code after main never runs", () => {
  for (const [line, fields] of [
    ["pack -fzip --host ", "zip-6:80\t\0"],
    ["pack --late ", ""],
  ]) {
    const env = { GETOPT_LONG_SHELL: "fish", GETOPT_LONG_LINE: line };
    const { stdout, status } = node([program, "--getopt-long-tab"], { env, cwd: HOME });
    assert.deepEqual([stdout.replace(/^[^\0]*\0/, ""), status], [fields, 0]);
  }
});

test("whatever handlers and timers the program has", () => {
  const busy = script(`import { pack } from "${root}test/command/complete/program.js";
    for (const event of ["uncaughtException", "unhandledRejection"]) process.on(event, () => process.reallyExit(9));
    setTimeout(() => process.reallyExit(9), 5000);
    (async () => { pack.main(); console.log("went on"); })();`);
  const env = { GETOPT_LONG_SHELL: "fish", GETOPT_LONG_LINE: "pack -fzip --host " };
  const outcome = node([busy, "--getopt-long-tab"], { env });
  assert.deepEqual(outcome, { stdout: "\0zip-6:80\t\0", stderr: "", status: 0 });
});

test("before Node 20.16 no files are offered", () => {
  const { getBuiltinModule } = process;
  process.getBuiltinModule = undefined;
  try {
    assert.deepEqual(reply(pack, "fish", "pack add "), []);
  } finally {
    process.getBuiltinModule = getBuiltinModule;
  }
});

test("the exchange reserves no word, and its variables alone change nothing", () => {
  const echo = script(`import { command } from "getopt-long/command";
    console.log(command({ name: "t", unknownOptions: "operands", operands: { a: { type: "string" } } }).main().operands.a);`);
  assert.equal(node([echo, "--getopt-long-tab"]).stdout, "--getopt-long-tab\n");
  assert.equal(node([echo, "x"], { env: { GETOPT_LONG_SHELL: "bash" } }).stdout, "x\n");
});

test("the option shows a shell's script, which holds no name but the program's", () => {
  for (const shell of ["bash", "zsh", "fish"]) {
    const text = pack.completionScript(shell);
    assert.equal(pack.parse(["pack", `--completion=${shell}`]).text, text);
    assert.equal(text, tool({}).completionScript(shell));
  }
  assert.equal(pack.parse(["pack", "--completion", "bsh"]).suggestion, "bash");
  assert.throws(() => pack.completionScript("csh"), /^TypeError: shell must be/);
});

test.run();
