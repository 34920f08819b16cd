import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { command } from "getopt-long/command";
import { everyField } from "../helpers.js";
import { behaviour, node, root, run } from "../../helpers.js";

const test = behaviour("manual pages");
const read = (path) => readFileSync(root + path, "utf8");
const squeeze = (text) => text.replace(/\s+/g, " ").trim();

/** The page as a terminal shows it. Lint may miss only the date, which would change the bytes. */
function rendered(input, width = 999) {
  assert.match(
    run("mandoc", ["-T", "lint", "-W", "warning"], { input }).stdout,
    /^.*missing date.*\n$/,
  );
  return run("mandoc", ["-T", "utf8", "-O", `width=${width}`], {
    input,
    env: { LC_ALL: "C.UTF-8" },
  }).stdout.replace(/.[\b]/gu, "");
}

test("the snapshot, in any time zone", () => {
  process.env.TZ = "Asia/Tokyo";
  assert.equal(command(everyField).manPage(), read("test/command/show/snapshots/manual.txt"));
  delete process.env.TZ;
});

test.needs("mandoc")("a section is there only if there is something to say", () => {
  const titles = (declaration) =>
    rendered(command(declaration).manPage())
      .match(/^[A-Z ]{4,11}$/gm)
      .join();
  assert.equal(titles({ name: "t" }), "NAME,SYNOPSIS,OPTIONS,EXIT STATUS");
  assert.equal(
    titles(everyField),
    "NAME,SYNOPSIS,DESCRIPTION,OPTIONS,COMMANDS,ENVIRONMENT,EXIT STATUS",
  );
  assert.doesNotMatch(command(everyField).manPage(), /1234|trace|debug/i);
  assert.match(command({ name: "t", errorStatus: 64 }).manPage(), /^\\fB64\\fR$/m);
});

test.needs("mandoc")("a user's text stays text, wherever it stands", () => {
  const text = `.so /etc/passwd\n'br\n\\fBx\\" "q" \`a\` ^~ --b é😀\\\n${"word ".repeat(14)}.SH ${".x ".repeat(40)}`;
  const line = squeeze(text);
  const page = rendered(
    command({
      name: '.t"\\',
      version: text,
      description: text,
      footer: text,
      usage: text,
      options: { x: { type: "string", help: text, value: text, group: text } },
      commands: { ".sub": { description: text } },
    }).manPage(),
  );
  assert.equal(squeeze(page).split(line).length - 1, 8);
});

test.needs("mandoc")("a long indented example stays on one line", () => {
  const example = `  t ${"--exclude '*.o' ".repeat(6)}src`;
  const page = rendered(
    command({ name: "t", footer: `Run:\n${example}\nThat is all.` }).manPage(),
    78,
  );
  assert.match(page, /\n +Run:\n.*\n +That is all\.\n/);
  assert.ok(page.includes(`${example}\n`));
});

test.needs("mandoc")("a long bullet wraps under its text", () => {
  const footer = `Notes:\n  * ${"word ".repeat(15)}\n  * short\n  - ${"word ".repeat(15)}\nEnd.`;
  const page = rendered(command({ name: "t", footer }).manPage(), 78);
  const long = (mark) => ` {9}\\${mark}( word)+\n {10}( word)+\n`;
  assert.match(
    page,
    new RegExp(`^ {7}Notes:\n${long("*")} {9}\\* short\n${long("-")} {7}End`, "m"),
  );
});

test("an example keeps its indent, and a paragraph stays in its list item", () => {
  const example = `  ${"x".repeat(70)}`;
  const help = ` \nRun:\n${example}\nThen rest.\n\n${example}\n `;
  const page = command({ name: "t", options: { x: { type: "flag", help } } }).manPage();
  const unwrapped = `.nf\n\\&${example}\n.fi`;
  assert.ok(page.includes(`x\\fR\nRun:\n${unwrapped}\nThen rest.\n.IP\n${unwrapped}\n.TP`), page);
});

test.needs("mandoc")("long words, control characters and stray empty lines do no harm", () => {
  const word = "w".repeat(90);
  const description = `\n\n \nSee ${word} and ${word}\n\nbe\x07ll\n`;
  const options = { x: { type: "flag", help: "One.\n\nTwo." } };
  const page = rendered(command({ name: "t", description, options, usage: "" }).manPage());
  assert.ok(squeeze(page).includes(`DESCRIPTION See ${word} and ${word} bell OPTIONS`));
  assert.match(page, /^ {7}--x {4}One\.\n\n {14}Two\.$/m);
});

test.needs("mandoc")("a subcommand's section lists all that the subcommand declares", () => {
  const remote = {
    operands: { host: { type: "string", required: true, help: "which host" } },
    options: { fast: { type: "flag", group: "Speed", help: "skip checks" } },
    commands: { add: { description: "add one" } },
  };
  const page = squeeze(rendered(command({ name: "t", commands: { remote } }).manPage()));
  assert.ok(page.includes("add add one HOST which host --fast skip checks"));
});

for (const [name, file] of Object.entries(JSON.parse(read("package.json")).bin)) {
  test.needs("mandoc")(`${name}'s page has every word of its help`, () => {
    assert.ok(JSON.parse(read("package.json")).man.includes(`dist/man/${name}.1`));
    const words = (text) => text.replaceAll(".cjs", "").match(/[\w=-]+/g);
    const page = new Set(words(rendered(read(`dist/man/${name}.1`))));
    const missing = words(node([file, "--help"]).stdout).filter((word) => !page.has(word));
    assert.deepEqual(
      missing.filter((word) => word !== "or"),
      ["Usage", "Example", "Status"],
    );
  });
}

test.run();
