// Works out an integer constant expression, in `#if` or in code.
import type { CCode } from "./code.js";
import { joinDoubts } from "./doubts.js";
import { quote } from "./excerpt.js";
import {
  castTo,
  commonType,
  operate,
  operateOnOne,
  type CInteger,
  type IntegerType,
} from "./integers.js";
import { characterOf, numberOf } from "./literals.js";
import type { CExpression, NodeOf } from "./tree.js";
import { Unreadable } from "./unreadable.js";

/** What differs between `#if` and code. Each function throws an `Unreadable` if it has no answer. */
interface Evaluation {
  code: CCode;
  /** No value is narrower than this type: `long` in `#if`, and `int` in code. */
  narrowest: IntegerType;
  valueOfName(name: NodeOf<"name">): CInteger;
  cast?(cast: NodeOf<"cast">, operand: CInteger): CInteger;
  /** The value of a `sizeof`, or of one divided by another, if it is known. */
  measure?(node: NodeOf<"sizeof" | "binary">): CInteger | undefined;
}

export function evaluate(whole: CExpression, evaluation: Evaluation): CInteger {
  const { code, narrowest } = evaluation;

  function fail(): never {
    const text = quote(code.slice(whole));
    const reason = text ? `${text} cannot be worked out` : "a value is missing";
    throw new Unreadable(code.token(whole.start), reason);
  }

  function widened(integer: CInteger, at: number): CInteger {
    const { bits, isUnsigned } = integer.type;
    // `#if` keeps a narrow type's signedness, and code does not.
    const wide = { bits: narrowest.bits, isUnsigned: isUnsigned && narrowest.bits > 32 };
    const type = bits < narrowest.bits ? wide : integer.type;
    return { ...integer, type, doubts: joinDoubts(integer.doubts, code.token(at).doubts) };
  }

  /** `isNeeded` is false on a side of `&&`, `||` or `?:` that C passes over, where `1 / 0` is harmless. */
  function valueOf(node: CExpression, isNeeded: boolean): CInteger {
    switch (node.kind) {
      case "number":
        return widened(numberOf(code.token(node.at), narrowest), node.at);
      case "character":
        return widened(characterOf(code.token(node.at)), node.at);
      case "name":
        return widened(evaluation.valueOfName(node), node.at);
      case "unary":
        return operateOnOne(node.operator, valueOf(node.operand, isNeeded), narrowest) ?? fail();
      case "cast":
        return evaluation.cast?.(node, valueOf(node.operand, isNeeded)) ?? fail();
      case "sizeof":
        return evaluation.measure?.(node) ?? fail();
      case "binary": {
        if (node.operator === ",") fail();
        const length = evaluation.measure?.(node);
        if (length) return length;
        const left = valueOf(node.left, isNeeded);
        const isSettled = node.operator === (left.value === 0n ? "&&" : "||");
        const right = valueOf(node.right, isNeeded && !isSettled);
        return operate(left, node.operator, right, narrowest) ?? (isNeeded ? fail() : left);
      }
      case "conditional": {
        const condition = valueOf(node.condition, isNeeded);
        const ifTrue = valueOf(node.ifTrue, isNeeded && condition.value !== 0n);
        const ifFalse = valueOf(node.ifFalse, isNeeded && condition.value === 0n);
        const chosen = condition.value === 0n ? ifFalse : ifTrue;
        const doubts = joinDoubts(condition.doubts, chosen.doubts);
        return castTo({ ...chosen, doubts }, commonType(ifTrue.type, ifFalse.type));
      }
      case "call":
        // The callee is most likely an unknown macro, and its own error says so.
        if (node.callee.kind === "name") valueOf(node.callee, isNeeded);
        return fail();
      default:
        return fail();
    }
  }

  return valueOf(whole, true);
}
