// Usage: npm run mutate [-- PART...]. Runs Stryker on each part, with the tests that bear on it.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";

const parts = {
  core: "members named-cases errors departures permutation bsd launchers process",
  host: "host launchers command-completion raw-bytes process response-files",
  argv: "to-gnu response-files words raw-bytes launchers",
  "command/parse":
    "command-lines command-options command-subcommands command-values command-completion command-declarations command-wrappers",
};

mkdirSync("reports", { recursive: true });
for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)) {
  const name = `reports/${part.replace("/", "-")}`;
  const files = parts[part].split(" ").map((test) => `node test/${test}.test.js`);
  const settings = {
    mutate: [`src/${part}/*.ts`],
    buildCommand: "npm run build",
    commandRunner: { command: files.join(" && ") },
    tsconfigFile: "none",
    timeoutMS: 10_000,
    concurrency: 2,
    incremental: false,
    reporters: ["clear-text", "json"],
    clearTextReporter: { reportTests: false },
    jsonReporter: { fileName: `${name}.json` },
  };
  writeFileSync(`${name}.conf.json`, JSON.stringify(settings));
  execFileSync("npx", ["--yes", "@stryker-mutator/core@9", "run", `${name}.conf.json`], {
    stdio: "inherit",
  });
}
