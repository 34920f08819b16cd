// Strings that are only read, and what lies just past them.
import { afterLoop, apart, each, onNumber, onWord, show } from "./shapes.js";

const classes = "alnum alpha blank cntrl digit graph lower print punct space upper xdigit".split(
  " ",
);

export const whole = {
  "an octal escape ends after three digits": onWord(`puts("a\\0111b");`),
  "a pointer that steps past the NUL": onWord(
    `const char *p = word; char last; while ((last = *p++) && last != '='); ${show("p - word")}`,
  ),
  "a loop that ends past the NUL": onWord(
    `const char *p = word, *end = p + strlen(p);
    while (p <= end) { const char *q = strchr(p, '/'); if (!q) q = end; ${show("q - p")} p = q + 1; }`,
  ),
  "a pointer that steps past the last word": afterLoop(
    `char **start = argv + optind, **p = start; while (*p++); ${show("p - start")}`,
  ),

  "the distance and the order of two pointers": onWord(
    `const char *end = strchr(word, 0), *p = word; while (p < end && *p != 'b') p++; ${show("p - word", "end - p", "p >= end")}`,
  ),
  "a pointer that walks a table of names in the loop": onWord(
    `static const char *names[] = { "a", "b", NULL }; for (const char **p = names; *p; p++) puts(*p);`,
  ),
  "a fallback for a null pointer": onWord(
    `const char *p = strchr(word, 'b'); puts(p ? p : "none");`,
  ),
  "the place in the source": onWord(show("__LINE__ > 1", "__builtin_expect(*word, 0)")),
  "an empty string": onNumber(show("!optarg", "!*optarg", "optarg[0] == '0'", "optarg && 1")),
  "a comparison that a call has outdated": afterLoop(
    `if (kept == 0) { f(); if (kept == 2) puts("two"); } text = NULL; f(); ${show("*text")}`,
    `static int kept; static const char *text; static void f(void) { kept = 2; text = "a"; }`,
  ),
  "a choice between a string and NULL":
    onNumber(`const char *a = n ? "x" : NULL, *b = n ? NULL : "y";
    puts(a ? a : "no a"); if (!b) puts("no b"); else puts(b); ${show("a == NULL")}`),
  "a string that is null only on a later round": onNumber(
    `const char *s = "first"; for (int i = 0; i < 3; i++) { puts(s ? s : "null"); s = i ? "" : NULL; }`,
  ),
  "a string that is null only at a later option": {
    body: `const char *s = "start"; ${each(`case 'a': ${show("!s")} s = NULL; break; case 'b': if (s) puts(s); else puts("null");`)}`,
  },
  "an optarg that is kept from an option without one": {
    body: `const char *s = "start"; ${each(`case 'a': case 'n': s = optarg; break; case 'b': puts(s ? s : "null");`)}`,
  },
  "a pointer that moves forward":
    onWord(`const char *p = word; while (*p == '-' || *p == ' ') p++; puts(p); puts(word);
    if (*p) { p += 1; puts(p); } if (*p) puts(&p[1]); if (*p) ${show("*p++")}
    if (*p) ${show("*++p")} puts(word + strlen(word));`),
  "optarg moves forward": onWord(`if (*optarg == '=') optarg++; puts(optarg);`),
  "a parameter that moves forward": onWord(
    `${show("f(word)")} puts(word);`,
    "static int f(const char *s) { int n = 0; for (; *s; s++) n += *s; return n; }",
  ),
  "strchr and strrchr": onWord(`const char *p = strchr(word, '/'), *q = strrchr(word, '/');
    puts(p ? p + 1 : "none"); puts(q ? q : "none");
    ${show("!strchr(word, 0)", "*strrchr(word, 0)", `!strchr("abc", *word)`, "!strchr(word, 'a' + 256)")}`),
  strstr: onWord(
    `const char *p = strstr(word, "b/"); puts(p ? p : "none"); puts(strstr(word, "")); ${show(`!strstr("", word)`)}`,
  ),
  "strcasecmp and strncasecmp": onWord(
    show(
      `!strcasecmp(word, "YES")`,
      `strcasecmp(word, "_") < 0`,
      `!strncasecmp(word, "yEllow", 2)`,
      `!strncasecmp(word, "q", 0)`,
    ),
  ),
  "case is ASCII's": onNumber(
    show(
      `!strcasecmp("É", "é")`,
      "toupper(0xe9)",
      "toupper(0xdf)",
      "tolower(0xc9)",
      "!isalpha(0xe9)",
      "!isspace(0xa0)",
    ),
  ),
  "every class of ctype.h": {
    ...afterLoop(`for (int i = -1; i < 256; i++)
      printf("${"%d".repeat(classes.length)} %d %d\\n", ${classes.map((name) => `!is${name}(i)`)}, toupper(i), tolower(i));`),
    lines: [[]],
  },
  "a class of the option's letter": { body: each("default: if (isalpha(c)) putchar(toupper(c));") },
  "a list that is split by searching": onWord(
    `for (const char *p = word; p; p = strchr(p, '/')) { if (*p == '/') p++; puts(p); }`,
  ),
  "a copy that is freed": onWord(`char *copy = strdup(word); puts(copy); free(copy); free(NULL);`),
  "the end of a number that is read in a condition": apart([
    `char *end; if (strtol(word, &end, 10) > 0) ${show("end == word")}`,
  ]),
};

export const partial = {
  "a length as the precision of text past ASCII": {
    ...onWord(
      `printf("%.*s|%.*s\\n", (int) strlen(word), word, (int) (strchr(word, '/') - word), word);`,
    ),
    lines: [["-né/x"]],
  },
  "a look behind optarg": onNumber(`if (optarg[-1] == 'n') puts("joined");`),
  "two strings with the same text": onNumber(show("strdup(optarg) == optarg")),
  "a string that is written": onNumber(`char *s = optarg; *s = 0; puts(optarg);`),
  "an end that another branch sets": onNumber(
    `char *end = strdup(optarg); if (n) strtol(optarg, &end, 10); ${show("end == optarg")}`,
  ),
  "an end whose text changes later in the loop": {
    body: `char *end, *s = "x"; strtol(s, &end, 10); ${each(`default: ${show("end == s")} s = strdup(s);`)}`,
  },
  "pointers into two equal strings": onWord(`const char *a = strdup(word), *b = strdup(word);
    ${show("strchr(a, 0) == strchr(b, 0)", "a + strlen(a) != b + strlen(b)")}`),
  "pointers into two equal words": {
    ...afterLoop(`if (argc > 2) ${show("argv[1] == argv[2]")}`),
    lines: [["x", "x"]],
  },
  "an end beside an equal string": onWord(
    `char *end, *copy = strdup(word); strtol(word, &end, 10); ${show("end == copy")}`,
  ),
  "an end beside a pointer that has moved": onWord(
    `char *end; const char *p = word; strtol(p, &end, 10); if (*p) p++; ${show("end == p")}`,
  ),
  "the distance between pointers": onWord(
    `const char *p = strchr(word, '/'); if (p) printf("%.*s\\n", (int) (p - word), word);`,
  ),
  "pointers in order": onWord(
    `const char *end = word + strlen(word); for (const char *p = word; p < end; p++) putchar(*p);`,
  ),
  "a pointer that moves back": onWord(
    `const char *p = strrchr(word, 0); if (*word) { p--; puts(p); }`,
  ),
  "a step that turns out to be backward": onWord(
    `const char *p = strrchr(word, 0); int step = *word ? -1 : 0; puts(p + step); ${show("p[step]")}`,
  ),
  "a string that is cut where a search ends": onWord(
    `char *p = strchr(optarg, '/'); if (p) *p = 0; puts(optarg);`,
  ),
  "a string that a function writes": onWord(
    `f(optarg); puts(optarg);`,
    "static void f(char *s) { if (*s) s[0] = '#'; }",
  ),
  "an array of char that is written, and printed": onWord(
    `char text[4] = "ab"; text[1] = *word; puts(text);`,
  ),
  "a byte past ASCII": onWord(`const char *s = "\\xe9"; ${show("*s", "(unsigned char) *s")}`),
  "the value of a class": onWord(show("isalpha(*word)", "isdigit('1') == 1")),
  "the end of a number that may not have been read": apart(
    [
      `char *end; f(word, &end); ${show("end == word")}`,
      `char *end = strdup(word); strtol(word, NULL, 10); ${show("strdup(word) == word")}`,
      `char *end = strdup(word); switch (n) { strtol(word, &end, 10); } ${show("end == word")}`,
    ],
    "static long f(const char *s, char **end) { *end = strdup(s); return 0; }",
  ),
};
