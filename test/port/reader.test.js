// What the reader of C tells the porters: sizes, attributes, unknown macros and writes.
import assert from "node:assert/strict";
import { join } from "node:path";
import { readSource, translateSource } from "../../build/port.js";
import { behaviour, folder, run } from "../helpers.js";
import { compile, cProgram } from "./helpers.js";

const test = behaviour("the reader of C");
const scan = 'while (getopt(argc, argv, "a") != -1) {}';

/** Reads a program that has this code before its `main`, and in it. */
function read(top, body = "", file = "p.c") {
  const cwd = folder({ [file]: cProgram(top, `${body}\n${scan}`) });
  const [path, settings] = [join(cwd, file), { folders: [], directives: [] }];
  const { unit, tracer } = readSource(path, settings);
  return {
    unit,
    writers: tracer.writers,
    output: () => run(compile(cwd, file), []).stdout,
    todoCount: () => translateSource(path, settings, true).todoCount,
  };
}

const statementsOfMain = (unit) => unit.globalNamed("main").definition.body().statements;

const measured = `
  #ifdef __GNUC__
  #define __must_be_array(a) sizeof(struct { int : -!!__builtin_types_compatible_p(int, long); })
  #endif
  #define ARRAY_SIZE(a) (sizeof(a) / sizeof((a)[0]) + __must_be_array(a))
  #define CARDINALITY(a) (sizeof (a) / sizeof *(a))
  enum { COL_A, COL_B, COL_C = 6 };
  enum colour { RED, GREEN };
  typedef struct { char c; long l; short s[3]; } Row;
  union either { char c[9]; int i; };
  struct nested { char c; Row rows[2]; union { char d; double e; }; struct nested *next; _Bool b; };
  struct option options[] = { { "a", 0, 0, 1 }, { 0 } };
  Row rows[] = { [COL_C] = { 1 }, [COL_A] = { 2 }, { 3 } }, *row;
  Row late[] = { [2].l = 1 };
  const char *names[] = { "a", "b", NULL, };
  char text[] = "h\\xc3\\xa9" "llo", braced[] = { "abc" }, fixed[COL_C + 2] = "a";
  char words[][4] = { "a", "b", "c" };
  int grid[2][3];
  struct bits { int a : 3; };
  struct padded { char a; int : 9; };
  struct __attribute__((packed)) tight { char a; int b; };
  struct after { char a; int b; } __attribute__((__packed__));
  struct field { char a; int b __attribute__((aligned(16))); };
  struct spaced { char a; _Alignas(16) int b; };
  typedef int wide __attribute__((aligned(16)));
  struct typed { char a; wide b; };
  struct file { char a; FILE f; };
  struct open { int a; char rest[]; };
  struct pair { int a, b; } flat[] = { 1, 2, 3, 4 };
  int ranged[] = { [0 ... 4] = 1 };
  enum __attribute__((packed)) small { SMALL };
`;

const sureSizes =
  `sizeof(char); sizeof(short); sizeof(unsigned long); sizeof(double); sizeof(float);
  sizeof(_Bool); sizeof(size_t); sizeof(enum colour); sizeof(FILE *); sizeof(int[4][2]); sizeof 1L;
  sizeof 1.5; sizeof "abc"; sizeof("a" "\\n") - 1; sizeof(Row); sizeof(union either);
  sizeof(struct nested); sizeof rows; sizeof *row; sizeof row->s; sizeof rows[0].c; sizeof &rows;
  sizeof late; sizeof names; sizeof text; sizeof braced; sizeof fixed; sizeof words; sizeof grid[0];
  sizeof((char)1); sizeof (int[]){ 1, 2, 3 }; sizeof(int) > -1; ARRAY_SIZE(options);
  CARDINALITY(options); ARRAY_SIZE(rows); sizeof options / sizeof(struct option);
  sizeof rows / sizeof(Row); sizeof grid / sizeof(int); sizeof names / sizeof(char *)`.split(
    /;\s+/,
  );

const unsureSizes = `sizeof(struct bits); sizeof(struct padded); sizeof(struct tight);
  sizeof(struct after); sizeof(struct field); sizeof(struct spaced); sizeof(struct typed);
  sizeof(struct file); sizeof(struct open); sizeof flat; sizeof ranged; sizeof(enum small);
  sizeof options; sizeof(FILE); _Alignof(Row); sizeof options / sizeof(FILE)`.split(/;\s+/);

function readSizes(top, sizes) {
  const globals = sizes.map((size, nth) => `unsigned long v${nth} = ${size};`).join("\n");
  const prints = sizes.map((_, nth) => `printf("%lu\\n", v${nth});`).join("\n");
  const { unit, output } = read(`${top}\n${globals}`, prints);
  const valueAt = (nth) => unit.constants.valueOrNone(unit.globalNamed(`v${nth}`).initialiser);
  return { unit, output, values: sizes.map((_, nth) => valueAt(nth)?.value) };
}

test("sizeof has the compiler's value", () => {
  const { values, output } = readSizes(measured, sureSizes);
  const named = (list) => sureSizes.map((size, nth) => `${size} = ${list[nth]}`);
  assert.deepEqual(named(values), named(output().split("\n")));
});

test("a size that is not sure has no value", () => {
  const { values } = readSizes(measured, unsureSizes);
  assert.deepEqual(
    unsureSizes.filter((_, nth) => values[nth] !== undefined),
    [],
  );
  for (const top of [
    "#pragma pack(1)\nstruct s { char a; int b; };",
    "struct s { char a; int b; } PACKED;",
    "struct s { char a; int b; }\n#ifdef TIGHT\nPACKED\n#endif\n;",
    "struct s { HEAD int b; };",
    "struct s { ENTRY(s) link; };",
    "struct s { int a; fields; };",
    "struct s { struct s itself; };",
    "int rows[] = { 1, MORE_ROWS }; struct s { char a[sizeof rows]; };",
    'int rows[] = { 1,\n#include "rows.h"\n}; struct s { char a[sizeof rows]; };',
  ]) {
    assert.deepEqual(readSizes(top, ["sizeof(struct s)"]).values, [undefined], top);
  }
});

test("an array has a length, and the operand of sizeof is no use", () => {
  const { unit } = readSizes(measured, ["sizeof rows"]);
  const lengthOf = ({ type, initialiser }) => unit.constants.lengthOf(type, initialiser);
  const lengths = ["rows", "text", "fixed", "row"].map((name) => lengthOf(unit.globalNamed(name)));
  assert.deepEqual(lengths, [7, 7, 8, undefined]);
  assert.deepEqual(unit.usesOf(unit.globalNamed("rows")), []);
});

const chosen = (name, attribute) =>
  `#ifdef __GNUC__\n#define ${name} __attribute__((${attribute}))\n#else\n#define ${name}\n#endif`;

test("a type that an attribute changes is unknown", () => {
  const { unit } = read(`${chosen("TIGHT", "packed")}
    #ifndef __GNUC__
    #define __attribute__(x)
    #endif
    enum __attribute__((packed)) e1 { A1 }; enum e1 a;
    enum e2 { A2 } TIGHT; enum e2 b;
    enum [[gnu::packed]] e3 { A3 } c;
    enum e4 : unsigned char { A4 }; enum e4 d;
    typedef int byte __attribute__((__mode__(__QI__))); byte e;
    int __attribute__((vector_size(16))) f;
    auto g = 1.5;
    enum { FORM_PACKED, mode } h; int packed __attribute__((unused));`);
  const kinds = [..."abcdefgh", "packed"].map((name) => unit.globalNamed(name).type.kind);
  assert.deepEqual(kinds, [...Array(7).fill("unknown"), "enum", "integer"]);
});

test("a variable with a cleanup is marked", () => {
  const body = `__attribute__((cleanup(done))) int a, b; int c, d __attribute__((cleanup(done)));
    [[gnu::cleanup(done)]] int e; AUTO int f; int cleanup; _cleanup_free_ char *g;`;
  const { unit } = read(`${chosen("AUTO", "cleanup(done)")}\nvoid done(int *p) {}`, body);
  const all = statementsOfMain(unit).flatMap(({ declarators = [] }) => declarators);
  const marked = all.map(({ declaration }) => declaration).filter((one) => one.hasCleanup);
  assert.deepEqual(
    marked.map(({ name }) => name),
    [..."abdefg"],
  );
});

/** Each piece of code that runs unseen prints its name. */
function assertRunsListed(top, file) {
  const { unit, output } = read(top, "", file);
  const names = unit.unseenRuns.map(({ name }) => name);
  assert.deepEqual(names.sort(), output().trim().split("\n").sort());
  return unit.unseenRuns;
}

test("constructors and destructors are listed", () => {
  const runs = assertRunsListed(`${chosen("EARLY", "constructor")}
    __attribute__((constructor(200))) static void a(void) { puts("a"); }
    static void b(void) __attribute__((__destructor__));
    void idle(void) { puts("idle"); }
    static void b(void) { puts("b"); }
    [[gnu::constructor]] void c(void) { puts("c"); }
    void destructor(void) { puts("destructor"); }
    EARLY void d(void) { puts("d"); }
    #ifdef __GNUC__
    static void __attribute__((destructor)) e(void) { puts("e"); }
    #endif
    void next(void) { puts("next"); }`);
  const kinds = runs.map(({ kind }) => kind);
  assert.deepEqual(kinds, [
    "constructor",
    "destructor",
    "constructor",
    "constructor",
    "destructor",
  ]);
});

test("C++'s globals that run code are listed", () => {
  const top = `#include <string>
    struct Loud { Loud(const char *name) { puts(name); } };
    struct Last { ~Last() { puts("b"); } };
    struct Holder { int n = puts("c"); };
    struct Quiet { int n = 1; int get() { return n; } };
    Loud a("a"); Last b; Holder c[1]; static int d = puts("d"); namespace n { Loud e{"e"}; }
    Quiet quiet; int plain = 1 + 2; std::string text = "x";`;
  assertRunsListed(top, "p.cc");
});

const macroCases = [
  ["", '#ifdef __linux__\nputs("a");\n#else\nputs("b");\n#endif', ["__linux__"]],
  ["", '#if __GNUC__ > 3\nputs("a");\n#endif\nputs("b");', ["__GNUC__"]],
  ["", '#if __has_include(<err.h>)\nputs("a");\n#endif\nputs("b");', ["__has_include"]],
  ["", '#if VERSION / STEP\nputs("a");\n#endif\nputs("b");', ["VERSION", "STEP"]],
  ["#ifndef PATH_MAX\n#define PATH_MAX 1024\n#endif", 'printf("%d", PATH_MAX);', ["PATH_MAX"]],
  ["#define S(x) #x\n#define STR(x) S(x)", "puts(STR(BUFSIZ));", ["BUFSIZ"]],
  ["#define S(x) #x\n#define STR(x) S(x)\n#define N 1", "puts(S(BUFSIZ) STR(N) STR(a));", []],
  ["#if ENABLE_NLS\n#define _(s) gettext(s)\n#else\n#define _(s) s\n#endif", 'puts(_("a"));', []],
  ["", '#if ENABLE_NLS\nsetlocale(LC_ALL, "");\ntextdomain(NAME);\n#endif\nputs("a");', []],
  ["", '#if ENABLE_NLS\nsetlocale(LC_ALL, "");\nputs("b");\n#endif\nputs("a");', ["ENABLE_NLS"]],
  ['#ifndef DIR\n#define DIR "/"\n#endif', 'bindtextdomain("p", DIR);', []],
  ["#ifndef TRUE\n#define TRUE 1\n#endif", "int a = TRUE;", []],
  [
    "#ifdef WIDE\ntypedef long Size;\n#else\ntypedef short Size;\n#endif\ntypedef Size Count;",
    "Count a;",
    ["WIDE"],
  ],
  [chosen("UNUSED", "unused"), "int a UNUSED;", []],
  ["", "int a\n#ifdef __GNUC__\n__attribute__((unused))\n#endif\n;", []],
];

for (const [top, body, names] of macroCases) {
  test(`the unknown macros of ${JSON.stringify(body)}`, () => {
    const { unit } = read(top, body);
    assert.deepEqual(unit.unknownMacrosIn(statementsOfMain(unit)[0]), names);
  });
}

test("a statement is not charged with its neighbour's macros", () => {
  const top = "#ifndef SIZE\n#define SIZE 1\n#endif\n#ifdef OTHER\nint other;\n#endif\nint kept;";
  const body = 'puts("a"); SIZE + 1;\n#ifdef A\nputs("b");\n#else\nputs("c");\n#endif\nputs("d");';
  const { unit } = read(top, body);
  const names = statementsOfMain(unit).map((statement) => unit.unknownMacrosIn(statement).join());
  assert.deepEqual(names, ["", "SIZE", "A", "", ""]);
  const { at } = unit.globalNamed("kept");
  assert.deepEqual(unit.unknownMacrosIn({ start: at - 1, end: at + 2 }), []);
});

/** `f` and `g` call each other, and only `f` writes. */
const circle = `static int x; static int g(char *s, int n);
  static int f(char *s, int n) { if (n) g(s, n - 1); else *s = 0; return x++; }
  static int g(char *s, int n) { return f(s, n); }`;

test("a write through a pointer is seen from each function of a recursion", () => {
  const { unit, writers } = read(circle);
  const pointers = ["f", "g"].map((name) => unit.globalNamed(name).definition.parameters[0]);
  assert.deepEqual(
    pointers.map((pointer) => writers.isTargetWritten(pointer)),
    [true, true],
  );
});

test("a write may repeat if its function is called back by another", () => {
  function mayRepeat(top) {
    const { unit, writers } = read(top, "g(0, 1); g(0, 2);");
    return writers.mayRepeat(writers.of(unit.globalNamed("x")).writes[0], new Set());
  }
  assert.deepEqual([circle, circle.replace("g(s, n - 1)", "")].map(mayRepeat), [true, false]);
});

test("the order of operands matters for each function of a recursion", () => {
  const top = `static int x; static int g(int n);
    static int f(int n) { x++; return n ? g(n - 1) : 0; } static int g(int n) { return f(n); }`;
  const todosWith = (other) =>
    read(top, `printf("%d %d", f(1), argc); printf("%d %d", g(1), ${other});`).todoCount();
  assert.deepEqual(["argc", "x"].map(todosWith), [0, 1]);
});

test.run();
