// A translated module must read as a person's port would, and leave its owner nothing to tidy.
import assert from "node:assert/strict";
import { behaviour } from "../../helpers.js";
import { assertTypesHold } from "../helpers.js";
import { portOf, translationOf } from "./helpers.js";
import { whole } from "./programs/index.js";
import { each, unported } from "./programs/shapes.js";

const test = behaviour("how a translated module reads");
/** A program that runs `code` for `-n`, and has `top` before its `main`. */
const inCase = (code, top) => ({ top, body: each(`case 'n': ${code}`) });

for (const [code, wanted, top] of [
  ["verbose++;", "verbose++;", "static int verbose;"],
  ['printf("%s: %d\\n", optarg, optind);', /fputs\(`\${g.optarg!?}: \${g.optind}\\n`\);/],
  ['printf("$%d", argc);', "fputs(`\\$${argc}`);"],
  ["f(true);", "function f(on: boolean): void {", "void f(bool on) {}"],
  ['if (!strcmp(argv[optind], "x")) return 1;', 'if (g.argv[g.optind] === "x") return 1;'],
  ["if (argc > 2) return 1; else if (argc) return 2;", "} else if (argc) {"],
  [
    "f(&all);",
    "opts.on = true;",
    "struct s { bool on; } all; void f(struct s *opts) { opts->on = true; }",
  ],
  ["{ int n; f(&n); }", "out.value = 3;", "void f(int *out) { *out = 3; }"],
  ['for (int i = 0; i < 3; i++) puts("x");', "for (let i = 0; i < 3; i++)"],
  [
    "{ unsigned on = 0; on |= 4; on &= ~1; on ^= 2; exit(on); }",
    /on \|= 4;\s*on &= .*\s*on \^= 2;/,
  ],
  ["{ for (unsigned i = 0; i < 9; i++) exit(i); }", "i < 9; i++)"],
  ["{ size_t size = 0; size = f(); if (size > 9) exit(1); }", "if (size > 9)", "size_t f(void);"],
  ["{ double x = argc; exit(x > 1); }", "x = argc;"],
  ["puts(optarg);\n/* FALLTHROUGH */\ncase 'a': exit(1);", /^(?![^]*falls through)/],
  ["exit(argc & 0x1f);", "exit(argc & 0x1f);"],
  ["exit(TWO);", "exit(TWO);", "enum { ONE, TWO };"],
  ["exit(limit);", "const limit = 4 * 1024;", "static int limit = 4 * 1024;"],
  ["exit(-argc);", "exit(-argc);"],
  ["{ unsigned k = argc; exit(k >> 1 | k << 3); }", "exit((k >> 1) | (k << 3));"],
  ["{ long k = atol(optarg); exit(k + 1 > 3); }", "(k + 1 > 3)"],
  [
    'if (strcmp(optarg, "a") == 0 || 0 == strcmp(optarg, "b")) exit(1);',
    'if (g.optarg! === "a" || g.optarg! === "b") exit(1);',
  ],
  ['{ const char *s = getenv("A"); puts(s ? s : "none"); }', 's ?? "none"'],
  ['printf("%s", optarg);', "fputs(g.optarg!);"],
  ['argc > 2 && puts("a");', "if (argc > 2) fputs("],
  ['{ int i; for (i = 0; i < argc; i++) puts("x"); }', "for (i = 0; i < argc; i++)"],
  ["{ int k = argc; exit(k); } case 1: { int k = optind; exit(k); }", "const k = g.optind;"],
  ['/* Say so. */\nputs("a"); // at once\n', /\/\/ Say so.\s*\/\/ at once\s*fputs/],
  [
    'f("a"); f(optarg); f(argc > 2 ? "b" : optarg + 1); f(strdup("c")); f(text);',
    "function f(s: string): void {",
    'static const char text[] = "d"; static void f(const char *s) { puts(s); }',
  ],
  ["f(stdout); f(stderr);", "(out: Stream)", 'static void f(FILE *out) { fputs("a", out); }'],
  ["{ char *end; strtol(optarg, &end, 10); exit(*end); }", "let end = "],
  [
    "list[1] = 2; exit(sizeof list / sizeof *list);",
    /list\[1] = 2;\s*exit\(list.length\)/,
    "static int list[2];",
  ],
  ["exit(list[argc]);", "Array.from({ length: 99 }, () => 0)", "static int list[99];"],
  ["exit(v.n);", "const v: Settings = { n: 0 };", "static struct settings { int n; } v;"],
  ["f(argc);", "function f(argc: number): void {", "void f(int);"],
  ["die(2);", "function die(status: number): never {", "_Noreturn void die(int status);"],
  ["Usage();", "function Usage(): void {"],
  ["LOG();", "function LOG(): void {", "void LOG(void);"],
  ["abort();", "function abort(): never {"],
  ["exit(limit);", "const limit = 3;", "const int limit = 3;"],
  ['f("a"); f(1);', "(text: string | number)"],
  ['f("a"); f(getenv("A"));', "(text: string | null)"],
  ["{ double x = f(); int k = f(); exit(x + k); }", "k = f();"],
  ['while (f()) puts("a");', "return null; // This is a placeholder.", "char *f(void);"],
  [
    "for (int i = 0; i < 2; i++) puts(f());",
    'return ""; // This is a placeholder.',
    "char *f(void);",
  ],
  [
    "exit(limit);",
    /^(?![^]*\bX\b)/,
    "int limit;\n#ifdef X\nint other = 1;\nvoid f(void) { limit = 2; }\nextern int limit;\n#endif",
  ],
  ["{ int k = f(); char *s = f(); puts(s); exit(k); }", /s = f\(\);\n *todo/],
  [
    "f();",
    /function f\(\): void {\n *\/\/ /,
    "static int kept; static void f(void) { one(); one(); one(); two(); kept++; kept++; kept++; }",
  ],
  ["{ unsigned i; for (i = 0; i < 9; i++) exit(i); i = 2; }", "i < 9; i++)"],
  ["{ unsigned k = argc > 2 ? 1 : 2; exit(k); }", "exit(k)"],
  ["{ unsigned k = optind; exit(k); }", "exit(k)"],
  ["{ unsigned k = 0; do { k++; } while (0); exit(k); }", "k++"],
  ["{ size_t k = f(); exit(k / 2); }", /^(?![^]*asUintN)/, "size_t f(void);"],
  ["{ size_t k; k = atol(optarg); if (k) exit(k > 9); }", "exit(Number(k > 9))"],
  ["{ double x = argc & 3; exit(x > 1); }", "x = argc & 3;"],
  [`puts("${"help ".repeat(15)}");`, 'help \\n");'],
  [
    "break;",
    /todo\(.*options may not all be known/,
    "int getopt(int n, char *const *v, const char *s) { return -1; }",
  ],
  ["exit(opterr);", /^(?![^]*defines one of)/, "#ifndef HAVE_GETOPT\nint opterr = 1;\n#endif"],
  ["exit(strcmp(optarg) == 0);", "function strcmp("],
]) {
  test(`${code} reads as a person would write it`, () => {
    const port = portOf(inCase(code, top));
    assert.ok(typeof wanted === "string" ? port.includes(wanted) : wanted.test(port), port);
  });
}

// programs/reasons.js has the reasons for C that can be compiled and run.
for (const [code, reason, top] of [
  ["f();", "too few arguments", "static void f(n) int n; { exit(n); }"],
  ["exit(1.5 % argc);", "C has no % for a double"],
  ["default: default: exit(1);", "two defaults"],
  ["{ int n; exit(*(&n + 1)); }", "only a pointer into a string or an array can be moved"],
  ["{ void (*run)(void) = 0; exit(!run); }", "a pointer to a function is not translated"],
  ["exit(*stdout);", "this is no pointer in the port"],
  [
    "{ struct a v; struct b w; v = w; }",
    "no struct of the same type",
    "struct a { int n; }; struct b { int n; };",
  ],
  [
    "{ struct a v; struct b w = v; exit(w.n); }",
    "a struct",
    "struct a { int n; }; struct b { int n; };",
  ],
  ["exit(f() * 2);", "returns is not known here"],
  ["exit(-f());", "returns is not known here"],
  ["exit(fflush(stdin));", "files are not translated"],
  ["exit(run(1));", "a call through a pointer", "extern int (*run)(int);"],
  ["exit(N x + ONE y);", "cannot read this", "int ONE;"],
  ["exit(&argc - optarg);", "have a distance"],
  ["exit(optarg - &argc);", "have a distance"],
  ["{ char *s = argc; puts(s); }", "a pointer"],
  ['vprintf("%d", argc);', "only a va_list"],
  ["{ struct { int n : WIDTH; } v; exit(v.n); }", "bit-field"],
  ["{ struct { int n : 33; } v; exit(v.n); }", "bit-field"],
  ['{ int list[2] = L"a"; exit(list[0]); }', "literal"],
  [
    "{ struct { union { int a; } in; int n; } v; exit(v.other); }",
    "the field other is not known here",
  ],
  ["{ int list[ONE + UNSEEN]; exit(list[0]); }", "known constant; try", "enum { ONE };"],
  ["exit(argc[0]);", "no pointer"],
  [
    "{ union u *p = get(); memset(p, 0, sizeof *p); }",
    "memset is translated only",
    "union u { int a; };",
  ],
  ["assert(argc > 1 CLOSE;", "made by a macro", "#define CLOSE )"],
  ["switch (argc) { case 9 ... 7: exit(1); }", "this range of cases"],
  ["exit(list[0][0]);", "holds too many values", "static int list[9999][9999];"],
  ["exit((struct s) argc);", "this cast is not translated", "struct s { int n; };"],
]) {
  test(`the reason for ${code} says: ${reason}`, () => {
    assert.match(portOf(inCase(code, top)), new RegExp(`todo\\(".*${reason}`));
  });
}

test("a case keeps the name of an enum's member", () => {
  assert.match(portOf(whole["an enum's members as vals"]), /case ONE:[^]*case TWO:/);
});

test("a string that may be null has a type that says so", () => {
  const port = portOf(whole["a choice between a string and NULL"]);
  assert.match(port, /a: string \| null = [^]*b: string \| null = /);
});

const ordinary = {
  top: `static int verbose, width = 80; static const char *output;
    static void usage(int status) { fputs("Usage: p\\n", status ? stderr : stdout); exit(status); }`,
  body: `${each(
    `case 'v': verbose++; break;
    case 'w': width = atoi(optarg); if (width < 1) errx(2, "bad width: %s", optarg); break;
    case 'o': output = optarg; break;
    case 'V': puts("1.0"); exit(0); break;
    case 'h': usage(0); break;
    default: usage(2); break;`,
    "vw:o:Vh",
  )}
  if (output) printf("%d %d %s\\n", verbose, width, output);`,
};

for (const [what, pattern] of [
  ["cast", /\w as (string|number|boolean|unknown|any)\b/],
  ["charCode", /charCode/],
  ["BigInt", /BigInt|\dn\b/],
  ["break after a call that never returns", /(usage|exit)\(\d\);\s*break/],
  ["exit of its own", /function exit|isFailureUnported/],
  ["word of todos", /todo/i],
]) {
  test(`an ordinary port has no ${what}`, () => assert.doesNotMatch(portOf(ordinary), pattern));
}

test("cases stay letters where the result is also used as a number", () => {
  const port = portOf({ body: each(`case 'a': case 'b': printf("%d\\n", c - 'a');`) });
  assert.match(port, /case "a":[^]*case "b":/);
});

test("no helper or import is left unused", () => {
  const programs = [
    ordinary,
    inCase(`{ int n; ${unported("n", "strlen(optarg) + isalpha(*optarg)")} exit(n); }`),
    ...["a second scan", "strchr and strrchr", "formats", "getenv"].map((title) => whole[title]),
  ];
  assertTypesHold(
    programs.map((program) => portOf(program)),
    { noUnusedLocals: true },
  );
});

test("a function that is missing gets one stand-in, with its parameters", () => {
  const top = "long size_of(const char *word, int base);";
  const code = "size_of(optarg, 8); size_of(optarg, 10);";
  const { module, todoCount } = translationOf(inCase(code, top));
  assert.match(module, /^function size_of\(word: string( \| null)?, base: number\): number {$/m);
  assert.match(module, /size_of\(g.optarg!?, 8\);\n *size_of\(g.optarg!?, 10\);/);
  assert.equal(todoCount, 1);
});

test("a stand-in shows the C of its function", () => {
  const top = 'static void save(const char *path) { __asm__("nop" :: "r"(path)); }';
  const port = portOf(inCase("save(optarg);", top));
  assert.match(port, /^function save\(.*\n( *\/\/.*\n)* *\/\/.*__asm__.*\n( *\/\/.*\n)* *todo/m);
});

test("a reason names what is missing, and where it may be found", () => {
  const project = portOf({ ...inCase("exit(WATCH_BEEP);"), hidden: "unseen" });
  assert.match(project, /todo\("p.c:\d+"\); \/\/ .*WATCH_BEEP.*p\.h/);
  const system = portOf(inCase("exit(LOCK_EX);", "#include <sys/file.h>"));
  assert.match(system, /todo\("p.c:\d+"\); \/\/ .*LOCK_EX.*--cc/);
});

test("in C++, << is not taken for a shift that does nothing", () => {
  const program = { top: "extern Log out;", body: each("case 'a': out << 1;") };
  assert.match(portOf(program, { file: "p.cc" }), /out << 1;\n *todo/);
});

test("a file that defines opterr itself gets a todo before its scan", () => {
  assert.match(portOf({ top: "int opterr = 0;", body: each("") }), /todo\(.*\n *while/);
});

test("a long struct is indented with its function", () => {
  const port = portOf({ body: `struct { int ${[..."abcdefghijklmnop"]}; } v = {0}; ${each("")}` });
  assert.ok(port.includes("\n    p: 0,\n  };\n"), port);
});

test("a struct with too many fields to spell out is a todo", () => {
  // Each struct holds two of the one before, so the last has 2 ** 40 fields.
  const nested = Array.from({ length: 40 }, (_, n) => `struct s${n + 1} { struct s${n} a, b; };`);
  const top = `struct s0 { int n; }; ${nested.join("\n")} struct s40 one, other;`;
  assert.match(portOf({ top, body: each("case 'a': one = other;") }), /other;\n *todo/);
});

test("a function that would bring more stand-ins than it has code is a stand-in itself", () => {
  const top = 'static void f(void) { one(); two(); puts("a"); }';
  const port = portOf(inCase("f();", top));
  assert.match(port, /function f\(\): void {\n *\/\/ one\(\);[^}]*todo\(/);
  assert.doesNotMatch(port, /function one/);
});

test("a function that calls one stand-in is ported", () => {
  const port = portOf(inCase("f();", "static int kept; static void f(void) { kept = one(); }"));
  assert.match(port, /^ *kept = one\(\);/m);
});

test.run();
