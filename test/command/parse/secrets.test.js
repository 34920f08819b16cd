import assert from "node:assert/strict";
import { splitWords } from "getopt-long/argv";
import { command, UsageError } from "getopt-long/command";
import { behaviour } from "../../helpers.js";
import { linesFor } from "../helpers.js";

const test = behaviour("command: secrets");
const lines = linesFor(test);
const token = { short: "t", type: "string", secret: true };
const verbose = { short: "v", type: "flag" };

/** Each line must fail, and no field of its failure may hold even the start of the secret. */
function hides(title, declaration, failingLines) {
  for (const line of failingLines) {
    test(`${title}: ${line}`, () => {
      const tool = command({ name: "t", ...declaration });
      const outcome = tool.parse(["t", ...splitWords(line)], { env: {} });
      assert.equal(outcome.kind, "error");
      assert.doesNotMatch(JSON.stringify(outcome), /s3|cr3t|-s\b|'s'/i);
    });
  }
}

hides("a subcommand's secret, typed too early", { commands: { login: { options: { token } } } }, [
  "--token=s3cr3t login",
  "--tok=s3cr3t login",
  "-ts3cr3t login",
  "--token s3cr3t login",
]);

hides(
  "another subcommand's secret",
  { commands: { login: { options: { token } }, show: { options: { token: verbose } } } },
  ["show --token s3cr3t", "show --token=s3cr3t"],
);

hides("an optional value in the next word", { options: { token: { ...token, implied: "" } } }, [
  "-t s3cr3t",
  "--token s3cr3t",
  "--token -s3cr3t",
  "--token --s3cr3t",
]);

hides(
  "a forgotten value before the secret",
  {
    options: {
      token,
      user: { type: "string" },
      port: { type: "integer" },
      format: { type: ["tar", "zip"] },
      url: { type: (text) => assert.fail(`${text} is no URL`) },
    },
  },
  [
    "--user --token s3cr3t",
    "--user -t s3cr3t",
    "--port --token=s3cr3t",
    "--port -ts3cr3t",
    "--format --token=s3cr3t",
    "--url --token=s3cr3t",
    "-- --token=s3cr3t",
  ],
);

hides(
  "a secret's word refused as a value",
  { refuseOptionAsValue: true, options: { token, user: { type: "string" } } },
  ["--user --token=s3cr3t", "--user -ts3cr3t"],
);

hides("a mistyped name", { options: { token, topic: { type: "string" }, verbose } }, [
  "--tokn=s3cr3t",
  "--tokens3cr3t",
  "--to=s3cr3t",
  "--TOKEN=s3cr3t",
  "--password=s3cr3t",
  "-zts3cr3t",
]);

hides("the equals spelling", { spelling: { style: "equals" }, options: { token, verbose } }, [
  "-ts3cr3t",
  "-vts3cr3t",
]);

hides(
  "a letter that also starts a long name",
  { spelling: { longOnly: true }, options: { key: token, timeout: { type: "integer" } } },
  ["-t=s3cr3t"],
);

hides("the Windows spelling", { spelling: { style: "windows" }, options: { token } }, [
  "/ts3cr3t",
  "/tokn:s3cr3t",
  "-- /token:s3cr3t",
]);

hides(
  "every word of a secret with an arity",
  { options: { pair: { ...token, arity: 2 }, user: { type: "string" } } },
  ["--user --pair s3cr3t s3cr3t2", "--user --pair=a s3cr3t"],
);

lines(
  "what is not secret stays in the message",
  { options: { token, port: { type: "integer" }, pin: { type: "integer", secret: true } } },
  [
    [
      "--port --token=s3cr3t",
      { message: "t: invalid value '--token=***' for '--port': expected an integer" },
    ],
    ["--token s3cr3t extra", { message: "t: extra operand 'extra'" }],
    ["--token=s3cr3t extra", { message: "t: extra operand 'extra'" }],
    ["--pin 12x", { message: "t: invalid value for '--pin': expected an integer" }],
  ],
);

for (const [secret, complaint, shown] of [
  ["e", "the token has expired", "the token has expired"],
  ["e", "the token 'e' has expired", "the token '***' has expired"],
  ["12", "12 is not 123", "*** is not 123"],
  ["s3cr3t", "Bearers3cr3ts3cr3t!", "Bearer***!"],
  ["a.b", "a.b is not axb", "*** is not axb"],
]) {
  test(`the programmer's text "${complaint}", with the secret ${secret}`, () => {
    const throwing = () => {
      throw new UsageError(complaint);
    };
    for (const check of [() => complaint, throwing]) {
      const tool = command({ name: "t", options: { token: { ...token, env: "TOKEN" } }, check });
      assert.equal(tool.parse(["t", "-t", secret], { env: {} }).message, `t: ${shown}`);
      assert.equal(tool.parse(["t"], { env: { TOKEN: secret } }).message, `t: ${shown}`);
    }
  });
}

lines(
  "a secret's default and variable are masked although the line gives the option",
  {
    options: { token: { ...token, default: "d3fault", env: "TOKEN" } },
    commands: {
      go: {},
      other: { options: { pins: { ...token, multiple: true, default: ["p1n"] } } },
    },
    check: () => "not d3fault, v4riable or p1n",
  },
  [["go -t s3cr3t", { message: "t go: not ***, *** or ***" }]],
  { TOKEN: "v4riable" },
);

test.run();
