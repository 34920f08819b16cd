// Draws types, and declarations of variables.
import { choose, some } from "../draw.js";
import { integerConstant, stringLiterals, valueFor } from "./expressions.js";
import { hugeConstants, hugeTypes } from "./huge.js";
import { int, integerTypes, storable, typeOf } from "./integers.js";
import { Names } from "./scope.js";

/** A scalar variable, not yet declared. */
export function scalar(scope, text) {
  const { random } = scope;
  const others = ["huge", "double", "string", "nullable", "stream"];
  const kind = random.pick([...Array(7).fill("integer"), ...others]);
  if (kind === "huge") return { kind, text, type: random.pick(hugeTypes) };
  if (kind !== "integer") return { kind, text };
  const named = scope.using("type", ({ type }) => type);
  return { kind, text, type: named && random.oneIn(4) ? named() : random.pick(integerTypes) };
}

/** The porter takes a pointer to a plain `char` for a string, and also an array of them that is only read. */
export const isChar = ({ type }) => type?.name === "char";

/** A scalar that can be pointed to, or be an array's element, without being taken for a string. */
export function nonCharScalar(scope, text) {
  const variable = scalar(scope, text);
  return isChar(variable) ? nonCharScalar(scope, text) : variable;
}

export function declarator({ kind, text, type, tag }) {
  if (kind === "struct") return `struct ${tag} ${text}`;
  const pointers = { string: "const char *", nullable: "char *", stream: "FILE *" };
  return `${pointers[kind] ?? `${type?.name ?? kind} `}${text}`;
}

/** A starting value for a static variable, which cannot be a stream. */
function constantFor(random, { kind, type }) {
  if (kind === "integer") return storable(type, integerConstant(random)).text;
  if (kind === "huge") return random.pick(hugeConstants);
  if (kind === "double") return random.pick(["1.5", "3", "-0.25", "7 / 2"]);
  return kind === "nullable" && random.oneIn(2) ? "NULL" : random.pick(stringLiterals);
}

// The exported functions that draw a declaration give its `line`, and the `things` that it declares.

export function staticVariable(scope) {
  const { random, program } = scope;
  const variable = scalar(scope, program.names.fresh());
  if (variable.kind === "stream") variable.kind = "nullable";
  const startsAsZero = variable.kind !== "string" && random.oneIn(3);
  const start = startsAsZero ? "" : ` = ${constantFor(random, variable)}`;
  return { line: `static ${declarator(variable)}${start};`, things: [variable] };
}

export function localVariable(scope, name = scope.program.names.fresh()) {
  const variable = scalar(scope, name);
  const start = valueFor(scope.without(name), variable, 1);
  const line = scope.random.oneIn(5)
    ? `${declarator(variable)}; ${name} = ${start};`
    : `${declarator(variable)} = ${start};`;
  return { line, things: [variable] };
}

/** As gcc has it, an enum with no negative value is unsigned. */
export function enumeration({ random, program: { names } }) {
  const [tag, ...members] = [names.fresh(), names.fresh(), names.fresh(), names.fresh()];
  const second = random.pick([-2, 5, 256]);
  const list = `{ ${members[0]}, ${members[1]} = ${second}, ${members[2]} }`;
  const isTypedef = random.oneIn(2);
  const type = typeOf(isTypedef ? tag : `enum ${tag}`, 32, second < 0);
  return {
    line: isTypedef ? `typedef enum ${list} ${tag};` : `enum ${tag} ${list};`,
    things: [
      { kind: "type", text: tag, type },
      ...members.map((text) => ({ kind: "integer", text, type: int, isReadOnly: true })),
    ],
  };
}

/**
 * A member of a struct: its `line`, and the scalars in it. A struct may start as all zeros, so no
 * member is of a kind that must not be null.
 */
function member(scope, text, depth) {
  const { random } = scope;
  const bitField = (name, size, isSigned) => ({
    line: `${name} ${text} : ${size};`,
    scalars: [{ kind: "integer", text, type: typeOf(name, size, isSigned) }],
  });
  const plain = () => {
    const variable = scalar(scope, text);
    if (variable.kind === "string" || variable.kind === "stream") variable.kind = "nullable";
    return { line: `${declarator(variable)};`, scalars: [variable] };
  };
  const nested = () => {
    const { body, scalars } = members(scope, depth - 1);
    return { line: `struct ${body} ${text};`, scalars: membersOf(text, scalars) };
  };
  return choose(
    random,
    plain,
    plain,
    () => bitField("unsigned", random.pick([1, 3, 31]), false),
    () => (random.oneIn(3) ? bitField("bool", 1, false) : bitField("signed int", 4, true)),
    depth > 0 && nested,
  );
}

function members(scope, depth) {
  const names = new Names(scope.random);
  const all = some(scope.random, 3, () => member(scope, names.fresh(), depth));
  const body = `{ ${all.map(({ line }) => line).join(" ")} }`;
  return { body, scalars: all.flatMap(({ scalars }) => scalars) };
}

/** The scalars of a struct, as they are reached from `name`. */
export function membersOf(name, scalars, operator = ".") {
  return scalars.map((one) => ({ ...one, text: name + operator + one.text }));
}

/** The things that `text` gives access to, if it names a variable like `model`. */
function thingsLike(model, text) {
  const fields = model.kind === "struct" ? membersOf(text, model.scalars) : [];
  return [{ ...model, text }, ...fields];
}

/** An array of two elements, which may be structs or arrays themselves. */
export function array(scope, storage = "static ") {
  const { random, program } = scope;
  const text = program.names.fresh();
  const struct = random.oneIn(3) && scope.using("struct", (one) => one);
  const element = struct ? struct() : nonCharScalar(scope, text);
  if (element.kind === "stream" || element.kind === "string") element.kind = "nullable";
  const row = !struct && random.oneIn(4) ? "[3]" : "";
  const value = () => (struct ? "{ 0 }" : constantFor(random, element));
  const item = () => (row ? `{ ${value()}, ${value()} }` : value());
  const [length, items] = random.pick([
    ["", `${item()}, ${item()}`],
    ["2", item()],
    ["", `[1] = ${item()}`],
  ]);
  const start = declarator({ ...element, text: `${text}[${length}]${row}` });
  const elementAt = (index) => thingsLike(element, `${text}[${index}]${row && "[1]"}`);
  const count = `(sizeof ${text} / sizeof ${random.pick([`${text}[0]`, `*${text}`])})`;
  const sizes = struct ? [count] : [count, `sizeof(${text})`];
  return {
    line: `${storage}${start} = { ${items} };`,
    things: [{ kind: "array", text, elementAt, count, sizes }, ...elementAt(0), ...elementAt(1)],
  };
}

/** Two variables of one struct type, so that one can be copied to the other. */
export function structs(scope) {
  const { random, program } = scope;
  const [tag, first, second] = [0, 1, 2].map(() => program.names.fresh());
  const { body, scalars } = members(scope, 1);
  const given = scalars.filter(() => !random.oneIn(3));
  const start = random.pick([
    given.map((one) => `.${one.text} = ${constantFor(random, one)}`),
    // Without braces of its own, a nested struct takes the next values.
    scalars.slice(0, given.length).map((one) => constantFor(random, one)),
  ]);
  return {
    line: `static struct ${tag} ${body} ${first} = { ${start.join(", ") || 0} }, ${second};`,
    things: [first, second].flatMap((text) => thingsLike({ kind: "struct", tag, scalars }, text)),
  };
}
