// Values that a port holds in one form, where C wants another.
import { apart, each, onNumber, onWord, show } from "./shapes.js";

export const whole = {
  "an enum is signed if any member is negative": onNumber(
    `enum { UNSET = -1, OFF, ON } mode = n; ${show("mode < 0")}`,
  ),
  "casts of letters, and to bool": apart([
    show("(bool) n", "(bool) *word", "(bool) word", "(bool) 0.5"),
    `printf("%.1f\\n", (double) *word / 2);`,
    `char *none = (char *) 0; ${show("!none", "NULL == none", "0 != word")}`,
  ]),
  "a double on the right": apart([
    show("n == 7.5", "n < 7.5", "n == 7.0"),
    `printf("%.1f %.1f\\n", n ? 1 : 2.5, !n ? 1 : 2.5);`,
  ]),
  "strcmp beside a number other than 0": onWord(
    show(`strcmp(word, "a") == 1000`, `1000 != strcmp(word, "a")`, `0 == strcmp(word, "a")`),
  ),
  "a constant that no letter equals": {
    body: `${each(`default: ${show("c == 'a' + (1L << 32)", "c == argc")}`)} ${show("c == 4294967295u")}`,
  },
  "a result that becomes another letter": {
    body: `while ((c = getopt(argc, argv, "abn:")) != -1) { if (c == 'n') c = *optarg;
    if (c == 'b') c = 'a'; if (c == '5') c = argc + 94; ${show("c == 'a'", "c")} }`,
  },
  "a result in an unsigned variable": {
    body: `unsigned got; while ((got = getopt(argc, argv, "abn:")) != -1) putchar(got); ${show("got")}`,
  },
  "a shift keeps the type of its left side": apart([
    show("-n >> 1u", "-n >> (unsigned long) (n - 6)"),
    `long k = n; ${show("k << 33 >> 33", "k >> (n + 25)", "(k & 1) >> 32")}`,
    `long zero = 0, k = -n; ${show("zero << 40", "(long) -n ^ (long) n", "k | 1")}`,
  ]),
  "constants past 2 ** 53 that leave a small one": apart([
    show("9007199254740993 - 9007199254740992", "9007199254740993 % 10", "9 % 9007199254740993"),
    show("n & 0x7fffffffffffff01", "(unsigned long) -n % 10", "(unsigned long) -n / (1UL << 60)"),
  ]),
  "a choice of a pointer with an effect": apart([
    `const char *names[] = { "a", "b", NULL }; int i = 0; puts(names[i++] ? names[i++] : "none"); ${show("i")}`,
    `const char *s; int i = 0; s = (i++, "text"); printf("%s %d\\n", (i++, "more"), n); puts(s); ${show("i")}`,
    `int i = 0; ${show("(i++, 3) + 1", "(i++, 0) == 0", "i")}`,
  ]),
  "a size that is no length": apart([
    `int list[4] = { 0 }; ${show("sizeof list - 12", "sizeof list / 2", "sizeof n / 1", "list[0]")}`,
  ]),
  "a pointer on the right of +": onWord(`if (*word) puts(1 + word);`),
  "a width and a precision that are both given": apart([
    `printf("[%*.*s]\\n", n, 2, "abc");`,
    `const char *format = "%d\\n"; if (n) format = "[%d]\\n"; printf(format, n);`,
    `printf("[%s]\\n", (char *) NULL);`,
  ]),
  "labels that are converted to the subject's type": apart([
    `switch ((unsigned) n - 8) { case -1: puts("all ones"); break; default: puts("other"); }`,
    `do { if (n) break; puts("on"); } while (0); puts("after");`,
    `switch (n) { case 0:; int k = 3; case 7: k = 4; ${show("k")} }`,
  ]),
  "the names of the function and the file": apart([
    `puts(__FUNCTION__); puts(strrchr(__FILE__, '.'));`,
  ]),
  "letters past ASCII that are printed one by one": {
    ...onWord(`for (int i = 0; word[i]; i++) { char b = word[i]; putchar(b); }
    for (const char *p = word; *p; p++) { char b = tolower(*p); putchar(b); }
    for (const char *p = word; *p; p++) { char b = *p == '/' ? '-' : *p; putchar(b); }
    for (const char *p = word; *p; p++) { char b = *p != '/' ? *p : '-'; putchar(b); }`),
    lines: [["-né/x"]],
  },
  "a choice between a truth and a number": apart([
    show("n ? 5 : n > 1", "!n ? n > 1 : 5"),
    `printf("%.1f\\n", n ? 2.5 : 1);`,
    `const char *s = n < 0 ? word : NULL; puts(n > 0 ? "first" : s); puts((n < 0 ? s : "last"));`,
    `const char *s = strchr(word, '7'); puts(n < 0 ? s : "other");`,
  ]),
  "values that TypeScript takes to be settled": apart([
    `int k = n & 1; if (k == 1) { k++; ${show("k == 2")} }`,
    `int k = n & 1; if (k == 1) { k += 1; ${show("k == 2")} }`,
    `int k = n - 7; if (k == 0 || k == 1) { if (!k) ${show("k == 1")} else ${show("k == 0")} }`,
    `int k = -n; if (k == -7) ${show("k == 7", "k == 3 ? 1 : k == 4")}`,
    `int list[2] = { n, 1 }; if (list[0] == 7) ${show("list[0] == 1")}`,
    `const int k = 3; ${show("k == 4", "k == n")}`,
    `const char *s = NULL; if (!s) s = word; ${show(`!strcmp(s, "7")`)}`,
    `if (!strcmp(word, "7")) ${show(`!strcmp(word, "8")`, `!strcmp(word, optarg)`)}`,
    `const char *s = strchr(word, 'x'); printf("%d %d\\n", n ? 0 : n < 3, n > (n & 1)); puts(s ? s : "none");`,
  ]),
  "operands that are easily taken for simpler ones": apart([
    show(String.raw`'\xe9'`),
    `bool on = n; on ^= n > 1; ${show("on")}`,
    `long k = n; ${show("k & 0xfffffffffffffff0ul", "(k & 7) & 0x7ffffffffffffff1")}`,
    `int k = 0; ${show("(k, n)", "(k++, n)", "k")}`,
    show("(void (*)(void)) 0 == NULL"),
  ]),
};

export const partial = {
  "the number of a class in a choice": apart([
    show("n ? isdigit(*word) : isalpha(*word)"),
    show("isdigit(*word) == (n == 7)"),
  ]),
  "a byte past ASCII that comes from no string": apart([
    `int list[1] = { 0 }; list[0] = n + 188; char b = list[0]; putchar(b); putchar(169);`,
    `char list[1] = { 0 }; list[0] = n + 188; putchar(list[0]); putchar(169);`,
    `unsigned char b = abs(n + 188); putchar(b); putchar(169);`,
    `char b = n ? 195 : 'a'; putchar(b); putchar(169);`,
  ]),
  "a step's old value, of a place with an effect": apart([
    `unsigned char list[3] = { 1, 2, 3 }; int i = 0; ${show("list[i++]++", "i", "list[0]")}`,
    `warnx((n++, NULL)); ${show("n")}`,
  ]),
  "a bit-field of a long": apart([
    `struct { unsigned long x : 20; } v = { n }; ${show("v.x - 8")}`,
    `struct { unsigned long x : 33; } v = { n }; ${show("v.x - 8")}`,
  ]),
  "numbered arguments beside %m": apart([`errno = 0; printf("%1$d %m\\n", n);`]),
  "sums of numbers past 2 ** 53": apart(
    ["big - (big - n)", "n - big + big", "-big + 9007199254740990", "big * 2 - big * 2 + 1"].map(
      (sum) => `long big = atol("9007199254740993"); ${show(sum)}`,
    ),
  ),
};
