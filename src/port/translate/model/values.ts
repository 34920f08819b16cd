// What a translated expression is: its code, and what is known of the value that the code gives.
import type { CDeclaration, IntegerType } from "../../c/index.js";
import type { JsDefinition, JsExpression } from "../../js/index.js";

export interface NumberRange {
  min: bigint;
  max: bigint;
}

/** How the port holds a C integer in a number. */
export interface PortInteger {
  kind: "integer";
  integer: IntegerType;
  /** A narrower range than the C type's, which no assignment can take it out of. */
  range?: NumberRange | undefined;
  /** Whether its `++`, `--` and `+=` are too few and too small to wrap it. */
  isCounter?: boolean | undefined;
  /**
   * Whether an `unsigned long` may be held as the negative number with the same bits. A number cannot
   * hold ULONG_MAX exactly, but it can hold -1.
   */
  keepsSign?: boolean | undefined;
}

export type PortPointer = { isNullable: boolean } &
  /** A string is the text from the pointer on. A stream is stdout or stderr. */
  (
    | { kind: "string" | "stream" }
    /** A pointer to a struct is the object itself. */
    | { kind: "object"; to: PortStruct }
    /** A pointer to anything else is a cell, `{ value }`. */
    | { kind: "cell"; to: PortType }
    /** A pointer that is indexed is an array of the elements from the pointer on. */
    | { kind: "list"; of: PortType }
  );

export interface PortField {
  declaration: CDeclaration;
  type: PortType;
  /** The field's name in the port. All code that names the field uses this, so `js.ifUsed` can ask. */
  mark: JsDefinition;
}

export interface PortStruct {
  kind: "struct";
  /** The fields that can be translated. A struct that the reader has not seen has none. */
  fields: PortField[];
  /** The reason why each other field is left out, by its name in C. */
  leftOut: Map<string, string>;
  /** Whether it holds a struct or a union whose fields C takes for its own. */
  hasUnnamedField?: boolean;
  /** Its TypeScript interface. */
  definition: JsDefinition;
}

export interface PortArray {
  kind: "array";
  of: PortType;
  length: number;
}

/**
 * The types that a port has variables of. A "result" holds what getopt returns, which is a string or
 * a number. "arguments" is a `va_list`, held as an array.
 */
export type PortType =
  | PortInteger
  | { kind: "boolean" | "double" | "result" | "arguments" | "void" }
  | PortPointer
  | PortStruct
  | PortArray;

/**
 * A C integer, held in a JavaScript number. The range is that of the code's value. Where it is wider
 * than the type, the value has yet to be wrapped, which is put off until that matters.
 */
export interface IntegerValue extends NumberRange {
  kind: "integer";
  code: JsExpression;
  type: IntegerType;
  /** C's value, if it is a constant. */
  constant?: bigint | undefined;
  /** The same value as a string, for a constant such as `'a'`. */
  letter?: JsExpression | undefined;
  /** Other code for an `unsigned long`, which gives a negative number in place of one near 2 ** 64. */
  signedCode?: JsExpression | undefined;
  /** Whether it is written as `NULL`. */
  isNull?: boolean;
}

export interface BooleanValue {
  kind: "boolean";
  code: JsExpression;
  /** Shorter code for an `if`, which need not give a boolean: `n` for `Boolean(n)`. */
  test?: JsExpression | undefined;
  /** The code for the opposite, where that is better than `!`. */
  negation?: JsExpression | undefined;
  /** The number that C has for true, where it may not be 1: glibc's `isdigit` gives 2048. */
  trueNumber?: bigint | undefined;
}

/**
 * A C integer that the port holds as a string if it is a printable character. It is getopt's result,
 * its `optopt`, or a letter of a string, which is undefined at the string's end.
 */
export interface CharacterValue {
  kind: "character";
  code: JsExpression;
  origin: "result" | "optopt" | "string";
}

export interface PointerValue {
  kind: "pointer";
  type: PortPointer;
  code: JsExpression;
  /** Shorter code for the same value, which gives undefined in place of null. */
  bare?: JsExpression | undefined;
  /** The text of a string literal. */
  text?: string | undefined;
}

/** A fresh struct or array is held by no variable, and so need not be copied. */
interface AggregateValue {
  kind: "aggregate";
  type: PortStruct | PortArray;
  code: JsExpression;
  isFresh: boolean;
}

export type PortValue =
  | IntegerValue
  | BooleanValue
  | CharacterValue
  | PointerValue
  | AggregateValue
  | { kind: "double" | "arguments"; code: JsExpression }
  /** A call whose result the port does not have. `neverEnds` says that it does not return. */
  | { kind: "void"; code: JsExpression; neverEnds?: boolean | undefined };

/** A variable, a field or an element: something that can be read and assigned. */
export interface PortPlace {
  code: JsExpression;
  type: PortType;
  /** The cell that it is the `value` of, if there is one. */
  cell?: JsExpression | undefined;
}

/** It is thrown at the first thing in a statement that is not translated. It is no `Error`, for speed. */
export class NotTranslated {
  constructor(readonly reason: string) {}
}

/** The `reason` stands beside the todo, so it should tell the port's owner what to do. */
export function cannot(reason: string): never {
  throw new NotTranslated(reason);
}

/** What `translate` gives, or the `NotTranslated` that it throws. There is never anything to undo. */
export function tried<Result>(translate: () => Result): Result | NotTranslated {
  try {
    return translate();
  } catch (error) {
    if (error instanceof NotTranslated) return error;
    throw error;
  }
}

/** As `tried`, for a caller that has no use for the reason. */
export function triedOrNone<Result>(translate: () => Result): Result | undefined {
  const result = tried(translate);
  return result instanceof NotTranslated ? undefined : result;
}

export function isPointerType(type: PortType): type is PortPointer {
  return "isNullable" in type;
}
