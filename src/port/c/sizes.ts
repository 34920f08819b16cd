// The sizes of types and the lengths of arrays, as on x86-64. What is not sure is left undefined.
import { cached, type CCode } from "./code.js";
import { joinDoubts, noDoubts, type Doubts } from "./doubts.js";
import type { CInteger, IntegerType } from "./integers.js";
import { doubleOf } from "./literals.js";
import { looksLikeMacro } from "./parse/index.js";
import { standardConstants } from "./standard.js";
import type { CExpression, CRecord, CType, NodeOf } from "./tree.js";
import { declaredTypeOf } from "./types.js";
import { attempt } from "./unreadable.js";
import { declarationOf, leadingName } from "./walk.js";

export interface Count {
  count: number;
  doubts: Doubts;
}

/** `count` is the size in bytes. */
type Layout = Count & { alignment: number };

/** What sizes need to know of the constants, which in turn need sizes. */
interface Values {
  valueOrNone(expression: CExpression): CInteger | undefined;
  integerTypeOf(type: CType): IntegerType | undefined;
  bytesOf(string: NodeOf<"string">): string;
}

const char: CType = { kind: "integer", integer: { bits: 8, isUnsigned: false } };

const scalar = (size: number): Layout => ({ count: size, alignment: size, doubts: noDoubts });
const roundedUp = (size: number, step: number) => Math.ceil(size / step) * step;

/** Whether two types are surely one, even if it is unknown. */
function areSame(one: CType, other: CType | undefined): boolean {
  if (one.kind === "struct" && other?.kind === "struct") {
    const { record } = one;
    return record === other.record || (!record.fields && record.tag === other.record.tag);
  }
  if (one === other) return true;
  // A name says nothing of the type if it is empty, a `typeof`, or that of a template.
  const isNamed = one.kind === "unknown" && one.words.length === 0 && !/^$|typeof/.test(one.name);
  return isNamed && other?.kind === "unknown" && one.name === other.name;
}

/** Whether an item of a list may be an unknown macro, which could stand for several. */
function mayBeSeveral(value: CExpression): boolean {
  if (value.kind === "opaque") return true;
  const use = leadingName(value);
  if (!use || use.declaration || !looksLikeMacro(use.name)) return false;
  // gettext's `N_("text")` is one string.
  return !standardConstants.has(use.name) && use.name !== "N_";
}

export class Sizes {
  /** A struct's layout is undefined while it is worked out, since damaged source may nest it in itself. */
  readonly #records = new Map<CRecord, Layout | undefined>();

  constructor(
    private readonly code: CCode,
    private readonly values: Values,
    /** Whether `#pragma pack` may be in force anywhere. */
    private readonly mayPack: boolean,
  ) {}

  sizeOf(sizeof: NodeOf<"sizeof">): Count | undefined {
    const type = this.#measuredType(sizeof);
    return type && this.#layoutOf(type, initialiserOf(sizeof));
  }

  /** The value of `sizeof a / sizeof a[0]`, for which the size of an element need not be known. */
  quotientOf({ operator, left, right }: NodeOf<"binary">): Count | undefined {
    if (operator !== "/" || left.kind !== "sizeof" || right.kind !== "sizeof") return undefined;
    const whole = this.#measuredType(left);
    const isLength = whole?.kind === "array" && areSame(whole.of, this.#measuredType(right));
    return isLength ? this.lengthOf(whole, initialiserOf(left)) : undefined;
  }

  /** With `[]`, the length is that of the initialiser: a list, or a string with or without braces. */
  lengthOf(type: CType, initialiser: CExpression | undefined): Count | undefined {
    if (type.kind !== "array") return undefined;
    if (type.length) return this.#countOf(type.length);
    if (!initialiser) return undefined;
    const [only, another] = initialiser.kind === "list" ? initialiser.items : [];
    const text = only && !another ? only.value : initialiser;
    const isText = text.kind === "string" && type.of.kind === "integer";
    const length = isText ? this.#textLength(text) : this.#listLength(type.of, initialiser);
    const doubts = this.code.doubtsIn(initialiser);
    // A doubt that is about no macro is about a missing file, which may hold more items.
    if (!length || doubts.some(({ macros }) => !macros)) return undefined;
    return { count: length.count, doubts: joinDoubts(length.doubts, doubts) };
  }

  #countOf(expression: CExpression): Count | undefined {
    const integer = this.values.valueOrNone(expression);
    if (!integer || integer.value < 0n) return undefined;
    return { count: Number(integer.value), doubts: integer.doubts };
  }

  #textLength(string: NodeOf<"string">): Count | undefined {
    const bytes = attempt(() => this.values.bytesOf(string));
    return typeof bytes === "string" ? { count: bytes.length + 1, doubts: noDoubts } : undefined;
  }

  #listLength(element: CType, list: CExpression): Count | undefined {
    if (list.kind !== "list") return undefined;
    const isAggregate = ["struct", "array", "unknown"].includes(element.kind);
    const isText = element.kind === "array" && element.of.kind === "integer";
    let [count, doubts] = [0, noDoubts];
    let next: number | undefined = 0;
    for (const { path, value } of list.items) {
      const [designator] = path;
      if (typeof designator === "string" || (!designator && mayBeSeveral(value))) return undefined;
      const following: Count | undefined = next === undefined ? undefined : { count: next, doubts };
      const index: Count | undefined = designator ? this.#countOf(designator) : following;
      if (!index) return undefined;
      // A value without braces may fill only a part of its element, so the next index is not known.
      const isWhole = !isAggregate || value.kind === "list" || (isText && value.kind === "string");
      next = isWhole && path.length <= 1 ? index.count + 1 : undefined;
      count = Math.max(count, index.count + 1);
      doubts = joinDoubts(doubts, index.doubts);
    }
    return { count, doubts };
  }

  #measuredType({ type, operand }: NodeOf<"sizeof">): CType | undefined {
    return type ?? (operand && this.#typeOf(operand));
  }

  #typeOf(node: CExpression): CType | undefined {
    if (node.kind === "string") return { kind: "array", of: char, length: undefined };
    if (node.kind !== "number") return declaredTypeOf(node);
    if (doubleOf(this.code.token(node.at)) !== undefined) return { kind: "double" };
    const integer = this.values.valueOrNone(node)?.type;
    return integer && { kind: "integer", integer };
  }

  #layoutOf(type: CType, initialiser?: CExpression): Layout | undefined {
    if (type.isRealigned) return undefined;
    if (type.kind === "pointer" || type.kind === "double") return scalar(8);
    if (type.kind === "unknown" && type.name === "float") return scalar(4);
    if (type.kind === "struct") {
      const { record } = type;
      return cached(this.#records, record, () => {
        this.#records.set(record, undefined);
        return this.#recordLayout(record);
      });
    }
    if (type.kind !== "array") {
      const integer = this.values.integerTypeOf(type);
      return integer && scalar(Math.ceil(integer.bits / 8));
    }
    const [element, length] = [this.#layoutOf(type.of), this.lengthOf(type, initialiser)];
    if (!element || !length) return undefined;
    const doubts = joinDoubts(element.doubts, length.doubts);
    return { count: element.count * length.count, alignment: element.alignment, doubts };
  }

  #recordLayout({ fields, isUnion, body, isPlain }: CRecord): Layout | undefined {
    if (!isPlain || this.mayPack) return undefined;
    let [size, alignment, doubts] = [0, 1, this.code.doubtsIn(body!)];
    for (const { type } of fields!) {
      const field = this.#layoutOf(type);
      if (!field) return undefined;
      const offset = isUnion ? 0 : roundedUp(size, field.alignment);
      size = Math.max(size, offset + field.count);
      alignment = Math.max(alignment, field.alignment);
      doubts = joinDoubts(doubts, field.doubts);
    }
    return { count: roundedUp(size, alignment), alignment, doubts };
  }
}

/** What gives its length to an array that is measured. A literal is its own initialiser. */
function initialiserOf({ operand }: NodeOf<"sizeof">): CExpression | undefined {
  const isLiteral = operand?.kind === "string" || operand?.kind === "list";
  return isLiteral ? operand : declarationOf(operand)?.initialiser;
}
