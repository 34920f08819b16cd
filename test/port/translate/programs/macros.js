// Programs that depend on what only a compiler knows.
import { afterLoop, each, onNumber, show } from "./shapes.js";

const choosing = (condition) =>
  afterLoop(`#${condition}\nputs("yes");\n#else\nputs("no");\n#endif`);

/** Defines N as one thing or another, by a macro that only the compiler knows. */
const defining = (macro, ifDefined, otherwise) =>
  `#undef N\n#ifdef ${macro}\n#define N ${ifDefined}\n#else\n#define N ${otherwise}\n#endif\n`;

export const dependent = {
  __linux__: choosing("ifdef __linux__"),
  __GNUC__: choosing("if defined(__GNUC__) && __GNUC__ > 2"),
  __STDC_VERSION__: choosing("if __STDC_VERSION__ >= 199901L"),
  __has_include: choosing("if __has_include(<sys/file.h>)"),
  PATH_MAX: {
    ...afterLoop(
      show("PATH_MAX"),
      "#include <limits.h>\n#ifndef PATH_MAX\n#define PATH_MAX 1024\n#endif",
    ),
    flags: [],
  },
  BUFSIZ: afterLoop("puts(STR(BUFSIZ));", "#define QUOTE(x) #x\n#define STR(x) QUOTE(x)"),
  __LP64__: onNumber(
    `config k = n; ${show("k")}`,
    "#ifdef __LP64__\ntypedef int config;\n#else\ntypedef char config;\n#endif",
  ),
  __unix__: afterLoop(show("TWO"), "enum { ONE,\n#ifdef __unix__\nfirst,\n#endif\nTWO };"),
  __ELF__: afterLoop(
    show("sizeof list / sizeof *list"),
    "static int list[] = { 1,\n#ifdef __ELF__\n2,\n#endif\n};",
  ),
  // In these, the macro is hidden behind a declaration.
  __linux: afterLoop(show("sizeof list"), `${defining("__linux", "100", "80")}static int list[N];`),
  __unix: onNumber(
    `struct cfg v; v.x = 300; ${show("v.x")}`,
    `${defining("__unix", "char", "int")}struct cfg { N x; };`,
  ),
  __amd64__: onNumber(
    `struct cfg v; v.x = 15; ${show("v.x")}`,
    `${defining("__amd64__", "4", "2")}struct cfg { unsigned x : N; };`,
  ),
  __amd64: afterLoop(
    show("f(300)"),
    `${defining("__amd64", "char", "int")}static int f(N x) { return x; }`,
  ),
  __x86_64__: afterLoop(
    show("list[2]"),
    `${defining("__x86_64__", "1", "2")}enum { ONE = N, TWO }; static int list[4] = { [TWO] = 1 };`,
  ),
  __x86_64: afterLoop(show("kept"), "int kept;\n#ifdef __x86_64\nint kept = 3;\n#endif"),
  __gnu_linux__: {
    ...afterLoop('puts("a");', "#ifdef __gnu_linux__\n#define puts(x) fputs(x, stderr)\n#endif"),
    flags: [],
  },
  __SSE2__: afterLoop(
    show("list[1]"),
    "int list[2];\n#ifdef __SSE2__\nint list[2] = { 1, 2 };\n#endif",
  ),
  __SSE__: afterLoop(
    show("kept"),
    "int kept;\n#ifdef __SSE__\nvoid f(void) { }\nint kept = 3;\n#endif",
  ),
  _LP64: { ...choosing("ifdef CHOSEN"), top: "#ifdef _LP64\n#define CHOSEN\n#endif" },
  __GLIBC__: {
    body: each(`case 'a': puts("a"); break;\n#ifdef __GLIBC__\ncase 'b': puts("b");\n#endif\n`),
  },
};
