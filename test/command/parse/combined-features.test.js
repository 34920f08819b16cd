// Lines where two features meet, and a word could be dropped or misread.
import { behaviour } from "../../helpers.js";
import { linesFor } from "../helpers.js";

const test = behaviour("command: where features meet");
const lines = linesFor(test);
const flag = { type: "flag" };
const args = { type: "string", multiple: true };
const wrapper = { unknownOptions: "operands", options: { n: { ...flag, short: "n" } } };

lines("a wrapper keeps `--` in its place", { ...wrapper, operands: { args } }, [
  ["checkout -- main", { args: ["checkout", "--", "main"] }],
  ["-x -- -n file", { n: false, args: ["-x", "--", "-n", "file"] }],
  ["a --", { args: ["a", "--"] }],
  ["a -- -- b", { args: ["a", "--", "--", "b"] }],
  ["-n -- -v file", { n: true, args: ["-v", "file"] }],
  ["-- -- b", { args: ["--", "b"] }],
]);

lines(
  "but not where an operand takes what follows it",
  { ...wrapper, operands: { args, rest: { ...args, afterDashes: true } } },
  [["a -- b", { args: ["a"], rest: ["b"] }]],
);

lines(
  "a parent's operand is not the wrapped program's",
  {
    ...wrapper,
    operands: { host: { type: "string", required: true } },
    commands: { git: { operands: { args } } },
  },
  [
    ["here git -- a", { args: ["a"] }],
    ["here git a -- b", { args: ["a", "--", "b"] }],
  ],
);

const formats = {
  options: {
    json: { ...flag, negatable: true, overrides: ["yaml"], env: "JSON" },
    yaml: { ...flag, negatable: true, env: "YAML" },
    verbose: { short: "v", type: "count", overrides: ["quiet"] },
    quiet: { short: "q", ...flag },
  },
};
lines("overrides", formats, [
  ["--json --no-yaml", { json: true, yaml: false }],
  ["--no-yaml --json", { json: true, yaml: false }],
  ["--json --yaml --no-yaml", { json: true, yaml: false }],
  ["-vv -q -v", { verbose: 1, quiet: false }],
  ["-vv -q", { verbose: 0, quiet: true }],
]);
lines(
  "overrides, with both from variables",
  formats,
  [
    ["", { code: "conflict", message: "t: '$JSON' cannot be used with '$YAML'" }],
    ["--yaml", { json: false, yaml: true }],
    ["--no-yaml", { json: true, yaml: false }],
  ],
  { JSON: "1", YAML: "1" },
);
lines("overrides, with a variable off", formats, [["", { json: true }]], { JSON: "1", YAML: "0" });

lines(
  "refuseOptionAsValue sees the default command",
  {
    refuseOptionAsValue: true,
    options: { file: { short: "f", type: "string" } },
    defaultCommand: "list",
    commands: { list: { options: { all: flag } }, add: { options: { force: flag } } },
  },
  [
    ["-f --all", { code: "missing-argument", option: "--file" }],
    ["-f --force", { file: "--force" }],
    ["--file=--all", { file: "--all" }],
  ],
);

lines(
  "a default command's exact name wins over its parent's in another case",
  {
    spelling: { style: "windows" },
    options: { color: flag },
    defaultCommand: "list",
    commands: { list: { options: { Color: flag } } },
  },
  [
    ["/Color", { color: false, Color: true }],
    ["/color", { color: true, Color: false }],
    ["/COLOR", { color: true, Color: false }],
  ],
);

lines(
  "a default command's option in a spelling that is not strict",
  {
    spelling: { style: "windows", strict: false },
    options: { config: { short: "c", aliases: ["v"], type: "string" } },
    defaultCommand: "list",
    commands: { list: { version: "1", options: { all: flag, color: flag } } },
  },
  [
    ["/color", { config: undefined, color: true }],
    ["/version", { kind: "version" }],
    ["/cold", { config: "old", color: false }],
    ["/all", { command: "list", all: true }],
    ["/nope", { code: "unknown-command" }],
    ["-- /all", { code: "unknown-command" }],
  ],
);

lines(
  "a negative number as an optional value",
  {
    optionalFromNextWord: true,
    options: {
      nice: { type: "integer", implied: 10 },
      name: { type: "string", implied: "x" },
      one: { ...flag, short: "1" },
    },
    operands: { args },
  },
  [
    ["--nice -5", { nice: -5, args: [] }],
    ["--nice -1", { nice: 10, one: true }],
    ["--name -5", { code: "unknown-option" }],
  ],
);

const spelt = {
  options: {
    delete: flag,
    alpha: flag,
    print: { short: "p", type: "string", implied: "all" },
    output: { type: "string" },
  },
};
lines("the equals spelling", { ...spelt, spelling: { style: "equals" } }, [
  ["-del", { code: "unknown-option" }],
  ["--del", { delete: true }],
]);
lines("two prefixes", { ...spelt, spelling: { style: { short: "/", long: "//" } } }, [
  ["/alpha", { code: "unknown-option", option: "/alpha" }],
  ["//alpha", { alpha: true }],
]);
lines("the Windows spelling", { ...spelt, spelling: { style: "windows" } }, [
  ["/p:", { print: "all" }],
  ["/print:", { print: "all" }],
  ["/output:", { output: "" }],
  ["/nope", { message: "t: unrecognized option '/nope'", option: "/nope" }],
  ["/nope:x", { message: "t: unrecognized option '/nope:x'", option: "/nope" }],
]);

lines(
  "a range for arity",
  {
    options: {
      files: { short: "f", type: "string", arity: [1, Infinity] },
      size: { type: "integer", arity: [2, 3], multiple: true },
      tags: { type: "string", arity: [0, 2] },
      verbose: { ...flag, short: "v" },
    },
    commands: { go: { operands: { args } } },
    run() {},
  },
  [
    ["-f a b c", { files: ["a", "b", "c"] }],
    ["--files=a b -v", { files: ["a", "b"], verbose: true }],
    ["-fa - ''", { files: ["a", "-", ""] }],
    ["-f -v go", { files: ["-v"], verbose: false, command: "go" }],
    ["-f go go", { files: ["go"], command: "go" }],
    ["go -f a go -- b", { files: ["a", "go"], args: ["b"] }],
    ["-f a -z", { code: "unknown-option" }],
    ["-f", { code: "missing-argument" }],
    ["go --size 1 -2 -3 4", { size: [[1, -2, -3]], args: ["4"] }],
    [
      "--size 1 2 --size 3 4 5",
      {
        size: [
          [1, 2],
          [3, 4, 5],
        ],
      },
    ],
    ["--size 1", { code: "missing-argument", option: "--size" }],
    ["--tags", { tags: [] }],
    ["go --tags a b c", { tags: ["a", "b"], args: ["c"] }],
    ["", { files: undefined, size: [] }],
  ],
);

lines(
  "a subcommand takes over a long name",
  {
    options: { output: { short: "o", type: "string" }, color: { ...flag, negatable: true } },
    commands: {
      list: {
        options: { toScreen: { ...flag, long: "output" }, when: { type: "string", long: "color" } },
      },
      show: {},
    },
  },
  [
    ["--output a list --output", { output: "a", toScreen: true }],
    ["list --out -o a", { output: "a", toScreen: true }],
    ["--color list --color never --no-color", { color: false, when: "never" }],
    ["show --output a", { output: "a" }],
  ],
);

lines(
  "kebabCase",
  {
    kebabCase: true,
    options: {
      dryRun: { ...flag, negatable: true, conflicts: ["useHTTPProxy"] },
      useHTTPProxy: { type: "string" },
      ipv6Only: flag,
      keepName: { ...flag, long: "keepName", aliases: ["asIs"] },
    },
    commands: { addUser: { operands: { userName: { type: "string", required: true } } } },
  },
  [
    ["--dry-run addUser x", { dryRun: true, userName: "x" }],
    ["--no-dry-run --use-http-proxy=a addUser x", { dryRun: false, useHTTPProxy: "a" }],
    ["addUser x --ipv6-only --keepName --asIs", { ipv6Only: true, keepName: true }],
    ["--dryRun", { code: "unknown-option", suggestion: "--dry-run" }],
    ["addUser", { message: "t addUser: missing operand USER_NAME", operand: "userName" }],
    ["--dry-run --use-http-proxy=a addUser x", { code: "conflict", option: "--dry-run" }],
  ],
);

lines(
  "null and Infinity as defaults",
  {
    options: {
      color: { ...flag, negatable: true, default: null },
      tags: { ...args, default: null },
      at: { type: "integer", arity: 2, default: null },
      limit: { type: "integer", min: 1, default: Infinity },
      floor: { type: "number", default: -Infinity },
    },
    operands: { mode: { type: ["a", "b"], default: null } },
  },
  [
    ["", { color: null, tags: null, at: null, limit: Infinity, floor: -Infinity, mode: null }],
    ["--no-color --tags x --limit 2 a", { color: false, tags: ["x"], limit: 2, mode: "a" }],
    ["--limit Infinity", { code: "invalid-value" }],
  ],
);

test.run();
