import assert from "node:assert/strict";
import { command } from "getopt-long/command";
import { linesFor } from "../helpers.js";
import { behaviour } from "../../helpers.js";

const test = behaviour("command: lines");
const string = { type: "string" };
const flag = { type: "flag" };

const lines = linesFor(test);

const basic = {
  version: "1.0",
  options: {
    verbose: { short: "v", type: "count" },
    output: { short: "o", type: "string" },
    color: { short: "c", type: ["always", "never"], implied: "always" },
    secret: { ...flag, hidden: true },
  },
  operands: { files: { ...string, multiple: true } },
};

lines("GNU", basic, [
  ["a -vvob c --verb -- -v", { verbose: 3, output: "b", files: ["a", "c", "-v"], command: "" }],
  ["-o -v --color never", { output: "-v", color: "always", files: ["never"] }],
  ["-z", { code: "unknown-option", option: "-z", message: "t: invalid option -- 'z'" }],
  [
    "-o",
    {
      code: "missing-argument",
      option: "--output",
      message: "t: option requires an argument -- 'o'",
    },
  ],
  ["--verb=1", { code: "unexpected-argument", option: "--verbose" }],
  [
    "--ver",
    {
      code: "ambiguous-option",
      message: "t: option '--ver' is ambiguous; possibilities: '--verbose' '--version'",
    },
  ],
  ["--version", { kind: "version", text: "t 1.0\n" }],
  ["--color=bad --help -z", { kind: "help" }],
  ["-z --help", { kind: "error" }],
  ["-o --help -- --help", { kind: "ok", output: "--help" }],
]);
lines("POSIXLY_CORRECT", basic, [["a -v", { files: ["a", "-v"] }]], { POSIXLY_CORRECT: "" });

lines("did you mean", basic, [
  [
    "--ouptut=x",
    {
      option: "--ouptut",
      message: "t: unrecognized option '--ouptut=x'\nDid you mean '--output'?",
    },
  ],
  ["--colour", { suggestion: "--color" }],
  ["-verbose", { option: "-e", suggestion: "--verbose" }],
  ["--color=nevr", { code: "invalid-value", option: "--color", suggestion: "never" }],
  ["--color=NEVER", { suggestion: "never" }],
  ["--color=al", { suggestion: "always" }],
  ["--secrte", { suggestion: null }],
  ["--zebra", { suggestion: null }],
]);

lines("how near a suggestion is", { options: { x: { type: ["abcdef", "start", "stark"] } } }, [
  ["--x=bacdfe", { suggestion: "abcdef" }],
  ["--x=badcfe", { suggestion: null }],
  ["--x=bxcdxx", { suggestion: null }],
  ["--x=xacdxf", { suggestion: null }],
  ["--x=bxcdxf", { suggestion: null }],
  ["--x=st", { suggestion: null }],
]);

lines("optionalFromNextWord", { ...basic, optionalFromNextWord: true }, [
  ["a --color never b", { color: "never", files: ["a", "b"] }],
  ["-vc never", { color: "never" }],
  ["--color -v", { color: "always", verbose: 1 }],
  ["--color -- never", { color: "always", files: ["never"] }],
  ["--color", { color: "always" }],
  ["--color help", { code: "invalid-value" }],
]);

lines("refuseOptionAsValue", { ...basic, refuseOptionAsValue: true }, [
  [
    "a -o -v",
    {
      code: "missing-argument",
      message: "t: option '--output' requires an argument, but '-v' is an option",
    },
  ],
  ["--output --col=never", { code: "missing-argument", option: "--output" }],
  ["-o-v", { output: "-v" }],
  ["--output=-v", { output: "-v" }],
  ["-o -5", { output: "-5" }],
  ["-o -very", { output: "-very" }],
  ["-o -", { output: "-" }],
]);

const required = { ...string, required: true };
lines("operands", { operands: { from: { ...required, multiple: true }, to: required } }, [
  ["a b c", { from: ["a", "b"], to: "c" }],
  ["a", { code: "missing-operand", operand: "to", option: null, message: "t: missing operand TO" }],
  ["", { operand: "from" }],
  ["--help", { kind: "help" }],
  ["--version", { code: "unknown-option" }],
]);
lines(
  "optional",
  { operands: { first: { type: "integer", default: 1, value: "N" }, last: required } },
  [
    ["9", { first: 1, last: "9" }],
    ["-- -2 9", { first: -2, last: "9" }],
    ["x 9", { operand: "first", message: "t: invalid value 'x' for 'N': expected an integer" }],
    ["1 2 3 4", { code: "extra-operand", message: "t: extra operand '3'" }],
  ],
);
lines("several optional", { operands: { a: string, b: string, c: required } }, [
  ["1 2", { a: "1", b: undefined, c: "2" }],
]);
lines("bounds", { operands: { pair: { ...string, multiple: true, minCount: 2, maxCount: 3 } } }, [
  ["a", { code: "too-few-values", operand: "pair" }],
  ["a b c", { pair: ["a", "b", "c"] }],
  ["a b c d", { message: "t: extra operand 'd'" }],
]);
lines("none declared", {}, [["a", { code: "extra-operand" }]]);

const rules = {
  options: {
    json: { ...flag, negatable: true, conflicts: ["xml"] },
    xml: { ...flag, env: "XML" },
    user: { ...string, requires: ["key"] },
    key: { ...string, default: "none" },
  },
  atLeastOne: [["json", "xml"]],
  check: ({ options }) => (options.user === "root" ? "not as root" : undefined),
};
lines("rules", rules, [
  [
    "--xml --json",
    { code: "conflict", option: "--json", message: "t: '--json' cannot be used with '--xml'" },
  ],
  ["--xml --no-json", { kind: "ok" }],
  ["--xml --user a", { code: "requires", message: "t: '--user' requires '--key'" }],
  ["--xml --user a --key ''", { kind: "ok" }],
  [
    "",
    {
      code: "at-least-one",
      option: "--json",
      message: "t: at least one of '--json', '--xml' is required",
    },
  ],
  ["--xml --user root --key k", { code: "check", message: "t: not as root" }],
]);
lines(
  "rules and variables",
  rules,
  [
    ["--json", { json: true, xml: false }],
    ["--no-json", { xml: true }],
  ],
  { XML: "1" },
);

const remote = {
  options: { dry: flag },
  commands: { add: { operands: { url: required } }, list: {} },
};
const nested = {
  version: "2",
  optionalFromNextWord: true,
  options: basic.options,
  commands: { remote, status: { options: { short: { ...flag, conflicts: ["verbose"] } } } },
  check: ({ operands }) => (operands.url === "bad" ? "bad address" : undefined),
};
const helpOf = (path) => ({ text: command({ name: "t", ...nested }).help(path) });

lines("subcommands", nested, [
  ["-v remote -v --dry add u -v", { command: "remote add", verbose: 3, dry: true, url: "u" }],
  ["-o status status", { command: "status", output: "status", dry: undefined }],
  ["--color status", { command: "status", color: "always" }],
  ["--color help", helpOf("")],
  ["-- remote add -v", { verbose: 0, url: "-v" }],
  ["--short status", { code: "unknown-option", command: "" }],
  ["-v status --short", { code: "conflict" }],
  ["remote add bad", { code: "check" }],
  ["remote add -z", { command: "remote add", message: "t remote add: invalid option -- 'z'" }],
  [
    "stauts",
    { code: "unknown-command", message: "t: unknown command 'stauts'\nDid you mean 'status'?" },
  ],
  [
    "remote",
    {
      code: "missing-command",
      message: "t remote: missing command: expected one of 'add', 'list'",
    },
  ],
  ["remote add --version", { text: "t 2\n" }],
  ["remote add --help", helpOf("remote add")],
  ["help remote add", helpOf("remote add")],
  ["remote help add", helpOf("remote add")],
  ["help", helpOf("")],
  ["help remote lst", { code: "unknown-command", suggestion: "list" }],
  ["remote add help", { url: "help" }],
]);
lines("a parent with run", { ...nested, run: assert.fail }, [["-v", { command: "", verbose: 1 }]]);

lines(
  "own declarations",
  { version: "1", options: { help: flag, version: string }, commands: { help: {} } },
  [["--help --version 3 help", { kind: "ok", command: "help", help: true, version: "3" }]],
);

const texts = {
  unknownOption: "opción desconocida: {option}",
  suggestion: "¿Quizá {suggestion}?",
  integer: "un entero",
  expected: "se esperaba {what}",
  invalidValue: "{name}: {reason}",
};
lines("texts", { texts, options: { nivel: { type: "integer" } } }, [
  ["--nivle", { message: "t: opción desconocida: --nivle\n¿Quizá --nivel?" }],
  ["--nivel x", { message: "t: --nivel: se esperaba un entero" }],
]);

test.run();
