// The values of constant expressions in code, with the enumerators and constants that they name.
import type { CCode } from "./code.js";
import { joinDoubts, noDoubts, type Doubts } from "./doubts.js";
import { evaluate } from "./evaluate.js";
import { quote, readable } from "./excerpt.js";
import { castTo, int, integerOf, type CInteger, type IntegerType } from "./integers.js";
import { bytesOf } from "./literals.js";
import { Sizes } from "./sizes.js";
import { mayDeclare, mayGiveValue } from "./skipped.js";
import { standardConstants } from "./standard.js";
import { fileAndLine } from "./tokens.js";
import type { CDeclaration, CExpression, CType, NodeOf } from "./tree.js";
import { attempt, Unreadable } from "./unreadable.js";

/** `{5}` gives `5`. A scalar's initialiser may stand in braces. */
export function withoutBraces(initialiser: CExpression): CExpression {
  const isSingle = initialiser.kind === "list" && initialiser.items.length === 1;
  return isSingle ? initialiser.items[0]!.value : initialiser;
}

export class Constants {
  /** The answers of `shadowingDoubts`, which every row of a table may ask about the same name. */
  readonly #shadowings = new Map<string, Doubts>();
  readonly #values = new Map<CDeclaration, CInteger | Unreadable>();
  /** The answers of `valueOrNone`, which is asked again whenever a trace passes a constant. */
  readonly #answers = new Map<CExpression, CInteger | undefined>();
  /** The type of each enum, by its members. */
  readonly #enumTypes = new Map<CDeclaration[], IntegerType | undefined>();

  readonly #sizes: Sizes;

  /** `functionStart` gives the start of the function around a position, if there is one. */
  constructor(
    private readonly code: CCode,
    private readonly functionStart: (at: number) => number | undefined,
    mayPack: boolean,
  ) {
    this.#sizes = new Sizes(code, this, mayPack);
  }

  /** It throws an `Unreadable` if the expression is no constant that the reader can work out. */
  valueOf(expression: CExpression): CInteger {
    const { code } = this;
    const integer = evaluate(expression, {
      code,
      narrowest: int,
      valueOfName: (name) => this.#valueOfName(name),
      cast: (cast, operand) => this.#cast(cast, operand),
      measure: (node) => this.#measure(node),
    });
    return { ...integer, doubts: joinDoubts(integer.doubts, code.doubtsIn(expression)) };
  }

  valueOrNone(expression: CExpression): CInteger | undefined {
    if (!this.#answers.has(expression)) {
      // In `char a[sizeof a]`, the answer is asked for while it is worked out.
      this.#answers.set(expression, undefined);
      const integer = attempt(() => this.valueOf(expression));
      this.#answers.set(expression, integer instanceof Unreadable ? undefined : integer);
    }
    return this.#answers.get(expression);
  }

  /** An array's length, from its brackets or else from its initialiser. */
  lengthOf(type: CType, initialiser?: CExpression): number | undefined {
    return this.#sizes.lengthOf(type, initialiser)?.count;
  }

  #measure(node: NodeOf<"sizeof" | "binary">): CInteger | undefined {
    const size = node.kind === "sizeof" ? this.#sizes.sizeOf(node) : this.#sizes.quotientOf(node);
    if (!size || !Number.isSafeInteger(size.count)) return undefined;
    return { ...integerOf(size.count, { bits: 64, isUnsigned: true }), doubts: size.doubts };
  }

  /** The bytes of a string, as Latin-1 text. It throws an `Unreadable` if a literal is malformed. */
  bytesOf({ pieces }: NodeOf<"string">): string {
    return this.code.slice(pieces).map(bytesOf).join("");
  }

  /** It throws an `Unreadable` if the name has no declaration. */
  declarationOf({ name, at, declaration, problem }: NodeOf<"name">): CDeclaration {
    if (declaration) return declaration;
    const text = readable(name);
    if (problem) throw new Unreadable(this.code.token(at), `${text} ${problem}`);
    throw new Unreadable(this.code.token(at), `${text} is unknown`, text);
  }

  /** The doubts about skipped code, earlier in the same function, that might declare this name anew. */
  shadowingDoubts({ name, at }: NodeOf<"name">): Doubts {
    const start = this.functionStart(at) ?? at;
    const gaps = this.code.gaps({ start, end: at }, name);
    const key = `${name} ${start} ${gaps.length}`;
    if (!this.#shadowings.has(key)) {
      const rivals = gaps.filter((gap) => mayDeclare(gap, name));
      this.#shadowings.set(
        key,
        rivals.map(({ token }) => token.doubts).reduce(joinDoubts, noDoubts),
      );
    }
    return this.#shadowings.get(key)!;
  }

  /** How values of an integer type or an enum are stored. */
  integerTypeOf(type: CType): IntegerType | undefined {
    if (type.kind === "integer") return type.integer;
    if (type.kind !== "enum") return undefined;
    if (!this.#enumTypes.has(type.members)) {
      this.#enumTypes.set(type.members, this.#enumTypeOf(type.members));
    }
    return this.#enumTypes.get(type.members);
  }

  #enumTypeOf(members: CDeclaration[]): IntegerType | undefined {
    let hasNegative = false;
    for (const member of members) {
      const integer = this.#valueOfDeclared(member);
      if (integer instanceof Unreadable || integer?.type !== int) return undefined;
      hasNegative ||= integer.value < 0n;
    }
    // In C, GCC and Clang make an enum unsigned unless it has a negative member.
    return { bits: 32, isUnsigned: !this.code.isCpp && !hasNegative };
  }

  #cast({ type, typeSpan }: NodeOf<"cast">, operand: CInteger): CInteger {
    const token = this.code.token(typeSpan.start);
    const cast = `the cast to ${quote(this.code.slice(typeSpan))}`;
    const integerType = this.integerTypeOf(type);
    if (!integerType) throw new Unreadable(token, `${cast} cannot be worked out`);
    const integer = castTo(operand, integerType);
    const restsOnSign = type.kind === "integer" && type.isPlainChar && integer.value < 0n;
    if (!restsOnSign) return integer;
    const cause = `${cast} gives a negative number only where char is signed`;
    const doubt = { place: fileAndLine(token), cause, advice: "the port follows x86-64" };
    return { ...integer, doubts: joinDoubts(integer.doubts, [doubt]) };
  }

  #valueOfName(name: NodeOf<"name">): CInteger {
    const standard = name.declaration ? undefined : standardConstants.get(name.name);
    if (standard) return standard;
    const integer = this.#valueOfDeclared(this.declarationOf(name));
    if (integer instanceof Unreadable) throw integer;
    if (!integer) {
      const reason = `${readable(name.name)} is only known at run time`;
      throw new Unreadable(this.code.token(name.at), reason);
    }
    return { ...integer, doubts: joinDoubts(integer.doubts, this.shadowingDoubts(name)) };
  }

  /** It is undefined for what is no constant at all. */
  #valueOfDeclared(declaration: CDeclaration): CInteger | Unreadable | undefined {
    const { kind, type, initialiser } = declaration;
    if (this.#values.has(declaration)) return this.#values.get(declaration);
    const isScalar = ["integer", "enum", "unknown"].includes(type.kind);
    if (kind === "enumerator" && type.kind === "enum") {
      this.#workOutEnum(type.members);
    } else if (kind === "variable" && isScalar && type.isConst && initialiser) {
      this.#markCircular(declaration);
      this.#values.set(
        declaration,
        attempt(() => this.#constantValue(declaration, initialiser)),
      );
    }
    return this.#values.get(declaration);
  }

  /** Until a value is known, any use of it is a use in its own definition. */
  #markCircular(declaration: CDeclaration): void {
    const reason = `${readable(declaration.name)} is defined by itself`;
    this.#values.set(declaration, new Unreadable(this.code.token(declaration.at), reason));
  }

  #constantValue({ at, name, type }: CDeclaration, initialiser: CExpression): CInteger {
    const integer = this.valueOf(withoutBraces(initialiser));
    const integerType = this.integerTypeOf(type);
    if (integerType) return castTo(integer, integerType);
    // Whatever integer type an unknown name stands for, it holds these values unchanged.
    const fitsAnyType = integer.value >= 0 && integer.value <= 127;
    if (fitsAnyType || (type.kind === "unknown" && type.name === "auto")) return integer;
    throw new Unreadable(this.code.token(at), `the type of ${readable(name)} is unknown`);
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
      const name = readable(member.name);
      return new Unreadable(code.token(at), `${name} is unknown`, name);
    }
    const integer = initialiser ? attempt(() => this.valueOf(initialiser)) : previous;
    if (integer instanceof Unreadable) return integer;
    const value = initialiser ? integer.value : integer.value + 1n;
    // A member that counts on would have another value if skipped code had put members before it.
    // Such code may stand on either side of the comma.
    const skippedMembers = initialiser ? noDoubts : code.doubtsIn({ start: at - 1, end: at });
    const skippedValues = code
      .gaps({ start: at + 1, end: at + 1 })
      .filter(mayGiveValue)
      .flatMap(({ token }) => token.doubts);
    return {
      value,
      type: BigInt.asIntN(32, value) === value ? int : integer.type,
      doubts: [integer.doubts, skippedMembers, skippedValues, code.doubtsAt(at)].reduce(joinDoubts),
      isCharacter: initialiser !== undefined && integer.isCharacter === true,
    };
  }
}
