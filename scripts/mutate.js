// Usage: npm run mutate [-- PART...]. Runs Stryker on each part, with the tests that bear on it.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";

/** Each part's files under src/, and its tests with the quickest first. */
const parts = {
  core: ["core/*", "members errors departures permutation named-cases bsd launchers process"],
  host: ["host/*", "host launchers command-completion process raw-bytes response-files"],
  spellings: ["argv/{speller,style,to-gnu}", "to-gnu launchers"],
  "response-files": ["argv/response-*", "response-files launchers"],
  words: ["argv/{bytes,sh,windows,words}", "raw-bytes words response-files"],
  parse: [
    "command/parse/*",
    "command-lines command-options command-subcommands command-values command-completion command-declarations command-wrappers",
  ],
};

mkdirSync("reports", { recursive: true });
for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) {
  const name = `reports/${part}`;
  const [sources, tests] = parts[part];
  // Stryker can leave a looping test behind.
  const files = tests
    .split(" ")
    .map((test) => `BAIL=1 timeout -s KILL 60 node test/${test}.test.js`);
  const settings = {
    mutate: [`src/${sources}.ts`],
    buildCommand: "npm run build",
    commandRunner: { command: files.join(" && ") },
    tsconfigFile: "none",
    timeoutMS: 4000,
    concurrency: 2,
    reporters: ["clear-text", "json"],
    clearTextReporter: { reportTests: false },
    jsonReporter: { fileName: `${name}.json` },
  };
  writeFileSync(`${name}.conf.json`, JSON.stringify(settings));
  execFileSync("npx", ["--yes", "@stryker-mutator/core@9", "run", `${name}.conf.json`], {
    stdio: "inherit",
  });
}
