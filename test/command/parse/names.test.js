// Long names that a user is not told of: those of hidden options, and the split plurals of kebabCase.
import assert from "node:assert/strict";
import { command } from "getopt-long/command";
import { behaviour } from "../../helpers.js";
import { linesFor, pressTab } from "../helpers.js";

const test = behaviour("command: hidden and unlisted names");
const lines = linesFor(test);
const flag = { type: "flag" };
const string = { type: "string" };
const hidden = { ...flag, hidden: true };

const options = { force: hidden, forge: hidden, form: hidden, format: string };
lines("a hidden option causes no ambiguity", { options }, [
  ["--for x", { format: "x", force: false }],
  ["--f=x", { format: "x" }],
  ["--for", { message: "t: option '--format' requires an argument" }],
  ["--forc", { force: true }],
  ["--form", { form: true, format: undefined }],
]);
lines("with one dash", { options, spelling: { longOnly: true } }, [["-for x", { format: "x" }]]);
lines("in another spelling", { options, spelling: { style: "windows" } }, [
  ["/FOR:x", { format: "x" }],
]);
lines(
  "for a default command",
  {
    options: { force: hidden, forge: hidden },
    defaultCommand: "go",
    commands: { go: { options: { format: string } } },
  },
  [["--for x", { command: "go", format: "x" }]],
);
lines(
  "what could be meant for a hidden secret stays hidden",
  { options: { token: { ...string, hidden: true, secret: true }, top: { type: "integer" } } },
  [["--to s3cr3t", { message: "t: invalid value '***' for '--top': expected an integer" }]],
);

for (const [key, name, splitName = name] of [
  ["userIDs", "user-ids", "user-i-ds"],
  ["allowedURLs", "allowed-urls", "allowed-ur-ls"],
  ["URLsToFetch", "urls-to-fetch", "ur-ls-to-fetch"],
  ["rootCAsFile", "root-cas-file", "root-c-as-file"],
  ["listRESTAPIs", "list-restapis", "list-restap-is"],
  ["maxCPUs2", "max-cpus2", "max-cp-us2"],
  ["treatXMLAsText", "treat-xml-as-text"],
  ["assumeDNSIsUp", "assume-dns-is-up"],
  ["maxCPUUsage", "max-cpu-usage"],
  ["saveAs", "save-as"],
]) {
  test(`kebabCase makes --${name} of ${key}`, () => {
    const tool = command({ name: "t", kebabCase: true, options: { [key]: string } });
    const parse = (words, env) => tool.parse(["t", ...words], { env });
    assert.equal(parse([`--${name}=x`]).options[key], "x");
    assert.equal(parse([`--${splitName}=x`]).options[key], "x");
    assert.ok(tool.help().includes(`  --${name}=${name.toUpperCase().replaceAll("-", "_")}\n`));
    assert.deepEqual(pressTab(parse, [], `--${name[0]}`), [`--${name}`]);
  });
}

const plurals = {
  kebabCase: true,
  options: { userIDs: { ...flag, negatable: true }, userName: string },
};
lines("a split plural", plurals, [
  ["--user-i-ds --no-user-i-ds", { userIDs: false }],
  ["--user-i", { userIDs: true }],
  ["--user-i-", { userIDs: true }],
  [
    "--user",
    { message: "t: option '--user' is ambiguous; possibilities: '--user-ids' '--user-name'" },
  ],
  ["--user-i-dz", { suggestion: "--user-ids" }],
]);
lines("typed in full", { ...plurals, abbreviations: false }, [["--user-i-ds", { userIDs: true }]]);
lines("with one dash", { ...plurals, spelling: { longOnly: true } }, [
  ["-user-i", { userIDs: true }],
]);
lines("of a secret", { kebabCase: true, options: { keyIDs: { ...string, secret: true } } }, [
  ["--key-i-dss3cr3t", { message: "t: unrecognized option '--key-i-ds***'" }],
]);

lines(
  "the whole plural is an alias already",
  { kebabCase: true, options: { userIDs: { ...string, aliases: ["user-ids"], required: true } } },
  [
    ["--user-i-ds=a", { userIDs: "a" }],
    ["", { message: "t: option '--user-ids' is required" }],
  ],
);
lines(
  "the whole plural is another option's name",
  {
    kebabCase: true,
    options: { userIDs: string, userIds: string, jobIds: string },
    commands: { go: { options: { jobIDs: string } } },
  },
  [
    ["go --user-i-ds=a --user-ids=b", { userIDs: "a", userIds: "b" }],
    ["go --job-i-ds=a --job-ids=b", { jobIDs: "a", jobIds: "b" }],
  ],
);

test.run();
