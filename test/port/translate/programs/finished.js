// Programs whose todos the test writes as the port's owner would. The port must then be exact.
import { afterLoop, each, onNumber, show, unported } from "./shapes.js";

/** The function is in a header that getopt-port does not find. It sees only the `heading`. */
const elsewhere = (heading, body, program) => ({
  ...program,
  top: `${heading};`,
  hidden: `${heading} { ${body} }`,
});

export const finished = {
  "a stand-in's -1 in an unsigned variable": {
    hidden: "static int unseen_failure(void) { return -1; }",
    ...afterLoop(`unsigned size = unseen_failure(); ${show("size / 2", "size > 3")}`),
    standIns: { unseen_failure: "return -1;" },
  },

  "a stand-in that is called in several places": elsewhere(
    "int f(const char *word, int base)",
    "return atoi(word) / base;",
    {
      ...onNumber(`${show("f(optarg, 2)")} if (f("9", 3) == 3) puts("three");`),
      standIns: { f: "return Math.trunc((Number.parseInt(word, 10) || 0) / base);" },
    },
  ),
  "a stand-in that is given the option's letter": elsewhere(
    "bool f(int letter)",
    "return letter == 'a';",
    {
      body: each(`default: ${show("f(c)", "f('b')", "f(c) + 1")}`),
      standIns: { f: "return letter === 97;" },
    },
  ),
  "a stand-in that may give NULL": elsewhere("const char *f(int n)", `return n ? "" : NULL;`, {
    ...onNumber(`const char *s = f(n); puts(s ? "some" : "null");`),
    standIns: { f: 'return n ? "" : null;' },
  }),
  "a stand-in that writes through pointers": elsewhere(
    "void f(unsigned *out, const char **name)",
    "*out = -1; *name = NULL;",
    {
      ...onNumber(`unsigned k = 0; const char *s = "x"; f(&k, &s); k++; ${show("k", "!s")}`),
      standIns: { f: "out.value = 4294967295; name.value = null;" },
    },
  ),
  "a stand-in that writes a struct": {
    hidden: "struct config; void f(struct config *opts) { *(int *) opts = 5; }",
    ...onNumber(
      `struct config v = { 0 }, *p = &v; f(&v); ${show("p->n")} v.n = 0; f(p); if (v.n == 5) puts("five");`,
      "struct config { int n; }; void f(struct config *opts);",
    ),
    standIns: { f: "opts.n = 5;" },
  },
  "a stand-in that writes globals": {
    hidden:
      "extern unsigned count; extern const char *text; void f(void) { count = -1; text = NULL; }",
    ...onNumber(
      `f(); count++; ${show("count", "!text")}`,
      `unsigned count; const char *text = "x"; void f(void);`,
    ),
    standIns: { f: "count = 4294967295; text = null;" },
  },
  "a stand-in whose source is in view": {
    ...onNumber(
      `f(); count++; ${show("count")}`,
      `static unsigned count; static void f(void) { __asm__(""); ${unported("count", "-1")} __asm__(""); }`,
    ),
    standIns: { f: "count = 4294967295;" },
  },
  "a stand-in that exits": elsewhere("_Noreturn void usage(int status)", "exit(status);", {
    body: each("case 'a': usage(0); case '?': usage(7); case 'n': puts(optarg);"),
    standIns: { usage: "process.exit(status);" },
  }),
  "a stand-in that takes ...": elsewhere(
    "void f(const char *format, ...)",
    "va_list args; va_start(args, format); puts(va_arg(args, char *));",
    {
      ...onNumber(`f("%s", optarg);`),
      standIns: { f: 'process.stdout.write(arguments[1] + "\\n");' },
    },
  ),
  "a stand-in that goes on after a bad option": {
    top: "void harmless(void);",
    body: `${each("case '?': harmless();")} puts("end");`,
    standIns: { harmless: "" },
  },
  "a stand-in's parameter that is a number": elsewhere(
    "void f(unsigned char low, bool on)",
    show("low", "on"),
    {
      ...onNumber("f(n + 250L, n);"),
      standIns: { f: "process.stdout.write(`${low}\\n${Number(on)}\\n`);" },
    },
  ),
  "a stand-in that is given different kinds of value": {
    hidden: 'static void f(int n, ...) { puts(n ? "text" : "other"); }',
    ...afterLoop(`f(1, "a"); f(0, 2); f(0); f(1, NULL);`),
    standIns: { f: 'process.stdout.write(arguments[0] ? "text\\n" : "other\\n");' },
  },
  "a counter that a todo sets": {
    ...onNumber(`unsigned k = 0; ${unported("k", "-1")} k++; ${show("k")}`),
    todos: ["k = 4294967295;"],
  },
  "a string that a todo makes null": {
    ...onNumber(`const char *s = "x"; s = (union { char *p; }){ 0 }.p; puts(s ? s : "null");`),
    todos: ["s = null;"],
  },
  "a variable that only a todo sets": {
    top: "static int kept;",
    body: `${each(`case 'a': ${unported("kept", "3")}`)} if (kept == 3) puts("three"); return kept;`,
    todos: ["kept = 3;"],
  },
  "a pointer that outlives a todo's write": {
    ...onNumber(`struct { int x; } v = { 0 }, *p = &v; ${unported("v.x", "3")} ${show("p->x")}`),
    todos: ["v.x = 3;"],
  },
};
