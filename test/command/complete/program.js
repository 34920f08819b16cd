// The program that the completion tests run. Unless a shell is asking, it shows its words.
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

export function start() {
  const words = process.argv.slice(2);
  if (!process.env.GETOPT_LONG_SHELL && !/^--completion=\w+$/.test(words.join())) {
    return console.log(`${encodeURIComponent(JSON.stringify(words))}<ran>`);
  }
  if (process.env.GETOPT_LONG_SHELL) console.log("a banner");
  try {
    pack.main();
    ran();
  } catch {
    process.exit(1);
  }
}
