// The limits that only a very large input reaches.
import { behaviour } from "../helpers.js";
import { assertSourceRefused } from "../port/helpers.js";

const test = behaviour("getopt-port's limits");

const doubling = Array.from({ length: 40 }, (_, n) => `#define M${n + 1} M${n} M${n}\n`).join("");
for (const [message, source, others] of [
  [
    "too many tokens: the limit is 2000000",
    `#include "a.h"\n`.repeat(300),
    { "a.h": `#if 0\n${"a ".repeat(9000)}\n#endif` },
  ],
  ["p.c:41: too many tokens from macros: the limit is 1000000", `${doubling}M40`],
]) {
  test(`a refusal: ${message}`, () => assertSourceRefused(message, source, others));
}

test.run();
