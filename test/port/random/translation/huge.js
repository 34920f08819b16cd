// Draws unsigned 64-bit values that are either small or just below 2 ** 64, as -1 becomes. A port may
// round such a value when it is printed or compared, so only a small result of it is ever shown.
import { choose } from "../draw.js";
import { condition, integer, string } from "./expressions.js";
import { cast, constant, int, long, typeOf, unsigned, unsignedLong, valueOf } from "./integers.js";

export const hugeTypes = ["unsigned long", "size_t", "uint64_t", "uintmax_t"].map((name) =>
  typeOf(name, 64, false),
);

export const hugeConstants = [
  ..."(~0UL) ULONG_MAX SIZE_MAX UINT64_MAX (-2UL) (~0xffUL) 0xfffffffffffffff5 0UL 1UL".split(" "),
  "((size_t) -1)",
];

/** Each of these can follow a variable, to make a statement. */
export const hugeSteps = ["--;", "++;", " -= 3;", " += -7;", " ^= -1;", " &= ~4;", " |= -256;"];

/** The text of a huge expression, which needs no brackets around it. */
export function huge(scope, depth = 1) {
  const { random } = scope;
  const inner = () => huge(scope, depth - 1);
  const narrow = () => cast(random.pick([int, unsigned]), integer(scope, 0)).text;
  const variable = scope.using("huge", ({ text }) => text);
  return choose(
    random,
    () => random.pick(hugeConstants),
    variable,
    variable,
    () => `((size_t) ${narrow()})`,
    () => `(strlen(${string(scope, 0)}) - 2)`,
    ...Array(2).fill(depth > 0 && (() => `(${inner()} ${random.pick("+-&|^")} ${narrow()})`)),
    depth > 0 && (() => `(${random.pick("-~")}${inner()})`),
    depth > 0 && (() => `(${condition(scope, 0)} ? ${inner()} : ${narrow()})`),
  );
}

/** A small integer that is worked out from a huge one. */
export function smallFromHuge(scope) {
  const { random } = scope;
  const value = huge(scope);
  const small = (text) => constant(`(${text})`, 2 ** 32, unsignedLong);
  return random.pick([
    small(`${value} & ${random.pick(["2", "0xff", "0xffffffff"])}`),
    small(`${value} >> ${random.pick([32, 40, 63])}`),
    small(`${value} % ${random.pick([2, 7, 1000])}`),
    valueOf(`((int) ${value})`, int),
    valueOf(`((unsigned char) ${value})`, int),
    valueOf(`((long) ${value})`, long),
    constant(`(${value} ${random.pick(["> 100", "== 0", "<= UINT_MAX"])})`, 1),
  ]);
}
