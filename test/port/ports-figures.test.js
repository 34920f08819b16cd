// The figures that `npm run ports` gives for translated ports. Each must be able to come out badly.
import assert from "node:assert/strict";
import { judgeModule, reportModules } from "../../scripts/ports/modules.js";
import { judgeTranslated, reportTranslated } from "../../scripts/ports/translated.js";
import { behaviour } from "../helpers.js";

const suite = behaviour("npm run ports, on translated ports");
const test = suite.needs("linux");

const answer = { stdout: "out\n", stderr: "bad -~\n", status: 1 };
const says = 'console.error("tool: not ported yet: tool.c:1");';

test("an answer is whole if only the lines of its todos differ", async () => {
  const modules = {
    whole: `${says} console.log("out"); console.error("bad -~"); process.exit(1);`,
    output: `${says} console.error("bad -~"); process.exit(1);`,
    message: `${says} console.log("out"); process.exit(1);`,
    status: `${says} console.log("out"); console.error("bad -~");`,
    refused: "",
  };
  const tool = { name: "tool", help: { ...answer, status: null }, bad: answer };
  const judge = async ([name, stdout]) => ({ name, ...(await judgeTranslated({ stdout }, tool)) });
  const { lines } = reportTranslated(await Promise.all(Object.entries(modules).map(judge)));
  assert.deepEqual(lines.slice(-3), [
    "whole answers to a bad option: 1 of 5 (20%)",
    "not whole (4): output message status refused",
    "whole answers to --help: 0 of 0 (0%)",
  ]);
});

const withTodos = (count) =>
  `export function todo(place: string) {}\n${'todo("p.c:1"); // todo("x")\n'.repeat(count)}`;
const judged = (modules) =>
  Object.entries(modules).map(([name, stdout]) => ({
    name,
    ...judgeModule({ stdout, hasCrashed: name === "crash" }),
  }));

test("a stand-in is one place, and a case that calls it holds no todo", async () => {
  const standIn = `${withTodos(0)} function f() { todo("p.c:2"); }
    declare const g: { getNextOpt(): number };
    for (;;) switch (g.getNextOpt()) { case 1: f(); f(); break; default: todo("p.c:3"); }`;
  assert.deepEqual(await reportModules(judged({ standIn, a: withTodos(9), b: withTodos(0) })), {
    lines: [
      "files with a module: 3 of 3 (100%)",
      "cases that hold no todo: 1 of 2 (50%)",
      "places left to write, at the median: 2",
    ],
    hasFailed: false,
  });
});

test("a crash, a type error, and more todos with --cc each fail", async () => {
  const [one, two] = [withTodos(1), withTodos(2)];
  const before = { crash: "", more: one, fewer: two, lost: one, loose: one, strip: one };
  const after = { crash: "", more: two, fewer: one, lost: "" };
  const wrong = { loose: "export const f = (x) => x;", strip: "export enum E { a }" };
  const { lines, hasFailed } = await reportModules(judged({ ...after, ...wrong }), judged(before));
  assert.deepEqual(
    lines.slice(3).map((line) => line.replace(/\(1,.*/, "")),
    [
      "getopt-port CRASHES OR HANGS (1): crash",
      "MORE TODOS THAN WITHOUT --cc (2): more (1 to 2) lost (1 to no module)",
      "FAILS tsc: loose",
      "FAILS tsc: strip",
    ],
  );
  assert.ok(hasFailed);
});

suite.run();
