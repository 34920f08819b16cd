import assert from "node:assert/strict";
import { command } from "getopt-long/command";
import { everyField, pack, snapshot } from "../helpers.js";
import { behaviour, covered, node, script } from "../../helpers.js";

const test = behaviour("command: help and main");
const git = command({
  name: "git",
  options: { verbose: pack.options.verbose },
  commands: {
    add: {
      description: "add files\nThis line is not in the list.",
      options: { limits: { type: JSON.parse, default: { size: 1 } } },
      operands: { paths: { type: "string", multiple: true } },
    },
    status: {},
  },
});
const fields = command(everyField);
const spanish = {
  usage: "Uso:",
  usageOptions: "[OPCIÓN]...",
  options: "Opciones:",
  helpOption: "muestra esta ayuda",
};

for (const [name, text] of Object.entries({
  pack: command(pack).help("", { columns: 80 }),
  "pack-narrow": command(pack).parse(["pack", "--help"], { columns: 40 }).text,
  commands: git.help("", { columns: 80 }),
  subcommand: git.help("add", { columns: 80 }),
  fields: fields.help("", { columns: 80 }),
  "fields-subcommand": fields.help("r", { columns: 80 }),
  translated: command({ name: "t", texts: spanish }).help(),
})) {
  test(`the ${name} snapshot`, () => assert.equal(text, snapshot(name)));
}

test("with endless columns, nothing is wrapped", () => {
  const text = command(pack).help("", { columns: Infinity });
  assert.equal(text, command(pack).help("", { columns: 1000 }));
  assert.match(text, /^ {2}-o, --output=FILE +write .*PACK_OUTPUT\)$/m);
});

test("colours take no room", () => {
  const withHelp = (help) =>
    command({ name: "t", options: { x: { type: "flag", help } } }).help("", { columns: 30 });
  const red = (word) => `\x1b[31m${word}\x1b[0m`;
  assert.equal(
    withHelp(`${red("one")} two three four`),
    withHelp("one two three four").replace("one", red("one")),
  );
});

const program = (body) =>
  script(`import { command, UsageError } from "getopt-long/command"; ${body}`);
const tool = program(`console.log(command(${JSON.stringify(pack)}).main().options.output)`);

test("main returns the result, or prints and exits", () => {
  const advice = "Try 'pack --help' for more information.\n";
  for (const [args, stdout, stderr = "", status = 0] of [
    [["a", "-ob"], "b\n"],
    [["--help"], snapshot("pack")],
    [["--version"], "pack 1.2.0\n"],
    [["a"], "", `pack: option '--output' is required\n${advice}`, 2],
    [["-z"], "", `pack: invalid option -- 'z'\n${advice}`, 2],
  ]) {
    assert.deepEqual(node([tool, ...args], { env: covered }), { stdout, stderr, status });
  }
  assert.equal(node([tool, "a"], { env: { PACK_OUTPUT: "c" } }).stdout, "c\n");
});

test("a UsageError is reported like any mistake, with errorStatus and the help's own name", () => {
  const failing = program(`import { createRequire } from "node:module";
    const other = createRequire(import.meta.url)("getopt-long/command");
    await command({ name: "t", errorStatus: 64,
      options: { help: { type: "help", short: "h", long: false }, pin: { type: "string", secret: true } },
      commands: {
        now: { run({ options }) { throw new UsageError("not " + options.pin); } },
        later: { async run() { await 0; throw new other.UsageError("no"); } },
        broken: { run() { throw new Error("a bug"); } },
      } }).main()`);
  for (const [word, text] of [
    ["now", "not ***"],
    ["later", "no"],
  ]) {
    const stderr = `t ${word}: ${text}\nTry 't ${word} -h' for more information.\n`;
    assert.deepEqual(node([failing, word, "--pin=12"], { env: covered }), {
      stdout: "",
      stderr,
      status: 64,
    });
  }
  assert.equal(node([failing, "-z"]).status, 64);
  assert.match(node([failing, "broken"]).stderr, /^Error: a bug\n +at /m);
});

test("main calls only the given command's run, and waits for an async one", async () => {
  const calls = [];
  const declared = command({
    name: "t",
    run: () => calls.push("root"),
    commands: {
      now: { run: (result) => calls.push(result.command) },
      later: { run: async (result) => calls.push(await result.command) },
      fails: { run: () => Promise.reject(new Error("failed")) },
    },
  });
  declared.parse(["t", "now"]);
  assert.equal(declared.main(["t", "now"]).command, "now");
  assert.equal((await declared.main(["t", "later"])).command, "later");
  assert.deepEqual(calls, ["now", "later"]);
  await assert.rejects(declared.main(["t", "fails"]), /failed/);
});

test.run();
