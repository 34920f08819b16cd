// What a port does around its todos.
import { afterLoop, apart, each, onNumber, show, unported } from "./shapes.js";

export const partial = {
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
  "the project's own err": {
    hidden: "#define err f\nvoid f(int level, const char *text, ...) { puts(text); }",
    ...afterLoop('err(1, "careful");', "void err(int level, const char *text, ...);"),
  },
  "a step that a todo was to let happen": apart(
    [
      "while (i < 3) if (k) i++;",
      "while (i < 3) switch (k) { case 1: i++; }",
      "while (i < 3) for (int j = 0; j < k; j++) i++;",
      "for (i = k; i < 3; i *= 2);",
      "while (!k) i++;",
    ].map((loop) => `int i = 0, k = 0; ${unported("k", "1")} ${loop}`),
  ),
  "a step back that a todo was to undo": {
    body: each(
      `case 'n': optind--; ${unported("optind", "optind + 1")} break; case '?': return 1;`,
    ),
  },
  "an unseen macro that looks like a call, or does nothing but name itself": {
    hidden: '#define CLEAR(x) (x = 0)\n#define HELLO puts("hello")',
    ...apart([`CLEAR(n); ${show("n")}`, "HELLO;", "(void) HELLO;"]),
  },
  "an unused variable whose declaration has an effect": apart([
    `float unused = n++; ${show("n")}`,
    `int list[n++]; ${show("n")}`,
  ]),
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
  "an optind that a todo was to work out": {
    body: each(
      `case 'n': { int i = 1; ${unported("i", "optind")} optind = i; break; } case '?': return 1;`,
    ),
  },
  "a divisor that a todo was to set": onNumber(
    `int k = 0; ${unported("k", "8")} printf("%*s|%ld\\n", 80 / k, "", (80L / k) & (1L << 40));`,
  ),
  "a loop that a todo was to end": onNumber(
    `int k = 0; while (k != 5) { ${unported("k", "5")} } puts("end");`,
  ),
  "a loop whose step a todo was to set": onNumber(
    `int k = 0; ${unported("k", "1")} for (int i = 0; i < 3; i += k); puts("end");`,
  ),
  "a loop that a stand-in was to end": {
    hidden: "static int f(void) { return 1; }",
    ...onNumber(`while (!f()); puts("end");`, "int f(void);"),
  },
  "an index that a todo was to set": onNumber(
    `struct { int x; } list[2] = { { 1 }, { 2 } }; int k = -1; ${unported("k", "1")} ${show("list[k].x")}`,
  ),
  "a struct and a string that stand-ins were to give": {
    hidden: `static struct config *f(void) { return calloc(9, 9); } static char *h(void) { return "a/b"; }`,
    ...onNumber(
      `struct config *p = f(); p->in.x = 1; ${show("p->in.x", "strlen(strchr(h(), '/') + 1)")}`,
      "struct config { struct { int x; } in; }; struct config *f(void); char *h(void);",
    ),
  },
};

export const idle = {
  "a todo before the loop, and one in a case": {
    body: `int k = 4; __asm__(""); ${each(`case 'a': k++; __asm__(""); k *= 2; break; case 'b': puts("b");`)} ${show("k")}`,
    lines: [[], ["-ab", "x"]],
  },
  "a todo in a usage that returns": {
    top: `static void usage(void) { puts("one"); puts("two"); __asm__(""); puts("three"); puts("four"); }`,
    body: each("case 'a': usage(); return 0; case '?': usage(); return 2;"),
  },
  "a todo in a usage that exits": {
    top: `static void usage(int status) { __asm__(""); puts("usage"); exit(status); }`,
    body: each("case 'a': usage(0); case '?': usage(2);"),
  },
  "a stand-in after the loop": afterLoop(
    `harmless(); puts("after"); return 3;`,
    "void harmless(void);",
  ),
  "an exit handler that is a stand-in": {
    top: "void harmless(void);",
    body: `atexit(harmless); ${each(`case 'a': puts("a"); exit(0); case '?': return 2;`)}`,
  },
  "a jump to a return that is a todo": {
    top: `static int f(int n) { puts("a"); puts("b"); puts("c"); if (n) goto failed; return 0; failed: return 4; }`,
    body: each(`case 'a': return f(1); case 'b': return f(0);`),
  },
  "a todo that was to move a pointer": onNumber(
    `const char *s = "text"; s += (union { int a; }){ 0 }.a; puts(s);`,
  ),
  "a todo in a loop": onNumber(
    `for (int i = 0; i < 300; i++) { __asm__(""); n ^= i; } ${show("n")}`,
  ),
};
