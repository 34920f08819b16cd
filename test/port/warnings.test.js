// What the source does not settle must get a warning, and what cannot be read a refusal.
import assert from "node:assert/strict";
import { join } from "node:path";
import { translateSource } from "../../build/port.js";
import { behaviour } from "../helpers.js";
import { assertSourceRefused, cProgram, portFiles } from "./helpers.js";
import { checksOf, scan, scanOf, table } from "./warning-checks.js";

const test = behaviour("getopt-port's warnings");
const { warns, isQuiet } = checksOf(test);

warns(
  "X is unknown",
  `int f[2]; ${table(`{"a", 0, &f[1], 1}`)}`,
  `\n#ifdef X HERE\nf[1] = 1;\n#endif\nputs(""); ${scan}`,
);

for (const change of [
  `t[0].has_arg = 1;`,
  `(t[0]).val++;`,
  `t->name = "b";`,
  `*t = t[1];`,
  `struct option *p = t + 1;`,
  `int *p = &t[0].val;`,
  `fill(t);`,
  `edit(0, t);`,
  `memset(&t[0], 0, sizeof t[0]);`,
  `SET(t[0].val);`,
]) {
  const top = `${table()} void edit(const char *, struct option *const);`;
  warns("t may be changed here", top, `${change} HERE\n${scan}`);
}
for (const change of [
  `for (auto &o : t) o.val = 1;`,
  `int &v = t[0].val;`,
  `t.push_back({});`,
  `set(t[0].val);`,
]) {
  const top = `std::vector<option> t = { {"a"}, {} }; void set(int &);`;
  warns("t may be changed here", top, `${change} HERE\n${scan.replace("t,", "t.data(),")}`, {
    file: "p.cpp",
  });
}
for (const [declaration, change] of [
  [`char s[9] = "a";`, `strcat(s, "b");`],
  [`char s[] = "ab";`, `s[1] = 0;`],
  [`const char *s = "+a";`, `if (argc > 2) s++;`],
  [`const char *s = "a";`, `choose(&s);`],
]) {
  warns("s may be changed here", `${table()} ${declaration}`, `${change} HERE\n${scanOf("s")}`);
}
warns(
  "changed by other files",
  `extern struct option t[]; HERE\nstruct option t[] = { {"a"}, {0} };`,
);

for (const [message, top, letters] of [
  ["s gets its value at run time", "char s[9];", "s"],
  ["s is defined in another file", "extern char s[];", "s"],
  ["MORE is unknown", "", `"a" MORE`],
  [`argc ? "a" : "b" cannot be worked out`, "", `argc ? "a" : "b"`],
  ["build() cannot be worked out", "", "build()"],
  ["has no NUL", `const char s[2] = "ab"; HERE`, "s"],
  ["s cannot be worked out", "const char *s = s; HERE", "s"],
  ["the literal", "", String.raw`"\x100"`],
]) {
  warns(message, `${table()} ${top}`, `${scanOf(letters)}${top.includes("HERE") ? "" : " HERE"}`);
}
warns("t gets its value at run time", "struct option t[9];", `${scan} HERE`);
warns(
  "t is a parameter",
  `${table()}\nint next(int argc, char **argv, struct option *t) { ${scan} } HERE`,
  "",
);
warns("t is a member", `struct A { option t[1] = {}; int f() { ${scan} } }; HERE`, "", {
  file: "p.cc",
});
warns("t + 1 cannot be worked out", table(), `${scan.replace("t,", "t + 1,")} HERE`);
warns("not declared as struct option", `struct mine t[] = { {"a"}, {0} }; HERE`);
warns("no entry of zeros", `struct option t[] = { {"a"} }; HERE`);

for (const [message, rows, top = ""] of [
  ["COMMON is unknown, so an entry is left out", `COMMON, {"a"}`],
  ["ROW is unknown, so an entry is left out", `ROW("b", 1), {"a"}`],
  ["HELP is unknown, so an entry is left out", `{HELP}, {"a"}`],
  ["ARG is unknown, so an entry is left out", `{"b", ARG}`],
  ["no field of a struct option", `{"b", 0, 0, 0, 0}`],
  ["pointer cannot be worked out", `{"b", 0, pointer, 1}`, "int *pointer;"],
  ["VAL is unknown, so a string stands in", `{"b", 0, 0, VAL}`],
  ["v is only known at run time", `{"b", 0, 0, v}`, "int v = 1;"],
  ["1 << 40 cannot be worked out", `{"b", 0, 0, 1 << 40}`],
  ["the literal 1.5", `{"b", 0, 0, 1.5}`],
  ["the literal 'abcde'", `{"b", 0, 0, 'abcde'}`],
  ["the literal 99999999999999999999", `{"b", 0, 0, 99999999999999999999}`],
  ["the literal L", `{L"b"}`],
  ["the literal", String.raw`{"\N{DASH}"}`],
  ["*pointer cannot be worked out", `{"b", 0, &*pointer}`],
  ["no field of a struct option", `{"b", .other = 1}`],
  ["row cannot be worked out", `row, {"a"}`, "const struct option row = {0};"],
  ["[0].val = 1 cannot be worked out", `[0].val = 1`],
  ["v is declared too many times", `{"b", 0, 0, v}`, "extern int v;".repeat(201)],
  ["1 / 0 cannot be worked out", `{"b", 0, 0, 1 / 0}`],
  ["sizeof(FILE) cannot be worked out", `{"b", 0, 0, sizeof(FILE)}`],
  ["MEMBERS is unknown", `{"b", 0, 0, LAST}`, "enum { FIRST, MEMBERS(X), LAST };"],
  ["the type of v is unknown", `{"b", 0, 0, v}`, "const byte v = 300;"],
  ["v is defined by itself", `{"b", 0, 0, v}`, "const int v = v;"],
  ["what loud holds before the scan", `{"b", 0, &loud, 1}`, "extern int loud;"],
  ["what s.x holds before the scan", `{"b", 0, &s.x, 1}`, "struct s s = {1, 2};"],
]) {
  warns(message, `${top} ${table(rows)} HERE`);
}
warns(
  "declared in several scopes",
  `namespace a { enum { V }; } namespace b { enum { V }; }\n${table(`{"a", 0, 0, V}`)} HERE`,
  scan,
  { file: "p.cc" },
);

const unknown = "X is unknown and counts as 0, which affects";
warns(`${unknown} the table`, table(`{"a"},\n#ifdef X HERE\n{"b"},\n#endif\n{"c"}`));
warns(`${unknown} the table`, table(`{"a"},\n#if !X HERE\n{"b"},\n#endif\n{"c"}`));
warns(
  `${unknown} the table`,
  `enum { A,\n#if X > 1 HERE\nB,\n#endif\nC };\n${table(`{"c", 0, 0, C}`)}`,
);
warns(`${unknown} the table`, `#ifndef X HERE\n#define X 1\n#endif\n${table(`{"a", X}`)}`);
warns(`${unknown} the table`, table(), `#ifdef X HERE\nt[0].val = 1;\n#endif\n${scan}`);
warns(
  `${unknown} the table`,
  `const ${table()}`,
  `#ifdef X HERE\nstruct option t[] = {{0}};\n#endif\n${scan}`,
);
warns(
  `${unknown} the optstring`,
  `${table()}\n#define S "a"\n#ifdef X HERE\n#include "x.h"\n#endif`,
  scanOf("S"),
  { others: { "x.h": `#undef S\n#define S "b"\n` } },
);
warns(`${unknown} opterr`, table(), `#ifdef X HERE\nopterr = 0;\n#endif\n${scan}`);
warns(
  `${unknown} the call of getopt_long`,
  table(),
  `#ifdef X HERE\n${scan}\n#else\ngetopt(argc, argv, "a");\n#endif`,
);
warns("this condition cannot be worked out", table(`{"a"},\n#if 1 + HERE\n{"b"},\n#endif\n{"c"}`));
warns("rows.def is not found", table(`{"a"},\n#include "rows.def" HERE\n{"c"}`));
warns(
  "pop_macro is not followed",
  `${table()}\n#define S "a"\n#pragma pop_macro("S") HERE`,
  scanOf("S"),
);

const either = (first, second = "") => `\n#ifdef X HERE\n${first}\n#else\n${second}\n#endif\n`;
const flagged = (cell) => table(`{"a", 0, &${cell}, 1}`);
warns(`${unknown} opterr`, table() + either("#define Q opterr = 0", "#define Q"), `Q; ${scan}`);
warns(
  `${unknown} the table`,
  table() + either("#define ONLY(x) x", "#define ONLY(x)"),
  `ONLY(t[0].val = 1); ${scan}`,
);
warns(
  `${unknown} the call of getopt_long`,
  table() + either(`#define SCAN ${scan}`, `#define SCAN getopt(argc, argv, "a");`),
  "SCAN",
);
warns(`${unknown} the table`, `enum { A ${either("= 5")} }; ${table(`{"a", 0, 0, A}`)}`);
warns(`${unknown} v`, `int v; ${flagged("v")}`, either("v = 3;") + scan);
warns(`${unknown} v`, either("int v = 2;", "int v;") + flagged("v"));

for (const [top, cell, change] of [
  ["int v;", "v", "load(&v);"],
  ["struct s v;", "v.x", "v = defaults;"],
  ["struct s v;", "v.x", "load(&v);"],
  ["int v[2];", "v[1]", "v[argc] = 1;"],
]) {
  warns(`what ${cell} holds`, top + flagged(cell), `${change} HERE\n${scan}`);
}
warns("opterr may be changed here", table(), `int *p = &opterr; HERE\n${scan}`);
warns(
  "opterr may be changed here",
  table(),
  `switch (argc) { case 1: ; opterr = 0; break; HERE\ndefault: ${scan} }`,
);
warns("no entry of zeros", `struct option t[1] = { {"a"}, {0} }; HERE`);
warns("the cast to byte", `typedef char byte; ${table(`{"a", 0, 0, (byte) -1}`)} HERE`);
warns(
  "not a plain call",
  `${table()} struct A { int c; A(char **v) : c(getopt(1, v, "a")) {} }; HERE`,
  scan,
  { file: "p.cc" },
);

test("a doubt about strict POSIX mode is a doubt about the ordering", () => {
  const source = `${either("#define _POSIX_C_SOURCE 2")} main(c, v) { getopt(c, v, "a"); }`;
  const { warnings } = portFiles({ "p.c": source });
  assert.match(
    warnings.join("\n"),
    /p.c:2: .* affects whether the scan stops at the first operand/,
  );
});

warns("opterr may be changed here", table(), `if (argc > 2) opterr = 0; HERE\n${scan}`);
warns("opterr may be changed here", table(), `opterr = quiet; HERE\n${scan}`);
warns("opterr may be changed here", `${table()} void setup(void) { opterr = 0; } HERE`);
warns(
  "what v holds",
  `int v; ${table(`{"a", 0, &v, 1}`)}`,
  `if (argc) ; else v = 2; HERE\n${scan}`,
);
warns(
  "opterr may be changed here",
  table(),
  `if (argc > 2) goto on; opterr = 0; HERE\non: ${scan}`,
);
warns(
  "opterr may have been changed at p.c:7 before this scan, in main",
  `int quiet(int argc, char **argv) { opterr = 0; getopt(argc, argv, "q"); } ${table()}`,
  `${scan} HERE`,
);

const rewrite = `void old(char **v) { v[1] = "-n5"; } void pass(char **v) { old(v); }
  struct line { int n; char **v; }; void edit(struct line *l) { l->v[1] = "x"; }
  char **kept; void editKept(void) { kept[1] = "x"; } char **same(char **v) { return v; } `;
for (const [message, change] of [
  ["argv is changed here", `argv[1] = "-n5";`],
  ["argv is changed here", `argv[1][0] = '-';`],
  ["argv is changed here", `*(argv + 1) = "-n5";`],
  ["argv is changed here", "old(argv);"],
  ["argv is changed here", "pass(argv);"],
  ["argv is changed here", `char **p = argv; p[1] = "x";`],
  ["argv is changed here", `char **p = argv; p++; *p = "x";`],
  ["argv is changed here", `ctx.argv = argv; ctx.argv[1] = "x";`],
  ["argv is changed here", "expand(&argc, &argv);"],
  ["argv is changed here", "old(&argv[0]);"],
  ["argv is changed here", "kept = argv; editKept();"],
  ["argv is changed here", "struct line l; l.v = argv; edit(&l);"],
  ["argv is changed here", "struct line l = { argc, argv }; edit(&l);"],
  ["argv is given to code that cannot be seen", `same(argv)[1] = "x";`],
  ["argc is changed here", "argc = 2;"],
  ["argv is given to code that cannot be seen", "unseen(argv);"],
  ["argv is read here", `if (!strcmp(argv[1], "--help")) return 0;`],
]) {
  warns(message, rewrite + table(), `${change} HERE\n${scan}`);
}
warns(
  "argv is changed here",
  `${table()} int parse(int argc, char **argv) { ${scan} }`,
  `argv[1] = "-n5"; HERE\nreturn parse(argc, argv);`,
);

for (const [message, top, body] of [
  ["argc is changed here", "", `argc = 1; HERE\ngetopt((int) argc, argv, "a");`],
  ["the scan is of argc - 1 words", "", `int n = argc - 1; HERE\ngetopt(n, argv, "a");`],
  ["the scan is of argv + 1", "", `ctx.v = argv + 1; HERE\ngetopt(argc, ctx.v, "a");`],
  ["argv is changed here", "char **v;", `v = argv; argv[1] = "x"; HERE\ngetopt(argc, v, "a");`],
  ["optind is moved", "void skip(void) { optind = 2; } HERE", `skip(); getopt(argc, argv, "a");`],
  ["opterr may be changed here", "int opterr = 0; HERE", `getopt(argc, argv, "a");`],
  ["not a plain call", "", `n = sizeof(getopt(1, 0, "b")); HERE\ngetopt(argc, argv, "a");`],
  ["optind is moved", "", `optind = 2; HERE\nif (x) optind = 1; getopt(argc, argv, "a");`],
  ["getopt is called only once", "", `switch (getopt(argc, argv, "a")) { case 'a': ; } HERE`],
]) {
  warns(message, top, body);
}

const next = `(c = getopt(argc, argv, "ab")) != -1`;
const cases = "switch (c) { case 'a': break; case 'z': break; }";
for (const [message, loop] of [
  ["whether getopt is called depends on !isdigit", `while (!isdigit(argv[optind][1]) && ${next});`],
  ["whether getopt is called depends on !done", `while (!done) if (${next}) done = 1;`],
  ["whether getopt is called depends on done", `for (;;) if (done || !(${next})) break;`],
  ["depends on *argv[optind]", `for (;;) { if (*argv[optind]) break; if (!(${next})) break; }`],
  ["depends on optind > 2", `for (;;) { if (optind > 2) goto out; if (!(${next})) break; } out:;`],
  ["depends on optind < 3", `do { if (!(${next})) break; } while (optind < 3);`],

  [
    "CASE_C is unknown",
    `while (${next}) switch (c) { case 'a': return 0; CASE_C; default: exit(1); }`,
  ],
  ["inside another statement", `while (${next}) switch (c) { case 'a': if (x) { case 'b': ; } }`],
  ["this switch gets cannot be worked out", `while (${next}) { c = map(c); ${cases} }`],
  ["may keep an option from it", `while (${next}) { if (skip) continue; ${cases} }`],
  ["this second switch", `while (${next}) { ${cases} switch (c) { case 'a': ; } }`],
  ["this further call", `while (${next}) if (c == 'a') c = getopt(argc, argv, "ab");`],
  ["the status with which the program ends here", `while (${next}) if (c == 'a') exit(work());`],
  ["shares its loop", `while (c = x ? getopt(argc, argv, "a") : getopt(argc, argv, "b"));`],
  [`the port has "ab" for the optstring, and not "a"`, `getopt(argc, argv, x ? "a" : "ab");`],
]) {
  warns(message, "", `int c; ${loop} HERE`);
}
// Whatever `default` does with -b, it may not be what the case that cannot be seen does.
for (const rest of ["default: return 1;", "default: break;", "default: exit(0);", ""]) {
  const loopWith = (hidden) =>
    `int c; while (${next}) switch (c) { case 'a': break; ${hidden} ${rest} }`;
  warns(`${unknown} the cases`, "", loopWith("\n#ifdef X HERE\ncase 'b': exit(3);\n#endif\n"));
  warns("CASE_B is unknown", "", loopWith("CASE_B; HERE"));
  isQuiet("", loopWith("case 'b': break;\n#ifdef X\ncase 'z': exit(3);\n#endif\n"));
}
warns(
  "the status with which the program ends here",
  "",
  `int c; while (${next}) if (c == 'a') throw 1; HERE`,
  { file: "p.cpp" },
);
warns("-a takes no value, but --all requires a value", `${table(`{"all", 1, 0, 'a'}`)} HERE`);
warns("-b requires a value, but --bee takes no value", `${table(`{"bee", 0, 0, 'b'}`)} HERE`);

for (const [top, body] of [
  [table(), `ctx.argv = argv; ctx.argc = argc; ${scan}`],
  [table(), `name = basename(argv[0]); argv[0] = name; init(*argv); ${scan}`],
  [table(), `if (argc < 2) return 1; printf("%s", argv[1]); ${scan}`],
  [`void note(char **v) { name = v[0]; } ${table()}`, `note(argv); ${scan}`],
  [table(`{"all", 2, 0, 'a'}, {"bee", 2, 0, 'b'}`), scan],
  [`int v; ${table(`{"all", 1, &v, 'a'}`)}`, scan],
  ["", `int c; while (optind < argc && ${next});`],
  ["", `int c; for (;;) { if (optind >= argc) break; if (!(${next})) break; }`],
  ["char **v; int n;", `n = argc; v = argv; getopt(n, v, "a");`],
  [table(), `struct line l = { .n = argc, .v = argv }; ${scan}`],
  [`char **v; void later(void) { v[1] = 0; optind++; } ${table()}`, `v = argv; ${scan} later();`],
  [table(`{"off", 1, 0, '?'}`), scanOf(`"a?"`)],
  ["void other(void) { int opterr; opterr = 0; }", `int c; while (${next});`],
  ["", `int c; do { opterr = 0; } while (0); while (${next});`],
]) {
  isQuiet(top, body);
}

warns("optind is moved", table(), `optind = 2; HERE\n${scan}`);
warns("argv is changed here", table(), `argc--, argv++; HERE\n${scan}`);
warns("the scan is of argv + 1", "", `getopt(argc - 1, argv + 1, "a"); HERE`);
warns("changes POSIXLY_CORRECT", table(), `putenv((char *) "POSIXLY_CORRECT=1"); HERE\n${scan}`);
warns(
  "gnulib's parse_long_options reads",
  table(),
  `parse_long_options(argc, argv); HERE\n${scan}`,
);
warns("has its own getopt_long", `${table()} int getopt_long(int c, ...) { return -1; } HERE`);
warns("another function in the place of getopt_long", `${table()}\n#define getopt_long mine HERE`);
warns("not a plain call", table(), `call(getopt); HERE\n${scan}`);
warns("only the two ends", "", `switch (getopt(argc, argv, "a")) { case 1 ... 9999: break; } HERE`);
warns("this bracket has no partner", `${table()} ) HERE`);
warns("this bracket has no partner", `${table()} void open(void) { HERE`);
warns("this call of getopt is not ported", "", `getopt(argc, argv, argv[0]); HERE`, {
  isRefused: true,
});
warns("argp's argp_parse reads", "", `argp_parse(&argp, argc, argv); HERE`, { isRefused: true });

for (const sign of [
  "/* $OpenBSD: p.c $ */",
  "int f(void) { optreset = 1; }",
  "#include <sys/cdefs.h>",
]) {
  warns("looks like BSD source", sign, `getopt(argc, argv, "a"); HERE`);
}

test("--dialect settles the dialect, and getopt_long needs a stronger sign of BSD", () => {
  const short = { "p.c": cProgram("/* $NetBSD$ */", `getopt(argc, argv, "a");`) };
  const long = { "q.c": cProgram(table(), `puts(getprogname()); ${scan}`) };
  const outcomes = [
    portFiles(short, { dialect: "bsd" }),
    portFiles(short, { dialect: "gnu" }),
    portFiles(long),
  ];
  assert.deepEqual(
    outcomes.map(({ ts, warnings }) => [ts.includes('dialect: "bsd"'), warnings]),
    [
      [true, []],
      [false, []],
      [false, []],
    ],
  );
});

const chain = Array.from({ length: 300 }, (_, n) => `#define M${n + 1} M${n}\n`).join("");
for (const [message, source] of [
  [
    "p.c: has no call of getopt, getopt_long or getopt_long_only (not found: a.h)",
    `#include "a.h"`,
  ],
  ["p.c: has no call", ""],
  ["p.c: has NUL bytes", "a\0b"],
  ["p.c:2: this comment never ends", "\n/* open"],
  ["p.c:1: an #if has no #endif", "#if 1"],
  ["p.c:1: #else has no #if", "#else"],
  ["p.c: too many bytes: the limit is 4194304", " ".repeat(4194305)],
  ["p.c:1: too many nested includes: the limit is 200", `#include "p.c"`],
  ["p.c:301: too many nested macros: the limit is 200", `${chain}M300`],
  ["p.c:1: too many nested brackets: the limit is 200", "(".repeat(201)],
  ["p.c:1: too many scans: the limit is 200", `f() { ${`getopt(c, v, "a");`.repeat(201)} }`],
  ["p.c: an expression or a statement is nested too deeply", `#if ${"!".repeat(100000)}1\n#endif`],
]) {
  test(`a refusal: ${message}`, () => assertSourceRefused(message, source));
}

warns(
  "opterr may be changed here",
  "void hush(void);",
  `hush(); return getopt(argc, argv, "a"); }\nvoid hush(void) { opterr = 0; HERE`,
);

warns(
  "s may be changed here",
  'const char *s = "+a";',
  `if (*s++ == 0) HERE return 1; getopt(argc, argv, s);`,
);

const eitherCall = (other) =>
  `while ((argc > 2 HERE ? getopt(argc, argv, "a") : ${other}) != -1) {}`;
warns("whether getopt is called depends on argc > 2", "", eitherCall("-1"));

test("a choice between two calls of getopt is no guard", () => {
  const body = eitherCall('getopt(argc, argv, "b")').replace("HERE", "");
  const { warnings } = portFiles({ "p.c": cProgram("", body) });
  assert.match(warnings.join(), /shares its loop/);
  assert.doesNotMatch(warnings.join(), /whether getopt is called/);
});

test("a translated port gets only the warnings about its options", () => {
  const top = `int on = 0; ${table(`{"a", 0, &on, 1},\n#ifdef B\n{"b"},\n#endif\n{"c"}`)}`;
  const body = `int c; optind = 2; on = argc; if (argc) opterr = 0; argv[1] = "-a";
    while (!on && (c = getopt_long(argc, argv, "ab:", t, NULL)) != -1) {
      switch (c) { case 'a': break; case 'b': exit(atoi(optarg)); }
      switch (c) { case 'a': puts("a"); }
    }`;
  const { cwd, warnings } = portFiles({ "p.c": cProgram(top, body) });
  const translated = translateSource(join(cwd, "p.c"), { folders: [], directives: [] }, true);
  assert.equal(warnings.length, 8, warnings.join("\n"));
  assert.deepEqual(
    translated.warnings.filter((text) => !/\bB\b/.test(text)),
    [],
  );
  assert.match(translated.warnings.join(), /B is unknown and counts as 0, which affects the table/);
});

test.run();
