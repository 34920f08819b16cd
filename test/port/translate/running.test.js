// Translated ports as real processes: how they are started, and what a fake `process` would hide.
import assert from "node:assert/strict";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { port as getoptPort } from "../../cli/getopt-port/helpers.js";
import { behaviour, folder, node } from "../../helpers.js";
import { assertTypesHold } from "../helpers.js";
import { runAlone } from "../random/run-c.js";
import { filledIn, portOf, sourceOf } from "./helpers.js";
import { dependent, partial, whole } from "./programs/index.js";
import { afterLoop, each, unported } from "./programs/shapes.js";

const test = behaviour("running a translated port");
const withC = test.needs("linux", "glibc");

const plainPortOf = (program) => portOf(program, { isTyped: false });
const inProject = (files) => folder(files, { inProject: true });
const outcome = (stdout, status = 0) => ({ stdout, stderr: "", status });

test("another module can import the operands", () => {
  const port = plainPortOf({ body: each("case 'a': puts(\"a\");") });
  const user = 'import { operands } from "./p.js"; console.log(operands.join());';
  const cwd = inProject({ "p.js": port, "user.js": user });
  assert.deepEqual(node([join(cwd, "user.js"), "x", "-a", "y"]), outcome("a\nx,y\n"));
});

/** A folder with the port of a program that has two scans, and a module that imports it. */
function severalScans() {
  const port = plainPortOf(whole["a second scan"]);
  const user = 'import { parse } from "./two.js"; console.log(parse(["go", "x", "-a"]).join());';
  return inProject({ "two.js": port, "folder/index.js": port, "user.js": user });
}

test.needs("linux")("a port with several scans runs however Node is given its name", () => {
  const cwd = severalScans();
  symlinkSync("two.js", join(cwd, "link"));
  for (const name of ["two.js", "two", "folder", "link"]) {
    assert.deepEqual({ name, ...node([name, "-b"], { cwd }) }, { name, ...outcome("b\n", 9) });
  }
});

test("a port with several scans does not run when it is imported", () => {
  const cwd = severalScans();
  assert.deepEqual(node(["user.js", "-b"], { cwd }), outcome("go\nx\n"));
  assert.deepEqual(node(["-e", 'import("./two.js")', "--", "-b"], { cwd }), outcome(""));
});

for (const [format, file] of [
  ["cjs", "tool.cjs"],
  ["esm", "tool.mjs"],
]) {
  test(`a port with several scans runs when esbuild has bundled it as ${file}`, () => {
    const outfile = join(folder(), file);
    const entryPoints = [join(severalScans(), "two.js")];
    buildSync({ entryPoints, bundle: true, platform: "node", format, outfile, logLevel: "error" });
    assert.deepEqual(node([outfile, "-b"]), outcome("b\n", 9));
  });
}

for (const title of ["an optind that a todo was to work out", "an index that a todo was to set"]) {
  test(`after ${title}, the port ends and points to the todo`, () => {
    const cwd = inProject({ "p.js": plainPortOf(partial[title]) });
    const { stderr, status } = node(["p.js", "-n1"], { cwd, timeout: 20_000 });
    assert.match(stderr, /^(p: .*\n)*p: .*p\.c:\d+.*\n$/);
    assert.ok(status > 0);
  });
}

test("a port goes on past a string that a stand-in was to set", () => {
  const cwd = inProject({ "p.js": plainPortOf(partial["a string that only a todo sets"]) });
  assert.equal(node(["p.js"], { cwd }).status, 0);
});

test("once the todos are written, all that served them can be deleted as one block", () => {
  const program = {
    top: "void usage(void);",
    body: `int n = 0; ${each(`case 'a': ${unported("n", "3")} break; case '?': usage();`)} return n;`,
  };
  const work = { standIns: { usage: "" }, todos: ["n = 3;"] };
  const [typed, plain] = [portOf(program), plainPortOf(program)].map((port) =>
    withoutTodoBlock(filledIn(port, work)),
  );
  assert.doesNotMatch(typed, /todo|not ported/i);
  assertTypesHold([typed]);
  const { stderr, status } = node(["p.js", "-a", "-x"], { cwd: inProject({ "p.js": plain }) });
  assert.deepEqual([stderr, status], ["p: invalid option -- 'x'\n", 3]);
});

/** Deletes from the first paragraph of a module that speaks of todos to the last. */
function withoutTodoBlock(module) {
  const paragraphs = module.split("\n\n");
  const isOfTodos = (paragraph) => /todo/i.test(paragraph);
  const [first, last] = [paragraphs.findIndex(isOfTodos), paragraphs.findLastIndex(isOfTodos)];
  return paragraphs.toSpliced(first, last - first + 1).join("\n\n");
}

/** The command's port of p.c must give what the compiled file gives, byte for byte. */
function assertSameAsC(files, lines, flags = []) {
  const cwd = inProject(files);
  const { stdout, stderr } = getoptPort(["--translate", "--js", ...flags, "p.c"], { cwd });
  assert.equal(stderr, "");
  writeFileSync(join(cwd, "p.js"), stdout);
  const encoding = "latin1";
  assert.deepEqual(
    lines.map((line) => node(["p.js", ...line], { cwd, encoding })),
    runAlone({ name: "p", file: "p.c", lines, encoding }, cwd),
  );
}

withC("bytes that are not UTF-8 are written as they are", () => {
  const program = afterLoop("putchar(0xe9); putchar(-1); fputc(200, stderr);");
  assertSameAsC({ "p.c": sourceOf(program) }, [[]]);
});

withC("more exit handlers than Node expects run with no warning", () => {
  const top = 'static void f(void) { puts("f"); }';
  const body = `for (int i = 0; i < 12; i++) atexit(f); ${each("case 'a': exit(3);")}`;
  assertSameAsC({ "p.c": sourceOf({ top, body }) }, [[], ["-a"]]);
});

withC("a file that includes the program's .c files is ported whole", () => {
  const files = {
    "p.c": '#include "src/main.c"\n#include "src/usage.c"\n',
    "src/p.h": "#pragma once\nextern int width;\nvoid usage(int status);\nint half(int n);\n",
    "src/main.c": sourceOf({
      top: '#include "p.h"',
      body: each("case 'n': width = half(atoi(optarg)); break; default: usage(c == '?');"),
    }),
    "src/usage.c": `#include <stdio.h>\n#include "p.h"\nint width = 80;
      int half(int n) { return n / 2; }
      void usage(int status) { printf("width %d\\n", width); exit(status); }\n`,
  };
  assertSameAsC(files, [["-a"], ["-n9", "-x"]]);
});

withC("with --cc, a port has the compiler's macros and the system's", () => {
  const { __linux__, __has_include, PATH_MAX, BUFSIZ } = dependent;
  const parts = [__linux__, __has_include, PATH_MAX, BUFSIZ];
  const joined = (field) => parts.map((part) => part[field] ?? "").join("\n");
  const withoutLoops = joined("body").replaceAll(each("default: break;"), "");
  assertSameAsC({ "p.c": sourceOf(afterLoop(withoutLoops, joined("top"))) }, [[]], ["--cc=cc"]);
});

test.run();
