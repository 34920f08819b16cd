// `getopt-port --translate` on programs that were written to trip it. The compiled program is the
// judge. The promise is that a port does what the C does, or first says "not ported yet".
// test/port/random/translation.test.js has the same checks on random programs.
//
// ONLY=TITLE prints the source and the port of that program, if it fails.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { translateSource } from "../../../build/port.js";
import { netbsdCompiler } from "../../../scripts/netbsd.js";
import { behaviour, folder, typeErrors } from "../../helpers.js";
import { difference } from "../random/evidence.js";
import { brokenPromise, isSame, todosWithoutReason } from "../random/promise.js";
import { withoutTodos, wrongWarning } from "../random/promise.js";
import { runAlone, runC } from "../random/run-c.js";
import { loadPort, settings } from "../random/run-port.js";
import { filledIn, sourceOf } from "./helpers.js";
import { bsd, dependent, finished, idle, partial, reasons, whole } from "./programs/index.js";
import { globals, usualLines } from "./programs/index.js";

const test = behaviour("getopt-port --translate");
const cwd = folder({}, { inProject: true });
/** Only the compiler is told of this folder, so getopt-port cannot find the headers in it. */
const hiddenFolder = folder();
let programCount = 0;

/** Writes the source of a table's programs. Each is given the `check` that its port must pass. */
function writePrograms(table, check, dialect = "gnu") {
  return Object.entries(table).map(([title, program]) => {
    const name = `p${programCount++}`;
    const [file, text] = [name + (program.suffix ?? ".c"), sourceOf(program, `${name}.h`)];
    writeFileSync(join(cwd, file), text);
    if (program.hidden) writeFileSync(join(hiddenFolder, `${name}.h`), `${program.hidden}\n`);
    return { lines: usualLines, ...program, title, name, file, text, globals, dialect, check };
  });
}

/** Gives each program the `outcomes` of its lines. */
function compile(programs, flags) {
  const isAlone = (program) => program.flags || program.suffix;
  const together = programs.filter((program) => !isAlone(program));
  const outcomes = runC(together, cwd, ["-I", hiddenFolder, ...flags]);
  together.forEach((program, nth) => (program.outcomes = outcomes[nth]));
  for (const one of programs.filter(isAlone)) one.outcomes = runAlone(one, cwd, one.flags);
}

/** The last test checks the types of all these ports at once, since tsc is slow to start. */
const typedFiles = [];

/** Writes a program's ports, and gives the typed translation. */
function translate(program) {
  const { name, file, dialect } = program;
  const port = (isTyped) => translateSource(join(cwd, file), { ...settings, dialect }, isTyped);
  const translation = port(true);
  writeFileSync(join(cwd, `${name}.ts`), translation.module);
  writeFileSync(join(cwd, `${name}.js`), filledIn(port(false).module, program));
  typedFiles.push(`${name}.ts`);
  return translation;
}

/** The first line on which `faultOf(theirs, ours)` finds a fault, in words. */
function faultOnLines({ name, lines, outcomes }, faultOf) {
  const runPort = loadPort(join(cwd, `${name}.js`));
  for (const [nth, line] of lines.entries()) {
    const [theirs, ours] = [outcomes[nth], runPort(line)];
    const fault = faultOf(theirs, ours);
    if (fault) return `${fault}\n${difference(line, theirs, ours)}`;
  }
  return undefined;
}

const differs = (theirs, ours) => (isSame(theirs, ours) ? undefined : "the port differs");

// Each check gives a fault in words, or undefined. programs/index.js says what each table requires.

function checkWhole(program, translation) {
  if (translation.todoCount > 0) return `there is a todo: ${/todo\(".*/.exec(translation.module)}`;
  return faultOnLines(program, differs) ?? wrongWarning(translation, {});
}

function checkPartial(program) {
  return faultOnLines(program, (theirs, ours) => {
    const isRejected = theirs.stderr.includes("invalid option") && theirs.status !== 0;
    if (isRejected && ours.status === 0) return "a bad option ends with status 0";
    return brokenPromise(theirs, ours);
  });
}

function checkReason(program, { module }) {
  const given = module.match(/\btodo\(".*/g) ?? [];
  const isGiven = given.some((line) => line.includes(program.title));
  return isGiven ? checkPartial(program) : `the reason is not among these: ${given.join("\n")}`;
}

function checkIdle(program, { todoCount }) {
  if (todoCount === 0) return "there is no todo";
  return faultOnLines(program, (theirs, ours) => differs(theirs, withoutTodos(ours)));
}

function checkFinished(program, { todoCount }) {
  const places = Object.keys(program.standIns ?? {}).length + (program.todos?.length ?? 0);
  if (todoCount !== places) return `there are ${todoCount} places to write, and not ${places}`;
  return faultOnLines(program, differs);
}

function checkDependent(program, translation) {
  // A port that has a todo, and is right until then, needs no warning about the macro.
  const admitsTodo = translation.todoCount > 0 && !checkPartial(program);
  return admitsTodo ? undefined : wrongWarning(translation, { unknownMacros: [program.title] });
}

/**
 * Adds a test that compiles the programs, and then one for each. The flags come from a function,
 * so that they are worked out only if the machine has what the tests need.
 */
function addTests(needs, programs, flagsOf = () => []) {
  const add = test.needs("linux", "glibc", ...needs);
  add(`${programs.length} programs are compiled`, () => compile(programs, flagsOf()));
  for (const program of programs) {
    add(`${program.title} (${program.dialect})`, () => {
      const translation = translate(program);
      const fault = program.check(program, translation);
      if (fault && process.env.ONLY === program.title)
        console.log(program.text, translation.module);
      assert.equal(fault, undefined);
      assert.deepEqual(todosWithoutReason(translation.module), []);
    });
  }
}

addTests(
  ["c++"],
  [
    ...writePrograms(whole, checkWhole),
    ...writePrograms(partial, checkPartial),
    ...writePrograms(reasons, checkReason),
    ...writePrograms(idle, checkIdle),
    ...writePrograms(finished, checkFinished),
    ...writePrograms(dependent, checkDependent),
  ],
);
addTests(["netbsd", "libbsd"], writePrograms(bsd, checkWhole, "bsd"), () => [
  ...netbsdCompiler().slice(1),
  "-lbsd",
]);

test.needs(
  "linux",
  "glibc",
  "c++",
)("the types of every port hold, with Node's and without", () => {
  const options = { lib: ["es2022", "dom"], skipLibCheck: true };
  const strippable = { types: ["node"], erasableSyntaxOnly: true, verbatimModuleSyntax: true };
  assert.equal(typeErrors("typescript", typedFiles, cwd, { ...options, ...strippable }), "");
  assert.equal(typeErrors("typescript-5.4", typedFiles, cwd, options), "");
});

test.run();
