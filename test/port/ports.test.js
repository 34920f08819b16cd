// `npm run ports` judges getopt-port, so each of its judges must be able to fail.
import assert from "node:assert/strict";
import { countCases } from "../../scripts/ports/cases.js";
import { judgePlain, reportPlain } from "../../scripts/ports/plain.js";
import { runProgram } from "../../scripts/ports/run.js";
import { indexOfScan, reportTables } from "../../scripts/ports/table.js";
import { judgeTranslated, reportTranslated } from "../../scripts/ports/translated.js";
import { behaviour } from "../helpers.js";
import { cProgram, portFiles } from "./helpers.js";

const test = behaviour("npm run ports");
const onLinux = test.needs("linux", "coreutils");

/** An installed program, as the judges are given it. */
async function installed(name) {
  return { name, isQuiet: false, bad: await runProgram(`/bin/${name}`, "-~") };
}

const mark = "// The status is only a placeholder.\n";
const twoScans = `export function zeta(argv) { process.exit(1); }
export function alpha(argv) { process.exit(argv.join() === "ls,-~" ? 2 : 3); }`;
const notHad = "not judged, since the program's own status cannot be had";

// After a bad option, cat ends with 1 and ls with 2. true reads no options.
for (const [verdict, hasFailed, name, module, scanIndex = 0] of [
  ["right", false, "cat", "process.exit(1);"],
  ["wrong, with the placeholder's mark", false, "cat", `${mark}process.exit(2);`],
  ["WRONG IN SILENCE", true, "cat", "process.exit(2);"],
  ["WRONG IN SILENCE", true, "cat", `const placeholder = 0;`],
  ["CRASHES", true, "cat", `${mark}throw new Error();`],
  ["no module", false, "cat", ""],
  ["right", false, "ls", twoScans, 1],
  ["WRONG IN SILENCE", true, "ls", twoScans, 0],
  [notHad, false, "true", "process.exit(1);"],
]) {
  onLinux(`a plain port of ${name} is ${verdict}: ${JSON.stringify(module)}`, async () => {
    const result = await judgePlain(
      { stdout: module, stderr: "" },
      scanIndex,
      await installed(name),
    );
    assert.equal(result.verdict, verdict);
    assert.equal(reportPlain([{ name, ...result }]).hasFailed, hasFailed);
  });
}

/** A program that prints two lines of help, and ends with 1 after a bad option. */
const tool = {
  name: "tool",
  isQuiet: false,
  help: { stdout: "one\n\ntwo\n", stderr: "", status: 0 },
  bad: { stdout: "", stderr: "bad -~\n", status: 1 },
};
const printsHelp = 'console.log("one\\n\\ntwo");';
const fails = 'console.error("bad -~"); process.exit(1);';
const todo = 'console.error("tool: not ported yet: tool.c:1");';

for (const [onHelp, onBad, verdict, printedLines, faults] of [
  [printsHelp, fails, "right", 2, []],
  [`${todo} console.log("one\\none");`, todo, "wrong", 1, []],
  ['console.error("one\\n\\ntwo");', fails, "right", 0, ["DIFFERENT IN SILENCE on --help"]],
  [printsHelp, 'console.error("bad -~");', "wrong", 2, ["DIFFERENT IN SILENCE on -~"]],
  [printsHelp, `${todo} throw new Error();`, "wrong, since the port crashes", 2, ["CRASHES on -~"]],
]) {
  onLinux(`a translated port is judged: ${onHelp} ${onBad}`, async () => {
    const module = `if (process.argv[2] === "--help") { ${onHelp} } else { ${onBad} }`;
    const result = await judgeTranslated({ stdout: module }, tool);
    assert.deepEqual(
      [result.verdict, result.printedLines, result.helpLines, result.faults],
      [verdict, printedLines, 2, faults],
    );
    assert.equal(reportTranslated([{ name: "tool.c", ...result }]).hasFailed, faults.length > 0);
  });
}

test("a program with no translated port counts against both shares", async () => {
  const result = await judgeTranslated({ stdout: "" }, tool);
  const { lines } = reportTranslated([{ name: "tool.c", ...result }]);
  assert.ok(lines.includes("the status after a bad option is right for 0 of 1 (0%)"), lines);
  assert.ok(lines.includes("lines of --help that are printed: 0 of 2 (0%)"), lines);
});

onLinux("the scans of a real module are called by their place in the file", async () => {
  const top = `int zeta(int argc, char **argv) { while (getopt(argc, argv, "~") != -1); }`;
  const loop = `int c; while ((c = getopt(argc, argv, "a")) != -1) if (c == '?') exit(2);`;
  const { js, json } = portFiles({ "ls.c": cProgram(top, loop) });
  const scans = json.trim().split("\n").map(JSON.parse);
  const scanIndex = indexOfScan(scans, { optstring: "a" });
  const { verdict } = await judgePlain(
    { stdout: js, stderr: "" },
    scanIndex,
    await installed("ls"),
  );
  assert.deepEqual([scanIndex, verdict], [1, "right"]);
});

test("the shares leave out a program whose status cannot be had, and count a refusal", () => {
  const { lines } = reportPlain([
    { name: "a.c", verdict: "right", hasWarning: true },
    { name: "b.c", verdict: "right", hasWarning: false },
    { name: "c.c", verdict: "no module", hasWarning: false },
    { name: "d.c", verdict: notHad, hasWarning: false },
  ]);
  assert.deepEqual(lines, [
    "the status after a bad option is right for 2 of 3 (66%)",
    "right (2)",
    "no module (1): c.c",
    `${notHad} (1): d.c`,
    "files with a warning, 1 of 4 (25%): a.c",
  ]);
});

test("the tables fail if one differs in silence, or none is compared", () => {
  const fails = (verdict) => reportTables([{ name: "a.c", verdict }]).hasFailed;
  assert.deepEqual(["exact", "DIFFERENT IN SILENCE", "not compared"].map(fails), [
    false,
    true,
    true,
  ]);
});

test("only the cases of the scan's own switch are counted", () => {
  const module = `switch (x) { case 1: todo("p.c:1"); }
    while ((c = g.getNextOpt()) !== -1) {
      switch (c) {
        case "a": case "b": puts('todo("text");'); break; // todo("comment");
        case "c": switch (x) { case 1: break; case 2: todo("p.c:2"); } break;
        default: fail();
      }
    }`;
  assert.deepEqual(countCases(module), { cases: 3, wholeCases: 2 });
});

test.run();
