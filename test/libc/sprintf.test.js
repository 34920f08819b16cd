// Compares sprintf with glibc's. TEXTS sets how many random calls each kind of conversion gets.
import assert from "node:assert/strict";
import { sprintf, strtol, strtoul } from "getopt-long/libc";
import { Random } from "../../build/conformance.js";
import { behaviour, run } from "../helpers.js";
import { compile } from "./judge.js";

const test = behaviour("sprintf");
const judged = test.needs("glibc", "libbsd");
const random = new Random(1);
const many = (make) => Array.from({ length: 3 * Number(process.env.TEXTS ?? 1000) }, make);

/** The C type that the last conversion of `format` takes. */
function typeOf(format, value) {
  if (value === null || value === undefined) return "null";
  if (/(ls|S)\W*$/.test(format)) return "wchar_t *";
  if (/s\W*$/.test(format)) return "char *";
  if (/[feg]\W*$/i.test(format)) return format.includes("L") ? "long double" : "double";
  return /[lqLjzZt][diuoxXbB]/.test(format) ? "long" : "int";
}

function requestFor([format, ...values]) {
  const value = values.at(-1);
  const [first = "", second = ""] = values.slice(0, -1);
  const type = typeOf(format, value);
  const isInteger = type === "int" || type === "long";
  const written = isInteger ? BigInt(value) : Object.is(value, -0) ? "-0" : value;
  return [format, type, written, first, second].map((field) => `${field}\0`).join("");
}

let judge;

/** What glibc writes for each call, which is a format, up to two ints, and one more value. */
function realResults(calls) {
  judge ??= compile("sprintf.c", "sprintf");
  const { stdout, status } = run(judge, [], { input: calls.map(requestFor).join("") });
  const lines = stdout.split("\n").slice(0, -1);
  assert.deepEqual([status, lines.length], [0, calls.length]);
  // The part of a character that a precision leaves is the one thing that a string cannot hold.
  return lines.map((line) => Buffer.from(line, "hex").toString().replaceAll("\ufffd", ""));
}

function assertAgree(calls) {
  for (const [nth, gives] of realResults(calls).entries()) {
    const call = calls[nth];
    assert.deepEqual({ call, gives: sprintf(...call) }, { call, gives });
  }
}

const everyPair = (formats, values) =>
  formats.flatMap((format) => values.map((value) => [format, value]));

/** A call with random flags, width and precision, and one of `types`, such as "ld". */
function randomCall(types, value) {
  const flags = random.upTo(3, () => random.pick([..."-+ #0'I"])).join("");
  const width = random.pick(["", "", "*", 1 + random.below(30)]);
  const precision = random.pick([
    "",
    "",
    ".",
    ".*",
    `.${random.below(4)}`,
    `.0${random.below(25)}`,
  ]);
  const format = `<%${flags}${width}${precision}${random.pick(types)}>`;
  const stars = Array.from(format.matchAll(/\*/g), () => random.below(41) - 20);
  return [format, ...stars, value];
}

const randomBytes = () => Buffer.from(Array.from({ length: 8 }, () => random.below(256)));

const modifiers = ["", "hh", "h", "l", "ll", "q", "L", "j", "z", "Z", "t"];
const integerTypes = modifiers.flatMap((modifier) => [..."diuoxXbB"].map((one) => modifier + one));

judged("integers wrap at the limits of each type", () => {
  const limits = [0n, 7n, 8n, 15n, 16n, 31n, 32n, 63n]
    .flatMap((bits) => [-1n, 0n, 1n].map((step) => 2n ** bits + step))
    .flatMap((integer) => [integer, -integer]);
  const formats = integerTypes.map((type) => `%${type}`);
  assertAgree(everyPair(formats, [...limits, 2n ** 64n - 1n, -1, -0, 2 ** 62, true, false]));
});

judged("random integers", () => {
  const integer = () => randomBytes().readBigInt64LE() >> BigInt(random.below(64));
  const value = () => random.pick([0, integer(), Number(integer() >> 11n)]);
  assertAgree(many(() => randomCall(integerTypes, value())));
});

judged("the limits that strtol and strtoul give are printed as C's are", () => {
  const formats = ["%ld", "%d", "%lu", "%lx", "%u"];
  const ulongMax = strtoul("9".repeat(30)).value;
  assert.deepEqual(
    [sprintf("%ld", strtol("9".repeat(30)).value), ...formats.map((one) => sprintf(one, ulongMax))],
    realResults([["%ld", 2n ** 63n - 1n], ...everyPair(formats, [2n ** 64n - 1n])]),
  );
  assertAgree(everyPair(["%lu", "%lx", "%d"], [2 ** 63]));
});

// prettier-ignore
const floatEdges = [
  0, 0.25, 0.35, 0.5, 1.5, 2.5, 0.125, 0.375, 0.05, 0.95, 9.5, 99.5, 1.005, 25, 35, 100, 1 / 3,
  0.0001, 0.00001, 0.00009999995, 0.00009999994, 99999.95, 100000, 999999, 999999.4, 999999.5, 1e6,
  9999995, 1e21, 1e22, 1e23, 1e100, 2 ** 53, 2 ** -1022, Number.MIN_VALUE, Number.MAX_VALUE,
  Infinity, NaN,
].flatMap((value) => [value, -value]);

judged(
  "ties, both sides of %g's switch, the largest and smallest doubles, and what is no number",
  () => {
    const middles = ["", "#", "+012", ".0", "#.0", ".1", ".2", "#.2", ".17", ".1100", "#.1100"];
    const formats = middles.flatMap((middle) => [..."fFeEgG"].map((one) => `%${middle}${one}`));
    assertAgree(everyPair(formats, floatEdges));
    assertAgree([["%.1f", 3n]]);
  },
);

judged("random doubles", () => {
  const types = ["", "l", "L"].flatMap((modifier) => [..."fFeEgG"].map((one) => modifier + one));
  const makers = [
    () => randomBytes().readDoubleLE(),
    () => random.below(4000) / 2 ** random.below(12),
    () => Number(`${random.below(2000) - 1000}e${random.below(20) - 12}`),
    () => Number(`${"9".repeat(random.below(9))}${random.below(10)}e${random.below(16) - 12}`),
    () => random.pick(floatEdges),
  ];
  assertAgree(many(() => randomCall(types, random.pick(makers)())));
});

judged("random strings and characters, whose widths and precisions count bytes", () => {
  const text = () => random.upTo(9, () => random.pick([..."ab %\né€😀", "$&"])).join("");
  assertAgree(many(() => randomCall(["s", "ls", "S"], random.pick([text(), text(), null]))));
  assertAgree(many(() => randomCall(["c"], random.below(128) + 256 * (random.below(5) - 2))));
  assertAgree(many(() => randomCall(["lc", "C"], random.pick([65, 0xe9, 0x20ac, 0x1f600]))));
  assertAgree([
    ["%s", undefined],
    ["%.*s", 2 ** 31 - 1, "abc"],
  ]);
});

judged("%c takes a character as well as its code", () => {
  const characters = [..."a\né😀"];
  assert.deepEqual(
    characters.map((character) => sprintf("%5c", character)),
    realResults(characters.map((character) => ["%5lc", character.codePointAt(0)])),
  );
  assert.equal(sprintf("%c", 0xe9), "é");
});

judged("several conversions, positions, %% and values that are left over", () => {
  assertAgree([
    ["%d%%, %#x and %s", 1, 255, "three"],
    ["%2$d %1$d %2$x %3$s", 10, 11, "last"],
    ["%3$*2$.*1$f", 2, -9, 3.14159],
    ["100%% %5% %-%%d", 1, 2, 3],
    ["%1$d%%%1$d", 1],
    ["no conversion: é😀", 1],
  ]);
});

test("a bad format, a missing value and a value of the wrong type are refused by name", () => {
  for (const [call, message] of [
    [["50%"], '"%" is not a conversion'],
    [["%5y", 1], '"%5y" is not a conversion'],
    [["%hs", "a"], '"%hs" is not a conversion'],
    [["%0$d", 1], '"%0$" is not a conversion'],
    ...[..."npaA"].map((letter) => [[`%${letter}`, 1], `"%${letter}" is not supported`]),
    [["%m"], "%m has no errno to read; use %s and strerror"],
    [["%d %s", 1], "no value for %s"],
    [["%*d", 1], "no value for %*d"],
    [["%2$d", 1], "no value for %2$d"],
    [["%1$d %d", 1], "%d: give a position for every value, or for none"],
    [["%d", "7"], '%d takes an integer, but got "7"'],
    [["%d", 1.5], "%d takes an integer, but got 1.5"],
    [["%x", null], "%x takes an integer, but got null"],
    [["%f", undefined], "%f takes a number, but got undefined"],
    [["%s", 7], "%s takes a string or null, but got 7"],
    [["%c", "ab"], '%c takes one character or its code, but got "ab"'],
    [["%lc", -1], "%lc takes one character or its code, but got -1"],
    [["%*d", -(2 ** 31), 1], "%*d asks for more than 100000000 characters"],
    [["%.100000001f", 1], "%.100000001f asks for more than 100000000 characters"],
    [[null], "expected a string, but got null"],
  ]) {
    assert.throws(() => sprintf(...call), { message: `sprintf: ${message}` });
  }
});

test.run();
