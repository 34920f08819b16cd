// The limits that only a very large input reaches.
import assert from "node:assert/strict";
import { behaviour } from "../helpers.js";
import { assertSourceRefused, cProgram, portFiles } from "../port/helpers.js";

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

const lines = (count, line) => Array.from({ length: count }, (_, nth) => line(nth)).join("\n");

/** Each large program has these 400 options, and a variable for each. */
const options = `${lines(400, (n) => `static int v${n};`)}
  struct option t[] = { ${lines(400, (n) => `{"o${n}", 0, 0, ${1000 + n}},`)} {0} };`;
const cases = lines(400, (n) => `case ${1000 + n}: v${n} = 1; break;`);
const branching = (n) =>
  `void f${50 - n}(int x) { ${lines(6, (k) => `f${51 - n}(x * 7 + ${k});`)} }`;

for (const [title, body, top = ""] of [
  ["cases", `switch (c) { ${cases} default: errors++; }`],
  ["else-ifs", `${lines(400, (n) => `if (c == ${1000 + n}) v${n} = 1; else`)} errors++;`],
  [
    "calls",
    `switch (c) { case 'a': f0(1); break; ${cases} default: errors++; }`,
    lines(51, branching),
  ],
]) {
  test(`a program with very many ${title} gets its status, and no warning`, () => {
    const loop = `while ((c = getopt_long(argc, argv, "a", t, 0)) != -1) { ${body} }`;
    const main = `int c, errors = 0; ${loop} if (errors) return 3;`;
    const { js, warnings } = portFiles({ "p.c": cProgram(`${options}\n${top}`, main) });
    assert.deepEqual(warnings, []);
    assert.match(js, /after a bad option.\nfunction fail\(\) {\n  process.exit\(3\)/);
  });
}

test("a chain of 2500 else-ifs is read", () => {
  const main = `${"if (x) y(); else ".repeat(2500)}; getopt(argc, argv, "a");`;
  assert.match(portFiles({ "p.c": cProgram("", main) }).json, /"optstring":"a"/);
});

test.run();
