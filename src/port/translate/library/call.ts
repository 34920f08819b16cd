// What a row of the library has to work with.
import { int, type CExpression, type IntegerType, type NodeOf } from "../../c/index.js";
import type { JsExpression } from "../../js/index.js";
import {
  cannot,
  type Body,
  type LibraryFacts,
  type PointerValue,
  type PortType,
  type PortValue,
} from "../model/index.js";
import { integerCode, stringCode, stringType, toPointer } from "../values/index.js";

/** All that the translator knows of one function. */
export interface LibraryRow extends LibraryFacts {
  /** How many arguments it takes. With `isVariadic`, that is the least. */
  count: number;
  isVariadic?: boolean;
  /** Whether a call, as a statement, does nothing that a port would show. It is then left out. */
  isIdle?: (call: LibraryCall) => boolean;
  translate(call: LibraryCall): PortValue;
}

const rowsWith =
  (effect: LibraryRow["effect"]) =>
  (count: number, translate: LibraryRow["translate"], more?: Partial<LibraryRow>): LibraryRow => ({
    effect,
    count,
    translate,
    ...more,
  });

// The row of a function that changes nothing, only `errno`, or anything outside the program.
export const pureRow = rowsWith("pure");
export const errnoRow = rowsWith("errno");
export const outsideRow = rowsWith("outside");

export const sizeType: IntegerType = { bits: 64, isUnsigned: true };

/** One call of a library function. Each method takes the index of an argument. */
export class LibraryCall {
  constructor(
    readonly body: Body,
    readonly node: NodeOf<"call">,
  ) {}

  argument(index: number): CExpression {
    return this.node.args[index] ?? cannot("the call has too few arguments");
  }

  value(index: number, wanted?: PortType): PortValue {
    return this.body.value(this.argument(index), wanted);
  }

  /** A string that C does not allow to be null. */
  string(index: number): JsExpression {
    return stringCode(this.value(index, stringType));
  }

  nullableString(index: number): PointerValue {
    return toPointer(this.value(index, stringType), stringType);
  }

  integer(index: number, type = int): JsExpression {
    return integerCode(this.value(index), type);
  }

  constant(index: number): bigint | undefined {
    return this.body.module.constantIn(this.argument(index));
  }

  /** Whether the arguments can be left out. */
  get hasPureArguments(): boolean {
    return this.node.args.every((arg) => this.body.module.touches.isPure(arg));
  }

  /** It throws if an argument, which the port is to leave out or to repeat, has effects. */
  checkIsPure(index: number): void {
    if (!this.body.module.touches.isPure(this.argument(index)))
      cannot("move the arguments' effects to statements of their own");
  }
}

/** A call whose result is not translated, so that it can only be made for its effect. */
export function voidValue(code: JsExpression, neverEnds = false): PortValue {
  return { kind: "void", code, neverEnds };
}
