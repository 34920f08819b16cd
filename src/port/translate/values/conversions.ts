// Turns a value of one kind into another, as C does without being asked.
import { int, type IntegerType } from "../../c/index.js";
import { js, type JsExpression } from "../../js/index.js";
import { isPrintable } from "../../letters.js";
import {
  cannot,
  cellOf,
  charCode,
  helper,
  isPointerType,
  type BooleanValue,
  type CharacterValue,
  type IntegerValue,
  type PointerValue,
  type PortModule,
  type PortPlace,
  type PortPointer,
  type PortType,
  type PortValue,
} from "../model/index.js";
import { copyOf, jsTypeOf } from "./aggregates.js";
import { converted, integer, lowBitsOf, wrapped } from "./integers.js";
import { asciiRange, eitherSign } from "./ranges.js";

export const intType: PortType = { kind: "integer", integer: int };
export const stringType: PortPointer = { kind: "string", isNullable: true };

const toDouble = helper("toDouble", {
  about:
    "An integer as a double. Arithmetic can leave JavaScript's -0 in one, which C's never has.",
  parameters: { integer: "number" },
  returns: "number",
  body: ["return integer + 0;"],
});

function refuse({ kind }: PortValue, wanted: string): never {
  if (kind === "void")
    cannot("the result of this call is not translated; call it in a statement of its own");
  cannot(`this value is used as ${wanted}, which it is not in the port; rewrite this by hand`);
}

/** Whether it is the constant 0, which C takes for a null pointer wherever it needs a pointer. */
export function isNullPointer(value: PortValue): boolean {
  return value.kind === "integer" && value.constant === 0n;
}

export function pointerValue(code: JsExpression, type: PortPointer): PointerValue {
  return { kind: "pointer", type, code };
}

export function stringValue(code: JsExpression, isNullable = false): PointerValue {
  return pointerValue(code, { kind: "string", isNullable });
}

export function booleanOf(code: JsExpression, negation?: JsExpression): BooleanValue {
  return { kind: "boolean", code, negation };
}

/** Whether it is a boolean whose number in C is 0 or 1. */
export function isZeroOrOne(value: PortValue): boolean {
  return value.kind === "boolean" && !value.trueNumber;
}

export function toInteger(value: PortValue): IntegerValue {
  if (value.kind === "integer") return value;
  if (value.kind === "boolean") {
    const { code, trueNumber } = value;
    if (!trueNumber) return integer(js.call("Number", code), int, { min: 0n, max: 1n });
    const number = js.conditional(code, js.literal(trueNumber), js.literal(0));
    return integer(number, int, { min: 0n, max: trueNumber });
  }
  if (value.kind !== "character") refuse(value, "a number");
  const code = js.call(charCode, value.code);
  // The range claims ASCII, so that no code is added which would cut any other letter to a byte.
  if (value.origin === "string") return integer(code, { bits: 8, isUnsigned: false }, asciiRange);
  return integer(code, int);
}

/** The value in an integer type, which it may have yet to be wrapped to. */
export function toIntegerType(value: PortValue, type: IntegerType): IntegerValue {
  // A double that the type cannot hold is undefined in C.
  if (value.kind === "double") return integer(js.method("Math", "trunc", value.code), type);
  return converted(toInteger(value), type);
}

/** The code for the value in an integer type, wrapped. */
export function integerCode(value: PortValue, type = int): JsExpression {
  return wrapped(toIntegerType(value, type)).code;
}

/** The code for a number of any type, where 0 and -0 are alike. */
export function numberCode(value: PortValue): JsExpression {
  return value.kind === "double" ? value.code : wrapped(toInteger(value)).code;
}

/** The code for a number as a double. Only an integer that may be JavaScript's -0 needs `toDouble`. */
export function doubleCode(value: PortValue): JsExpression {
  const code = numberCode(value);
  if (value.kind !== "integer" || value.constant !== undefined) return code;
  const isVariable = code.kind === "name" || code.kind === "member";
  const isOfBits = code.kind === "binary" && !"+-*%".includes(code.operator);
  return isOfBits || (isVariable && value.min >= 0n) ? code : js.call(toDouble, code);
}

/**
 * How the port spells a constant that a character may equal: as a string, or as the number itself.
 * It is undefined where the port may hold either.
 */
export function spellingFor(
  { origin }: CharacterValue,
  other: IntegerValue,
): JsExpression | undefined {
  const value = other.constant;
  // With an unsigned or a wide constant, C would convert the character first.
  if (value === undefined || BigInt.asIntN(32, value) !== value) return undefined;
  const isLetter = origin === "string" ? value > 0n && value < 128n : isPrintable(value);
  if (isLetter) return other.letter ?? js.literal(String.fromCharCode(Number(value)));
  if (origin === "string") return value === 0n ? js.literal(undefined) : undefined;
  return origin === "result" ? wrapped(other).code : undefined;
}

/** Whether C takes the value for true. */
export function toBoolean(value: PortValue): BooleanValue {
  switch (value.kind) {
    case "boolean":
      // As a truth, the result of `isdigit` is 1 like any other.
      return { ...booleanOf(value.code, value.negation), test: value.test };
    case "pointer": {
      // An empty string is a true pointer.
      const [subject, none] = [value.bare ?? value.code, js.literal(value.bare ? undefined : null)];
      return booleanOf(js.binary(subject, "!==", none), js.binary(subject, "===", none));
    }
    case "aggregate":
      // An array is a true pointer, but its code may have effects, as `rows[n++]` does.
      return booleanOf(
        value.code.kind === "name" ? js.literal(true) : js.call("Boolean", value.code),
      );
    case "double":
      // NaN is true in C.
      return booleanOf(js.binary(value.code, "!==", js.literal(0)));
    case "integer":
    case "character": {
      if (value.kind === "integer" && value.constant !== undefined)
        return booleanOf(js.literal(value.constant !== 0n));
      const { code } = value.kind === "integer" && value.type.bits < 64 ? wrapped(value) : value;
      // TypeScript refuses a test such as `a ? 2 : 3`, which it knows to be true.
      if (code.kind === "conditional") return booleanOf(js.call("Boolean", code));
      return { ...booleanOf(js.call("Boolean", code), js.prefix("!", code)), test: code };
    }
    default:
      return refuse(value, "a condition");
  }
}

/** The code for a condition, which may be of any type. */
export function testCode(value: PortValue): JsExpression {
  const { test, code } = toBoolean(value);
  return test ?? code;
}

export function negated(value: PortValue): BooleanValue {
  const { code, test, negation } = toBoolean(value);
  return booleanOf(negation ?? js.prefix("!", test ?? code), code);
}

/** Whether a place of the given type can serve as one of the wanted type. The order counts, for null. */
export function canServeAs(given: PortType, wanted: PortType): boolean {
  if (given.kind === "integer" && wanted.kind === "integer")
    return (
      given.integer.bits === wanted.integer.bits &&
      given.integer.isUnsigned === wanted.integer.isUnsigned
    );
  if (given.kind !== wanted.kind) return false;
  if (isPointerType(given) && given.isNullable && !(wanted as PortPointer).isNullable) return false;
  if ("to" in given && "to" in wanted) return canServeAs(given.to, wanted.to);
  if ("of" in given && "of" in wanted) return canServeAs(given.of, wanted.of);
  return given.kind !== "struct" || given === wanted;
}

/** The value as a pointer of some type. An array stands for its first element, as in C. */
export function toPointer(value: PortValue, wanted: PortPointer): PointerValue {
  const type = { ...wanted, isNullable: true };
  if (isNullPointer(value)) return { kind: "pointer", type, code: js.literal(null) };
  const pointer = decayed(value);
  if (pointer.kind !== "pointer") refuse(value, "a pointer");
  if (canServeAs(pointer.type, type)) return pointer;
  if (pointer.type.kind === "list" && wanted.kind === "object" && pointer.type.of === wanted.to) {
    if (pointer.type.isNullable) refuse(value, "a pointer to one struct");
    const first = js.present(js.index(pointer.code, js.literal(0)));
    return { kind: "pointer", type: { ...wanted, isNullable: false }, code: first };
  }
  if (wanted.kind === "string" && pointer.type.kind === "list")
    cannot(
      "an array of char is a string only if it starts as one and is never written; build the text as a string instead",
    );
  return cannot("a pointer is turned into one of another kind; rewrite this by hand");
}

/** An array as the pointer that C takes it for. Any other value stays as it is. */
export function decayed(value: PortValue): PortValue {
  if (value.kind !== "aggregate" || value.type.kind !== "array") return value;
  return pointerValue(value.code, { kind: "list", of: value.type.of, isNullable: false });
}

/** The code for a pointer in a place where C allows no null. */
export function presentCode({ type, code, bare = code }: PointerValue): JsExpression {
  return type.isNullable ? js.present(bare, jsTypeOf(type)) : bare;
}

/** The code for a string in a place where C allows no null. */
export function stringCode(value: PortValue): JsExpression {
  return presentCode(toPointer(value, stringType));
}

/** The code for a value as it is stored in a new variable of a type, passed as one, or returned. */
export function storedCode(module: PortModule, value: PortValue, type: PortType): JsExpression {
  if (isPointerType(type)) {
    const pointer = toPointer(value, type);
    return type.isNullable ? pointer.code : presentCode(pointer);
  }
  switch (type.kind) {
    case "integer":
      if (type.keepsSign) return lowBitsOf(toIntegerType(value, type.integer)).code;
      return integerCode(value, type.integer);
    case "boolean":
      return toBoolean(value).code;
    case "double":
      return doubleCode(value);
    case "result":
      if (value.kind === "character" && value.origin !== "string") return value.code;
      if (value.kind !== "integer" || value.constant === undefined || isPrintable(value.constant))
        cannot("the port has a letter here as a string; assign one");
      return value.code;
    case "struct":
      if (value.kind !== "aggregate" || value.type !== type) refuse(value, "a struct");
      return value.isFresh ? value.code : copyOf(module, value.code, type);
    default:
      return value.kind === "arguments" && type.kind === "arguments"
        ? value.code
        : refuse(value, "a list");
  }
}

/** The value that a place holds, or that code of a known type gives. */
export function valueIn({ code, type }: PortPlace): PortValue {
  if (isPointerType(type)) return { kind: "pointer", code, type };
  switch (type.kind) {
    case "integer":
      return integer(code, type.integer, type.range ?? (type.keepsSign ? eitherSign : undefined));
    case "boolean":
      return booleanOf(code);
    case "result":
      return { kind: "character", code, origin: "result" };
    case "struct":
    case "array":
      return { kind: "aggregate", code, type, isFresh: false };
    default:
      return { kind: type.kind, code };
  }
}

/** The value that a call gives. No variable holds a struct that is returned. */
export function returnedValue(code: JsExpression, type: PortType): PortValue {
  const value = valueIn({ code, type });
  return value.kind === "aggregate" ? { ...value, isFresh: true } : value;
}

/** A value for a function whose parameter has no known type, with the type that it then has. */
export function passedAsItIs(module: PortModule, given: PortValue): PortPlace {
  const value = decayed(given);
  if (value.kind === "integer" && value.isNull) return { code: js.literal(null), type: stringType };
  if (value.kind === "integer" || value.kind === "character")
    return { code: numberCode(value), type: intType };
  if (value.kind === "void") refuse(value, "an argument");
  const type = "type" in value ? value.type : { kind: value.kind };
  return { code: storedCode(module, value, type), type };
}

/** C's `&`, for a place that is no struct and no array. */
export function cellCode({ code: given, cell }: PortPlace): JsExpression {
  if (cell) return cell;
  const code = given.kind === "present" ? given.operand : given;
  if (code.kind === "member")
    return { ...js.call(cellOf, code.object, js.literal(code.name)), uses: code.uses };
  if (code.kind === "index") return js.call(cellOf, code.object, code.index);
  return cannot("a pointer to this is not translated; pass a cell, { value }");
}
