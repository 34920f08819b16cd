// A port leaves out the wrapping of a variable that seems to stay in a small range. These do not stay.
import { afterLoop, apart, show } from "./shapes.js";

export const whole = {
  "a value that passes through another variable": apart([
    `int k; unsigned char b; k = b = -1; ${show("(signed char) k")}`,
    `int k; unsigned char b = 200; k = b += 0; ${show("(signed char) k")}`,
    `int k = n ? 200 : 1; ${show("(signed char) k")}`,
    `unsigned char b = n; int k = b + 190; ${show("(signed char) k")}`,
    `unsigned char b; signed char s; ${show("(signed char) (b = n ? -1 : 0)", "(unsigned char) (s = n ? 200 : 0)")}`,
  ]),
  "bits that take a variable out of its range": apart([
    `int k = 0; k |= -8; ${show("(unsigned) k")}`,
    `int k = 0; k ^= 200; ${show("(signed char) k")}`,
    `int k = -8; k |= 1; ${show("(unsigned) k")}`,
    `unsigned k = 0; k |= 0x80000000u; ${show("k", "(int) k")}`,
  ]),
  "steps that take a variable out of its range": apart([
    `unsigned k = 0; k += -1; ${show("k")}`,
    `unsigned k = 0; k += 4000000000u; k += 4000000000u; ${show("k")}`,
    `struct { unsigned x : 1; } v; v.x = 0; v.x++; v.x++; ${show("v.x")}`,
    `unsigned k = 0; for (int i = 0; i < 2; i++) k += 255; ${show("(unsigned char) k")}`,
    `unsigned k = 1; for (int i = 0; i < 5; i++) k *= 255; ${show("k")}`,
  ]),
  "a loop's bound that does not hold its counter back": apart(
    [
      `unsigned i; for (i = 0; i < 5; i--); ${show("i")}`,
      `unsigned i; for (i = -2; i > 5; i++) if (!n--) break; ${show("i")}`,
      `for (unsigned i = -2; i < 5 || n > 3; i++) { ${show("i")} if (--n < -9) break; }`,
      `for (unsigned i = 0; i < 2; i++) { ${show("i")} if (n) i = -1; n = 0; }`,
      `for (count = 0; count < 2; count++) { ${show("count")} if (n) f(); n = 0; }`,
      `for (unsigned i = -2; i < 5000000000L; i++) { ${show("i")} if (!n--) break; }`,
      `for (signed char i = 126; i > 0; i++) { ${show("i")} if (!n--) break; }`,
    ],
    "static unsigned count; static void f(void) { count = -1; }",
  ),
  "the low bits of a size_t that is given -1": apart([
    `size_t k = n - 8; k += 3; if (k == 2) puts("two");`,
    `size_t k = n - 8; int low; low = k; ${show("low")}`,
    `size_t k; int low = k = n - 8; ${show("low")}`,
    `size_t k = 0, *p = &k; *p = n - 8; ${show("(int) *p")}`,
  ]),
  "an argc that is taken below zero": afterLoop(
    `argc -= 2000000000; ${show("(unsigned) argc", "argc / 2")}`,
  ),
};
