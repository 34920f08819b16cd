// Compares the functions that read text with the real ones. TEXTS sets how many random texts each gets.
import assert from "node:assert/strict";
import * as libc from "getopt-long/libc";
import { Random } from "../../build/conformance.js";
import { behaviour } from "../helpers.js";
import { realAnswers } from "./judge.js";

const test = behaviour("getopt-long/libc reads text");
const judged = test.needs("glibc", "libbsd");
const random = new Random(1);
const many = (make) => Array.from({ length: Number(process.env.TEXTS ?? 1000) }, make);
const mixOf = (pieces, most) => random.upTo(most, () => random.pick(pieces)).join("");

/** `translate` turns the judge's answer into the form of ours. */
function assertAgree(name, calls, translate = (answer) => answer) {
  for (const [nth, answer] of realAnswers(name, calls).entries()) {
    const call = calls[nth];
    const args = call.map((arg) => (typeof arg === "bigint" ? Number(arg) : arg));
    assert.deepEqual({ call, gives: libc[name](...args) }, { call, gives: translate(answer) });
  }
}

function toConversion({ value, rest, errno }) {
  return {
    value: Number(value.replace("inf", "Infinity")),
    rest,
    isOutOfRange: errno === "ERANGE",
  };
}

// prettier-ignore
const edges = [
  "", " ", "+", "-", "-0", "+0", " 7", "7 ", " \t\n\v\f\r7", "\u00a07", "\ufeff7", "- 7", "+-7", "--7",
  "0x", "0X", "0x1F", "-0xf", "0xg", "0x-1", "0x 1", "0x0x1", "00x1", "010", "08", "0o7", "1_000",
  "12px", "1e3", "1.9", "zZ", "\u0663", "\u212a", "1😀", "4294967299", `${"0".repeat(99)}1`,
  "9".repeat(99), `${"9".repeat(99)}x`, `-${"9".repeat(99)}x`,
];
const nearLimits = [31n, 32n, 53n, 63n, 64n]
  .flatMap((bits) => [-2n, -1n, 0n, 1n, 2n].map((step) => 2n ** bits + step))
  .flatMap((integer) => [integer, -integer]);
const integerPieces = [..."  \t+-0000123456789afzZxX.é", "0x", "4294967296", "922337203685477580"];
const integerTexts = () => [
  ...edges,
  ...nearLimits.map(String),
  ...many(() => mixOf(integerPieces, 6)),
];

judged("atoi", () => {
  const calls = integerTexts().map((text) => [text]);
  assertAgree("atoi", calls);
});

for (const name of ["strtol", "strtoul"]) {
  judged(name, () => {
    const bases = [0, 2, 8, 10, 16, 36];
    const calls = [
      ...bases.flatMap((base) => edges.map((text) => [text, base])),
      ...bases.flatMap((base) => nearLimits.map((one) => [one.toString(base || 10), base])),
      ...integerTexts().map((text) => [text, random.pick([...bases, 2 + random.below(35)])]),
    ];
    assertAgree(name, calls, toConversion);
    assert.equal(libc[name]("010").value, 10);
  });

  judged(`${name} throws for a base that C refuses`, () => {
    const calls = [-1, 1, 37].map((base) => ["1", base]);
    for (const { errno } of realAnswers(name, calls)) assert.equal(errno, "EINVAL");
    for (const [text, base] of [...calls, ["1", 2.5], ["1", NaN]]) {
      const message = `${name}: the base must be 0 or from 2 to 36, but is ${base}`;
      assert.throws(() => libc[name](text, base), { name: "RangeError", message });
    }
  });
}

judged("strtonum", () => {
  const ranges = [
    [1n, 99n],
    [0n, 0n],
    [9n, 1n],
    [-(2n ** 31n), 2n ** 31n - 1n],
    [-(2n ** 53n), 2n ** 53n],
    [-(2n ** 63n), 2n ** 63n - 1n],
  ];
  const texts = [...integerTexts(), "-1", "0", "1", "5", "99", "100"];
  const calls = ranges.flatMap((range) => texts.map((text) => [text, ...range]));
  assertAgree("strtonum", calls);
});

// prettier-ignore
const doubleEdges = [
  ".", ".5", "5.", "-.e1", "1e", "1e+", "1E-2x", "1.2.3", "1,5", "0x.", "0x.p1", "0x.8", "0x1.", "0x1p",
  "0X1.8P+3", "0x1e+1", "in", "inf", "-INFINITY", "infinit", "nan", "-NaN", "nan()", "nan(a_1)x", "nan(",
  "nan(a b)", `nan(${"9".repeat(30)})`, "1e23", "9007199254740993", "9007199254740993.0000000001",
  "1.7976931348623158e308", "1.7976931348623159e308", "0x1.fffffffffffff7p1023", "0x1.fffffffffffff8p1023",
  "2.2250738585072014e-308", "2.2250738585072012e-308", "0x1.fffffffffffff7p-1023", "0x1p-1074",
  "0x1.8p-1074", "0x1p-1075", "0x1.1p-1075", "4.9e-324", "2.4703282292062327e-324",
  "2.4703282292062328e-324", `${5n ** 1074n}e-1074`, `${5n ** 1075n}e-1075`, "-1e-999", "-1e999",
  `0e${"9".repeat(400)}`, `1e${"9".repeat(400)}`, `0x1p-${"9".repeat(400)}`,
  `0.${"0".repeat(5000)}1e5001`, `1${"0".repeat(5000)}e-5000`,
];
// On other processors glibc may test for an underflow before it rounds.
if (process.arch === "x64") doubleEdges.push("2.2250738585072013e-308", "0x1.fffffffffffff8p-1023");

judged("strtod", () => {
  const pieces = [..." +-..0019eEpPxf()_", "0x", "inf", "inity", "nan", "308", "e-32"];
  const near = (exponents) => random.pick(exponents) + random.below(60) - 30;
  const decimal = () => `${mixOf("0123456789", 25)}.${mixOf("059", 9)}e${near([0, 300, -325])}`;
  // glibc 2.36 can misround a subnormal value that has exactly 54 bits, and these never have.
  const hex = () =>
    `0x1.${mixOf("0008ff1", 18).replace(/^(.{13})8/, "$1c")}p${near([0, 1023, -1050])}`;
  const texts = [...edges, ...doubleEdges, ...many(() => mixOf(pieces, 7))];
  const calls = [...texts, ...many(decimal), ...many(hex)].map((text) => [text]);
  assertAgree("strtod", calls, toConversion);
});

judged("getsubopt", () => {
  const pieces = [",", ",", "=", "ro", "r", "size", "4", " ", "\n", "é"];
  const texts = [
    "",
    ",",
    "ro,",
    ",ro",
    "ro,,",
    "size=",
    "size=a=b",
    ...many(() => mixOf(pieces, 7)),
  ];
  const tokenLists = [
    ["ro", "size", "ro"],
    ["size=4", "", "r", "é"],
  ];
  const calls = tokenLists.flatMap((tokens) => texts.map((text) => [text, tokens]));
  assertAgree("getsubopt", calls);
});

test("an argument of the wrong kind is refused, with the function's name", () => {
  for (const name of "atoi strtol strtoul strtod getsubopt fputs setprogname".split(" ")) {
    const message = `${name}: expected a string, but got null`;
    assert.throws(() => libc[name](null), { name: "TypeError", message });
  }
  assert.throws(() => libc.strtonum(7, 1, 9), /strtonum: expected a string, but got number/);
  assert.throws(() => libc.strtonum("7", 1), /the limits must be numbers, but are 1 and undefined/);
  assert.throws(() => libc.strtonum("7", NaN, 9), /the limits must be numbers/);
  assert.throws(() => libc.getsubopt("r", "ro"), /getsubopt: the tokens must be an array/);
});

test.run();
