// The types that declarations give to expressions.
import type { CDeclaration, CExpression, CType, NodeOf } from "./tree.js";

/** What an array holds, or a pointer points to. */
export function targetTypeOf(type: CType | undefined): CType | undefined {
  if (type?.kind === "array") return type.of;
  return type?.kind === "pointer" ? type.to : undefined;
}

export function isPlainChar(type: CType | undefined): boolean {
  return type?.kind === "integer" && type.isPlainChar === true;
}

/** The variable or the field that an expression names. */
export function slotOf(node: CExpression): CDeclaration | undefined {
  if (node.kind !== "member") return node.kind === "name" ? node.declaration : undefined;
  const object = declaredTypeOf(node.object);
  const owner = node.isArrow ? targetTypeOf(object) : object;
  const fields = owner?.kind === "struct" ? owner.record.fields : undefined;
  return fields?.find(({ name }) => name === node.field);
}

function typeOfUnary({ operator, operand }: NodeOf<"unary">): CType | undefined {
  const type = declaredTypeOf(operand);
  if (operator === "&") return { kind: "pointer", to: type ?? { kind: "void" } };
  return operator === "*" ? targetTypeOf(type) : undefined;
}

/** It is undefined for a literal, and for a number that arithmetic or `?:` gives. */
export function declaredTypeOf(node: CExpression): CType | undefined {
  switch (node.kind) {
    case "name":
    case "member": {
      const slot = slotOf(node);
      return slot?.kind === "enumerator" ? undefined : slot?.type;
    }
    case "cast":
    case "list":
      return node.type;
    case "index":
      return targetTypeOf(declaredTypeOf(node.object));
    case "unary":
      return typeOfUnary(node);
    case "assignment":
    case "increment":
      return declaredTypeOf(node.target);
    case "call": {
      const callee = declaredTypeOf(node.callee);
      return callee?.kind === "function" ? callee.returns : undefined;
    }
    // Of the operators that move a pointer, only `pointer + n` is followed.
    case "conditional":
    case "binary": {
      if (node.kind === "binary" && node.operator !== "+") return undefined;
      const type = declaredTypeOf(node.kind === "binary" ? node.left : node.ifTrue);
      const to = targetTypeOf(type);
      return to ? { kind: "pointer", to } : type?.kind === "struct" ? type : undefined;
    }
    default:
      return undefined;
  }
}
