// Runs the examples of every page, and checks the links and the tables that the code must match.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { splitWords, toGnu } from "getopt-long/argv";
import { comparePrograms } from "../../build/conformance.js";
import { behaviour, folder, root, withPrograms } from "../helpers.js";
import { checkConsole, checkResults, checkTypes, sideBySide } from "./blocks.js";
import { blocksOf, read, tableOf } from "./markdown.js";

const test = behaviour("the manual");
const docsPages = readdirSync(`${root}docs`).filter((name) => name.endsWith(".md"));
const pages = ["README.md", ...docsPages.map((name) => `docs/${name}`).sort()];
const env = withPrograms(JSON.parse(read("package.json")).bin);

/** A page's blocks, without those that porting.test.js checks. */
const examplesOf = (page) => blocksOf(read(page).replace(sideBySide, ""));

/** Checks the blocks in order, in one folder, so that a block can use the files of earlier ones. */
function checkPage(page) {
  const cwd = folder({}, { inProject: true });
  cpSync(`${root}docs/examples`, join(cwd, "docs/examples"), { recursive: true });
  for (const { language, text } of examplesOf(page)) {
    const [comment, file] = /^(?:\/\/|#) (\S+\.(?:js|sh|c))\n/m.exec(text) ?? [];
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

test("the examples in TypeScript have no type errors", () => {
  const files = pages.flatMap((page) =>
    examplesOf(page)
      .filter(({ language }) => language === "ts")
      .map(({ text }, nth) => [`${page}.${nth + 1}.ts`, text]),
  );
  assert.ok(files.length > 0);
  checkTypes(Object.fromEntries(files));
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
  for (const [, comment, text] of found) {
    assert.ok(comment.includes(text ? `\`${text}\`` : "GNU's"), text);
  }
});

test("the README lists every page", () => {
  const [, ...rows] = tableOf("README.md", "Manual");
  const listed = rows.map(([link]) => /\((.*)\)/.exec(link)[1]);
  assert.deepEqual(["README.md", ...listed.sort()], pages);
});

/** The names by which a link reaches the page's headings, as GitHub makes them. */
function anchorsOf(page) {
  const headings = read(page).match(/(?<=^#+ ).*/gm);
  const anchorOf = (heading) => heading.replace(/[^\w -]/g, "").replaceAll(" ", "-");
  return headings.map((heading) => anchorOf(heading.toLowerCase()));
}

test("every link leads somewhere", () => {
  for (const page of pages) {
    for (const [link, file, anchor] of read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)) {
      const target = file ? join(dirname(page), file) : page;
      assert.ok(existsSync(join(root, target)), `${page}: ${link}`);
      if (anchor) assert.ok(anchorsOf(target).includes(anchor), `${page}: ${link}`);
    }
  }
});

test.needs("bash")("the shell script and its replacement print the same", async () => {
  const from = ["sh", `${root}docs/examples/greet.sh`];
  const to = [process.execPath, `${root}docs/examples/greet.js`];
  const settings = { from, to, seconds: 60, spawnOptions: { env: { ...env, GREETING: "Hi" } } };
  const report = await comparePrograms(settings, [["-n", "2", "a b", "--sh", "--", "-x"]]);
  assert.deepEqual([report.findings, report.accepted], [[], 1]);
});

test.run();
