// Draws statements from just outside what is translated. A port may leave each as a `todo`, but
// must not get it wrong.
import { integer, string } from "./expressions.js";
import { cast, int } from "./integers.js";

/** Functions that the statements call, by name. */
export const outsideFunctions = {
  bump: "static void bump(int *cell) { *cell += 2; }",
  sum_to: "static int sum_to(int n) { return n <= 0 ? 0 : n + sum_to(n - 1); }",
  goodbye: 'static void goodbye(void) { puts("goodbye"); }',
  report: `static void report(const char *format, ...) {
  va_list args; va_start(args, format); vprintf(format, args); va_end(args);
}`,
};

/** Each may use and change an int `n`, which is printed afterwards, and may read a string `s`. */
const statements = [
  "for (int i = 0; i < 3; i++) n += i;",
  "while (n > 9) n /= 2;",
  "do n /= 2; while (n > 9);",
  "do { n /= 2; if (n > 9) continue; n++; } while (n > 99);",
  "if (n & 1) goto LABEL; n = 5; LABEL: n++;",
  "int list[3] = { 4, 5, 6 }; n = list[n & 1];",
  'static const char *const words[] = { "x", "y" }; puts(words[n & 1]);',
  "if (*s) puts(s + 1);",
  'const char *cut = "a\\0b"; puts(cut); n = cut[2];',
  "if (*s) s++; puts(s);",
  "if (*s) puts(&s[1]);",
  "int *p = &n; *p = 3;",
  "bump(&n);",
  "n = sum_to(n & 7);",
  "atexit(goodbye);",
  'report("%d\\n", n);',
  "int (*parse)(const char *) = atoi; n = parse(s);",
  'if (strlen(s) < 9) sscanf(s, "%d", &n);',
  'char buffer[9]; snprintf(buffer, sizeof buffer, "%s", s); puts(buffer);',
  "char buffer[] = \"abc\"; buffer[1] = 'x'; puts(buffer);",
  "char *copy = strdup(s), *same = copy; if (*copy) *copy = 'x'; puts(same);",
  "char *copy = strdup(s); n = copy == s;",
  "char *end; strtol(s, &end, 10); n = end - s;",
  "n = strchr(s, 'x') != NULL;",
  "n = toupper(*s) + !!isdigit(*s);",
  'n = getenv("NO_SUCH_VARIABLE") == NULL;',
  'n = sizeof(long) + sizeof "abc" + sizeof s;',
  "n = (n++, n * 2);",
  "n = n ?: 4;",
  "n = 1 + ({ int _a = n, _b = 5; _a > _b ? _a : _b; });",
  "static int start = sizeof(struct { char a; long b; }); n = start;",
  'n = printf("%s\\n", s);',
  "n = putchar('x');",
  'printf("%f %g\\n", n / 3.0, n / 7.0);',
  'printf("%.2s %.3d %5.0d\\n", s, n, n);',
  'printf("%+d % d %#x %#o\\n", n, n, n, n);',
  'printf("%2$s %1$d\\n", n, s);',
  'printf("%" PRIu32 "\\n", n);',
  'errno = EINVAL; printf("%m\\n");',
  'const char *format = n & 1 ? "%d\\n" : "%x\\n"; printf(format, n);',
  'errno = ENOENT; perror("x");',
  "errno = 0; atoi(s); n = errno;",
  "errno = 0; strtonum(s, 1, 9, NULL); n = errno;",
  "float single = 16777217; n = single;",
  "n = 0.1f == 0.1;",
  "long double wide = 1; n = wide + 1e-18L > 1;",
  "union { int whole; unsigned char low; } both; both.whole = n; n = both.low;",
  "struct { int a; } one = { 1 }, *p = &one; p->a = n; n = one.a;",
  "struct { int a; } one = { 1 }; memset(&one, 0, sizeof one); n = one.a;",
  "n = (struct { int a, b; }){ 1, n }.b;",
  "__typeof__(n + 1u) other = n; n = other > 5;",
  "switch (n & 7) { case 1 ... 4: n = 0; }",
  "switch (n & 1) { case 0: if (n) { case 1: n = 9; } }",
  "n = ({ if (n & 1) n = 2; n + 1; });",
  'FILE *sink = fopen("/dev/null", "w"); fputs("lost", sink); fclose(sink);',
  'char *list = strdup("ro,x"), *found, *keys[] = { "x", "ro", NULL }; n = getsubopt(&list, keys, &found);',
];

export function outsideStatement(scope) {
  const start = `int n = ${cast(int, integer(scope, 1)).text}; const char *s = ${string(scope, 0)};`;
  const statement = scope.random.pick(statements).replaceAll("LABEL", scope.program.names.fresh());
  return `{ ${start} ${statement} printf("%d\\n", n); }`;
}
