// The environment, the exit, errno's words and the program's name.
import { afterLoop, each, onNumber, show } from "./shapes.js";

const handlers = `static int count; static void f(void) ${show("count")}
  static void h(void) { puts("h"); count++; }`;

export const whole = {
  getenv: afterLoop(`const char *s = getenv("PORT_TEXT"); if (s) ${show("atoi(s)")}
    ${show(`!getenv("PORT_EMPTY")`, `!getenv("PORT_UNSET")`, `getenv("PORT_UNSET") == NULL`)}`),
  "getenv of a name that every object has": afterLoop(
    show(`!getenv("constructor")`, `!getenv("__proto__")`),
  ),
  "exit handlers run last first, however the program ends": {
    top: handlers,
    body: `atexit(f); atexit(h); atexit(h); ${each(`case 'a': exit(3); case 'n': errx(4, "no"); case '?': return 5;`)}`,
  },
  "an exit handler that an option adds": {
    top: handlers,
    body: each("case 'a': atexit(f); break; case 'b': count = 7;"),
  },
  "an exit handler that adds another": {
    top: `${handlers} static void first(void) { atexit(h); puts("first"); }`,
    body: `atexit(f); atexit(first); ${each("")}`,
  },
  assert: onNumber(`assert(n >= 0 && "a count"); assert(optarg); puts("on");`),
  "a failed assert runs no exit handler": onNumber(`atexit(h); assert(n != 7);`, handlers),
  "assert with NDEBUG": {
    ...onNumber(`assert(n++ == 99); ${show("n")}`, "#define NDEBUG\n#include <assert.h>"),
    flags: [],
  },
  "strerror and perror":
    onNumber(`puts(strerror(n)); errno = 0; strtol("99999999999999999999", NULL, 10);
    perror(optarg); perror(NULL); fprintf(stderr, "%s\\n", strerror(errno));`),
  fflush: afterLoop(`puts("a"); fflush(stdout); fflush(stderr); fflush(NULL);`),
  "the name is found in argv[0]": {
    top: "static const char *text;",
    body: `text = strrchr(argv[0], '/'); if (text) text++; else text = argv[0]; ${each(`default: puts(text);`)}`,
  },
  "program_name is assigned": {
    top: "static char *program_name;",
    body: `program_name = argv[0]; ${each(`case 'a': program_name = "other"; default: puts(program_name);`)}`,
  },
  "the short name is assigned": {
    body: `program_invocation_short_name = "other"; ${each(`default: warnx("%s", program_invocation_short_name);`)}`,
  },
  "gnulib's set_program_name": {
    hidden: `static const char *program_name;
    static void f(const char *s) { program_name = program_invocation_name = (char *) s; }\n#define set_program_name f`,
    body: `set_program_name("other"); ${each(`case 'a': puts(program_name); error(0, 0, "e");`)}`,
    lines: [["-a"]],
  },
  "a file that declares the library's warn and warnx": afterLoop(
    `errno = 0; warn("w");`,
    "void warn(const char *, ...); void warnx(const char *, ...);",
  ),
};

export const partial = {
  "argv[0] is assigned": { body: `argv[0] = "other"; ${each(`default: warnx("%s", argv[0]);`)}` },
  "the long name is assigned": {
    body: `program_invocation_name = "other"; ${each(`default: warnx("w"); error(0, 0, "e");`)}`,
  },
  "an exit handler that sets the status": {
    top: `${handlers} static void first(void) { fflush(stdout); _exit(9); }`,
    body: `atexit(h); atexit(first); ${each("case 'a': exit(3);")}`,
  },
  "_exit runs no exit handler": {
    top: handlers,
    body: `atexit(h); ${each("case 'a': _exit(3);")}`,
  },
  "a variable that is set, and read": afterLoop(
    `setenv("PORT_TEXT", "new", 1); puts(getenv("PORT_TEXT"));`,
  ),
  "the name is taken from an argv[0] that was assigned": afterLoop(
    `argv[0] = "other"; program_invocation_short_name = argv[0]; warnx("w");`,
  ),
};
