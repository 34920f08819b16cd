import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { joinWords } from "getopt-long/argv";
import { command } from "getopt-long/command";
import { everyField } from "../helpers.js";
import { bash, behaviour, covered, folder, node, root, run, script } from "../../helpers.js";

const test = behaviour("command: help and main");
const pack = {
  name: "pack",
  version: "1.2.0",
  description: "Pack files into an archive.",
  footer: "Examples:\n  pack -o out.tar a b\n",
  options: {
    verbose: { short: "v", type: "count", help: "say more" },
    color: { type: "flag", negatable: true, default: true },
    output: {
      short: "o",
      type: "string",
      value: "FILE",
      required: true,
      env: "PACK_OUTPUT",
      help: "write the archive to FILE, replacing whatever is there already",
    },
    level: { type: "integer", min: 1, max: 9, default: 6, group: "Compression" },
    format: { type: ["tar", "zip"], default: "tar", implied: "zip", group: "Compression" },
    exclude: {
      type: "string",
      multiple: true,
      separator: ",",
      aliases: ["x", "leave-out"],
      value: "GLOB",
      default: ["a", "b"],
    },
    名前: {
      type: "string",
      value: "値",
      help: "アーカイブの名前です。省略した場合は、最初のファイルの名前が使われます。",
    },
    "cafe\u0301": { short: "😀", type: "flag", help: "an accent takes no room" },
    debug: { type: "flag", hidden: true },
  },
  operands: { files: { type: "string", multiple: true, required: true, help: "what to pack" } },
};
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
const snapshot = (name) => readFileSync(`${root}test/command/show/snapshots/${name}.txt`, "utf8");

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

test("no width loses a character", () => {
  for (let columns = 1; columns < 100; columns++) {
    assert.equal(
      command(pack).help("", { columns }).replace(/\s/g, ""),
      snapshot("pack").replace(/\s/g, ""),
    );
  }
});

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

test.needs("script")("the help fits the terminal", () => {
  const line = `stty cols 40; ${joinWords([process.execPath, tool, "--help"])}`;
  const { stdout } = run("script", ["-qec", line, "/dev/null"]);
  assert.equal(stdout.replaceAll("\r", ""), snapshot("pack-narrow"));
});

test.needs("linux")("nothing is cut off in a slow pipe, and a failed write is reported", () => {
  const long = [
    process.execPath,
    program(`command({ name: "t", footer: "word\\n".repeat(50000) }).main()`),
  ];
  assert.equal(bash(`"$@" --help | (sleep 1; grep -c word)`, long).stdout, "50000\n");
  assert.match(bash(`"$@" $(printf %0100000d) 2>&1 | (sleep 1; tail -n1)`, long).stdout, /^Try/);
  assert.deepEqual(bash(`set -o pipefail; "$@" --help | true`, long), {
    stdout: "",
    stderr: "",
    status: 0,
  });
  const { stderr, status } = bash(`"$@" --help >/dev/full`, long);
  assert.match(stderr, /^t: write error: ENOSPC.*\n$/);
  assert.equal(status, 1);
});

test.needs("linux")("help that is cut short in a file gives status 1", () => {
  const args = [
    process.execPath,
    program(`command({ name: "t", footer: "word ".repeat(500) }).main()`),
  ];
  const { stderr, status } = bash(`ulimit -f 1; "$@" --help >out`, args, { cwd: folder() });
  assert.match(stderr, /^t: write error: EFBIG/);
  assert.equal(status, 1);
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
