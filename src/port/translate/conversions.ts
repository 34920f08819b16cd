// Turns a value of one kind into another, as C does without being asked.
import { int, type IntegerType } from "../c/index.js";
import { atom, called, constant, infix, prefixed, type JsCode } from "./code.js";
import { Arithmetic, integer, rangeOf } from "./integers.js";
import type { PortModule } from "./module.js";
import { copyOf } from "./types.js";
import {
  cannot,
  type BooleanValue,
  type IntegerValue,
  type PointerValue,
  type PortType,
  type PortValue,
  type PortVariable,
} from "./values.js";

const char: IntegerType = { bits: 8, isUnsigned: false };

export function isNullPointer(value: PortValue): boolean {
  return value.kind === "integer" && value.constant === 0n;
}

export function isPointer(value: PortValue): value is PointerValue {
  return value.kind === "string" || value.kind === "stream";
}

export function isNumeric({ kind }: PortValue): boolean {
  return ["integer", "boolean", "character", "double"].includes(kind);
}

export function toInteger(module: PortModule, value: PortValue): IntegerValue {
  if (value.kind === "integer") return value;
  if (value.kind === "boolean")
    return integer(called("Number", value.code), int, { min: 0n, max: 1n });
  if (value.kind !== "character") cannot();
  const code = called(module.helper("charCode"), value.code);
  // A letter outside ASCII passes for one that fits, so that it is not cut to a byte.
  return value.origin === "string"
    ? integer(code, char, { min: 0n, max: 127n })
    : integer(code, int);
}

/** The value in an integer type, which it may have yet to be wrapped to. */
export function toIntegerType(
  module: PortModule,
  value: PortValue,
  type: IntegerType,
): IntegerValue {
  // A double that the type cannot hold is undefined in C.
  if (value.kind === "double") return integer(called("Math.trunc", value.code), type);
  return new Arithmetic(module).converted(toInteger(module, value), type);
}

/** The code for the value in an integer type, wrapped. */
export function integerCode(module: PortModule, value: PortValue, type = int): JsCode {
  return new Arithmetic(module).wrapped(toIntegerType(module, value, type)).code;
}

export function doubleCode(module: PortModule, value: PortValue): JsCode {
  return value.kind === "double"
    ? value.code
    : new Arithmetic(module).wrapped(toInteger(module, value)).code;
}

export function toPointer(value: PortValue, kind: PointerValue["kind"]): PointerValue {
  if (isNullPointer(value)) return { kind, code: constant(null), isNullable: true };
  return value.kind === kind ? value : cannot();
}

export function booleanOf(code: JsCode, negation?: JsCode): BooleanValue {
  return { kind: "boolean", code, negation };
}

/** Whether C takes the value for true. */
export function toBoolean(module: PortModule, value: PortValue): BooleanValue {
  switch (value.kind) {
    case "boolean":
      return value;
    case "string":
    case "stream": {
      // An empty string is a true pointer.
      const [subject, none] = value.bare
        ? [value.bare, atom("undefined")]
        : [value.code, atom("null")];
      return booleanOf(infix(subject, "!==", none), infix(subject, "===", none));
    }
    case "double":
      // NaN is true in C. `Math.abs` keeps TypeScript from narrowing the variable to 0.
      return booleanOf(infix(called("Math.abs", value.code), "!==", atom("0")));
    case "integer":
    case "character": {
      if (value.kind === "integer" && value.constant !== undefined)
        return booleanOf(constant(value.constant !== 0n));
      const { code } = value.kind === "integer" ? new Arithmetic(module).wrapped(value) : value;
      // TypeScript refuses a test such as `a ? 2 : 3`, which it knows to be true.
      if (code.hasLiteralType) return booleanOf(called("Boolean", code));
      return {
        kind: "boolean",
        code: called("Boolean", code),
        test: code,
        negation: prefixed("!", code),
      };
    }
    default:
      return cannot();
  }
}

/** The code for a condition, which may be of any type. */
export function testCode(module: PortModule, value: PortValue): JsCode {
  const { test, code } = toBoolean(module, value);
  return test ?? code;
}

export function negated(module: PortModule, value: PortValue): BooleanValue {
  const { code, test, negation } = toBoolean(module, value);
  return { kind: "boolean", code: negation ?? prefixed("!", test ?? code), negation: code };
}

/** The code for a value as it is stored in a variable of a type, or passed as a parameter of it. */
export function storedCode(module: PortModule, value: PortValue, type: PortType): JsCode {
  switch (type.kind) {
    case "integer":
      return integerCode(module, value, type.integer);
    case "boolean":
      return toBoolean(module, value).code;
    case "double":
      return doubleCode(module, value);
    case "string":
    case "stream": {
      const pointer = toPointer(value, type.kind);
      return type.isNullable ? pointer.code : module.present(pointer);
    }
    case "result":
      // A variable is of this type only if any other value that it gets is a constant such as 0.
      return value.code;
    case "struct":
      if (value.kind !== "struct" || value.type !== type) cannot();
      return value.isFresh ? value.code : copyOf(value.code, type);
    default:
      return value.kind === "words" && type.kind === "words" ? value.code : cannot();
  }
}

/** The value that a variable holds, or that code of a known type gives. */
export function valueIn({ code, type, range }: PortVariable): PortValue {
  switch (type.kind) {
    case "integer":
      return integer(code, type.integer, range ?? rangeOf(type.integer));
    case "boolean":
      return booleanOf(code);
    case "result":
      return { kind: "character", code, origin: "result" };
    case "string":
    case "stream":
      return { kind: type.kind, code, isNullable: type.isNullable };
    case "struct":
      return { kind: "struct", code, type, isFresh: false };
    default:
      return { kind: type.kind, code };
  }
}
