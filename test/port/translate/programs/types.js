// Ordinary C whose port TypeScript would refuse, if it lacked a cast or a pair of brackets.
import { apart, show } from "./shapes.js";

export const whole = {
  "a comparison that TypeScript would refuse": apart([
    `if (n != 7) { return 1; puts("never"); } if (n == 2) puts("two");`,
    `if (n == 7) for (int i = 0; i < 2; i += 1 + (n == 2)) puts("a");`,
    `if (n == 7 && ~n && n == 2) puts("two");`,
    `if (n == 7) { n = 0; if (!n && n == 0 && n == 2) puts("two"); }`,
    `if ((n == 7 || n == 1) && n == 7 && n == 1) puts("both");`,
    show("n == 7 ? n == 2 : 3"),
    `if (n == 7 && (puts("seven"), n) == 2) puts("two");`,
    `if (*word == '7' && *word == 'a') puts("both");`,
    `if (n == 7 || n == 1) switch (n) { case 1: break; default: if (n == 1) puts("one"); }`,
    `const char *s = getenv("NONE"); if (s && !strcmp(s, "a") && !strcmp(s ? s : "b", "c")) puts("c");`,
  ]),
  "a pointer that TypeScript takes for null": apart(
    [
      `struct config v = { 1 }, *p = &v; if (!p) ${show("p->x")}`,
      `const char *list[2] = { word }; list[0] = NULL; if (n > 9) ${show("*list[0]")}`,
    ],
    "struct config { int x; };",
  ),
  "a comparison that TypeScript could read as type arguments": apart(
    [`bool on; f(on = n < argc, argc > (n & 1));`, `f(n > 9 ? n == 1 : n < argc, argc > (n & 1));`],
    'static void f(bool a, bool b) { printf("%d %d\\n", a, b); }',
  ),
};
