// Loops, jumps, functions and names.
import { afterLoop, apart, each, eachLong, onNumber, onWord, show } from "./shapes.js";

export const whole = {
  "the subject of a switch is promoted": onNumber(
    `unsigned char byte = n; switch (byte) { case -1: puts("end"); break; default: puts("byte"); }`,
  ),
  "parameters with no names": onNumber(
    "f(1, 2, n);",
    `static void f(int, int, int n) ${show("n")}`,
  ),

  "a function with a library's name": {
    ...onNumber(show("atol(optarg)"), "#define atol h\nstatic long atol(char *s) { return 4; }"),
  },
  "text that looks like code": afterLoop(
    'int process = 1, g = 2, todo = 3, let = 4; /* ` ${ @ts-expect-error */ // */ x\nprintf("`${process}` \\\\ */ \\r %d\\n", process + g + todo + let);',
  ),
  "a macro's jumps": {
    top: "#define SKIP(x) do { if (x) continue; puts(#x); } while (0)\n#define LEAVE ({ break; })",
    body: each("case 'a': SKIP(argc > 2); SKIP(0); LEAVE; case 'b': puts(\"b\");"),
  },
  "a static local": onNumber(
    show("f()", "f()"),
    "static int f(void) { static int k = 5; return k++; }",
  ),
  "declarations among cases": onNumber(`switch (n) { int k; case 0: k = 3;
    ${show("k")} default: { int k = 9;
    ${show("k")} } case 7: continue; }`),
  "names that the module has taken":
    onNumber(`int exit = 3, fputs = 2, Number = 1, undefined = 2, charCode = 3, $a = 1, é = 2;
    ${show("exit + fputs + Number + undefined + charCode + *optarg + $a + é + (n > 1)")}`),
  "an old-style usage": afterLoop(
    `if (argc - optind != 1) usage(stderr, 2); usage(stdout, 0);`,
    `static void usage(f, h) FILE *f; int h; { fprintf(f, "u %s\\n", program_invocation_short_name); exit(h); }`,
  ),
  "for, while and do":
    onNumber(`int i, j; for (i = 0, j = 9; i < j; i++, j -= 2) { if (i == 1) continue; ${show("i", "j")} }
    while (n > 9) n /= 2; do { if (n & 1) continue; ${show("n")} } while (n-- > 5);
    for (;;) if (++i > 6) break; while (j--); ${show("i", "j")}`),
  "jumps in a loop in a case": {
    body: each(`case 'a':
    for (int i = 0; i < 4; i++) { switch (i) { case 0: continue; case 1: break; } if (i == 2) break; ${show("i")} }
    puts("after"); continue; case 'b': puts("b");`),
  },
  "a macro's jumps in a loop": onNumber(`for (int i = 0; i < 3; i++) {
    do { if (i) continue; puts("once"); } while (0); ({ if (i == 1) continue; }); ${show("i")} }`),
  "an else that starts with an if, and goes on": onNumber(
    `if (n == 0) puts("none"); else { if (n < 0) puts("minus"); puts("some"); }`,
  ),
  "a loop over the operands": afterLoop(
    "for (int i = optind; i < argc; i++) puts(argv[i]); while (optind < argc) puts(argv[optind++]);",
  ),
  "a loop that moves argv on": afterLoop("for (argv += optind; *argv; argv++) puts(*argv);"),
  "a loop before the scan": {
    body: `for (int i = 1; i < argc; i++) puts(argv[i]); ${each("case 'a': return 3;")}`,
  },
  "a case that takes several words": {
    body: `${each("case 'b': while (optind < argc && *argv[optind] != '-') puts(argv[optind++]);")} ${show("optind")}`,
    lines: [["-b", "x", "y", "-a", "z"], ["-b"]],
  },
  "a comparison that a later round outdates": onNumber(
    `int k = 0; bool on = false; while (k != 2) { if (on) puts("on"); if (k == 1) k = 2; else k = 1; on = true; }`,
  ),
  "a static local in a loop": onNumber(
    `for (int i = 0; i < 3; i++) { static int k = 5; ${show("k++")} }`,
  ),
  "a function that loops and returns": onWord(
    show("f(word)"),
    "static int f(const char *s) { for (int i = 0;; i++) if (!s[i] || s[i] == '/') return i; }",
  ),
  "an enum's members as vals": {
    top: `enum { ONE = 64, TWO }; static struct option table[] = { {"one", 0, 0, ONE}, {"two", 0, 0, TWO}, {0} };`,
    body: `int nth; ${eachLong(`case ONE: puts("1"); break; case TWO: ${show("c", "c == TWO")} break; case 'a': puts("a");`)}`,
    lines: [["--one", "--two", "-a"], ["-@"]],
  },
  "a call that no case leads to": {
    top: "static void ONE(void) {}",
    body: each(`case 'a': puts("a"); break; puts("never"); ONE(); case 'b': puts("b");`),
  },
  "a declaration that a switch passes over": apart([
    `switch (n) { case 7:; int unused; float idle; puts("a"); }`,
  ]),
  "a void function that returns a call": {
    top: `static void h(void) { puts("h"); } static void f(void) { return h(); }`,
    body: each("case 'a': f();"),
  },
  "a break after an if that may go on": {
    body: each(`case 'a': if (argc < 9) puts("a"); else continue; break; case 'b': puts("b");`),
  },
  "a parameter that nothing uses, of a type that is not translated": {
    top: `static void f(float unused) { puts("f"); }`,
    body: each("case 'a': f(1);"),
  },
};

export const partial = {
  "a constructor": {
    ...afterLoop(
      show("kept"),
      "static int kept; __attribute__((constructor)) static void f(void) { kept = 5; }",
    ),
    flags: [],
  },
  "a constructor that is marked in its prototype": {
    ...afterLoop(
      "",
      `static void f(void) __attribute__((__constructor__(200))); static void f(void) { puts("first"); }`,
    ),
    flags: [],
  },
  "a destructor": {
    ...afterLoop("", `static void __attribute__((destructor)) f(void) { puts("last"); }`),
    flags: [],
  },
  "a cleanup": onNumber(
    `{ int k __attribute__((cleanup(f))) = n; } puts("after");`,
    `static void f(int *p) { ${show("*p")} }`,
  ),
  "a cleanup of a variable that is not used": {
    top: `static void f(char **p) { puts("cleaned"); }`,
    body: `__attribute__((cleanup(f))) char *unused = NULL; ${each("")}`,
  },
  "a static initialiser of C++": {
    ...afterLoop(
      show("kept"),
      "static int kept; static int f() { return kept = 5; } static int unused = f();",
    ),
    suffix: ".cc",
  },
  "a static object of C++": {
    ...afterLoop(
      "",
      `struct config { config() { puts("made"); } ~config() { puts("gone"); } } cfg;`,
    ),
    suffix: ".cc",
  },
  "references, autos and objects of C++": {
    ...apart(
      [
        `int &same = n; same = 3; ${show("n")}`,
        `auto x = atof("1.5"); ${show("x * 2")}`,
        "struct config unused;",
        "config unused;",
        `struct kept v; ${show("v.n")}`,
      ],
      `struct config { config() { puts("made"); } }; struct kept { int n = 5; };`,
    ),
    suffix: ".cc",
  },
  "a goto out of a loop": onNumber(
    `for (int i = 0; i < 3; i++) if (i == n) goto found; puts("none"); found: puts("end");`,
  ),
  "a case inside a loop": onNumber(
    `int k = 2; switch (n) { case 0: do { puts("a"); case 7: puts("b"); } while (--k); }`,
  ),
  recursion: onNumber(show("f(n & 7)"), "static int f(int n) { return n ? n + f(n - 1) : 0; }"),
  "a pointer to a function": onNumber(`int (*read)(const char *) = atoi; ${show("read(optarg)")}`),
};
