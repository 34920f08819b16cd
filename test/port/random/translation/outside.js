// Draws statements from just outside what is translated. A port may leave each as a `todo`, but
// must not get it wrong.
import { integer, string } from "./expressions.js";
import { cast, int } from "./integers.js";

/** Functions that the statements call, by name. */
export const outsideFunctions = {
  bump: "static void bump(int *cell) { *cell += 2; }",
  sum_to: "static int sum_to(int n) { return n <= 0 ? 0 : n + sum_to(n - 1); }",
  next_ticket: "static int next_ticket(void) { static int last; return ++last; }",
  bumped: "static int bumped(int *cell) { return *cell += 2; }",
  add_two: `static int add_two(int count, ...) {
  va_list args; va_start(args, count); count += va_arg(args, int); va_end(args); return count;
}`,
};

/** Each may use and change an int `n`, which is printed afterwards, and may read a string `s`. */
const statements = [
  "if (n & 1) goto LABEL; n = 5; LABEL: n++;",
  'const char *cut = "a\\0b"; puts(cut); n = cut[2];',
  "n = sum_to(n & 7);",
  "int (*parse)(const char *) = atoi; n = parse(s);",
  'if (strlen(s) < 9) sscanf(s, "%d", &n);',
  'char buffer[9]; snprintf(buffer, sizeof buffer, "%s", s); puts(buffer);',
  "char buffer[] = \"abc\"; buffer[1] = 'x'; puts(buffer);",
  "char *copy = strdup(s), *same = copy; if (*copy) *copy = 'x'; puts(same);",
  "char *copy = strdup(s); n = copy == s;",
  "char *end; strtol(s, &end, 10); n = end - s;",
  "n = isdigit(*s) + isalpha(*s);",
  "n = add_two(n, 3);",
  'printf("%d %d\\n", next_ticket(), next_ticket());',
  "n = n + bumped(&n);",
  "n += bumped(&n);",
  "int list[9] = { 0 }, at = 0; list[at] = bumped(&at); n = list[0];",
  "struct { int a, b; } one = { 1, n }; bump(&one.b); n = one.b;",
  "int list[2] = { 1, n }; bump(&list[1]); bump(list); n = list[0] + list[1];",
  "int list[3] = { 1, 2, n }, *p = list; p++; n = p[1] + *p;",
  "struct { int a; } list[2] = { { 1 }, { n } }, *p = list; n = (++p)->a;",
  "int list[(n & 3) + 1]; n = sizeof list;",
  "int list[2] = { n, n }; memset(list, 1, sizeof list); n = list[1];",
  "struct { int a, b; } one = { n, n }; memset(&one, 0, sizeof one.a); n = one.a + one.b;",
  "struct { int a; } one = { n }; memset(&one, 255, sizeof one); n = one.a;",
  "struct { int a; } one = { n }, two; memcpy(&two, &one, sizeof one); n = two.a;",
  "n = *(unsigned char *) &n;",
  "int *p = malloc(sizeof *p); *p = n; n = *p + 1; free(p);",
  "const char *end = s + strlen(s); if (*s) puts(end - 1);",
  "const char *end = s + strlen(s); if (*s) n = end[-1];",
  "const char *p = s; while (*p) p++; while (p > s) n += *--p;",
  "const char *p = strchr(s, '1'); n = p ? p - s : -1;",
  "n = strchr(s, '1') == strrchr(s, '1');",
  "char *copy = strdup(s); n = copy + strlen(s) == s + strlen(s);",
  "char *copy = strdup(s), *p = strchr(copy, '1'); if (p) *p = 0; puts(copy);",
  "char word[3] = { 'a' }; word[1] = 'a' + (n & 7); puts(word);",
  'setenv("PORT_TEXT", s, 1); puts(getenv("PORT_TEXT"));',
  'printf("%a\\n", n / 4.0);',
  'printf("ab%n\\n", &n);',
  "unsigned long hash = n; for (; *s; s++) hash = hash * 1099511628211 ^ *s; n = hash % 1000;",
  "n = (ULONG_MAX / 3 + n) % 10;",
  "n = (1UL << 63 | (unsigned) n) & 255;",
  "long most = LONG_MAX; most -= n & 7; n = most & 15;",
  'n = sizeof(long) + sizeof "abc" + sizeof s;',
  "n = (n++, n * 2);",
  "n = n ?: 4;",
  "n = 1 + ({ int _a = n, _b = 5; _a > _b ? _a : _b; });",
  "static int start = sizeof(struct { char a; long b; }); n = start;",
  'n = printf("%s\\n", s);',
  "n = putchar('x');",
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
