// Arrays, and constant tables.
import { afterLoop, each, onNumber, onWord, show } from "./shapes.js";

export const whole = {
  "arrays and their sizes":
    onNumber(`int list[5] = { 4, [3] = n }; static short zeros[3]; list[n & 3] += 2; zeros[1] = n;
    for (size_t i = 0; i < sizeof list / sizeof *list; i++) ${show("list[i]")}
    ${show("zeros[1]", "zeros[2]", "sizeof zeros", "sizeof(list[0])")}`),
  "an array of arrays":
    onNumber(`int list[2][3] = { { 1 }, { 2, 3 } }, blank[2][2] = { 0 }; blank[0][1] = n;
    ${show("list[1][1]", "list[0][2]", "blank[1][1]", "sizeof list[0]")}`),
  "an array of structs": onNumber(
    `static struct config list[3]; struct config *p = &list[1];
    list[0].in.x = n; list[1] = list[0]; list[0].in.x++; ${show("p->in.x", "list[2].in.x")}`,
    "struct config { struct { int x; } in; };",
  ),
  "an array in a struct that is copied": onNumber(`struct { int list[2]; } a = { { 1, 2 } }, b = a;
    b.list[0] = n; a = b; b.list[1] = 9; ${show("a.list[0]", "a.list[1]")}`),
  "an array of strings that ends in NULL": onWord(
    `for (int i = 0; names[i]; i++) if (!strcasecmp(names[i], word)) ${show("i")}`,
    `static const char *const names[] = { "no", "yes", NULL };`,
  ),
  "an array that the option's letter indexes": {
    body: `int seen[128] = { 0 }; ${each("default: seen[c]++;")} ${show("seen['a']", "seen['?']")}`,
  },
  "an array of char that holds numbers": onNumber(
    `char list[2] = { 0 }; list[1] = n; list[0] -= 200; ${show("list[0]", "list[1]")}`,
  ),
  "the size of a string's array": afterLoop(
    show("sizeof text", "sizeof kept", "kept[5]"),
    `static const char text[] = "abc", kept[8] = "abc";`,
  ),
  "a table of columns in the help": {
    top: `#define ARRAY_SIZE(a) (sizeof(a) / sizeof((a)[0]))
    enum { ONE, TWO };
    static const struct { const char *name; double width; const char *help; } list[] = {
      [TWO] = { "SIZE", 0.3, "how large" }, [ONE] = { "NAME", 5, "its name" } };
    static void usage(void) { size_t i;
      for (i = 0; i < ARRAY_SIZE(list); i++) printf(" %11s  %s\\n", list[i].name, list[i].help);
      exit(0); }`,
    body: each("case 'a': usage();"),
  },
  "a table with one field that is not translated": onNumber(
    `for (int i = 0; i < 2; i++) printf("%s %d\\n", list[i].name, list[i].n);`,
    `static void f(void) {}
    static const struct { const char *name; void (*run)(void); int n; } list[] = { { "a", f, 1 }, { "b", NULL, 2 } };`,
  ),
  "a field that is not translated, with the end of a comment in its value": {
    hidden: "#define WIDTH(text) sizeof text",
    ...onNumber(
      `puts(list[0].help);`,
      `static const struct { int width; const char *help; } list[] = { { WIDTH("*/"), "a" } };`,
    ),
  },
  "a table with a column of unknown constants": {
    hidden: "#define RIGHT 4",
    ...onNumber(
      `for (int i = 0; i < 2; i++) puts(list[i].help);`,
      `static const struct { int flags; const char *help; } list[] = { { RIGHT, "a" }, { 0, "b" } };`,
    ),
  },
  "memset of a row": onNumber(
    `int rows[2][2] = { { 1, 2 }, { 3, 4 } }; memset(rows[1], 0, sizeof rows[0]); ${show("rows[0][1]", "rows[1][1]")}`,
  ),
};

export const partial = {
  "a pointer to an element": onNumber(
    `int list[3] = { 1, 2, 3 }, *p = &list[1]; *p = n; ${show("list[1]", "p[1]", "p[-1]")}`,
  ),
  "an array as a parameter": onNumber(
    `int list[3] = { 1 }; ${show("f(list)", "list[0]")}`,
    "static int f(int list[3]) { list[0] = 7; return sizeof list; }",
  ),
  "the column of unknown constants": {
    hidden: "#define RIGHT 4",
    ...onNumber(
      show("list[0].flags"),
      `static const struct { int flags; const char *help; } list[] = { { RIGHT, "a" } };`,
    ),
  },
  "a table with rows in an unseen macro": {
    hidden: '#define MORE_NAMES "b", "c"',
    ...onNumber(
      show("sizeof names / sizeof *names"),
      `static const char *names[] = { "a", MORE_NAMES };`,
    ),
  },
  "memset of a row's first element": onNumber(
    `int rows[2][2] = { { 1, 2 }, { 3, 4 } }; memset(rows[1], 0, sizeof rows[1][0]); ${show("rows[1][0]", "rows[1][1]")}`,
  ),
};
