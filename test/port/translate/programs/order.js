// Side effects, and the order in which C works them out.
import { apart, onNumber, show } from "./shapes.js";

const counting = "static int count; static int f(void) { return ++count; }";

export const whole = {
  "effects in an order that C settles": onNumber(
    `${show("f() && f()", "f() > 9 || count", "f() ? count : 0")} count = f(); ${show("count")}`,
    counting,
  ),
  "an effect in a value that is settled": onNumber(
    show("f() * 0", "f() & 0", "(unsigned) f() >= 0", "0 && f()", "count"),
    counting,
  ),
  "an index with an effect, in a compound assignment": onNumber(
    `unsigned char list[4] = { 0, 250, 250 }; list[f()] += 9; list[f()]++;
    ${show("list[1]", "list[2]", "count")}`,
    counting,
  ),
  "an effect in an argument that is needed twice": onNumber(
    `${show("toupper(96 + f())", "!!isalpha(64 + f())")} printf("%05d %%\\n", -f()); ${show("count")}`,
    counting,
  ),
  "|= and &= on a bool always run their right side": onNumber(
    `bool on = n; on |= f() > 9; on &= f() > 0; ${show("on", "count")}`,
    counting,
  ),
  "sizeof does not run its operand": onNumber(
    `int list[3]; ${show("sizeof list[f()]", "count")}`,
    counting,
  ),
  "the value of a class after a comma": onNumber(show("(n /= 2, isdigit('1'))", "n")),
  "an effect in an array that is tested": onNumber(
    `int rows[2][2] = { { 1 } }, i = 0; if (rows[i++]) ${show("i")}`,
  ),
  "effects that cannot meet": apart(
    [
      `printf("%d %d\\n", f(), n);`,
      `printf("%ld %ld\\n", strtol(word, NULL, 8), strtol(word, NULL, 16));`,
      `struct config v = { 1, 2 }, *p = &v; printf("%d %d %c\\n", h(p), p->other, *word);`,
      `struct config v = { 1, 2 }; printf("%d %d\\n", h(&v), count);`,
    ],
    `${counting} struct config { int n, other; }; static int h(struct config *p) { return p->n = 5; }`,
  ),
  "parts that cannot touch one another": apart(
    [
      `printf("%d %d\\n", kept.x, f());`,
      `printf("%d %d\\n", h(&count), first());`,
      `printf("%d %d\\n", isalpha(n) != 0, errno = 0);`,
    ],
    `static struct { int x; } cfg, kept; static int count; static int f(void) { return cfg.x = 5; }
    static int h(int *p) { return 1; } static int first(void) { return ++count; }`,
  ),
};

export const partial = {
  "two calls that share a static local": onNumber(
    `printf("%d %d", f(), f());`,
    "static int f(void) { static int last; return ++last; }",
  ),
  "a struct that is replaced while its field is set": onNumber(
    `cfg.n = f(); ${show("cfg.n")}`,
    "static struct { int n; } cfg, kept; static int f(void) { cfg = kept; return 5; }",
  ),
  "a nested struct out of a call": onNumber(
    `struct config v = f().one; ${show("v.in.n")}`,
    `struct config { struct { int n; } in; }; struct kept { struct config one; };
    static struct kept f(void) { struct kept k = {0}; puts("f"); return k; }`,
  ),
  "numbered arguments with effects": onNumber(`printf("%1$d %1$d\\n", n++);`),
  "two arguments with effects": onNumber(`printf("%d %d\\n", f(), f());`, counting),
  "an argument that another one changes": onNumber(
    `printf("%d %d\\n", count, f()); printf("%d %d\\n", f(), count);`,
    counting,
  ),
  "two arguments that print": onNumber(
    `h(f("a"), f("b"));`,
    `static int f(const char *s) { puts(s); return 0; } static void h(int a, int b) {}`,
  ),
  "an operand that the other changes": onNumber(show("count + f()"), counting),
  "a compound assignment whose target the value changes": onNumber(
    `count += f(); ${show("count")}`,
    counting,
  ),
  "an operand that is changed two calls down": onNumber(
    `printf("%d %d\\n", h(), count);`,
    `${counting} static int h(void) { return f() * 2; }`,
  ),
  "an operand that is changed through a pointer": onNumber(
    `printf("%d %d\\n", f(&n), n);`,
    "static int f(int *p) { return *p = 5; }",
  ),
  "a field that is changed under another name": onNumber(
    `struct config v = { 1 }, *p = &v; printf("%d %d\\n", f(p), v.n);`,
    "struct config { int n; }; static int f(struct config *q) { return q->n = 5; }",
  ),
  "errno beside the call that sets it": onNumber(
    `errno = 0; printf("%d %d\\n", strtol("99999999999999999999", NULL, 10) > 0, errno);`,
  ),
  "optarg beside the call that sets it": {
    top: `static int f(int c, const char *old) { if (c == 'n') puts(old ? old : "none"); return c; }`,
    body: `while ((c = f(getopt(argc, argv, "abn:"), optarg)) != -1) {}`,
  },
  "an end beside the call that sets it": onNumber(
    `char *end = "old"; printf("%ld %s\\n", strtol(optarg, &end, 10), end);`,
  ),
  "an effect in the argument of fflush": onNumber(
    `int i = 0; fflush(i++ ? stdout : stderr); ${show("i")}`,
  ),
  "an effect in what is expected": onNumber(
    `int i = 0; if (__builtin_expect(argc, i++)) ${show("i")}`,
  ),
  "a read and a write of one place, in either order": apart(
    [
      `struct config *p = &cfg; printf("%d %d\\n", p->letter, f());`,
      `struct config *p = &cfg; cfg.x = 3; printf("%d %d\\n", p->x, (p = &kept, 0));`,
      `char b[2] = { 1, 2 }; printf("%d %d\\n", b[0], (b[0] = 5, 0));`,
      `int k = 1, *p = &k; printf("%d %d\\n", *p, k = 5);`,
    ],
    `struct config { int x; char letter; }; static struct config cfg, kept;
    static int f(void) { cfg.letter = 'b'; return 1; }`,
  ),
};
