// What a translated expression is: its code, and what is known of the value that the code gives.
import type { CDeclaration, IntegerType } from "../c/index.js";
import type { JsCode } from "./code.js";

/** The types that a port has variables of. A "result" holds what getopt returns: a string or a number. */
export type PortType =
  | { kind: "integer"; integer: IntegerType }
  | { kind: "boolean" | "double" | "result" | "words" | "void" }
  | { kind: "string" | "stream"; isNullable: boolean }
  | PortStruct;

export interface PortStruct {
  kind: "struct";
  /** All of the C struct's fields. One with no `type` is left out of the port. */
  fields: { declaration: CDeclaration; name: string; type: PortType | undefined }[];
}

export interface NumberRange {
  min: bigint;
  max: bigint;
}

/**
 * A C integer, held in a JavaScript number. The range is that of the code's value. Where it is wider
 * than the type, the value has yet to be wrapped, which is put off until that matters.
 */
export interface IntegerValue extends NumberRange {
  kind: "integer";
  code: JsCode;
  type: IntegerType;
  /** C's value, if it is a constant. */
  constant?: bigint | undefined;
  /** It is set if the code is just `left operator right`, so that `+=` can be written. */
  operation?: { left: JsCode; operator: string; right: JsCode } | undefined;
  /** The same bits as a signed number, for a value that may be too near 2 ** 64 to be held exactly. */
  asSigned?: () => IntegerValue;
}

export interface BooleanValue {
  kind: "boolean";
  code: JsCode;
  /** Shorter code that is as true, but no boolean. It serves in an `if`. */
  test?: JsCode | undefined;
  /** The code for the opposite, where that is better than `!`. */
  negation?: JsCode | undefined;
}

/**
 * A C integer that the port holds as a string if it is a printable character. It is getopt's result,
 * its `optopt`, or a letter of a string, which is undefined at the string's end.
 */
export interface CharacterValue {
  kind: "character";
  code: JsCode;
  origin: "result" | "optopt" | "string";
}

/** A string, or a `FILE *`. */
export interface PointerValue {
  kind: "string" | "stream";
  code: JsCode;
  isNullable: boolean;
  /** Shorter code for the same value, which gives undefined in place of null. */
  bare?: JsCode | undefined;
  /** The text of a literal. */
  constant?: string | undefined;
}

export type PortValue =
  | IntegerValue
  | BooleanValue
  | CharacterValue
  | PointerValue
  | { kind: "double" | "words" | "void"; code: JsCode }
  /** A fresh struct is held by no variable, and so need not be copied. */
  | { kind: "struct"; code: JsCode; type: PortStruct; isFresh: boolean };

/** A variable or a field: something that can be read and assigned. */
export interface PortVariable {
  code: JsCode;
  type: PortType;
  /** A narrower range than its type's, which no assignment can take it out of. */
  range?: NumberRange | undefined;
  isConst?: boolean;
}

/** It is thrown at the first thing in a statement that is not translated. It is no `Error`, for speed. */
export class NotTranslated {}

export function cannot(): never {
  throw new NotTranslated();
}
