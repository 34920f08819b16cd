// Programs from the registry, and the manual's lines that the long tests run with them.
import assert from "node:assert/strict";
import { join } from "node:path";
import { blocksOf, sectionOf } from "../docs/markdown.js";
import { bash, folder, online } from "../helpers.js";
import { succeed } from "../package/helpers.js";

/** The texts of the blocks in one language, under a heading of a page. */
export function blocksUnder(page, heading, language = "sh") {
  const blocks = blocksOf(sectionOf(page, heading));
  return blocks.filter((block) => block.language === language).map(({ text }) => text);
}

export const lineFor = (start, block) => block.split("\n").find((line) => line.startsWith(start));

/** Runs lines of bash that must succeed, and returns all that they print. */
export function runScript(script, cwd, env) {
  const { stdout, status } = bash(`set -e; exec 2>&1\n${script}`, [], {
    cwd,
    env: { ...online, ...env },
  });
  assert.equal(status, 0, `${script}\n${stdout}`);
  return stdout;
}

/** The package that holds yarn 4. The package "yarn" ends at version 1. */
export const yarn4 = "@yarnpkg/cli-dist@4";

const downloads = new Map();

/** Installs a program from the registry once, and returns the node_modules folder that has it. */
export function download(spec) {
  if (!downloads.has(spec)) {
    // The packages of Node, Bun, Deno and pnpm put their binary in place with an install script.
    const allowScripts = { [spec.replace(/@[^@]*$/, "")]: true };
    const cwd = folder({ "package.json": JSON.stringify({ allowScripts }) });
    succeed(cwd, "npm", "install", "--no-audit", spec);
    downloads.set(spec, join(cwd, "node_modules"));
  }
  return downloads.get(spec);
}

/** An environment with a package's programs, and the newest Node, since npm 12 refuses Node 20. */
export function withProgram(spec) {
  const programs = [spec, "node@latest"].map((one) => join(download(one), ".bin"));
  // pnpm, Bun and yarn would keep each run's copy of the package in the user's home for ever.
  const stores = [
    "XDG_DATA_HOME",
    "BUN_INSTALL_CACHE_DIR",
    "YARN_CACHE_FOLDER",
    "YARN_GLOBAL_FOLDER",
  ];
  return {
    ...Object.fromEntries(stores.map((name) => [name, folder()])),
    // These keep the programs from calling their makers.
    YARN_ENABLE_TELEMETRY: "0",
    DENO_NO_UPDATE_CHECK: "1",
    // Where CI is set, yarn 4 would refuse to write a new project's lock file.
    YARN_ENABLE_IMMUTABLE_INSTALLS: "0",
    ...(spec === "yarn@1" && { YARN_DISABLE_SELF_UPDATE_CHECK: "true" }),
    PATH: [...programs, process.env.PATH].join(":"),
  };
}
