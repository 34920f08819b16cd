// The values of constant expressions in code, with the enumerators and constants that they name.
import { joinDoubts, noDoubts, type Doubts } from "../doubts.js";
import { readable } from "../excerpt.js";
import {
  castTo,
  evaluate,
  int,
  integerOf,
  integerTypeOf,
  type CInteger,
} from "../numbers/index.js";
import { standardConstants } from "../standard.js";
import type { CToken } from "../tokens.js";
import { attempt, Unreadable } from "../unreadable.js";
import type { CCode, Span } from "./code.js";
import type { CDeclaration } from "./declarations.js";
import type { Names } from "./names.js";

/** Skipped code is not parsed, so any mention may be a declaration, except `case name` and `name)`. */
function mayDeclare(skipped: CToken[], name: string): boolean {
  return skipped.some(({ text }, nth) => {
    return text === name && skipped[nth - 1]?.text !== "case" && skipped[nth + 1]?.text !== ")";
  });
}

export class Constants {
  /** The answers of `shadowingDoubts`, which every row of a table may ask about the same name. */
  readonly #shadowings = new Map<string, Doubts>();
  readonly #values = new Map<CDeclaration, CInteger | Unreadable>();

  constructor(
    private readonly code: CCode,
    private readonly names: Names,
  ) {}

  /** It throws an `Unreadable` if the span is no constant that the reader can work out. */
  valueOf(span: Span): CInteger {
    const { code } = this;
    if (span.start >= span.end) throw new Unreadable(code.token(span.start), "a value is missing");
    const integer = evaluate(code.slice(span), int, (index) => this.#valueAt(span.start + index));
    return { ...integer, doubts: joinDoubts(integer.doubts, code.doubtsIn(span)) };
  }

  /** The declaration of the name at this position. It throws an `Unreadable` if there is none. */
  declarationAt(at: number): CDeclaration {
    const declaration = this.names.lookUp(at);
    if (declaration) return declaration;
    const name = readable(this.code.text(at));
    throw new Unreadable(this.code.token(at), `${name} is unknown`, name);
  }

  /** The doubts about skipped code, earlier in the same function, that might declare this name anew. */
  shadowingDoubts(at: number): Doubts {
    const { code, names } = this;
    const name = code.text(at);
    const start = names.scopeAt(at).function?.span.start ?? at;
    const gaps = code.gaps({ start, end: at }, name);
    const key = `${name} ${start} ${gaps.length}`;
    if (!this.#shadowings.has(key)) {
      const rivals = gaps.filter(({ token }) => mayDeclare(token.skipped!, name));
      this.#shadowings.set(
        key,
        rivals.map(({ token }) => token.doubts).reduce(joinDoubts, noDoubts),
      );
    }
    return this.#shadowings.get(key)!;
  }

  #valueAt(at: number): CInteger {
    const standard = standardConstants.get(this.code.text(at));
    if (standard !== undefined && !this.names.lookUp(at)) return integerOf(standard);
    const declaration = this.declarationAt(at);
    if (!this.#values.has(declaration)) this.#workOut(declaration);
    const integer = this.#values.get(declaration);
    if (integer instanceof Unreadable) throw integer;
    if (!integer) {
      const name = readable(this.code.text(at));
      const reason = declaration.type.includes("typedef")
        ? `the cast to ${name} cannot be worked out`
        : `${name} is only known at run time`;
      throw new Unreadable(this.code.token(at), reason);
    }
    return { ...integer, doubts: joinDoubts(integer.doubts, this.shadowingDoubts(at)) };
  }

  #workOut(declaration: CDeclaration): void {
    const { kind, type, size, scope } = declaration;
    const initialiser = declaration.initialiser ?? declaration.parentheses;
    if (kind === "enumerator") return this.#workOutEnum(this.names.enumerators(scope));
    const isConstant = type.includes("const") || type.includes("constexpr");
    const isPerObject = scope.kind === "class" && !type.includes("static");
    if (!isConstant || isPerObject || !initialiser || size || type.includes("*")) return;
    this.#markCircular(declaration);
    this.#values.set(
      declaration,
      attempt(() => this.#constantValue(declaration, initialiser)),
    );
  }

  /** Until a value is known, any use of it is a use in its own definition. */
  #markCircular(declaration: CDeclaration): void {
    const token = this.code.token(declaration.at);
    this.#values.set(
      declaration,
      new Unreadable(token, `${readable(token.text)} is defined by itself`),
    );
  }

  #constantValue({ at, type }: CDeclaration, initialiser: Span): CInteger {
    const { code } = this;
    const integer = this.valueOf(code.withoutBraces(initialiser));
    const integerType = integerTypeOf(type);
    if (integerType) return castTo(integer, integerType);
    // Whatever integer type an unknown name stands for, it holds these values unchanged.
    if (type.includes("auto") || (integer.value >= 0 && integer.value <= 127)) return integer;
    throw new Unreadable(code.token(at), `the type of ${readable(code.text(at))} is unknown`);
  }

  /** The members are worked out in order, since each may count on from the one before. */
  #workOutEnum(members: CDeclaration[]): void {
    for (const member of members) this.#markCircular(member);
    let previous: CInteger | Unreadable = integerOf(-1);
    for (const member of members) {
      previous = this.#memberValue(member, previous);
      this.#values.set(member, previous);
    }
  }

  #memberValue(member: CDeclaration, previous: CInteger | Unreadable): CInteger | Unreadable {
    const { code } = this;
    const { at, initialiser } = member;
    if (member.mayBeMacro) {
      const name = readable(code.text(at));
      return new Unreadable(code.token(at), `${name} is unknown`, name);
    }
    const integer = initialiser ? attempt(() => this.valueOf(initialiser)) : previous;
    if (integer instanceof Unreadable) return integer;
    const value = initialiser ? integer.value : integer.value + 1n;
    // A member that counts on would have another value if skipped code had put members before it.
    // Such code may stand on either side of the comma.
    const skippedMembers = initialiser ? noDoubts : code.doubtsIn({ start: at - 1, end: at });
    // Skipped code right after the name may be its `= value`.
    const skippedValues = code
      .gaps({ start: at + 1, end: at + 1 })
      .flatMap(({ token }) => (token.skipped?.[0]?.text === "=" ? token.doubts : []));
    return {
      value,
      type: BigInt.asIntN(32, value) === value ? int : integer.type,
      doubts: [integer.doubts, skippedMembers, skippedValues, code.doubtsAt(at)].reduce(joinDoubts),
      isCharacter: initialiser !== undefined && integer.isCharacter === true,
    };
  }
}
