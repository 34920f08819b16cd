// Whether code may change what a scan starts from. If so it gets a warning, and otherwise none.
import assert from "node:assert/strict";
import { behaviour } from "../helpers.js";
import { portFiles } from "./helpers.js";
import { checksOf, scan, scanOf, table } from "./warning-checks.js";

const test = behaviour("what may change a scan");
const { warns, isQuiet } = checksOf(test);
const next = `(c = getopt(argc, argv, "ab")) != -1`;
const loop = (body = ";") => `int c; while (${next}) ${body}`;
/** A function after `main` needs no closing brace, as it takes that of `main`. */
const thenFunction = (body) => `}\nvoid later(void) { ${body}`;

// The table and the optstring.
for (const change of [
  `asm("" :: "r"(t));`,
  "fill((void *) t);",
  "fill(argc ? t : 0);",
  "fill(*&t);",
]) {
  warns("t may be changed here", table(), `${change} HERE\n${scan}`);
}
warns("t may be changed here", `${table()} void *get(void) { return t; } HERE`);
warns("t may be changed here", table(), `struct line l = { t }; HERE\n${scan}`);
warns("t may be changed here", table(), `set(t[0].val); HERE\n${scan}`, { file: "p.cpp" });
warns(
  "s may be changed here",
  `${table()} char text[] = "a", *const s = text;`,
  `*s = 'b'; HERE\n${scanOf("s")}`,
);
isQuiet(table(), `const struct option *p = t; if (t && t != p) puts(t->name); ${scan}`);
for (const [declaration, use, file] of [
  [`char s[] = "ab";`, "int letter = s[0]; note(s[1]);"],
  [`char *s = "ab";`, "char *copy = s; note(s);"],
  [`const char *s = "ab";`, `strchr(s, 'a');`, "p.cpp"],
]) {
  isQuiet(`${table()} ${declaration}`, `${use} ${scanOf("s")}`, file);
}
isQuiet(`${table()} int first(void) { return t[0].val; }`);
isQuiet(`const ${table()}`, `fill(t); ${scan}`);
warns("t may be changed here", table(), `fill(t[0]); HERE\n${scan}`);
isQuiet(`${table()} const char text[] = "ab", *s = text;`, `note(s); ${scanOf("s")}`);
isQuiet(table(), `struct option *p = t ? NULL : other; ${scan}`);
isQuiet(table(), `note(t == other, !t); ${scan}`);
warns("cannot be worked out", `${table()} char s[] = "ab";`, `${scanOf(`*s[0]`)} HERE`);

// A flag's first value.
const flagged = (cell) => `struct option t[] = { {"a", 0, &${cell}, 1}, {0} };`;
const longLoop = (body) => `while (getopt_long(argc, argv, "", t, NULL) != -1) ${body}`;
for (const [top, cell, start, file] of [
  ["", "v", "int v = argc;"],
  ["", "argc", ""],
  ["static struct s *p;", "p->x", ""],
  ["static Settings v;", "v.x", "", "p.cpp"],
]) {
  warns(`what ${cell} holds`, top, `${start} ${flagged(cell)} HERE\n${scan}`, { file });
}
warns("what v holds", `int v; ${flagged("v")}`, `${scan} ${thenFunction("v = 2; HERE")}`);
warns("*p cannot be worked out", `int **p; ${table(`{"a", 0, *p, 1}`)} HERE`);
isQuiet(`int v; ${flagged("v")}`, `${longLoop("v = 2;")} v = 3;`);
isQuiet(`int v; ${flagged("v")}`, `${longLoop(";")} load(&v);`);
isQuiet(`int v[2]; ${flagged("v[1]")}`, `if (v[argc]) return 1; ${scan}`);
isQuiet(`int v; ${flagged("v")}`, `${longLoop(";")}\n#ifdef X\nv = 3;\n#endif`);
warns("what v holds", "int &&v = 2;", `${flagged("v")} HERE\n${scan}`, { file: "p.cpp" });
warns("what v.x holds", `struct s v; ${flagged("v.x")}`, `load(v); HERE\n${scan}`, {
  file: "p.cpp",
});

// opterr and optind.
for (const change of ["argc > 2 && (opterr = 0);", "argc > 2 ? opterr = 0 : 0;"]) {
  warns("opterr may be changed here", "", `${change} HERE\n${loop()}`);
}
warns("opterr may be changed here", "", `${loop("opterr = 0; HERE")}`);
for (const start of ["opterr = optopt = 0;", "optopt = opterr = 0;", "opterr = 0, optind = 1;"]) {
  isQuiet("", `${start} ${loop()}`);
}
isQuiet("", `${loop()} opterr = 0;`);

warns(
  "opterr may be changed here",
  "void hush(void) { opterr = 0; } HERE",
  `if (argc) hush(); ${loop()}`,
);
isQuiet("", `opterr = optopt = optind = 0; ${loop()}`);
isQuiet("void skip(void) { optind = 2; }", `${loop()} skip(); ${loop()}`);
warns("opterr may be changed here", "", `auto hush = [] { opterr = 0; }; HERE\n${loop()}`, {
  file: "p.cpp",
});
warns("optind is moved", "", `${loop()} optind = 2; HERE\nwhile (getopt(argc, argv, "c") != -1);`);
isQuiet("void skip(void);", `skip(); ${loop()} ${loop()} } void skip(void) { optind = 2;`);

// The words.
for (const change of [
  `*++argv = "x";`,
  `char **p = (char **) argv; *(p + 1) = "x";`,
  `char **p = argv, **q = p; p = q; q[1] = "x";`,
]) {
  warns("argv is changed here", "", `${change} HERE\n${loop()}`);
}
warns("argv is given to code that cannot be seen", "", `asm("" :: "r"(argv)); HERE\n${loop()}`);
warns("argv is read here", "", `char **p = argv; HERE\nif (*++p) puts(*p); ${loop()}`);
isQuiet("char **v, **w;", `v = argv; w = v; v = w; while (getopt(argc, v, "a") != -1);`);

// What decides whether getopt is called.
for (const [condition, body] of [
  ["!done", `for (;;) { if (!done) c = getopt(argc, argv, "a"); else c = -1; if (c < 0) break; }`],
  ["*argv[optind]", `for (;;) { if (*argv[optind]) { puts(""); break; } if (!(${next})) break; }`],
]) {
  warns(`whether getopt is called depends on ${condition}`, "", `int c; ${body} HERE`);
}
isQuiet("", loop("{ if (done) break; }"));
isQuiet("", loop("{ if (c == 'a' && optind > 2) break; }"));
isQuiet(table(), `return getopt_long(argc, argv, 0 ? "abc" : "a", t, NULL);`);
isQuiet("", loop(`{ if (optind > 2) puts("late"); }`));
isQuiet("", `int c; for (;;) { if (getopt(argc, argv, "a") == -1) break; }`);
isQuiet(`int one(int argc, char **argv) { switch (getopt(argc, argv, "a")) { case 'a': ; } }`, "");
isQuiet(
  "",
  `int c; union { int a; } u; while (getopt(argc, argv, "a") != -1) switch (u.a) { case 1: ; }`,
);
isQuiet(
  "",
  loop(`{ int n = argc; switch (n) { case 1: case 2: break; } switch (c) { case 'a': ; } }`),
);
warns(
  "whether getopt is called depends on done",
  "",
  `int c; for (;;) { if (done) c = -1; else c = getopt(argc, argv, "a"); if (c < 0) break; } HERE`,
);

// Calls that only look like a scan.
warns("not a plain call", "", `getopt(argc, argv); HERE\n${loop()}`);
warns("not a plain call", "", `call(getopt, argv, "b"); HERE\n${loop()}`);
warns("only the two ends", "", loop("switch (c) { case 'a' ... LAST: break; } HERE"));
warns("only the two ends", "", loop("switch (c) { case FIRST ... 'b': break; } HERE"));
isQuiet("", `int n = sizeof(getopt); ${loop()}`);

// Strict POSIX mode.
for (const [start, call, optstring, dialect] of [
  ["#include <unistd.h>\n#include <getopt.h>", `getopt(c, v, "a")`, "+a"],
  ["#include <stdio.h>\n#include <getopt.h>", `getopt(c, v, "a")`, "a"],
  ["#include <unistd.h>", `getopt(c, v, "-a")`, "-a"],
  ["#include <unistd.h>", `getopt_long(c, v, "a", 0, 0)`, "a"],
  ["#include <unistd.h>", `getopt(c, v, "a")`, "a", "bsd"],
]) {
  test(`with _POSIX_C_SOURCE, ${call} scans by "${optstring}" after: ${start}`, () => {
    const source = `#define _POSIX_C_SOURCE 2\n${start}\nint main(int c, char **v) { ${call}; }`;
    assert.equal(JSON.parse(portFiles({ "p.c": source }, { dialect }).json).optstring, optstring);
  });
}

// Rows.
warns('.name = "a" cannot be worked out', `${table(`.name = "a"`)} HERE`);
warns("no field of a struct option", `${table(`{"a", .flag[0] = 0}`)} HERE`);
isQuiet(`struct option t[] = { "a", 0, NULL, 'a', NULL, 0, NULL, 0 };`);
warns("&v cannot be worked out", `int v; ${table(`{&v}`)} HERE`);
isQuiet(
  "",
  `auto t = std::vector<option>{ {"a"}, {} }; return getopt_long(argc, argv, "", t.data(), 0);`,
  "p.cpp",
);
isQuiet(`std::array<option, 2> t = { {"a"}, {} };`, scan.replace("t,", "t.data(),"), "p.cpp");
isQuiet(`struct option t[] = { "a", [1] = "b", [2] = 0 };`);

test.run();
