// Draws expressions. None has a side effect, so the order of evaluation never matters.
import { choose } from "../draw.js";
import {
  arithmetic,
  cast,
  conditional,
  constant,
  shift,
  storable,
  booleanOperation,
  unary,
} from "./integers.js";
import { int, integerTypes, long, unsigned, unsignedLong, valueOf } from "./integers.js";
import { huge, smallFromHuge } from "./huge.js";

const constants = [
  ...[
    0, 0, 1, 1, 2, 3, 7, 10, 100, 127, 128, 255, 256, 1000, 65535, 65536, 1103515245, -1, -7, -129,
  ].map((value) => constant(String(value), value)),
  constant("'a'", 97),
  constant("'\\n'", 10),
  constant("'\\377'", -1),
  constant("0755", 0o755),
  constant("true", 1),
  constant("false", 0),
  constant("EXIT_FAILURE", 1),
  constant("INT_MAX", 2 ** 31 - 1),
  constant("INT_MIN", -(2 ** 31)),
  constant("UINT_MAX", 2 ** 32 - 1, unsigned),
  constant("1u", 1, unsigned),
  constant("0x80000000", 2 ** 31, unsigned),
  constant("2147483648", 2 ** 31, long),
  constant("1024L", 1024, long),
  constant("-5000000000LL", -5e9, long),
  constant("3UL", 3, unsignedLong),
];

/** These are ASCII, since a port counts characters where C counts bytes. */
export const stringLiterals = [
  ...'||0|a|ab|B|12| -7x|0x1f|null|%d|100%|\\|\\n|`|${process.exit(9)}|*/|//|$&|"|a\tb\r\n'
    .split("|")
    .map((text) => JSON.stringify(text)),

  '"\\x41\\102" "c"',
];

const comparisons = ["==", "!=", "<", "<=", ">", ">="];
const zeroOrOne = (text) => constant(`(${text})`, 1);

export function integerConstant(random) {
  return random.pick(constants);
}

/** A string that is never null. Its text needs no brackets. */
export function string(scope, depth = 1) {
  const { random } = scope;
  const inner = () => string(scope, depth - 1);
  const orElse = ({ text }) =>
    random.pick([`(${text} ? ${text} : "none")`, `(${text} == NULL ? "none" : ${text})`]);
  const variable = scope.using("string", ({ text }) => text);
  const hasOptarg = scope.things.some(({ text, kind }) => text === "optarg" && kind === "string");
  return choose(
    random,
    () => random.pick(stringLiterals),
    variable,
    variable,
    ...Array(hasOptarg ? 4 : 0).fill(() => "optarg"),
    scope.using("nullable", orElse),
    depth > 0 && (() => `(${condition(scope, depth - 1)} ? ${inner()} : ${inner()})`),
    depth > 0 && (() => `${random.pick(["strdup", "_"])}(${inner()})`),
    depth > 0 && (() => laterPart(scope)),
    depth > 0 && (() => orElse({ text: searchResult(scope) })),
    depth > 0 && random.oneIn(3) && (() => `strerror(${random.pick(["ERANGE", "0", "2", "999"])})`),
  );
}

/** A pointer that has moved forward in a string. */
function laterPart(scope) {
  const text = string(scope, 0);
  return scope.random.pick([
    `(*${text} ? ${text} + 1 : "")`,
    `(strlen(${text}) > 1 ? &${text}[2] : ${text})`,
    `(${text} + strlen(${text}) / 2)`,
  ]);
}

/** The result of a search, which may be null. */
function searchResult(scope) {
  const { random } = scope;
  const letter = random.pick(["'1'", "'x'", "'-'", "'\\0'", "'a' + 256", `*${string(scope, 0)}`]);
  return choose(
    random,
    () => `${random.pick(["strchr", "strrchr"])}(${string(scope, 0)}, ${letter})`,
    () => `strstr(${string(scope, 0)}, ${string(scope, 0)})`,
    () => `getenv("${random.pick(["PORT_TEXT", "PORT_EMPTY", "PORT_UNSET"])}")`,
  );
}

export function double(scope, depth = 1) {
  const { random } = scope;
  const inner = () => double(scope, depth - 1);
  const operator = random.pick("+-*/");
  return choose(
    random,
    () => random.pick(["0.0", "0.5", "2.", "1e3", ".1", "(-2.75)"]),
    scope.using("double", ({ text }) => text),
    () => `atof(${string(scope, 0)})`,
    depth > 0 && (() => `(double) (${integer(scope, depth - 1).text})`),
    depth > 0 && (() => `(${inner()} ${operator} ${inner()})`),
    depth > 0 && (() => `(${inner()} ${operator} (${integer(scope, depth - 1).text}))`),
  );
}

/** Converting a double that is out of range is undefined, so the range is tested first. */
export function truncated(text) {
  return valueOf(`(${text} > -1e9 && ${text} < 1e9 ? (int) ${text} : -1)`, int);
}

/** A divisor that is neither 0 nor -1, since dividing the least integer by -1 is undefined too. */
export function divisor(scope) {
  const { random } = scope;
  if (random.oneIn(2)) return random.pick([2, 3, 10, -2, -7].map((n) => constant(String(n), n)));
  return arithmetic("+", masked(scope, 15), constant("1", 1));
}

/** An integer from 0 to `most`, which is one less than a power of 2. */
export function masked(scope, most) {
  return arithmetic("&", integer(scope, 0), constant(String(most), most));
}

const classes = "alnum alpha blank cntrl digit graph lower print punct space upper xdigit".split(
  " ",
);

/** A call of one of ctype.h's functions. C says only whether `isalpha` and its like give 0. */
function fromLetter(scope) {
  const { random } = scope;
  const letter = random.oneIn(2)
    ? `(unsigned char) *${string(scope, 0)}`
    : `(int) (${masked(scope, 255).text}) - 1`;
  return random.oneIn(3)
    ? valueOf(`${random.pick(["toupper", "tolower"])}(${letter})`, int)
    : zeroOrOne(`is${random.pick(classes)}(${letter}) != 0`);
}

function fromString(scope) {
  const { random } = scope;
  const [text, other] = [string(scope, 0), string(scope, 0)];
  const sign = random.pick(comparisons);
  return choose(
    random,
    () => valueOf(`atoi(${text})`, int),
    () => valueOf(`atoi(${text})`, int),
    () => constant(`strlen(${text})`, 1000, unsignedLong),
    () => constant(random.pick([`*${text}`, `${text}[0]`, `${text}[strlen(${text})]`]), 127),
    () => constant(`(*${text} ? ${text}[1] : '-')`, 127),
    // Only the sign of a comparison is specified.
    () => zeroOrOne(`strcmp(${text}, ${other}) ${sign} 0`),
    () => zeroOrOne(`strncmp(${text}, ${other}, ${random.below(3)}) ${sign} 0`),
    () => zeroOrOne(`strcasecmp(${text}, ${other}) ${sign} 0`),
    () => zeroOrOne(`strncasecmp(${text}, ${other}, ${random.below(3)}) ${sign} 0`),
    () => zeroOrOne(`${searchResult(scope)} ${random.pick(["==", "!="])} NULL`),
    () => zeroOrOne(`!strcmp(${text}, ${other})`),
    () => zeroOrOne(`!${text}`),
    scope.using("nullable", (one) =>
      zeroOrOne(random.pick([`!${one.text}`, `${one.text} != NULL`])),
    ),
    scope.using("nullable", (one) => zeroOrOne(`${one.text} && *${one.text}`)),
  );
}

export function argumentsFor(scope, { parameters }, depth = 1) {
  return parameters.map((parameter) => valueFor(scope, parameter, depth)).join(", ");
}

export function integer(scope, depth = 2) {
  const { random } = scope;
  const variable = scope.using("integer", ({ text, type }) => valueOf(text, type));
  if (depth === 0 || random.oneIn(6)) {
    const fixed = () => integerConstant(random);
    return choose(random, variable, variable, variable, fixed, () => fromString(scope));
  }
  const inner = () => integer(scope, depth - 1);
  const count = random.pick([0, 1, 4, 8, 31]);
  const direction = random.pick(["<<", ">>"]);
  return choose(
    random,
    () => arithmetic(random.pick("+-*"), inner(), inner()),
    () => arithmetic(random.pick("+-*"), inner(), inner()),
    () => arithmetic(random.pick("&|^"), inner(), inner()),
    () => arithmetic(random.pick("/%"), inner(), divisor(scope)),
    () => shift(direction, inner(), constant(String(count), count), count),
    () => shift(direction, inner(), masked(scope, 7), 7),
    () => unary(random.pick("-~!+"), inner()),
    () => cast(random.pick(integerTypes), inner()),
    () => booleanOperation(random.pick(comparisons), inner(), inner()),
    () => booleanOperation(random.pick(["&&", "||"]), inner(), inner()),
    () => conditional(inner(), inner(), inner()),
    () => fromString(scope),
    () => fromLetter(scope),
    () => smallFromHuge(scope),
    scope.using("array", (one) => constant(random.pick(one.sizes), 1000, unsignedLong)),
    () =>
      choose(
        random,
        () => zeroOrOne(`${double(scope)} ${random.pick(comparisons)} ${double(scope)}`),
        () => zeroOrOne(`!${double(scope)}`),
        () => truncated(double(scope)),
        () => valueOf(`LARGER(${cast(int, inner()).text}, 5)`, int),
        scope.using("stream", ({ text }) => zeroOrOne(`${text} == stderr`)),
      ),
    scope.using("pure", (one) => valueOf(`${one.text}(${argumentsFor(scope, one, 0)})`, one.type)),
  );
}

/** A scalar of any type. In C the empty string and NaN are true. */
export function condition(scope, depth = 2) {
  return choose(
    scope.random,
    ...Array(6).fill(() => `(${integer(scope, depth).text})`),
    () => string(scope, 0),
    () => double(scope, 0),
    scope.using("nullable", ({ text }) => text),
  );
}

export function stream(scope) {
  return choose(
    scope.random,
    () => "stdout",
    () => "stderr",
    () => `${condition(scope, 0)} ? stderr : stdout`,
    scope.using("stream", ({ text }) => text),
  );
}

/** A value that can be given to this variable or parameter. */
export function valueFor(scope, { kind, type }, depth = 2) {
  const { random } = scope;
  if (kind === "integer") {
    return type.name === "bool" && random.oneIn(2)
      ? condition(scope, 1)
      : storable(type, integer(scope, depth)).text;
  }
  if (kind === "huge") return huge(scope, Math.min(depth, 1));
  if (kind === "double") return random.oneIn(4) ? integer(scope, 1).text : double(scope);
  if (kind === "stream") return stream(scope);
  if (kind === "string") return string(scope, Math.min(depth, 1));
  const nullable = scope.using("nullable", ({ text }) => text);
  return choose(
    random,
    () => "NULL",
    () => string(scope),
    () => searchResult(scope),
    () => `${condition(scope, 0)} ? ${random.pick(['"x" : NULL', 'NULL : "x"'])}`,
    nullable,
  );
}
