import assert from "node:assert/strict";
import { inspect } from "node:util";
import { command, UsageError } from "getopt-long/command";
import { linesFor } from "../helpers.js";
import { behaviour } from "../../helpers.js";

const test = behaviour("command: options");
const lines = linesFor(test);
const [string, flag] = [{ type: "string" }, { type: "flag" }];
const words = { words: { ...string, multiple: true } };

const showing = {
  version: "1",
  options: {
    help: { type: "help", short: "h" },
    version: { type: "version", short: "V", long: false },
    license: { type: "version", text: "MIT" },
    formats: { type: "help", text: () => "tar\n" },
    needed: { ...string, required: true },
  },
};
lines("options that show", showing, [
  ["-h", { kind: "help", text: command({ name: "t", ...showing }).help() }],
  ["-Vh -z", { kind: "version", text: "t 1\n" }],
  ["--version", { code: "unknown-option" }],
  ["--license", { kind: "version", text: "MIT\n" }],
  ["--formats", { kind: "help", text: "tar\n" }],
  ["--needed=x", { options: { needed: "x" }, sources: { needed: "argv" } }],
]);

const named = {
  options: {
    dryRun: { ...flag, long: "dry-run", requires: ["the jobs"] },
    "the jobs": { type: "integer", short: "j", long: false },
    ssl: { ...flag, negatable: "without-", default: true },
  },
};
lines("long and negatable", named, [
  ["--dry -j2 --without-ssl", { dryRun: true, "the jobs": 2, ssl: false }],
  ["--dryRun", { code: "unknown-option" }],
  ["--no-ssl", { code: "unknown-option" }],
  ["--dry-run", { option: "--dry-run", message: "t: '--dry-run' requires '-j'" }],
  ["-jx", { option: "-j", message: "t: invalid value 'x' for '-j': expected an integer" }],
]);

lines(
  "a prefix of a name and of its negation",
  { options: { now: { ...flag, negatable: true } } },
  [["--no", { code: "ambiguous-option" }]],
);

const pairs = {
  options: {
    at: { short: "a", type: "integer", arity: 2, default: [0, 0], once: true },
    set: { ...string, arity: 2, multiple: true },
    verbose: { ...flag, short: "v" },
  },
  operands: words,
};
lines("arity", pairs, [
  ["x -va1 -2 y", { at: [1, -2], words: ["x", "y"] }],
  [
    "--set a -v --set=b -- c",
    {
      at: [0, 0],
      set: [
        ["a", "-v"],
        ["b", "--"],
      ],
      words: ["c"],
    },
  ],
  [
    "--at 1",
    { code: "missing-argument", option: "--at", message: "t: option '--at' requires 2 arguments" },
  ],
  ["--at 1 x", { code: "invalid-value" }],
]);
lines("arity and refuseOptionAsValue", { ...pairs, refuseOptionAsValue: true }, [
  ["--set a -v", { code: "missing-argument" }],
  ["--set=-v --", { set: [["-v", "--"]] }],
]);

const ordered = {
  options: {
    verbose: { short: "v", type: "count", overrides: ["quiet", "level"] },
    quiet: { ...flag, short: "q", env: "QUIET", negatable: true },
    level: { type: "integer", default: 1 },
    tag: { ...string, multiple: true, separator: "," },
    user: { ...string, env: "WHO" },
  },
};
const given = (...pairsOf) => pairsOf.map(([key, value]) => ({ key, value }));
lines(
  "overrides, given and sources",
  ordered,
  [
    ["-qvv", { verbose: 2, quiet: false, given: given(["verbose", true], ["verbose", true]) }],
    ["-vq", { verbose: 0, quiet: true }],
    ["--level=bad --quiet", { level: 1, given: given(["quiet", true]) }],
    ["", { quiet: true, given: [] }],
    [
      "--tag a,b --level 02 --tag c",
      { given: given(["tag", "a"], ["tag", "b"], ["level", 2], ["tag", "c"]) },
    ],
    [
      "-v",
      {
        sources: { verbose: "argv", quiet: "absent", level: "default", tag: "absent", user: "env" },
      },
    ],
  ],
  { QUIET: "1", WHO: "me" },
);

test("given and sources do not print or compare", () => {
  const result = command({ name: "t", options: { a: flag } }).parse(["t", "--a"]);
  const plain = { kind: "ok", command: "", options: { a: true }, operands: {} };
  assert.deepEqual([result, inspect(result)], [plain, inspect(plain)]);
});

const rivals = {
  options: {
    json: { ...flag, env: "JSON", conflicts: ["text"] },
    text: { ...string, env: "TEXT" },
  },
};
lines(
  "the line beats a variable",
  rivals,
  [
    ["--text=", { json: false, text: "" }],
    ["--json", { json: true, text: undefined }],
    ["", { message: "t: '$JSON' cannot be used with '$TEXT'" }],
  ],
  { JSON: "1", TEXT: "a" },
);

const secrets = {
  refuseOptionAsValue: true,
  options: {
    pin: { type: "integer", secret: true, env: "PIN" },
    key: { type: JSON.parse, secret: true },
    word: { type: ["sesame"], secret: true },
    pass: { ...string, secret: true, default: "hunter" },
    plain: string,
  },
  check: ({ options }) => options.plain && `${options.plain}: ${options.pin} ${options.pass}`,
};
lines(
  "secret",
  secrets,
  [
    ["--pin=12x", { message: "t: invalid value for '--pin': expected an integer" }],
    [
      "--key=hunter2",
      { code: "invalid-value", option: "--key", message: "t: invalid value for '--key'" },
    ],
    ["--word=sesamy", { message: "t: invalid value for '--word'", suggestion: null }],
    ["--pni=12", { message: "t: unrecognized option '--pni'\nDid you mean '--pin'?" }],
    [
      "--pa=1 --p=12",
      { message: "t: option '--p' is ambiguous; possibilities: '--pin' '--pass' '--plain'" },
    ],
    [
      "--pass --pin",
      { message: "t: option '--pass' requires an argument, but '***' is an option" },
    ],
    ["--plain=no", { code: "check", message: "t: no: *** ***" }],
    ["--plain=no --pass=hunter77", { message: "t: no: *** ***" }],
  ],
  { PIN: "77" },
);
lines(
  "a secret variable",
  secrets,
  [["", { message: "t: invalid value for '$PIN': expected an integer" }]],
  { PIN: "12x" },
);

const masked = {
  options: {
    a: { ...string, secret: true },
    b: { ...string, secret: true },
    on: { ...flag, secret: true, default: true },
    plain: { ...string, default: "true" },
  },
  check: ({ options }) => (options.a ? `${Object.values(options)}` : 1),
};
lines("only secrets are masked, each whole", masked, [
  ["--a=x --b=xyz --on", { message: "t: ***,***,true,true" }],
  ["", { kind: "ok" }],
]);

test("a UsageError has its name", () => {
  assert.deepEqual(
    [UsageError.name, String(new UsageError("no"))],
    ["UsageError", "UsageError: no"],
  );
});

const echoing = {
  options: { n: { type: "integer", env: "N" }, say: string },
  check({ options }) {
    throw new UsageError(`\x1b[1mno\n${options.say}`);
  },
};
lines("control characters", echoing, [
  ["'--\x1b[2J'", { message: "t: unrecognized option '--\\x1b[2J'", option: "--\x1b[2J" }],
  ["'-\x07'", { message: "t: invalid option -- '\\x07'" }],
  ["'a\r\n\t\x7f\x9b'", { message: "t: extra operand 'a\\r\\n\\t\\x7f\\x9b'" }],
  ["--say '\x08'", { code: "check", message: "t: \x1b[1mno\n\\x08" }],
]);
lines(
  "in a variable",
  echoing,
  [["", { message: "t: invalid value '\\x1b' for '$N': expected an integer" }]],
  { N: "\x1b" },
);

const numbers = { type: "integer", multiple: true, separator: "," };
lines(
  "an empty value with a separator",
  {
    options: {
      tags: { ...string, multiple: true, separator: ",", default: ["a"], env: "TAGS" },
      ports: { ...numbers, required: true },
      sizes: { ...numbers, minCount: 1, default: [1] },
    },
  },
  [
    ["--tags= --ports ''", { tags: [], ports: [], given: [] }],
    ["--tags=a --tags= --tags=b, --ports=1", { tags: ["a", "b", ""] }],
    ["--ports=1,", { code: "invalid-value" }],
    ["--ports=1 --sizes=", { code: "too-few-values" }],
  ],
  { TAGS: "b" },
);

const hidden = { ...flag, hidden: true };
lines(
  "hidden options",
  { options: { color: flag, colossus: hidden, column: flag, debug: hidden, deep: hidden } },
  [
    ["--col", { message: "t: option '--col' is ambiguous; possibilities: '--color' '--column'" }],
    ["--de=1", { code: "unknown-option", message: "t: unrecognized option '--de=1'" }],
    ["--deb", { debug: true }],
  ],
);

lines(
  "names with dashes",
  { options: { "a-b": hidden, "a-c": hidden, "x-y": flag, k: flag }, spelling: { longOnly: true } },
  [
    ["-a", { message: "t: unrecognized option '-a'" }],
    ["-a-b=1", { option: "--a-b" }],
    ["--x-z", { suggestion: "--x-y" }],
    ["-K", { suggestion: null }],
  ],
);

test("parse prints nothing", () => {
  const { write } = process.stderr;
  process.stderr.write = assert.fail;
  try {
    assert.equal(
      command({ name: "t", options: { aa: hidden, ab: hidden } }).parse(["t", "--a"]).code,
      "unknown-option",
    );
  } finally {
    process.stderr.write = write;
  }
});

const styled = {
  options: {
    verbose: { ...flag, short: "v" },
    output: { ...string, short: "o" },
    color: { ...string, implied: "yes" },
    "a:b": string,
  },
  optionalFromNextWord: true,
  commands: {
    add: {
      options: { force: { ...flag, short: "f" }, pair: { ...string, arity: 2 } },
      operands: words,
    },
  },
};
lines("abbreviations", { ...styled, abbreviations: false }, [
  ["--verbose --output=a:b add -f", { verbose: true, output: "a:b", force: true }],
  ["--verb", { message: "t: unrecognized option '--verb'\nDid you mean '--verbose'?" }],
  ["--a:b=cd add", { "a:b": "cd" }],
  ["--color x add", { color: "x" }],
  ["--=x", { code: "unknown-option" }],
]);
lines("the Windows spelling", { ...styled, spelling: { style: "windows" } }, [
  [
    "/V /o /f add /FORCE /var/log /pair /v /f",
    { verbose: true, output: "/f", force: true, words: ["/var/log"], pair: ["/v", "/f"] },
  ],
  ["/color /v add -- /f", { color: "yes", verbose: true, words: ["/f"] }],
  ["/ouput:x", { message: "t: unrecognized option '/ouput:x'\nDid you mean '--output'?" }],
  ["/force add", { code: "unknown-option" }],
  ["add /?", { kind: "help" }],
]);
lines("in full", { ...styled, spelling: { style: "windows" }, abbreviations: false }, [
  ["/OUTPUT:x add", { output: "x" }],
  ["/out:x", { code: "unknown-option" }],
  ["/?", { kind: "help" }],
]);
lines("not strict", { ...styled, spelling: { style: "equals", strict: false } }, [
  ["-o=a add", { output: "a" }],
  ["-oa add", { output: "a" }],
]);
lines("longOnly", { ...styled, spelling: { longOnly: true } }, [
  ["-verbose -out x add -f", { verbose: true, output: "x", force: true }],
  ["-output", { code: "missing-argument", option: "--output" }],
]);

test.run();
