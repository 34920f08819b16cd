// Programs that depend on what only a compiler knows.
import { afterLoop, each, onNumber, show } from "./shapes.js";

const choosing = (condition) =>
  afterLoop(`#${condition}\nputs("yes");\n#else\nputs("no");\n#endif`);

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
  __GLIBC__: {
    body: each(`case 'a': puts("a"); break;\n#ifdef __GLIBC__\ncase 'b': puts("b");\n#endif\n`),
  },
};
