// Usage: npm run mutate [-- PART...]
//
// Runs Stryker on the parts of src/ that are listed below. Stryker makes one small change at a time,
// and lists the changes that no test notices. The reports are written to reports/.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";

/** Each part's files under src/, and its folders under test/ with the likeliest to fail first. */
const parts = {
  core: { sources: "core/*", tests: ["core", "host"] },
  host: { sources: "host/*", tests: ["host", "argv", "command/complete"] },
  argv: { sources: "argv/*", tests: ["argv", "command/parse"] },
  declare: {
    sources: "command/declare/*",
    tests: ["command/declare", "command/parse", "command/show", "command/schema"],
  },
  parse: {
    sources: "command/parse/*",
    tests: ["command/parse", "command/properties", "command/complete"],
  },
  complete: {
    sources: "command/complete/*",
    tests: ["command/complete", "command/properties"],
  },
  show: { sources: "command/show/*", tests: ["command/show"] },
  values: {
    sources: "command/{values,conversion,schema/*}",
    tests: ["command/parse", "command/schema", "command/show"],
  },
  libc: { sources: "libc/**/*", tests: ["libc", "host"] },
  port: { sources: "port/**/*", tests: ["port", "port/random"] },
};

function testFilesIn(folder) {
  const names = readdirSync(`test/${folder}`).filter((name) => name.endsWith(".test.js"));
  return names.map((name) => `test/${folder}/${name}`);
}

function mutate(part) {
  const { sources, tests } = parts[part];
  // A change can make a test loop for ever, and Stryker does not always end that process.
  const commands = tests
    .flatMap(testFilesIn)
    .map((file) => `BAIL=1 timeout -s KILL 60 node ${file}`);
  const settings = {
    mutate: [`src/${sources}.ts`],
    buildCommand: "npm run build",
    commandRunner: { command: commands.join(" && ") },
    tsconfigFile: "none",
    timeoutMS: 20000,
    concurrency: 2,
    reporters: ["clear-text", "json"],
    clearTextReporter: { reportTests: false },
    jsonReporter: { fileName: `reports/${part}.json` },
  };
  const settingsFile = `reports/${part}.conf.json`;
  writeFileSync(settingsFile, JSON.stringify(settings));
  const stryker = ["--yes", "@stryker-mutator/core@9", "run", settingsFile];
  execFileSync("npx", stryker, { stdio: "inherit" });
}

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const unknown = wanted.find((part) => !Object.hasOwn(parts, part));
if (unknown !== undefined) {
  console.error(`mutate: no part "${unknown}"; the parts are ${Object.keys(parts).join(", ")}`);
  process.exit(2);
}
mkdirSync("reports", { recursive: true });
for (const part of wanted) mutate(part);
