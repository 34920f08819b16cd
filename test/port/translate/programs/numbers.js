// Integers and doubles.
import { afterLoop, each, onNumber, show } from "./shapes.js";

export const whole = {
  "an argument beside ## is pasted as it is written": onNumber(
    show("OPT(ALL)", "GET(ALL)"),
    "#define ALL 1\n#define ALL_OPT 7\n#define GET_ALL 8\n#define OPT(x) x##_OPT\n#define GET(x) GET_##x",
  ),
  "a size near the greatest": onNumber(
    `size_t size = n; ${show("size == (size_t) -1", "size < (size_t) -2")}`,
  ),

  "a shift and a comparison that look like type arguments": onNumber(
    show("(n & 1) << 4 > (n > 0 ? 100 : argc)", '!strcmp(optarg, "7") << 4 > (n ? 9 : argc)'),
  ),
  "%= by an unsigned number": onNumber(`n %= 5u; ${show("n")}`),
  ">>= and /= of a converted number": onNumber(
    `unsigned u = n; long l = n; short s = n; u >>= 1; u /= -3; l /= 2u; s %= 9u; ${show("u", "l", "s")}`,
  ),
  "division and wrapping": onNumber(
    show("n / 2", "n % 3", "(char) n", "n * n", "n < 1u", "-1 >> 1", "(n & 1) << 31", "1L << 40"),
  ),
  "a natural number over a negative one": onNumber(show("(unsigned) ((n & 7) / -2)")),
  "two minus signs in a row": onNumber(`double d = n + 0.5; ${show("- -n", "n", "- -d", "d")}`),
  "an enum with no negative member": onNumber(
    `enum { ONE, TWO } e = n; ${show("e - 1 < 0", "e > TWO")}`,
  ),
  "bit-fields": onNumber(
    `struct { int s : 1; unsigned u : 3; bool b : 1; } v = { n, n, n }; v.u--; ${show("v.s", "v.u - 9", "v.b")}`,
  ),
  "steps of a bool": onNumber(`bool b = n; ${show("b++", "b", "b--", "b--", "b += 2", "b &= 2")}`),
  doubles: onNumber(`double d = atof(optarg) / 4; ${show("d", "d > 1.5", "!d", "n / 2 * 1.0")}`),
  "a base that is chosen": onNumber(show("strtol(optarg, NULL, n > 0 ? 10 : 16)")),
  "strtol's end": onNumber(
    `char *end; errno = 0; n = strtol(optarg, &end, 10); if (errno || end == optarg || *end) errx(3, "bad: %s", end);`,
  ),
  "narrow integers":
    onNumber(`char ch = *optarg; unsigned char uc = n; ch += 200; uc -= 9; uc <<= 3; ch >>= 1;
    ${show("ch", "uc", "ch == uc", "-uc", "~uc", "uc--", "++ch")}
    switch (ch) { case 'a' ... 'c': case -3: puts("x"); }`),
  "bits of a long": onNumber(`long l = n; l <<= 20; l |= 5; l ^= 1L << 35; l &= ~0x10L; l >>= 2;
    unsigned u = n; u |= 1u << 31; u = ~u;
    printf("%ld %u %x %o %lx\\n", l, u, n, u, l & 0xffffffffff);`),
  "constants that differ": onNumber(
    `const int k = 3; const char *const s = "a";
    if (k == 4 || !strcmp(s, "b") || s[0] == 'b') puts("no");
    switch (k) { case 1: puts("1"); }
    if (ONE == TWO) puts("no");`,
    "enum { ONE, TWO };",
  ),
  "a number that differs from one of two constants": onNumber(
    `count = n; if (count == 7 && count != (argc > 2 ? 7 : 8)) { f(); ${show("count == 9")} }`,
    "static int count; static void f(void) { count = 9; }",
  ),
  "comparisons that look like type arguments": onNumber(
    `${show("f(n < 1, n > (n | 1))", "f(n, 2) + f(0,0)")}`,
    "static int f(bool a, bool b) { return a + b; }",
  ),
  "a negative number in a size_t, cast back": onNumber(
    `size_t size = atoi(optarg); ${show("size", "(short) size")} if ((int) size < 0) return 1;`,
  ),
  "all ones, masked": onNumber(
    `unsigned long m = ~0UL; ${show("m & 2", "m & n & 0xffff", "m >> 60", "m % 10", "m + 3", "~m", "(unsigned) m")}`,
  ),
  "a size_t that steps below zero and back": onNumber(
    `size_t size = n & 1; size--; size--; ${show("size > 9", "size & 3")} size += 5; ${show("size")}`,
  ),
  "all ones, through a function and a field": onNumber(
    `cfg.mask = f(n); cfg.mask &= ~4UL; ${show("cfg.mask & 15", "cfg.mask >> 40")}`,
    "static struct { unsigned long mask; } cfg; static unsigned long f(int n) { return n | 1; }",
  ),
  "strtoul of a negative number": onNumber(
    `unsigned long u = strtoul(optarg, NULL, 10); ${show("u", "(int) u", "u & 7", "u % 10")}`,
  ),
  "no integer is minus zero":
    onNumber(`double rest = atoi("-4") % 2, product = n * 0, quotient = n / 99, negated = -(n & 0), cut = (int) -0.5;
    printf("%g %g %g %g %g\\n", rest, product, quotient, negated, cut); ${show("1 / rest > 0", "1 / product > 0")}`),
  "an unsigned counter that is decremented": {
    top: "static unsigned count;",
    body: `${each("case 'a': count--; break; case 'b': count -= 2;")} ${show("count", "count > 5")}`,
  },
  "a counter that wraps in a long loop": {
    ...afterLoop(`int small = 0; unsigned large = 0; unsigned short steps = 0;
    for (int i = 0; i < 9000000; i++) { small += 255; large += 255; large += 255; steps++; } ${show("small", "large", "steps")}`),
    lines: [[]],
  },
  "a counter that a function wraps in a loop": {
    ...afterLoop(
      `for (int i = 0; i < 9000000; i++) f(); ${show("count")}`,
      "static int count; static void f(void) { count += 255; }",
    ),
    lines: [[]],
  },
  "a counter that starts at the edge": onNumber(
    `unsigned u = 4294967294; for (int i = 0; i < 3; i++) ${show("u++")}`,
  ),
  "28 nested casts": onNumber(
    show(`${"(int) strtoul(".repeat(28)}optarg${', NULL, 0) ? "7" : "0"'.repeat(27)}, NULL, 0)`),
  ),
  "an unsigned step before its loop's test": onNumber(
    `unsigned u = n < 0 ? -1 : 0; while (u++ != 2 && u < 5) puts("round"); ${show("u")}`,
  ),
  "a loop's counter that is set through a pointer": onNumber(
    `int rounds = 0; for (unsigned u = 0; u < 3; u++) if (rounds++ == 1) f(&u); ${show("rounds")}`,
    "static void f(unsigned *p) { *p = -1; }",
  ),
};

export const partial = {
  "a hash that passes every number": afterLoop(
    `unsigned long hash = 5381; for (int i = 0; i < 300; i++) hash = hash * 33 + i; ${show("hash % 100")}`,
  ),

  "a small difference of numbers past 2 ** 53": {
    ...onNumber(`long l = atol(optarg); ${show("l - 9007199254740992L")}`),
    lines: [["-n9007199254740993"]],
  },
  "a float": onNumber(`float x = 0.1; ${show("x == 0.1", "0.1f == 0.1")}`),
  "a float's literal": onNumber(show("0.1f == 0.1", "(float) 0.1 == 0.1")),
  "?: with no middle": onNumber(show("n++ ?: 5", "n")),
  "300 in a packed enum": onNumber(
    `enum config e = 300 + n % 2; ${show("e")}`,
    "enum __attribute__((packed)) config { ONE, TWO };",
  ),
  "an enum that is packed after its braces": onNumber(
    `config e = 300; ${show("e")}`,
    "typedef enum { ONE, TWO } __attribute__((__packed__)) config;",
  ),
  "an integer whose mode sets its width": onNumber(
    `config e = 300; ${show("e")}`,
    "typedef int config __attribute__((mode(QI)));",
  ),
  "C23's auto": {
    ...onNumber(`auto x = atof("1.5"); ${show("x * 2")}`),
    // Before version 13, gcc has it only under this name.
    flags: ["-Dauto=__auto_type"],
  },
  "an enum that is wider than an int": onNumber(
    `enum { ONE = 1L << 40 } e = ONE; e += n; ${show("e")}`,
  ),
  "a hash of 64 bits": onNumber(`unsigned long hash = 14695981039346656037UL;
    for (const char *p = optarg; *p; p++) hash = (hash ^ *p) * 1099511628211; ${show("hash % 1000", "hash & 255")}`),
  "the top bit beside the lowest": onNumber(
    `unsigned long bits = 1UL << 63; bits |= n & 7; ${show("bits & 7", "bits >> 63", "(bits - 1) & 7")}`,
  ),
  "the low bits of a large number that is read": {
    ...onNumber(
      `long l = strtol(optarg, NULL, 0); ${show("l & 255", "(int) l", "l % 10", "(int) atol(optarg)")}`,
    ),
    lines: [["-n9007199254740993"], ["-n9223372036854775807"], ["-n-9223372036854775807"]],
  },
  "a product past 2 ** 53, divided again": onNumber(
    `long l = n; ${show("l * l % 1000", "l * l / 4294967296 & 255", "(int) (l * l)")}`,
  ),
};
