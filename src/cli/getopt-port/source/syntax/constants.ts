// The values of constant expressions in code, with the enumerators and constants that they name.
import { joinDoubts, noDoubts, type Doubts } from "../doubts.js";
import { readable } from "../excerpt.js";
import {
  convert,
  evaluate,
  int,
  integerOf,
  integerTypeOf,
  type CInteger,
} from "../numbers/index.js";
import { standardConstants } from "../standard.js";
import { attempt, Unreadable } from "../unreadable.js";
import type { CCode, Span } from "./code.js";
import type { CDeclaration } from "./declarations.js";
import type { Names } from "./names.js";

export class Constants {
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

  /** The doubts about skipped code that might declare this name anew, between there and here. */
  shadowingDoubts(at: number): Doubts {
    const { code, names } = this;
    const name = code.text(at);
    const start = names.scopeAt(at).function?.span.start ?? at;
    const mayDeclare = code.gaps({ start, end: at }, name).filter(({ token }) =>
      token.skipped!.some(({ text }, nth, skipped) => {
        const isLabel = skipped[nth - 1]?.text === "case";
        return text === name && !isLabel && skipped[nth + 1]?.text !== ")";
      }),
    );
    return mayDeclare.reduce((all, { token }) => joinDoubts(all, token.doubts), noDoubts);
  }

  #valueAt(at: number): CInteger {
    const standard = standardConstants.get(this.code.text(at));
    if (standard !== undefined && !this.names.lookUp(at)) return integerOf(standard);
    const declaration = this.declarationAt(at);
    if (!this.#values.has(declaration)) this.#workOut(declaration);
    const integer = this.#values.get(declaration);
    if (integer instanceof Unreadable) throw integer;
    if (!integer) {
      const reason = `${readable(this.code.text(at))} is only known at run time`;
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
    const integer = this.valueOf(
      code.isEnclosed(initialiser, "{") ? code.inside(initialiser.start) : initialiser,
    );
    const integerType = integerTypeOf(type);
    if (integerType) return convert(integer, integerType);
    // Whatever integer type an unknown name stands for, it holds these values unchanged.
    if (type.includes("auto") || (integer.value >= 0 && integer.value <= 127)) return integer;
    throw new Unreadable(code.token(at), `the type of ${readable(code.text(at))} is unknown`);
  }

  /** The members are worked out in order, since each may count on from the one before. */
  #workOutEnum(members: CDeclaration[]): void {
    const { code } = this;
    const circular = new Unreadable(
      code.token(members[0]!.at),
      "an enum uses a member before it has a value",
    );
    for (const member of members) this.#values.set(member, circular);
    let previous: CInteger | Unreadable = integerOf(-1);
    for (const member of members) {
      const { at, initialiser } = member;
      let current: CInteger | Unreadable = previous;
      if (initialiser) {
        current = attempt(() => this.valueOf(initialiser));
      } else if (!(previous instanceof Unreadable)) {
        // Code that is skipped on either side of the comma would have taken up values.
        const doubts = joinDoubts(previous.doubts, code.doubtsIn({ start: at - 1, end: at }));
        current = { value: previous.value + 1n, type: previous.type, doubts };
      }
      if (!(current instanceof Unreadable)) {
        const type: CInteger["type"] =
          BigInt.asIntN(32, current.value) === current.value ? int : current.type;
        current = { ...current, type, doubts: joinDoubts(current.doubts, code.doubtsAt(at)) };
      }
      this.#values.set(member, current);
      previous = current;
    }
  }
}
