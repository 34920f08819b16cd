// Structs, and pointers to them and to variables.
import { apart, each, eachLong, onNumber, show } from "./shapes.js";

const config = "struct config { int n; const char *name; struct { int x; } in; };";

export const whole = {
  "a pointer to the end of a table": onNumber(
    `struct cfg *p, *end = table + 2, *none = NULL;
    for (p = table; p != end && p->x != n; p++);
    ${show("p == &table[2]", "p == end", "p == none", "!p")}`,
    "static struct cfg { int x; } table[] = { { 0 }, { 7 } };",
  ),
  "the distance to a row that was found": onNumber(
    `struct cfg *best = table, *end = table + 2;
    for (struct cfg *p = table; p < end; p++) if (p->x == n) best = p;
    ${show("best - table")}`,
    "static struct cfg { int x; } table[] = { { 0 }, { 7 } };",
  ),

  "a pointer that walks to the end of a table": onNumber(
    `struct cfg { int k; } rows[] = { { 1 }, { 7 } }, *p;
    for (p = rows; p != rows + 2 && p->k != n; p++); ${show("p == &rows[1]", "p - rows")}`,
  ),
  "a choice of pointers to strings": onNumber(
    `char *a = "x", *b = "y", **p = n ? &a : &b; puts(*p);`,
  ),
  "a struct that is copied": onNumber(
    `struct config a = { n, { 2 } }, b = a; b.in.x++; a = f(b); ${show("a.n", "a.in.x", "b.in.x")}`,
    `struct config { int n; struct { int x; } in; };
    static struct config f(struct config one) { one.in.x *= 5; return one; }`,
  ),
  "settings behind a pointer": {
    top: `${config} static void parse(struct config *opts, int argc, char **argv) { int c;
    ${each("case 'a': opts->n++; break; case 'b': (*opts).in.x = 4; break; case 'n': opts->name = optarg;")} }`,
    body: `struct config v = { 0 }; parse(&v, argc, argv); ${show("v.n", "v.in.x")} if (v.name) puts(v.name);`,
  },
  "two pointers to one struct": onNumber(
    `struct config a = { 1 }, b = { 2 }, *p = &a, *q = n ? &a : &b;
    p->n = 0; q->n = 5; if (p->n == 5) puts("same"); ${show("a.n", "b.n", "p == q")}`,
    config,
  ),
  "one struct as both arguments": onNumber(
    `struct config a = { 1 }; f(&a, &a); ${show("a.n")}`,
    `${config} static void f(struct config *p, struct config *q) {
    p->name = NULL; q->name = "q"; if (p->name) puts(p->name); p->n += q->n; }`,
  ),
  "a pointer that outlives an assignment": onNumber(
    `struct config a = { 1 }, b = { n, "b", { 3 } }, *p = &a; a = b; b.in.x++; ${show("p->n", "p->in.x")}
    p->n = 9; *p = b; b.n = 4; ${show("a.n", "a.in.x")}`,
    config,
  ),
  "a pointer that outlives a memset": onNumber(
    `struct config a = { n, "a", { 3 } }, *p = &a;
    memset(&a, 0, sizeof a); ${show("p->n", "!p->name", "p->in.x")}
    a.n = 2; memset(p, 0, sizeof *p); ${show("a.n")}
    a.n = 3; memset(p, 0, sizeof(struct config)); ${show("a.n")}`,
    config,
  ),
  "a pointer to an inner struct that outlives a write of the outer": onNumber(
    `struct config a = { { 1 } }, b = { { n } }; struct kept *p = &a.in; a = b; ${show("p->x")}
    memset(&a, 0, sizeof a); ${show("p->x", "b.in.x")}`,
    "struct kept { int x; }; struct config { struct kept in; };",
  ),
  "a copy through a pointer": onNumber(
    `struct config a = { n }, *p = &a, b = *p; p->in.x = 7; ${show("b.in.x", "f(*p)", "a.n")}`,
    `${config} static int f(struct config v) { return v.n /= 2; }`,
  ),
  "a pointer to a struct that may be null": onNumber(
    `struct config a = { 4 }, *p = NULL;
    for (int i = 0; i < 3; i++) { ${show("p ? p->n : -1")} p = i ? NULL : &a; }`,
    config,
  ),
  "structs that point to each other": onNumber(
    `struct config a = { 1 }, b = { n, &a }, copy = b; a.n = 5;
    for (struct config *p = &copy; p; p = p->next) ${show("p->n")}`,
    "struct config { int n; struct config *next; };",
  ),
  "a struct that is new in each round": onNumber(
    `for (int i = 0; i < 2; i++) { struct config v = { 1 }; int list[2] = { 0 }; ${show("v.in.x++", "list[1]++")} }`,
    config,
  ),
  "a pointer to a variable": onNumber(
    `int other = 1, *p = n ? &n : &other; *p /= 2; (*p)++; f(&other); ${show("n", "other", "*p", "p == &n")}`,
    "static void f(int *p) { *p += 2; }",
  ),
  "a pointer to a parameter, and to a global": onNumber(
    show("h(n & 7)", "count"),
    `static unsigned char count = 255; static void f(unsigned char *p) { ++*p; }
    static int h(unsigned char k) { f(&k); f(&count); return k; }`,
  ),
  "pointers to a string and to a bool": onNumber(
    `const char *s = "x"; bool on = false; f(&s, &on, n); puts(s ? s : "null"); ${show("on")} f(&s, NULL, 0);`,
    "static void f(const char **s, bool *on, int n) { if (n) *s = NULL; if (on) *on = n; }",
  ),
  "a counter that is set through a pointer": onNumber(
    `unsigned k = 0, *p = &k; *p = -1; k++; ${show("k")}`,
  ),
  "a flag's variable under a pointer": {
    top: "static int kept; static void f(int *p) { *p += 1; }",
    body: `int nth; struct option table[] = { {"on", 0, &kept, 5}, {0} }; ${eachLong("case 'a': f(&kept);")} return kept;`,
    lines: [["-a"], ["--on", "-a"], ["-a", "--on"]],
  },
  "a struct with one field that is not translated": onNumber(
    `struct config v = { .n = n, .name = "v" }, w = v, *p = &w; p->n /= 2; ${show("v.n", "w.n")}
    puts(w.name); memset(p, 0, sizeof *p); ${show("w.n")}`,
    "struct config { union { int a; float b; } either; int n; void (*run)(void); const char *name; };",
  ),
  "a struct whose variable gives its type no name": onNumber(
    `struct { int x; } _ = { n }; ${show("_.x")}`,
  ),
};

export const partial = {
  "a pointer to a field": onNumber(
    `struct config v = { 1 }; int *p = &v.n; *p = n; ${show("v.n")}`,
    config,
  ),
  "a pointer that walks a table": onNumber(
    `for (const struct config *p = list; p->name; p++) puts(p->name);`,
    `${config} static const struct config list[] = { { 1, "a" }, { 2, "b" }, { 0 } };`,
  ),
  "a memset of part of a struct": onNumber(
    `struct config v = { 1, "v", { 2 } }; memset(&v, 0, sizeof v.n); ${show("v.n", "v.in.x")}`,
    config,
  ),
  "a memset by the size of a pointer": onNumber(
    `struct config v = { 1, "v", { 2 } }, *p = &v; memset(p, 0, sizeof p); ${show("v.n", "v.in.x")}`,
    config,
  ),
  "a memset to ones": onNumber(`struct config v; memset(&v, 1, sizeof v); ${show("v.n")}`, config),
  "a pointer of another type": onNumber(
    `n = -1; unsigned *p = (unsigned *) &n; ${show("*p")} void *any = &n; *(char *) any = 0; ${show("n")}`,
  ),
  "a struct taken for its first field": onNumber(
    `struct config v = { 1 }; *(int *) &v = n; ${show("v.n")}`,
    config,
  ),
  "the field that is not translated": onNumber(
    `struct config v = { { 3 }, 1 }, w = v; ${show("w.n", "w.either.a")}`,
    "struct config { union { int a; float b; } either; int n; };",
  ),
  "fields after a member whose braces are left out": {
    hidden: "struct unseen { int a, b; };",
    ...onNumber(
      `struct config v = { 1, 2, 3 }; ${show("v.n")}`,
      "struct config { struct unseen both; int n; };",
    ),
  },
  "members of an anonymous union": onNumber(
    `struct { union { int a; unsigned b; }; } v = { 0 }; v.a = n; ${show("v.b")}`,
  ),
  "a memset that does not clear the whole": apart(
    [
      `struct config v = { 1, 2 }, *p = &v; memset(&p, 0, sizeof *p); ${show("!p", "v.x")}`,
      `struct config list[2] = { { 1, 2 }, { 3, 4 } }, *p = list; memset(p, 0, sizeof *p); ${show("p[0].x", "p[1].x")}`,
    ],
    "struct config { int x, y; };",
  ),
};
