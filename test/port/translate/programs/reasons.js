// One program for each reason that a todo can give.
import { afterLoop, each, eachLong, onNumber, onWord, show } from "./shapes.js";

/** The code does not run, since C would not define what it does. */
const neverRun = (code, top) => onNumber(`if (n == 1) { ${code} }`, top);
const withHidden = (hidden, code, top) => ({ hidden, ...onNumber(code, top) });
const counting = "static int count; static int f(void) { return ++count; }";

const ofStatements = {
  "goto is not translated": onNumber(`if (n) goto end; puts("0"); end:;`),
  "JavaScript has no case inside another statement": onNumber(
    `switch (n) { case 0: if (!n) { case 7: puts("a"); } }`,
  ),
  "this range of cases is too long": onNumber(`switch (n) { case 1 ... 99999: puts("a"); }`),
  "the step of this loop is no plain expression": onNumber(
    `for (int i = 0; i < 2; ({ if (n) i++; else i += 2; })) puts("a");`,
  ),
  "the value of ({ ... })": onNumber(show("({ int k = n; k / 2; })")),
  "C leaves open which of these parts runs first": onNumber(
    `printf("%d %d\\n", f(), f());`,
    counting,
  ),
  "C does not define the result": neverRun(show("1 / 0")),
  "C++ works this out before main starts": {
    ...afterLoop(show("kept"), `${counting} static int kept = f();`),
    suffix: ".cc",
  },
};

const ofPointers = {
  "the port has this array only as far as its text goes": onNumber(
    `static const char text[9] = "ab"; const char *end = text + 9; ${show("end - text")}`,
  ),
  "may be in a member that has no name": onNumber(
    `struct { int a; struct { int b; }; } v; v.b = n;`,
  ),

  "a call through a pointer": onNumber(
    "list[0].run();",
    `static void f(void) { puts("f"); } static struct { void (*run)(void); } list[] = { { f } };`,
  ),
  "name the handler itself": onNumber(
    "atexit(n ? f : h);",
    `static void f(void) { puts("f"); } static void h(void) {}`,
  ),
  "a pointer into an array that is written": onNumber(
    `int list[2] = { 1, 2 }, *p = list + 1; list[1] = n; ${show("*p")}`,
  ),
  "a pointer is turned into one of another kind": onNumber(show("*(short *) &n")),
  "a pointer to this is not translated": onNumber(`int *p = &errno; *p = n; ${show("errno")}`),
  "cannot look back from a pointer": onWord(show(`strchr("ab", 'b')[-1]`)),
  "have a distance; use indices": onNumber(show("&n - &n")),
  "its length does not give the distance": onWord(
    `char *s = strdup(word), *end = strchr(s, 0); *s = *s; ${show("end - s")}`,
  ),
  "no one object for each of these pointers": onNumber(
    `struct { int a; } v; int *p = &v.a; ${show("p == &v.a")}`,
  ),
  "returns is not known here": withHidden(
    "#include <inttypes.h>",
    show("strtoumax(optarg, 0, 10) * 4"),
  ),
  "only move forward; keep": onWord(`const char *p = strchr("ab", 'b'); p--; puts(p);`),
  "two pointers to equal text": onWord(show("strdup(word) == word")),
  "leads to one value in the port": onNumber(`int k = 0; ${show("(&n)[k]")}`),
  "allocation is not translated": onNumber(`int *p = malloc(4); *p = n; ${show("*p")}`),
  "memset is translated only": onNumber(`memset(&n, 1, 2); ${show("n")}`),
  "is a function; a pointer to one": onNumber(show("!f"), "static void f(void) {}"),
};

const ofText = {
  "strings cannot be written into": onWord("*optarg = 0; puts(word);"),
  "writes into this string": onWord("f(optarg); puts(word);", "static void f(char *s) { *s = 0; }"),
  "writes into memory": onWord(`strcpy(optarg, ""); puts(word);`),
  "this one holds a NUL": onWord(`const char *s = "a\\0b"; puts(s + 2);`),
  "this string is not UTF-8": onWord(show(`strlen("\\xff")`)),
  "is a string only if it starts as one": onWord(`const char b[2] = { 'a' }; puts(b);`),
  "and is never written; build the text as a string": onWord(
    `char b[2] = "a"; b[0] = *word; puts(b);`,
  ),
  "a format must number all of its values": neverRun(`printf("%1$d %d", n, n);`),
  "the format asks for more values": neverRun(`printf("%d %d", n);`),
  "is given an integer for a double": neverRun(`printf("%f", n);`),
  "would read more bits than the call passes": neverRun(`printf("%ld", n);`),
  "an argument that the format does not print": onNumber(
    `printf("a\\n", f()); ${show("count")}`,
    counting,
  ),
  "sprintf has no %a": onNumber(`printf("%a\\n", 1.5);`),
  "va_arg is not translated": onNumber(
    "die(1, n);",
    "static void die(int k, ...) { va_list args; va_start(args, k); exit(va_arg(args, int)); }",
  ),
  "write it as a JavaScript string": onNumber(`puts("\\x100");`),
};

const ofLibrary = {
  "throws on a base that C's refuses": onNumber(show("strtol(optarg, NULL, n)")),
  "the result of this call is not translated": onNumber(show(`puts("a") >= 0`)),
  "files are not translated": onNumber(`FILE *in = stdin; ${show("in == stdout")}`),
  "the text of this assert is made by a macro": onNumber(
    "SURELY(n);",
    "#define SURELY(x) assert(x != 7)",
  ),
  "may have only a copy of these words": {
    body: `if (argc > 1) argv[1] = "-a"; ${each(`case 'a': puts("a");`)}`,
  },
  "getopt may yet reorder the words": {
    body: `char **rest = argv + 1; ${each("")} if (*rest) puts(*rest);`,
  },
  "has no last row of zeros": {
    body: `int nth; struct option table[] = { {"on", 0, 0, 'a'}, {0} };
    ${eachLong("case 'a': for (int i = 0; table[i].name; i++) puts(table[i].name);")}`,
  },
};

const ofTypes = {
  "a union is not translated": onNumber(`union { int a; char b; } v; v.a = n; ${show("v.b")}`),
  "float is not translated": onNumber(`float x = n; ${show("x")}`),
  "compilers differ on a bit-field this wide": onNumber(
    `struct { int n; long x : 40; } v = { n }; ${show("v.x")}`,
  ),
  "no field of this struct is translated: ": onNumber(`struct { float x; } v; v.x = n;`),
  "cannot be worked out; write its value": onNumber(show("sizeof(long double)")),
  "is not a known constant; use an array that grows": onNumber(
    `int list[(n & 1) + 1]; list[0] = n; ${show("list[0]")}`,
  ),
  "the field either is left out": onNumber(
    `struct { union { int a; } either; int x; } v = { 0 }; ${show("v.either.a")}`,
  ),
  "the type unseen_t is not known here": withHidden(
    "typedef char unseen_t;",
    `unseen_t k = n; ${show("k")}`,
  ),
  "UNSEEN is not defined here": withHidden("#define UNSEEN 3", show("UNSEEN")),
  "count is defined in another file": withHidden(
    "int count = 3;",
    show("count"),
    "extern int count;",
  ),
};

export const reasons = { ...ofStatements, ...ofPointers, ...ofText, ...ofLibrary, ...ofTypes };
