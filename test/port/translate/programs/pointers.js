// What may be written through a pointer, where it may lead, and when two are the same.
import { apart, show } from "./shapes.js";

const config = "struct config { int n; int list[2]; };";
const isAtStart = show("end == s");

export const whole = {
  "a pointer that is indexed only by its copy": apart(
    [
      `const int *p = list, *q = p; ${show("q[1]")}`,
      `const int *p = list, *q; q = p; q++; ${show("*q")}`,
      `const int *p = list; p += 2; ${show("*p")}`,
      `const int *p = list; ${show("*p", "((const int *) p)[2]")}`,
    ],
    "static const int list[] = { 1, 2, 3 };",
  ),
  "a table as a pointer to its first row": apart(
    [`f(table);`, `struct config one = { 5 }; f(&one); ${show("table->n", "&one == &table[1]")}`],
    `${config} static struct config table[] = { { 1 }, { 2 } };
    static void f(struct config *p) ${show("p->n")}`,
  ),
  "a choice of structs is copied": apart(
    [`struct config a = { 1 }, b = { 2 }, v = n ? a : b; v.n = 9; ${show("a.n", "v.n")}`],
    config,
  ),
  "an end that is compared with its text at once": apart([
    `char *end; const char *s = word; strtol(s, &end, 10); if (n < 0) exit(1); ${isAtStart}`,
    `char *end; const char *s = "x"; if (strtod(s, (char **) &end) == 0 && s == end) puts("none");`,
  ]),
  "a pointer that walks a table which is written": apart(
    [
      `struct config one = { n }; table[1] = one;
      for (struct config *p = table; p < table + 2; p++) ${show("p->n")}`,
      `${show("kept->n")} kept->n = n; ${show("first.n")}`,
    ],
    `${config} static struct config table[2], first = { 1 }, *kept = &first;`,
  ),
  "an end after other calls": apart([
    `char *end, *rest; const char *s = word; strtol(s, &end, 10); strtol(s, &rest, 8); ${isAtStart}`,
    `char *end; const char *s = "x"; if (strtol(s, &end, 10)) puts("some"); ${isAtStart}`,
    `char *end; const char *s = "x"; n = strtol(s, &end, 10) == 0 && n; ${isAtStart}`,
    `char *end; const char *s = "x"; n = 1 + strtol(s, &end, 10); ${isAtStart}`,
  ]),
  "pointers that are copied in a circle, or written through": apart([
    `const char *a = "a", *b = a; a = b; ${show("strlen(a)")}`,
    `const char *list[2] = { "a", "b" }, **p = list; p[1] = "c"; puts(list[1]);`,
  ]),
};

/** `end` and `s` have the same text, and are the same pointer only if strtol has read `s`. */
const withEnd = (code) => `char *s = strdup("x"), *end = strdup("x"), *rest; ${code}`;

export const partial = {
  "an end that strtol may not have set": apart(
    [
      `while (n < 0) strtol(s, &end, 10); ${isAtStart}`,
      `switch (n) { default: break; case 0: strtol(s, &end, 10); } ${isAtStart}`,
      `n < 0 && strtol(s, &end, 10); ${isAtStart}`,
      `if (n < 0) strtol(s, &end, 10); else ${isAtStart}`,
      `if (n) goto on; strtol(s, &end, 10); on: ${isAtStart}`,
      `strtol(s, &rest, 10); ${isAtStart}`,
      `switch (n) { case 0: strtol(s, &end, 10); case 7: ${isAtStart} }`,
      `strtol(s, &end, 10); for (int i = 0; i < 2; i++) { ${isAtStart} s = strdup(s); }`,
      `strtol(s, &end, 10); strtol(strdup(s), &s, 10); ${isAtStart}`,
      `text = s; strtol(text, &end, 10); f(); ${show("end == text")}`,
    ].map(withEnd),
    "static char *text; static void f(void) { text = strdup(text); }",
  ),
  "a string that is written through a copy of its pointer": apart(
    [
      `char *s = strdup(word); f(s); puts(s);`,
      `char *s = strdup(word); h(s); puts(s);`,
      `char text[] = "ab", *p; p = text; *p = 'x'; puts(text);`,
      `char text[] = "ab", *p = text + 1; *p = 'x'; puts(text);`,
    ],
    `static void f(char *s) { char *p; p = (char *) s; *p++ = 'x'; }
    static void h(char *s) { f(&s[0]); }`,
  ),
  "an array that is written through a copy of its pointer": apart(
    [
      `int list[2] = { 1, 2 }, *p; p = list + 1; *p = n; ${show("list[1]")}`,
      `int list[2] = { 1, 2 }, *p = list; p++; *p++ = n; ${show("list[1]")}`,
      `int list[2] = { 1, 2 }; *(int *) (list + 1) = n; ${show("list[1]")}`,
      `int list[2] = { 1, 2 }; f(list + 1); ${show("list[1]")}`,
    ],
    "static void f(int *p) { p[0] = 9; }",
  ),
  "a memset by another size than the whole": apart(
    [
      `struct config v = { 1, { 2 } }; memset(&v, 0, 4); ${show("v.list[0]")}`,
      `struct config v = { 1, { 2 } }; memset(&v, 0, sizeof(struct kept)); ${show("v.list[0]")}`,
      `int a[1], b[2] = { 1, 2 }; memset(b, 0, sizeof a); ${show("b[1]")}`,
      `struct config v = { 1 }, *p = &v; memset(&p, 0, sizeof p); ${show("!p", "v.n")}`,
    ],
    `${config} struct kept { int n; };`,
  ),
  "pointers that are no strings, and are compared": apart(
    [
      `struct config v = { 1 }; ${show("(void *) &v == (void *) &v.n")}`,
      `struct config v = { 1 }; int *p = &v.n, *q = &v.n; ${show("p == q")}`,
      `static const int list[] = { 1, 2 }; const int *p = list + 1, *q = list + 1; ${show("p == q")}`,
    ],
    config,
  ),
  "an argument whose type is not translated": apart(
    [
      `f(1.5f, n);`,
      `h(n++, 2); ${show("n")}`,
      `int (*atoi)(const char *) = puts; atoi("through a pointer");`,
    ],
    `static void f(float x, int k) { puts("a"); puts("b"); ${show("k", "x * 2")} }
    static void h(float unused, int k) ${show("k")}`,
  ),
  "an operand that is changed under another name": apart(
    [
      `int list[2] = { 1, 2 }; printf("%d %d\\n", f(list), list[0] + 0);`,
      `struct config v = { 1 }, *p = &v; printf("%d %d\\n", h(p), p->n);`,
      `int k = 1, *p = &k; printf("%d %d\\n", f(&k), *p);`,
    ],
    `${config} static int f(int *p) { return p[0] = 5; }
    static int h(struct config *p) { struct config other = { 5 }; *p = other; return 0; }`,
  ),
  "pointers of different kinds, and one that may be null or look back": apart(
    [
      `struct a { int x; } list[2] = { { 1 }, { 2 } }, *p = n > 9 ? list : NULL; if (n > 9) p++; struct a *q = p; ${show("!q")}`,
      `struct config w = { strchr("ab", 'b') }; int k = -1; ${show("w.s[k]")}`,
      `struct a { int x; } v = { 1 }; struct b { struct a in; } w = { v }; struct a *p = &w.in; struct b *q = &w; ${show("p == q")}`,
      `int list[2] = { 1 }; struct config v = { 0, list }; int *p = list; ${show("(char *) p == &n")}`,
    ],
    "struct config { const char *s; int *p; };",
  ),
};
