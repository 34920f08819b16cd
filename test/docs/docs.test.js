import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { transformSync } from "esbuild";
import { splitWords, toGnu } from "getopt-long/argv";
import { bash, behaviour, folder, node, root, run, typeErrors, withPrograms } from "../helpers.js";
import { blocksOf, read, tableOf } from "./markdown.js";

const test = behaviour("the manual");
const pages = ["README.md", ...readdirSync(`${root}docs`).map((name) => `docs/${name}`)].filter(
  (name) => name.endsWith(".md"),
);
const env = withPrograms(JSON.parse(read("package.json")).bin);

/** Matches a table of C beside TypeScript, with the transcript after it that both must give. */
const pairs = /^<table>[^]*?<\/table>\n\n```console[^]*?^```$/gm;

/** Runs each line after "$ ", and compares what it prints with the lines that follow it. */
function checkConsole(text, cwd, variables) {
  for (const step of text.split(/^\$ /m).slice(1)) {
    const [line] = step.split("\n");
    assert.equal(
      `${line}\n${bash(`exec 2>&1; ${line}`, [], { cwd, env: variables }).stdout}`,
      step,
    );
  }
}

function checkTypes(text, cwd) {
  writeFileSync(join(cwd, "block.ts"), text);
  assert.equal(
    typeErrors("typescript", ["block.ts"], cwd, { types: ["node"], skipLibCheck: true }),
    "",
  );
}

const toJavaScript = (text) => transformSync(text, { loader: "ts" }).code;

/** Runs a block, with each `expression; // → value` turned into an assertion. */
function checkResults(text, cwd) {
  const asserted = text.replace(/^(.*); \/\/ → (.*)$/gm, "assert.deepEqual($1, $2);");
  assert.ok(!asserted.includes("→"));
  writeFileSync(
    join(cwd, "block.js"),
    toJavaScript(`import assert from "node:assert/strict";${asserted}`),
  );
  assert.deepEqual(node(["block.js"], { cwd }), { stdout: "", stderr: "", status: 0 });
}

/** Checks the blocks in order, in one folder, so that a block can use the files of earlier ones. */
function checkPage(page) {
  const cwd = folder({}, { inProject: true });
  cpSync(`${root}docs/examples`, join(cwd, "docs/examples"), { recursive: true });
  for (const { language, text } of blocksOf(read(page).replace(pairs, ""))) {
    const [comment, file] = /^(?:\/\/|#) (\S+\.(?:js|sh|c))\n/m.exec(text) ?? [];
    if (language === "ts") checkTypes(text, cwd);
    if (language === "console") checkConsole(text, cwd, env);
    else if (file?.startsWith("docs/")) assert.equal(text.replace(comment, ""), read(file));
    else if (file) writeFileSync(join(cwd, file), text);
    else if (language === "js" || language === "ts") checkResults(text, cwd);
  }
}

/** What a page needs if it has an example that starts in this way. */
const needsOfExample = {
  "$ getopt-compare": ["glibc"],
  "$ getopt-compare --cc musl-gcc": ["musl-gcc"],
  "$ getopt-port": ["coreutils", "glibc"],
};

for (const page of pages) {
  const starts = Object.keys(needsOfExample).filter((start) => read(page).includes(start));
  const needs = starts.flatMap((start) => needsOfExample[start]);
  test.needs("bash", ...needs)(`the examples in ${page}`, () => checkPage(page));
}

test.needs("bash", "glibc")("the porting guide's C and TypeScript both give its output", () => {
  const prelude = 'import { GetOpt, mainArgv } from "getopt-long"; const argv = mainArgv();';
  const found = read("docs/porting.md").match(pairs);
  assert.equal(found.length, 4);
  const headers = ["getopt", "stdio", "stdlib"].map((name) => `#include <${name}.h>\n`).join("");
  for (const pair of found) {
    const [c, ts, transcript] = blocksOf(pair).map(({ text }) => text);
    const source = `${headers}int main(int argc, char **argv) { setbuf(stdout, NULL); ${c} }`;
    const cwd = folder({ "prog.c": source }, { inProject: true });
    const inPath = { PATH: `${cwd}:${process.env.PATH}` };
    assert.equal(run("cc", ["-o", "prog", "prog.c"], { cwd }).stderr, "");
    checkConsole(transcript, cwd, inPath);

    checkTypes(prelude + ts, cwd);
    writeFileSync(join(cwd, "prog"), `#!/usr/bin/env node\n${toJavaScript(prelude + ts)}`);
    checkConsole(transcript, cwd, inPath);
  }
});

test("the porting guide's traps are real, and its cures work", () => {
  const cure = (start) =>
    new RegExp(`^\\| \`${start}.*?\\| \`(.*?)\``, "m").exec(read("docs/porting.md"))[1];
  const holds = (code, c) => runInNewContext(code, { c, g: { optopt: c } });
  for (const [start, trap, misled, rightly] of [
    ["'0' <= c", '"0" <= c && c <= "9"', 1, "1"],
    ["c >= 0", "c >= 0", "v", 0],
    ["isprint", "g.optopt >= 32", "z", undefined],
  ]) {
    assert.notEqual(holds(trap, misled), holds(cure(start), misled));
    assert.equal(holds(cure(start), rightly), rightly !== undefined);
  }
});

test("the table of spellings", () => {
  const table = [{ name: "output", has_arg: 1 }, { name: "help" }];
  const rows = [...read("docs/argv.md").matchAll(/^\| `(.*?)` +\| `(.*)` +\| `(.*)` +\|$/gm)];
  assert.ok(rows.length >= 10);
  for (const [, styleText, spellings, gnu] of rows) {
    const style = JSON.parse(styleText.replace(/(\w+):/g, '"$1":'));
    for (const typed of spellings.split("`, `")) {
      assert.deepEqual(
        toGnu(splitWords(`p ${typed}`), "vqo:", table, { style }),
        splitWords(`p ${gnu}`),
      );
    }
  }
});

test("each text's doc comment shows its default", () => {
  const found = [...read("src/command/texts.ts").matchAll(/^(.*)\n {2}\w+: "(.*)",$/gm)];
  assert.ok(found.length > 50);
  for (const [, comment, text] of found)
    assert.ok(comment.includes(text ? `\`${text}\`` : "GNU's"), text);
});

test("the README lists every page", () => {
  const [, ...rows] = tableOf("README.md", "Manual");
  const listed = rows.map(([link]) => /\((.*)\)/.exec(link)[1]);
  assert.deepEqual(["README.md", ...listed.sort()], pages);
});

test("every link leads somewhere", () => {
  for (const page of pages) {
    for (const [link, file, anchor] of read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      assert.ok(existsSync(join(root, target)), link);
      if (!anchor) continue;
      const headings = read(target)
        .toLowerCase()
        .match(/(?<=^#+ ).*/gm);
      assert.ok(
        headings.some((text) => text.replace(/[^\w -]/g, "").replaceAll(" ", "-") === anchor),
        link,
      );
    }
  }
});

test.needs("bash")("the shell script and its replacement print the same", () => {
  const args = ["-n", "2", "a b", "--sh", "--", "-x"];
  const settings = { env: { ...env, GREETING: "Hi" } };
  const outcome = run("sh", ["docs/examples/greet.sh", ...args], settings);
  assert.equal(outcome.stdout, "HI, A B!\nHI, A B!\nHI, -X!\nHI, -X!\n");
  assert.deepEqual(node(["docs/examples/greet.js", ...args], settings), outcome);
});

test.run();
