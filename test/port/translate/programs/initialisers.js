// First values in braces, and texts that fill arrays.
import { afterLoop, apart, onNumber, show } from "./shapes.js";

export const whole = {
  "rows that are filled without their braces": onNumber(
    `int list[2][2] = { 1, 2, 3, 4 }; ${show("list[0][1]", "list[1][0]", "list[1][1]")}`,
  ),
  "braces that are empty, or around one value": apart(
    [
      `int list[2] = {}; struct config v = {}; ${show("list[1]", "v.n")}`,
      `int k = { n }; const char *s = { "text" }; ${show("k")} puts(s);`,
      `const char *names[2] = { "one" }; puts(names[0]); ${show("!names[1]")}`,
      `struct config v = { "name" }; puts(v.name); ${show("v.n")}`,
      `struct config v = (struct config){ "made", n }; v = (struct config){ .n = v.n + 1 }; ${show("v.n")}`,
    ],
    "struct config { const char *name; int n; };",
  ),
  "{ 0 } clears a struct that starts with one of the system's": onNumber(
    `struct { struct timespec when; int n; } v = { 0 }; ${show("v.n")}`,
  ),
  "a text in an array of numbers": apart([
    `unsigned char list[3] = "\\xe9z"; list[2] = n; ${show("list[0]", "list[1]", "list[2]")}`,
    `char list[3] = { "\\xe9z" }; list[2] = n; ${show("list[0]", "list[1]", "list[2]")}`,
    `char list[3] = { 'a', 'b' }; ${show("list[0]", "list[1]", "list[2]")}`,
    `char rows[2][2]; rows[1][0] = n; ${show("rows[1][0]")}`,
  ]),
  "a field that holds its text": apart(
    [
      `struct config v = { "ab", 1 }; puts(v.name);`,
      `struct config v = { { "ab" }, 1 }; puts(v.name);`,
      `struct config v = { { 0 }, 1 }, w = { {}, 2 }; puts(v.name); puts(w.name);`,
    ],
    "struct config { char name[4]; int n; };",
  ),
  "fields with names that JavaScript treats apart": apart([
    `struct { int __proto__, é; } v = { n, 2 }, w = v; ${show("w.__proto__", "w.é")}`,
    `struct { int a; int : 3; int b; } v = { 1, n }; ${show("v.a", "v.b")}`,
  ]),
  "a local that hides a global which its function uses": afterLoop(
    `{ ${show("count")} int count = 4; ${show("count")} }`,
    "static int count = 3;",
  ),
  "a library call in a global's value": afterLoop(show("kept"), `static int kept = strlen("abc");`),
};

export const partial = {
  "a text that is spelt as letters in a field": apart(
    [
      `struct config v = { { 'a', 'b' }, 1 }; puts(v.name);`,
      `struct config v = { { 0, 'b' }, 1 }; ${show("v.name[1]")}`,
      `struct config v = { { 'a' }, 1 }; puts(v.name);`,
    ],
    "struct config { char name[4]; int n; };",
  ),
  "a literal of a type that is no struct": apart([
    `const int *p = (int[]){ 1, n }; ${show("p[1]")}`,
    `int k = (char){ n + 250 }; ${show("k")}`,
  ]),
  "a literal with a field that is not translated": {
    hidden: "#define RIGHT 4",
    ...apart(
      [`struct config v; v = (struct config){ RIGHT }; ${show("v.n")}`],
      "struct config { int n; };",
    ),
  },
  "a static pointer to a variable that is defined later": afterLoop(
    show("first.next->n", "kept.next->n"),
    `struct config { int n; struct config *next; }; static struct config kept;
    static struct config first = { 1, &kept }; static struct config kept = { 2, &kept };`,
  ),
};
