// C programs on which a translation could easily go wrong. translate.test.js compiles and ports them.
//
// Each has the `body` of its `main`, and may have code at its `top` and `lines` of its own. A
// `hidden` text is in a header that the compiler finds and getopt-port does not.

const each = (cases, letters = "abn:") =>
  `while ((c = getopt(argc, argv, "${letters}")) != -1) switch (c) {\n${cases}\n}`;
const eachLong = (cases) =>
  `while ((c = getopt_long(argc, argv, "abn:", table, &nth)) != -1) switch (c) {\n${cases}\n}`;

/** The code runs for `-n`, with its number in `n`. */
const onNumber = (code, top) => ({
  top,
  body: each(`case 'n': { int n = atoi(optarg);\n${code}\n}`),
  lines: [["-n0"], ["-n7"], ["-n", "-7"], ["-n2147483647"], ["-n", ""], ["-n0x1f"]],
});
const afterLoop = (code, top) => ({ top, body: `${each("default: break;")}\n${code}` });
const show = (...numbers) =>
  numbers.map((number) => `printf("%ld\\n", (long) (${number}));`).join("\n");

/** The names that a program may define outside its functions. */
export const globals = "cfg config f h kept parse process text usage ONE TWO".split(" ");

export const usualLines = [[], ["-ab", "x"], ["x", "-n5", "y"], ["-n"], ["-x", "-a"], ["--", "-a"]];

/** All of each is on the manual's list, so its port has no `todo`. */
export const whole = {
  "%= by an unsigned number": onNumber(`n %= 5u; ${show("n")}`),
  ">>= and /= of a converted number": onNumber(
    `unsigned u = n; long l = n; short s = n; u >>= 1; u /= -3; l /= 2u; s %= 9u; ${show("u", "l", "s")}`,
  ),
  "division and wrapping": onNumber(
    show("n / 2", "n % 3", "(char) n", "n * n", "n < 1u", "-1 >> 1", "(n & 1) << 31", "1L << 40"),
  ),
  "an enum with no negative member": onNumber(
    `enum { ONE, TWO } e = n; ${show("e - 1 < 0", "e > TWO")}`,
  ),
  "bit-fields": onNumber(
    `struct { int s : 1; unsigned u : 3; bool b : 1; } v = { n, n, n }; v.u--; ${show("v.s", "v.u - 9", "v.b")}`,
  ),
  "steps of a bool": onNumber(`bool b = n; ${show("b++", "b", "b--", "b--", "b += 2", "b &= 2")}`),
  doubles: onNumber(`double d = atof(optarg) / 4; ${show("d", "d > 1.5", "!d", "n / 2 * 1.0")}`),
  "an empty string": onNumber(show("!optarg", "!*optarg", "optarg[0] == '0'", "optarg && 1")),
  "a base that is chosen": onNumber(show("strtol(optarg, NULL, n > 0 ? 10 : 16)")),
  "strtol's end": onNumber(
    `char *end; errno = 0; n = strtol(optarg, &end, 10); if (errno || end == optarg || *end) errx(3, "bad: %s", end);`,
  ),
  formats: onNumber(`printf("%5d|%-5u|%05d|%hhx|%*s|%c|%%\\n", n, n, n, n, -4, optarg, 'a' + 1);`),
  "numbered arguments": onNumber(`printf("%2$s %1$3d %2$-4s|%%\\n", n, optarg);`),
  "a format in a constant": onNumber(
    `printf(text, optarg, n); fprintf(stderr, kept);`,
    `static const char text[] = "%s is %d\\n"; static const char *kept = "plain\\n";`,
  ),
  "a struct that is copied": onNumber(
    `struct config a = { n, { 2 } }, b = a; b.in.x++; a = f(b); ${show("a.n", "a.in.x", "b.in.x")}`,
    `struct config { int n; struct { int x; } in; };
    static struct config f(struct config one) { one.in.x *= 5; return one; }`,
  ),
  "long text in a struct": onNumber(
    `struct { const char *help; int n; } v = { "${"a line of the help\\n".repeat(5)}", n }; puts(v.help);`,
  ),
  "a function with a library's name": {
    ...onNumber(show("atol(optarg)"), "#define atol h\nstatic long atol(char *s) { return 4; }"),
  },
  "text that looks like code": afterLoop(
    'int process = 1, g = 2, todo = 3, let = 4; /* ` ${ @ts-expect-error */ // */ x\nprintf("`${process}` \\\\ */ \\r %d\\n", process + g + todo + let);',
  ),
  "a result as a number": {
    body: each(`default: ${show("c", "c - 'a'", "c > 'a'", "optopt")} putchar(c);`),
  },
  "a static result that is read first": {
    top: "static int kept;",
    body: `${show("kept == 0")} while ((kept = getopt(argc, argv, "abn:")) != -1) ${show("kept")}`,
  },
  "the words after the loop": afterLoop(
    `argc -= optind; argv += optind; if (*argv) puts(argv[argc - 1]); puts(argv[-1]); return argc;`,
  ),
  "a word that a case takes": {
    body: `${each(`case 'b': if (optind < argc) puts(argv[optind++]);`)} ${show("optind")}`,
  },
  "a loop that ends early": {
    body: `${each("case 'n': puts(argv[1]); return 3;")} if (argc > 1) puts(argv[1]);`,
  },
  "a return before the loop": { body: `if (argc < 2) return 0; ${each("case 'a': return 256;")}` },
  "a flag, and the entry's name": {
    body: `int nth = 0, on = 0;
    struct option table[] = { {"on", 0, &on, 'a'}, {"need", 1, &on, 'b'}, {"num", 1, 0, 300}, {0} };
    ${eachLong(`case 0: case 300: puts(table[nth].name); break; case '?': ${show("optopt == 'b'")}`)}
    return on;`,
    lines: [["--on"], ["--nu=1", "--o"], ["--need"], ["--n"]],
  },
  "a word that a case gives back": {
    body: each(
      `case 'n': if (optarg == NULL || *optarg == '-') optind--; break; case 'a': puts("a");`,
    ),
    lines: [
      ["-n", "-a"],
      ["-n", "1"],
    ],
  },
  "a macro's jumps": {
    top: "#define SKIP(x) do { if (x) continue; puts(#x); } while (0)\n#define LEAVE ({ break; })",
    body: each("case 'a': SKIP(argc > 2); SKIP(0); LEAVE; case 'b': puts(\"b\");"),
  },
  "a static local": onNumber(
    show("f()", "f()"),
    "static int f(void) { static int k = 5; return k++; }",
  ),
  "a comparison that a call has outdated": afterLoop(
    `if (kept == 0) { f(); if (kept == 2) puts("two"); } text = NULL; f(); ${show("*text")}`,
    `static int kept; static const char *text; static void f(void) { kept = 2; text = "a"; }`,
  ),
  "a second scan": {
    top: `static int parse(int argc, char **argv) { int c; optind = 0; ${each("case 'a': puts(argv[0]); break; case '?': return 4;")} return optind; }`,
    body: `${each("case 'b': puts(\"b\");", "+b")} argc -= optind; argv += optind; return argc ? parse(argc, argv) : 9;`,
    lines: [[], ["-b", "go", "-a", "x"], ["go", "x", "-a"], ["go", "-x"]],
  },
  "narrow integers":
    onNumber(`char ch = *optarg; unsigned char uc = n; ch += 200; uc -= 9; uc <<= 3; ch >>= 1;
    ${show("ch", "uc", "ch == uc", "-uc", "~uc", "uc--", "++ch")}
    switch (ch) { case 'a' ... 'c': case -3: puts("x"); }`),
  "a stream that is chosen": onNumber(
    `FILE *out = n ? stdout : stderr; fprintf(out, "%s\\n", out == stdout ? "o" : "e"); fputc('x', out); fputs(n ? "a" : "", out);`,
  ),
  "comparisons that look like type arguments": onNumber(
    `${show("f(n < 1, n > (n | 1))", "f(n, 2) + f(0,0)")}`,
    "static int f(bool a, bool b) { return a + b; }",
  ),
  "declarations among cases": onNumber(`switch (n) { int k; case 0: k = 3;
    ${show("k")} default: { int k = 9;
    ${show("k")} } case 7: continue; }`),
  "constants that differ": onNumber(
    `const int k = 3; const char *const s = "a";
    if (k == 4 || !strcmp(s, "b") || s[0] == 'b') puts("no");
    switch (k) { case 1: puts("1"); }
    if (ONE == TWO) puts("no");`,
    "enum { ONE, TWO };",
  ),
  "names that the module has taken":
    onNumber(`int exit = 3, fputs = 2, Number = 1, undefined = 2, charCode = 3, $a = 1, é = 2;
    ${show("exit + fputs + Number + undefined + charCode + *optarg + $a + é + (n > 1)")}`),
  "errno in messages": onNumber(`if (n == 7) err(2, "x %s", optarg); errno = ERANGE;
    warn(NULL); warn("%d", n); warnx("%c", 'a'); errno = n == 0 ? 2 : 0; warn("z");`),
  "an old-style usage": afterLoop(
    `if (argc - optind != 1) usage(stderr, 2); usage(stdout, 0);`,
    `static void usage(f, h) FILE *f; int h; { fprintf(f, "u %s\\n", program_invocation_short_name); exit(h); }`,
  ),
  "operands in order": {
    body: `do { c = getopt(argc, argv, "-abn:");
    if (c == 1) puts(optarg); else if (c == 'n') ${show("atoi(optarg)")} } while (c != -1);
    ${show("optind")}`,
  },
  "a result in a char": {
    body: `char ch; while ((ch = getopt(argc, argv, ":abn:")) != EOF) { if (ch == ':') errx(1, "-%c needs", optopt);
    if (ch == '?') errx(1, "-%c?", optopt); printf("%c\\n", ch); }`,
  },
  "bits of a long": onNumber(`long l = n; l <<= 20; l |= 5; l ^= 1L << 35; l &= ~0x10L; l >>= 2;
    unsigned u = n; u |= 1u << 31; u = ~u;
    printf("%ld %u %x %o %lx\\n", l, u, n, u, l & 0xffffffffff);`),
  "two scans of the same words": {
    body: `optind = 1; ${each("case 'a': puts(\"a\");")} optind = 1; ${each("case 'b': puts(\"b\");")}
    ${show("optind")}`,
  },
};

/** Each has something that is not on the list. Its port may say so, and must not differ in silence. */
export const partial = {
  "a look behind optarg": onNumber(`if (optarg[-1] == 'n') puts("joined");`),
  "a float": onNumber(`float x = 0.1; ${show("x == 0.1", "0.1f == 0.1")}`),
  "a float's literal": onNumber(show("0.1f == 0.1", "(float) 0.1 == 0.1")),
  "?: with no middle": onNumber(show("n++ ?: 5", "n")),
  "two strings with the same text": onNumber(show("strdup(optarg) == optarg")),
  "a string that is written": onNumber(`char *s = optarg; *s = 0; puts(optarg);`),
  "a struct that is replaced while its field is set": onNumber(
    `cfg.n = f(); ${show("cfg.n")}`,
    "static struct { int n; } cfg, kept; static int f(void) { cfg = kept; return 5; }",
  ),
  "a nested struct out of a call": onNumber(
    `struct config v = f().one; ${show("v.in.n")}`,
    `struct config { struct { int n; } in; }; struct kept { struct config one; };
    static struct kept f(void) { struct kept k = {0}; puts("f"); return k; }`,
  ),
  "an end that another branch sets": onNumber(
    `char *end = strdup(optarg); if (n) strtol(optarg, &end, 10); ${show("end == optarg")}`,
  ),
  "an end whose text changes later in the loop": {
    body: `char *end, *s = "x"; strtol(s, &end, 10); ${each(`default: ${show("end == s")} s = strdup(s);`)}`,
  },
  "numbered arguments with effects": onNumber(`printf("%1$d %1$d\\n", n++);`),
  "an enumerator after an unseen macro": {
    hidden: "#define MEMBERS(x) x##1, x##2",
    ...onNumber(show("TWO"), "enum { MEMBERS(m), TWO };"),
  },
  "cases in an unseen macro": {
    hidden: "#define MORE_CASES case 'b': puts(\"b\"); break",
    body: each(`case 'a': puts("a"); break;\nMORE_CASES;\ndefault: return 1;`),
  },
  "cases in an unseen macro with arguments": {
    hidden: "#define CASE(x) case x: puts(#x); break;",
    body: each(`CASE('b')\ncase 'a': puts("a"); break;\ndefault: return 1;`),
  },
  "statements in an unseen file": {
    hidden: '#ifdef INSIDE\nputs("hidden");\n#endif',
    ...afterLoop('#define INSIDE\n#include "HIDDEN"\nreturn 0;'),
  },
  "the project's own warn": {
    hidden: "#define warn f\nvoid f(const char *text, ...) { puts(text); }",
    ...afterLoop('warn("careful");', "void warn(const char *text, ...);"),
  },
  "an unseen usage": { body: each("case '?': usage_elsewhere();") },
  "an unseen usage after the loop": {
    body: `int bad = 0; ${each("case '?': bad++;")} if (bad) usage_elsewhere();`,
  },
  "an unseen usage in a function": {
    top: "static void usage(void) { usage_elsewhere(); }",
    body: each("case '?': usage(); break;"),
  },
  "a failure that goes to a label": {
    body: `${each("case '?': goto bad;")} return 0; bad: return 3;`,
  },
  "a failure that the caller sees to": {
    top: `static int parse(int argc, char **argv) { int c; ${each("case '?': return -1;")} return 0; }`,
    body: "getpid(); if (parse(argc, argv) < 0) usage_elsewhere();",
  },
  "a failure that the caller's todo sees to": {
    top: `static int parse(int argc, char **argv) { int c; ${each("case '?': return -1;")} return 0; }`,
    body: "if (parse(argc, argv) < 0) usage_elsewhere();",
  },
  "a failure in a field that a pointer leads to": {
    top: `struct config { int bad; };
    static void parse(struct config *p, int argc, char **argv) { int c; ${each("case '?': p->bad = 1;")} }`,
    body: "struct config v = {0}; parse(&v, argc, argv); if (v.bad) return 2;",
  },
  "a failure whose status is unseen": {
    hidden: "#define BAD 3",
    body: `int status = 0; ${each("case '?': status = BAD;")} return status;`,
  },
  "a string that only a todo sets": {
    top: `static char *text; static FILE *kept; static void f(void) { text = strchr("a/b", '/'); kept = fdopen(dup(1), "w"); }`,
    body: `f(); ${show("strlen(text)", "*text", "atoi(text)")} fputs("", kept); ${each("case '?': return 1;")}`,
  },
  "a loop whose end is a todo": {
    body: `for (;;) { c = getopt(argc, argv, "abn:"); if (c == -1) goto done; if (c == '?') return 1; } done:;`,
  },
  "a step back that only a todo makes up for": {
    body: each(`case 'n': optind = 1; for (; optind < argc;) optind++; break; case '?': return 1;`),
  },
  "a scan in a loop": {
    body: `while (optind < argc) { ${each("case '?': return 1;", "+abn:")} if (optind < argc) puts(argv[optind++]); }`,
  },
  "argv moved on before the scan": {
    body: `if (argc > 1) argc--, argv++; ${each(`default: ${show("c")}`)}`,
  },
};

/** These are compiled with NetBSD's getopt, and have no `todo`. */
export const bsd = {
  "the scan's variables": {
    body: `opterr = 0; ${each(`default: ${show("c", "optopt", "optind")}`)} ${show("optind")}`,
  },
  "operands before options": whole["the words after the loop"],
  "a word that a case takes": whole["a word that a case takes"],
  "a second scan after optreset": {
    top: "extern int optreset;",
    body: `${each("case 'b': puts(\"b\");", "b")} if (optind == argc) return 9;
    argc -= optind; argv += optind; optreset = optind = 1; ${each(`default: ${show("c")}`)} return optind;`,
    lines: [[], ["-b", "go", "-a", "x"], ["go", "x", "-a"], ["go", "-x"]],
  },
};
