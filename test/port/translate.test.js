// `getopt-port --translate` on programs that were written to trip it. The compiled program is the
// judge. test/port/random/translation.test.js has the same check on random programs.
import assert from "node:assert/strict";
import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { translateSource } from "../../build/port.js";
import { netbsdCompiler } from "../../scripts/netbsd.js";
import { behaviour, folder, node, typeErrors } from "../helpers.js";
import { includes } from "./random/draw.js";
import { difference } from "./random/evidence.js";
import { runC } from "./random/run-c.js";
import { loadPort, settings } from "./random/run-port.js";
import { bsd, globals, partial, usualLines, whole } from "./translated-programs.js";

const test = behaviour("getopt-port --translate");
const withC = test.needs("linux", "glibc");

const headers = includes("err", "errno", "getopt", "stdbool", "stdio", "stdlib", "string").join(
  "\n",
);

function sourceOf({ body, top = "", hidden }, hiddenName) {
  const start = hidden ? `${headers}\n#include "HIDDEN"` : headers;
  const text = `${start}\n${top}\nint main(int argc, char **argv) {\nint c;\n${body}\nreturn 0;\n}\n`;
  return text.replaceAll("HIDDEN", hiddenName);
}

/** Compiles the programs of a table, and gives each with its outcomes and its ports. */
function built(table, dialect = "gnu", flags = []) {
  const [cwd, elsewhere] = [folder({}, { inProject: true }), folder()];
  const programs = Object.entries(table).map(([title, program], nth) => {
    const [name, text] = [`p${nth}`, sourceOf(program, `p${nth}.h`)];
    const path = join(cwd, name);
    writeFileSync(`${path}.c`, text);
    writeFileSync(join(elsewhere, `${name}.h`), `${program.hidden}\n`);
    const port = (isTyped) => translateSource(`${path}.c`, { ...settings, dialect }, isTyped);
    const { module, todoCount } = port(true);
    writeFileSync(`${path}.ts`, module);
    writeFileSync(`${path}.js`, port(false).module);
    return { title, name, text, path, todoCount, globals, lines: program.lines ?? usualLines };
  });
  const outcomes = runC(programs, cwd, ["-I", elsewhere, ...flags]);
  return { cwd, programs: programs.map((one, nth) => ({ ...one, outcomes: outcomes[nth] })) };
}

function keepsPromise(theirs, ours) {
  if (!ours.beforeTodo) return ["stdout", "stderr", "status"].every((p) => ours[p] === theirs[p]);
  const isRejected = theirs.stderr.includes("invalid option") && theirs.status !== 0;
  return typeof ours.status === "number" && !(isRejected && ours.status === 0);
}

/** The first line on which a port breaks its promise, if there is one. */
function faultOf({ title, path, lines, outcomes }) {
  const runPort = loadPort(`${path}.js`);
  for (const [nth, line] of lines.entries()) {
    const [theirs, ours] = [outcomes[nth], runPort(line)];
    if (!keepsPromise(theirs, ours)) return `${title}: ${difference(line, theirs, ours)}`;
  }
  return [];
}

function typeErrorsOf({ cwd, programs }, compiler, types) {
  const files = programs.map(({ name }) => `${name}.ts`);
  return typeErrors(compiler, files, cwd, { types, lib: ["es2022", "dom"], skipLibCheck: true });
}

withC("a port does what its program does, or says that it is not ported yet", () => {
  const ports = built({ ...whole, ...partial });
  const withTodo = ports.programs.filter(({ title, todoCount }) => title in whole && todoCount > 0);
  assert.deepEqual(ports.programs.flatMap(faultOf), []);
  assert.deepEqual(
    withTodo.map(({ title }) => title),
    [],
  );
  assert.equal(typeErrorsOf(ports, "typescript", ["node"]), "");
  assert.equal(typeErrorsOf(ports, "typescript-5.4", []), "");
});

test.needs(
  "linux",
  "glibc",
  "netbsd",
  "libbsd",
)("so does one in the BSD dialect", () => {
  const [, ...flags] = netbsdCompiler();
  const ports = built(bsd, "bsd", [...flags, "-lbsd"]);
  assert.deepEqual(ports.programs.flatMap(faultOf), []);
  assert.deepEqual(
    ports.programs.filter(({ todoCount }) => todoCount > 0),
    [],
  );
  assert.equal(typeErrorsOf(ports, "typescript", []), "");
});

/** The port of one program, with no compiler. */
function portOf(program, { isTyped = true, file = "p.c" } = {}) {
  const cwd = folder({ [file]: sourceOf(program, "p.h") });
  return translateSource(join(cwd, file), settings, isTyped).module;
}

const scan = (cases) => `while ((c = getopt(argc, argv, "vn:")) != -1) switch (c) { ${cases} }`;

test("another module can import the operands", () => {
  const port = portOf({ body: scan("case 'v': puts(\"v\");") }, { isTyped: false });
  const user = 'import { operands } from "./p.js"; console.log(operands.join());';
  const cwd = folder({ "p.js": port, "user.js": user }, { inProject: true });
  const { stdout, status } = node([join(cwd, "user.js"), "a", "-v", "b"]);
  assert.deepEqual([stdout, status], ["v\na,b\n", 0]);
});

test.needs("linux")("a port with several scans runs through a link, and not when imported", () => {
  const port = portOf(whole["a second scan"], { isTyped: false });
  const user = 'import { parse } from "./p.js"; console.log(parse(["go", "x", "-a"]).join());';
  const cwd = folder({ "p.js": port, "user.js": user }, { inProject: true });
  symlinkSync("p.js", join(cwd, "link"));
  assert.equal(node([join(cwd, "link"), "-b"]).stdout, "b\n");
  assert.equal(node([join(cwd, "user.js"), "-b"]).stdout, "go\nx\n");
});

for (const [code, wanted, top] of [
  ["verbose++;", "verbose++;", "int verbose;"],
  ['printf("%s: %d\\n", optarg, optind);', "fputs(`${g.optarg!}: ${g.optind}\\n`);"],
  ["f(true);", "function f(on: boolean): void {", "void f(bool on) {}"],
  ['if (!strcmp(argv[optind], "x")) return 1;', 'if (g.argv[g.optind] === "x") return 1;'],
  ["if (argc > 2) return 1; else if (argc) return 2;", "} else if (argc) {"],
  ["text = strrchr(argv[0], '/');", "text = programName; //", "char *text;"],
]) {
  test(`${code} reads as a person would write it`, () => {
    const port = portOf({ top, body: scan(`case 'n': ${code}`) });
    assert.ok(port.includes(wanted), port);
  });
}

test("in C++, << is not taken for a shift that does nothing", () => {
  const program = { top: "extern Log out;", body: scan("case 'v': out << 1;") };
  assert.match(portOf(program, { file: "p.cc" }), /out << 1;\n *todo/);
});

test("a file that defines opterr itself gets a todo before its scan", () => {
  assert.match(portOf({ top: "int opterr = 0;", body: scan("") }), /todo\(.*\n *while/);
});

test("a long struct is indented with its function", () => {
  const port = portOf({ body: `struct { int ${[..."abcdefghijklmnop"]}; } v = {0}; ${scan("")}` });
  assert.ok(port.includes("\n    p: 0,\n  };\n"), port);
});

test("a struct with too many fields to spell out is a todo", () => {
  const nested = Array.from({ length: 40 }, (_, n) => `struct s${n + 1} { struct s${n} a, b; };`);
  const top = `struct s0 { int n; }; ${nested.join("\n")} struct s40 one, other;`;
  assert.match(portOf({ top, body: scan("case 'v': one = other;") }), /other;\n *todo/);
});

test.run();
