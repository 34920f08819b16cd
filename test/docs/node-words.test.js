// Checks the manual's table of the words that Node takes, against the Node that runs this test.
import assert from "node:assert/strict";
import { chmodSync } from "node:fs";
import { behaviour, folder, node, run, script } from "../helpers.js";
import { tableOf } from "./markdown.js";

const test = behaviour("the words that Node takes");
const [, ...rows] = tableOf("docs/shell.md", "Words that Node takes");
const major = process.versions.node.split(".")[0];
const measuredMajors = rows.flatMap(([, majors]) => majors.split(", "));

const config = JSON.stringify({ nodeOptions: { require: ["./preload.cjs"] } });
const cwd = folder({
  "tool.cjs": "",
  "preload.cjs": 'console.log("preloaded");',
  "node.config.json": config,
  env: "NODE_OPTIONS=--require=./preload.cjs",
});
const runsPreload = (...args) =>
  node(args, { cwd, env: { NODE_OPTIONS: undefined } }).stdout === "preloaded\n";

// The table claims nothing about any other Node.
for (const [cell, majors, stoppedByDashes] of measuredMajors.includes(major) ? rows : []) {
  test(cell, () => {
    const file = cell.includes("--env-file") ? "env" : "node.config.json";
    const word = cell.replaceAll("`", "").replace("FILE", file);
    const isTaken = majors.split(", ").includes(major);
    assert.equal(runsPreload("tool.cjs", word), isTaken);
    assert.equal(runsPreload("tool.cjs", ...word.split("=")), isTaken);
    assert.equal(runsPreload("--", "tool.cjs", word), isTaken && stoppedByDashes === "no");
  });
}

test.needs("coreutils")("a first line with env -S node -- keeps --env-file from Node", () => {
  const tool = script("#!/usr/bin/env -S node --\nconsole.log(process.argv[2]);");
  chmodSync(tool, 0o755);
  assert.equal(run(tool, ["--env-file=absent"]).stdout, "--env-file=absent\n");
});

test.run();
