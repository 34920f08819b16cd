// The programs that the completion tests run.
import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { command } from "getopt-long/command";

export const awkward = [
  "1 two  spaces",
  "2'single'",
  '3"double"',
  "4$(touch ran)",
  "5`touch ran`",
  "6;&|<>(){}[]*?#~^",
  "7!!x!",
  "8back\\slash\\",
  "9a:b=c",
  "0é😀",
  "n\newline",
  "~tilde",
  "'quoted",
  "=equals",
];

/** A schema library would slow down each Tab of every test. */
function listing(...choices) {
  const jsonSchema = { input: () => ({ enum: choices }) };
  return { "~standard": { validate: (value) => ({ value }), jsonSchema } };
}

/** No Tab may get this far. The tests look for the file. */
const ran = () => writeFileSync("ran", "");
const fails = () => {
  console.log("noise");
  console.error("noise");
  throw new Error("noise");
};

export const pack = command({
  name: "pack",
  check: ran,
  options: {
    completion: { type: "completion" },
    verbose: { short: "v", type: "flag", help: "say more" },
    verify: { type: "flag", negatable: true, help: "read it back" },
    format: { short: "f", type: ["tar", "zip"], required: true },
    color: { type: ["always", "never"], implied: "always" },
    level: { short: "l", long: false, type: "integer", default: 6, min: 1 },
    output: { short: "o", type: "string", complete: "file" },
    into: { type: "string", complete: "directory" },
    name: { type: "string", complete: () => awkward },
    host: { type: "string", complete: async (_, { format, level }) => [`${format}-${level}:80`] },
    broken: { type: "string", complete: fails, defaultFrom: ran },
    late: { type: "string", complete: async () => fails() },
    tags: { type: ["red", "green"], multiple: true, separator: "," },
    pair: { type: "boolean", arity: 2 },
    title: { type: "string" },
    quiet: { type: "string", complete: () => [] },
    token: { type: "string", secret: true },
    pin: { type: ["1234"], secret: true },
    debug: { type: "flag", hidden: true },
  },
  commands: {
    add: {
      aliases: ["append", "put"],
      description: "add files",
      run: ran,
      options: { force: { type: "flag" } },
      operands: { files: { type: "string", multiple: true, complete: "file" } },
    },
    exec: {
      stopAtOperand: true,
      operands: {
        program: { type: ["make"], required: true },
        args: { type: "string", multiple: true },
      },
    },
    log: { operands: { rev: { type: ["main"] }, paths: { type: ["src"], afterDashes: true } } },
    secret: { hidden: true },
  },
});

const isTab = () => process.env.GETOPT_LONG_SHELL !== undefined;

export function start() {
  if (isTab()) console.log("a banner");
  try {
    pack.main();
    ran();
  } catch {
    process.exit(1);
  }
}

/** Starts a child that keeps standard output open for as long as the shell's terminal exists. */
export function startWithChild() {
  const wait = "while true 2>/dev/null </dev/tty; do sleep 1; done";
  if (isTab()) spawn("sh", ["-c", wait], { stdio: "inherit" }).unref();
  start();
}

/** A wrapper that calls `parse`, and would take any word for an operand. */
export function startWrapper() {
  const result = command({
    name: "pack",
    unknownOptions: "operands",
    options: {
      completion: { type: "completion" },
      format: { type: ["zip"] },
      quiet: { type: "string", complete: () => [] },
    },
    operands: { args: { type: "string", multiple: true } },
  }).parse();
  if (result.kind === "ok") ran();
  else console.log(result.text);
}

/** Its words can be matched in other ways than by their start. */
export function startWithScripts() {
  command({
    name: "pack",
    options: {
      completion: { type: "completion" },
      verbose: { type: "flag" },
      format: { short: "f", type: ["tar", "zip"] },
      tags: { type: ["red", "green"], multiple: true, separator: "," },
      branch: { type: "string", complete: async () => ["origin/main", "upstream/next"] },
      token: { type: ["hunter2"], secret: true },
      debug: { type: "flag", hidden: true },
    },
    commands: { "build:prod": {}, lint: {}, internal: { hidden: true } },
  }).main();
}

/** Its values come from a schema, or depend on the words before them. */
export function startWithOperands() {
  command({
    name: "pack",
    options: {
      completion: { type: "completion" },
      stage: { type: listing("dev", "prod") },
      push: {
        type: "string",
        arity: 2,
        complete: (_, __, { index }) => [["origin", "main"][index]],
      },
      token: { type: "string", secret: true },
    },
    operands: {
      kind: { type: "string", required: true },
      name: { type: "string", complete: async (_, __, { operands }) => [`all-${operands.kind}`] },
    },
  }).main();
}

/** The commands `add` and `help` stand where the default command takes a path. */
export function startWithDefaultCommand() {
  command({
    name: "pack",
    options: {
      completion: { type: "completion" },
      list: { type: "string", multiple: true, separator: ",", complete: "file" },
    },
    defaultCommand: "add",
    commands: { add: { operands: { file: { type: "string", complete: "file" } } } },
  }).main();
}
