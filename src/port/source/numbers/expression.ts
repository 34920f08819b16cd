// Works out an integer constant expression, in `#if` or in code.
import { joinDoubts } from "../doubts.js";
import { quote } from "../excerpt.js";
import type { CToken } from "../tokens.js";
import { Unreadable } from "../unreadable.js";
import {
  commonType,
  castTo,
  integerTypeOf,
  operate,
  type CInteger,
  type IntegerType,
} from "./integers.js";
import { characterOf, numberOf } from "./literals.js";

/** The binary operators, from the loosest to the tightest. */
const levels = ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"];
const precedences = new Map(
  levels.flatMap((level, nth) => level.split(" ").map((operator) => [operator, nth] as const)),
);

class ExpressionReader {
  #at = 0;
  /** False on the side of `&&`, `||` or `?:` that C passes over, where `1 / 0` does no harm. */
  #isEvaluated = true;

  constructor(
    private readonly tokens: CToken[],
    private readonly plainType: IntegerType,
    private readonly valueAt: (index: number) => CInteger,
  ) {}

  whole(): CInteger {
    const result = this.#conditional();
    if (this.#at < this.tokens.length) this.#fail();
    return result;
  }

  #fail(): never {
    throw new Unreadable(this.tokens[0]!, `${quote(this.tokens)} cannot be worked out`);
  }

  #peek(ahead = 0): string {
    return this.tokens[this.#at + ahead]?.text ?? "";
  }

  #skip(text: string): void {
    if (this.#peek() !== text) this.#fail();
    this.#at++;
  }

  #readOperand(isNeeded: boolean, read: () => CInteger): CInteger {
    const wasEvaluated = this.#isEvaluated;
    this.#isEvaluated &&= isNeeded;
    const operand = read();
    this.#isEvaluated = wasEvaluated;
    return operand;
  }

  #conditional(): CInteger {
    const condition = this.#binary(0);
    if (this.#peek() !== "?") return condition;
    this.#skip("?");
    const ifTrue = this.#readOperand(condition.value !== 0n, () => this.#conditional());
    this.#skip(":");
    const ifFalse = this.#readOperand(condition.value === 0n, () => this.#conditional());
    const chosen = condition.value === 0n ? ifFalse : ifTrue;
    const doubts = joinDoubts(condition.doubts, chosen.doubts);
    return castTo({ ...chosen, doubts }, commonType(ifTrue.type, ifFalse.type));
  }

  #binary(loosest: number): CInteger {
    let left = this.#unary();
    for (;;) {
      const operator = this.#peek();
      const precedence = precedences.get(operator) ?? -1;
      if (precedence < loosest) return left;
      this.#skip(operator);
      const isSettled = operator === (left.value === 0n ? "&&" : "||");
      const right = this.#readOperand(!isSettled, () => this.#binary(precedence + 1));
      const result = operate(left, operator, right, this.plainType);
      if (result) left = result;
      else if (this.#isEvaluated) this.#fail();
    }
  }

  #unary(): CInteger {
    const operator = this.#peek();
    if (!["+", "-", "~", "!"].includes(operator)) return this.#cast() ?? this.#primary();
    this.#skip(operator);
    const { value, type, doubts } = this.#unary();
    if (operator === "!") return { value: BigInt(value === 0n), type: this.plainType, doubts };
    const results: Record<string, bigint> = { "+": value, "-": -value, "~": ~value };
    return castTo({ value: results[operator]!, type, doubts }, type);
  }

  /** Reads `(int) x`, `static_cast<int>(x)` or `int(x)`, if one stands here. */
  #cast(): CInteger | undefined {
    const isStatic = this.#peek() === "static_cast";
    const isBracketed = isStatic || this.#peek() === "(";
    // The type's words follow `static_cast <`, or `(`, or nothing.
    const typeStart = Number(isStatic) + Number(isBracketed);
    const words: string[] = [];
    while (/^([a-z_]|::)/i.test(this.#peek(typeStart + words.length))) {
      words.push(this.#peek(typeStart + words.length));
    }
    const type = integerTypeOf(words);
    const next = this.#peek(typeStart + words.length);
    const endsType = isBracketed ? next === ")" || next === ">" : next === "(";
    if (!type || !endsType) return undefined;
    this.#at += typeStart + words.length + Number(isBracketed);
    return castTo(this.#unary(), type);
  }

  #primary(): CInteger {
    if (this.#peek() === "(") {
      this.#skip("(");
      const inner = this.#conditional();
      this.#skip(")");
      return inner;
    }
    // This skips to the last part of `A::B::name`. `valueAt` looks back for the qualifiers itself.
    while (this.#peek() === "::" || this.#peek(1) === "::") this.#at++;
    const token = this.tokens[this.#at] ?? this.#fail();
    let integer;
    if (token.kind === "number") integer = numberOf(token, this.plainType);
    else if (token.kind === "character") integer = characterOf(token);
    else if (token.kind === "name" && token.text !== "sizeof") integer = this.valueAt(this.#at);
    else this.#fail();
    this.#at++;
    const type = commonType(integer.type, this.plainType);
    return { ...integer, type, doubts: joinDoubts(integer.doubts, token.doubts) };
  }
}

/**
 * `plainType` is that of a plain number: `long` in `#if`, and `int` in code. `valueAt` gives the
 * value of the name at an index of `tokens`, of which there is at least one.
 */
export function evaluate(
  tokens: CToken[],
  plainType: IntegerType,
  valueAt: (index: number) => CInteger,
): CInteger {
  return new ExpressionReader(tokens, plainType, valueAt).whole();
}
