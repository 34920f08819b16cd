// Each program here must be read with no warning, and as the compiler reads it.
import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { jsonLinesOf, readSource } from "../../build/port.js";
import { behaviour, folder } from "../helpers.js";
import { compile, cProgram, headers, portFiles, recorded, scansIn } from "./helpers.js";

const test = behaviour("getopt-port on C's spellings");
const c = String.raw;
const scan = `return getopt_long(argc, argv, "ab:", t, NULL);`;
const table = (rows) => `static struct option t[] = { ${rows}, {0} };`;

/** The first of the files is the program. The compiler's `flags` say what the `settings` say. */
function exact(title, files, { flags, ...settings } = {}) {
  const [main] = Object.keys(files);
  const needs = ["linux", "glibc", ...(main.endsWith(".c") ? [] : ["c++"])];
  test.needs(...needs)(title, () => {
    const { cwd, json, warnings, refusal } = portFiles(files, settings);
    assert.deepEqual([refusal, warnings], [undefined, []]);
    assert.deepEqual(scansIn(json)[0], recorded(compile(cwd, main, flags)).scan);
  });
}

const inC = (title, top, body = scan, settings) =>
  exact(title, { "p.c": cProgram(top, body) }, settings);
const inCpp = (title, top, body = scan) => exact(title, { "p.cpp": cProgram(top, body) });

/** What is read from one file, without its name. */
function reading(source) {
  const { json, warnings } = portFiles({ "p.c": source });
  assert.ok(json);
  return { json, warnings };
}

inC(
  "designated rows and fields, and rows without braces",
  `static const struct option t[9] = {
    [1] = { .val = 'b', .name = "bee", required_argument },
    [0] = { name: "ay", val: 'a' },
    [2] = (struct option){ "cee", 2 },
    "dee", 1, NULL, 4, "ee", 0, 0, 5 };`,
);
inC(
  "a division by zero on the side that is passed over",
  `#define N 0
  #if N == 0 || 10 / N > 1
  ${table(`{"a", 0, 0, N ? 1 / N : 2}, {"b", 0, 0, N && 1 % N}, {"c", 0, 0, !N ? 3 : 1 / N}`)}
  #endif`,
);
exact("the lines before a header's guard are read at each inclusion", {
  "p.c": cProgram(
    `#include "h.h"\n#undef NAME\n#define NAME "main"\n#include "h.h"\n${table("{NAME, 0, 0, A}")}`,
    scan,
  ),
  "h.h": `#undef NAME\n#define NAME "header"\n#ifndef H\n#define H\nenum { A = 1 };\n#endif\n`,
});
inC("entries after the end are not read", table(`{"a"}, {NULL, 1, 0, 1}, {"b"}`));
inC(
  "enums, constants and casts",
  c`enum { A = CHAR_MAX + 1, B, C = 'c', D, E __attribute__((deprecated)) = B << 2, F };
  struct holder { enum inner { G = -3, H } field; };
  ${table(c`{"a", 0, 0, A}, {"b", 0, 0, (int) B}, {"d", 0, 0, D}, {"f", 0, 0, F}, {"h", 0, 0, H},
    {"i", !0, 0, (unsigned char) -1}, {"j", 0, 0, '\377'}, {"k", 0, 0, 'ab'}, {"l", 0, 0, 0xFFFFFFFFu},
    {"m", 0, 0, -1 < 0u ? 010 : 0b11}, {"n", 0, 0, (uint8_t) 300 + (_Bool) 7 + (size_t) 1}, {"o", 0, 0, L'o'}`)}`,
);
const operators = "* / % + - << >> < > <= >= == != & ^ | && ||".split(" ");
inC(
  "every operator, beside every other",
  table(
    operators.flatMap((first) =>
      operators.map((second) => `{"a", 0, 0, (-23 ${first} 3 ${second} 2) + (~5u ${first} 2L)}`),
    ),
  ),
);
inC(
  "escapes and joined literals",
  table(
    c`{"a\x2d" "b\055\t\"\\", 0, 0, '\''}, {u8"\u00e9\U0001F600", 0, 0, '\e'}, {"é\377\0lost"}`,
  ),
);
inC(
  "flags in variables, fields and elements",
  `static int one, many[3]; static struct { int x, y; } both = {0};
  ${table(`{"a", 0, &one, 1}, {"b", 0, &(many[1]), 2}, {"c", 0, (int *) &many[3 - 2], 3},
    {"d", 0, &both.y, 4}, {"e", 0, &(both).x, 5}, {"f", 0, (int *) 0, 6}, {"g", 0, &one, 0}`)}`,
);
inC(
  "X-macros, with # and ##",
  c`#define OPTIONS(X) X(all, 0) X(size, 1) \
    X(colour, 2)
  #define MEMBER(name, arg) OPT_##name,
  #define ROW(name, arg) { #name, arg, NULL, OPT_ ## name },
  enum { FIRST = 255, OPTIONS(MEMBER) };
  static struct option t[] = { OPTIONS(ROW) {0} };`,
);
inC(
  "variadic, nested and self-referring macros",
  c`enum { SELF = 7 };
  #define SELF (SELF + 1)
  #define TEXT(x) #x
  #define SPELL(x) TEXT(x)
  #define ROW(name, ...) { name, ## __VA_ARGS__ }
  #define OPT(name, ...) { name __VA_OPT__(, (__VA_ARGS__)) }
  #define NAMED(rest...) { rest }
  #define JOIN(a, b) a ## b
  #define LATE ROW
  ${table(c`ROW("a"), ROW("b", 1, 0, SELF), OPT("c"), OPT("d", 2), NAMED("e", 1), LATE (SPELL(SELF)),
    {TEXT( "q\n"  'x' ), JOIN(, 1), 0, JOIN(1, 2) + JOIN(3, )}`)}`,
);
inC(
  "conditionals that the source or the command line settles",
  `#define LEVEL 2
  #define GONE
  #undef GONE
  #
  static struct option t[] = {
  #if LEVEL > 2
    {"a"},
  #elif defined(LEVEL) && !defined GONE && (LEVEL || UNKNOWN)
    {"b"},
  #  if 0
    it's not C
  #  endif
  #else
    {"c"},
  #endif
  #if defined ON && !defined OFF && CHAR_MAX == 127 && TWICE(2) == 4
    {NAME},
  #endif
    {0} };`,
  scan,
  {
    flags: ["-DON", "-DOFF", "-UOFF", '-DNAME="d"', "-DTWICE(x)=2*x"],
    directives: [
      "#define ON 1",
      "#define OFF 1",
      "#undef OFF",
      '#define NAME "d"',
      "#define TWICE(x) 2*x",
    ],
  },
);
inC(
  "unknown names and missing headers that no scan needs",
  `#ifdef HAVE_CONFIG_H
  #include "config.h"
  #endif
  #ifndef no_argument
  #define no_argument 0
  #endif
  #if __has_include(<absent.h>)
  int unrelated;
  #endif
  ${table(`{"a", no_argument}`)}`,
);
exact(
  "headers, with guards, -I, #pragma once and #include_next",
  {
    "src/p.c": cProgram(
      `#include "a.h"\n#include "a.h"\n#define HEADER <lib/b.h>\n#include HEADER\n#include <lib/b.h>
      static struct option t[] = {\n#include "rows.def"\n{0} };`,
      `return getopt_long(argc, argv, LETTERS, t, 0);`,
    ),
    "src/a.h": `#ifndef A_H\n#define A_H\n#include "../one/lib/b.h"\nenum { A = B + 1 };\n#endif\n`,
    "src/rows.def": `{"a", 0, 0, A}, {"b", 0, 0, B},`,
    "one/lib/b.h": `#pragma once\nenum { B = 300 };\n#include <c.h>\n`,
    "one/c.h": `#include_next <c.h>\n`,
    "two/c.h": `#define LETTERS "+x"\n`,
  },
  { flags: ["-Ione", "-Itwo"], folders: ["one", "two"] },
);
exact("a header whose first conditional is no guard", {
  "p.c": cProgram(`#define A_H\n#include "a.h"\n${table(`{"a", 0, 0, A}`)}`, scan),
  "a.h": "#ifndef A_H\n#define A_H\nenum { A = 1 };\n#else\nenum { A = 2 };\n#endif\n",
});
inC(
  "pointers to the table and the optstring",
  `typedef struct option row; static const row rows[] = { {"a"}, {} };
  static char const letters[8] = { 'a', ':', 'b' }, *const alias = letters;
  static const char name[] = { "named" };`,
  `const struct option *p = (const struct option *) &rows[0], *q = p;
  return getopt_long_only(argc, argv, (alias), q, 0);`,
);
inC(
  "a table in the call",
  "",
  `return getopt_long(argc, argv, "", (struct option[]){ {"a"}, {0} }, 0);`,
);
inC("a null table", "", `return getopt_long(argc, argv, "a", (struct option *) NULL, 0);`);
inC(
  "the nearest of several declarations",
  `${table(`{"outer"}`)} enum { V = 1 };
  static void other(void) { struct option t[] = { {"other"}, {0} }; t[0].val = 1; }`,
  `{ struct option t[] = { {"closed"}, {0} }; }
  for (int t = 0; t < 1; t++) continue;
  enum { V = 2 }; again: ; struct option t[] = { {"inner", 0, 0, V}, {0} };
  ${scan}`,
);
inC(
  "declarations that start with typeof or _Pragma",
  `const char *const s = "outer"; _Pragma("GCC diagnostic push") ${table(`{"a"}`)}`,
  `__typeof__(char *) s = "inner"; return getopt_long(argc, argv, s, t, 0);`,
);
const rowsUnder = (conditions) =>
  conditions.map((test, nth) => `\n#if ${test}\n{"o${nth}"},\n#endif\n`).join("");
inC(
  "standard names and wide characters in a condition",
  `#undef EOF\n#undef true\n${table(`${rowsUnder(["defined EOF", "true", "U'a' - 98 > 0", "u'a' - 98 > 0", "L'a' - 98 > 0"])} {"z"}`)}`,
);
inC(
  "true with stdbool.h",
  `#include <stdbool.h>\n${table(`${rowsUnder(["true", "defined false"])} {"z"}`)}`,
);
inCpp("true in C++", table(`${rowsUnder(["true", "false"])} {"z"}`));
test("without stdbool.h, true is an unknown name in C", () => {
  const { json, warnings } = reading(cProgram(table(`${rowsUnder(["true"])} {"z"}`), scan));
  assert.deepEqual([JSON.parse(json).longopts.length, warnings.length], [1, 1]);
});
test.needs("linux", "glibc")("a header above a folder that is a symbolic link", () => {
  const cwd = folder({
    "real/src/p.c": cProgram(`#include "../o.h"`, "return getopt(argc, argv, LETTERS);"),
    "real/o.h": `#define LETTERS "right"`,
    "o.h": `#define LETTERS "wrong"`,
  });
  symlinkSync("real/src", join(cwd, "link"));
  const findings = readSource(join(cwd, "link/p.c"), { folders: [], directives: [] });
  assert.deepEqual(scansIn(jsonLinesOf(findings)), [recorded(compile(cwd, "link/p.c")).scan]);
});
inC("unsigned limits in a condition", table(`{"a"},\n#if -1 < UINT_MAX\n{"b"},\n#endif\n{"c"}`));
inCpp(
  "a lambda outside functions",
  `${table(`{"a"}`)} auto f = [](int argc, char **argv) { ${scan} };`,
  "return f(argc, argv);",
);
test("an unknown macro before a class's name, and an operator in the class", () => {
  const member = `int operator()(int argc, char **argv) { return getopt(argc, argv, "a"); }`;
  const { json, warnings } = portFiles({ "p.cpp": `class API P : public Q<int> { ${member} };` });
  assert.deepEqual([JSON.parse(json).optstring, warnings], ["a", []]);
});
inCpp("a call with :: after else", "", `if (argc > 9) return 1; else ::getopt(argc, argv, "a");`);
inC(
  "a prototype, and names that are keywords only in C++",
  `extern int getopt_long(int, char *const *, const char *, const struct option *, int *);
  ${table(`{"a"}`)} static int delete(int argc, char **argv) { int *new = 0; ${scan} }`,
  "return delete(argc, argv);",
);
inC(
  "uses that only read",
  `${table(`{"a", 0, 0, 1}`)} static char letters[] = "ab";
  static void show(const struct option *rows, int val) {}`,
  `int i = 0, n = sizeof t / sizeof(t[0]); const struct option *first = t; char c = letters[0];
  if (t[i].val == 2 && strlen(letters)) printf("%s", (t[i]).name);
  show(t, t[0].val); putchar(letters[1]);
  return getopt_long(argc, argv, letters, t, &i);`,
);
inC(
  "a macro around the call",
  `#define EACH(c, s) while ((c = getopt(argc, argv, s "h")) != EOF)`,
  `int c; EACH(c, "ab:") {}`,
);
exact("K&R definitions", {
  "p.c": `extern int getopt(); static char *letters = "xy:";
  static shadow(letters) char *letters; { letters = 0; }
  main(argc, argv)\nint argc;\nchar **argv;\n{ register c; while ((c = getopt(argc, argv, letters)) != -1); }`,
});

const commented = cProgram(`/* caf\xe9 */ // a\\\n{"lost"}\n${table(`{"a\\\nb", 1}`)}`, scan);
exact("CRLF, a byte order mark, Latin-1 and continued lines", {
  "p.c": Buffer.from(`\xef\xbb\xbf${commented.replaceAll("\n", "\r\n")}`, "latin1"),
});

test("a no-break space between tokens is a space", () => {
  const text = cProgram(table(`{"a", 1}`), scan);
  assert.deepEqual(reading(text.replaceAll(" ", "\u00a0")), reading(text));
});

test("UTF-16 is read as its UTF-8 would be", () => {
  const text = `\ufeff${cProgram(table(`{"é"}`), scan)}`;
  const little = Buffer.from(text, "utf16le");
  const [expected, ...others] = [text, little, Buffer.from(little).swap16()].map(reading);
  assert.match(expected.json, /"name":"é"/);
  assert.deepEqual(others, [expected, expected]);
});

inCpp(
  "C++ namespaces, scoped enums, casts and raw strings",
  c`namespace one { enum class Opt : int { A = 1'000, B }; constexpr int base{2}; }
  namespace two { enum Opt { A = 5, B }; const short base(3); }
  extern "C" { static const char *const letters = R"x(a:")x"; }
  namespace { [[maybe_unused]] const ::option t[] {
    {"a", no_argument, nullptr, static_cast<int>(one::Opt::B)}, option{"b", 0, {}, int(two::B)},
    {R"(/*c)", true, nullptr, one::base * two::base + two::Opt::A}, {} }; }`,
  `return ::getopt_long(argc, argv, letters, const_cast<option *>(t), nullptr);`,
);
inCpp(
  "a C++ class",
  `template <class T> struct Base { enum { A = 300, B }; };
  struct Other { static constexpr int LIMIT = 1; int getopt(int) { return 0; } };
  class App final : public Base<int> {
    int x, y;
   public:
    static constexpr int LIMIT = 9;
    static const option t[];
    App() : x{1}, y(2) { Other().getopt(1); }
    int parse(int argc, char **argv) const noexcept;
  };
  const option App::t[] = { {"a", 0, nullptr, B}, {"b", 0, nullptr, App::LIMIT}, {} };
  int App::parse(int argc, char **argv) const noexcept { ${scan} }`,
  `return App().parse(argc, argv);`,
);
inCpp(
  "std::array, std::string and a lambda",
  `#include <array>\n#include <string>\nstatic std::array<option, 2> t = {{ {"a", 1, nullptr, 'a'}, {} }};`,
  `std::string letters = "a:"; auto count = t.size();
  auto next = [&](int unused) { return getopt_long(argc, argv, letters.c_str(), t.data(), nullptr); };
  return next(0);`,
);
inCpp("a last row of nullptr, without braces", `option t[] = { {"a"}, nullptr, 0, nullptr, 0 };`);
inCpp(
  "std::vector",
  "#include <vector>",
  `const std::vector<option> t{ {"a"}, {"b"}, {} }; return getopt_long(argc, argv, "", &t[0], 0);`,
);

for (const [file, top, isStrict] of [
  ["p.c", "#define _POSIX_C_SOURCE 200809L\n#include <unistd.h>", true],
  ["p.c", "#define _POSIX_SOURCE\n#define _XOPEN_SOURCE 600\n#include <unistd.h>", true],
  ["p.c", "#define _XOPEN_SOURCE 600\n#include <unistd.h>", false],
  ["p.c", "#define _POSIX_C_SOURCE 2\n#define _GNU_SOURCE\n#include <unistd.h>", false],
  ["p.c", `#define _POSIX_C_SOURCE 2\n${headers}#include <unistd.h>`, false],
  ["p.cc", "#define _POSIX_C_SOURCE 2\n#include <unistd.h>", false],
]) {
  test.needs(
    "linux",
    "glibc",
    "c++",
  )(`the ordering of ${file} under ${JSON.stringify(top)}`, () => {
    const { cwd, json, warnings } = portFiles({
      [file]: `${top}\nint main(int c, char **v) { return getopt(c, v, "a"); }`,
    });
    assert.deepEqual(scansIn(json), [recorded(compile(cwd, file)).scan]);
    assert.equal(warnings.join().includes("strict POSIX"), isStrict);
  });
}

test.run();
