// What the whole file does to one variable.
import {
  isAddressTaken,
  isInOpaque,
  writeTo,
  type CDeclaration,
  type CExpression,
  type CUnit,
  type NodeOf,
} from "../c/index.js";

export type Write = NodeOf<"assignment" | "increment">;

interface VariableUses {
  /** What gives the variable itself a new value, in the order of the source. Its fields do not count. */
  writes: Write[];
  /** Whether it may also change through a pointer, or in code that could not be read. */
  isExposed: boolean;
  isRead: boolean;
}

const known = new WeakMap<CDeclaration, VariableUses>();

export function usesOf(unit: CUnit, variable: CDeclaration): VariableUses {
  if (!known.has(variable)) {
    const uses = unit.usesOf(variable);
    known.set(variable, {
      writes: uses.flatMap((use) => writeTo(use) ?? []),
      isExposed: uses.some((use) => isAddressTaken(use) || isInOpaque(use)),
      isRead: uses.some((use) => !isAddressTaken(use) && !writeTo(use)),
    });
  }
  return known.get(variable)!;
}

/** Whether the variable keeps its first value. Its fields may still get new ones. */
export function isFixed(unit: CUnit, variable: CDeclaration): boolean {
  const { writes, isExposed } = usesOf(unit, variable);
  return writes.length === 0 && !isExposed;
}

export function isWrittenBefore(unit: CUnit, variable: CDeclaration, position: number): boolean {
  const [first] = usesOf(unit, variable).writes;
  return first !== undefined && first.start < position;
}

/** The right side of a plain `=`. Any other write has no expression for its new value. */
export function assignedValue(write: Write): CExpression | undefined {
  return write.kind === "assignment" && write.operator === "=" ? write.value : undefined;
}

/** The `x` of `&x`. */
export function addressedBy(pointer: CExpression): CExpression | undefined {
  if (pointer.kind === "cast") return addressedBy(pointer.operand);
  return pointer.kind === "unary" && pointer.operator === "&" ? pointer.operand : undefined;
}
