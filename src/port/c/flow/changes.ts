// Whether an array or a string may no longer hold its initialiser. Every use counts as a change
// unless it is of a form that is known only to read.
import { readingFunctions } from "../standard.js";
import type { CDeclaration, CExpression, CType, NodeOf } from "../tree.js";
import { targetTypeOf } from "../types.js";
import type { CUnit } from "../unit.js";
import {
  accessAround,
  declarationOf,
  isAddressTaken,
  isInOpaque,
  withoutCasts,
  writeTo,
} from "../walk.js";
import { pointerAround } from "./writers.js";

/** The names of further functions that only read what their arguments point to. */
type Readers = Pick<ReadonlySet<string>, "has">;

/** As `targetTypeOf`, but it follows a reference too. Any other type, such as a C++ container, stays. */
export function elementTypeOf(type: CType): CType {
  return type.kind === "reference" ? type.to : (targetTypeOf(type) ?? type);
}

const hasConstantElements = (type: CType) => elementTypeOf(type).isConst === true;

/** Whether the variable is a pointer through whose copies nothing can be changed. */
function isSafeToCopy({ type, initialiser }: CDeclaration): boolean {
  const pointsToLiteral = initialiser !== undefined && withoutCasts(initialiser).kind === "string";
  return type.kind === "pointer" && (hasConstantElements(type) || pointsToLiteral);
}

/** Whether its type alone keeps the variable, and what it holds, from changing. */
export function isConstant(declaration: CDeclaration): boolean {
  const { type } = declaration;
  if (type.kind !== "pointer") return hasConstantElements(type);
  return type.isConst === true && isSafeToCopy(declaration);
}

/** The whole of an expression such as `name[i].field` or `*(name + 1)`, given its root. */
export function selectionAround(root: CExpression): CExpression {
  const access = accessAround(root);
  const { parent } = pointerAround(access);
  return parent?.kind === "unary" && parent.operator === "*" ? selectionAround(parent) : access;
}

/** Whether this is an argument of a function that only reads what its arguments point to. */
export function isGivenToReader(unit: CUnit, { parent }: CExpression, readers: Readers): boolean {
  if (parent?.kind !== "call" || parent.callee.kind !== "name") return false;
  return (
    readers.has(parent.callee.name) || readingFunctions.has(unit.libraryName(parent.callee) ?? "")
  );
}

/** `isCopy` is the answer of `isCopied`. Only a C++ reference could change such an argument. */
function calleeMayChange(
  unit: CUnit,
  call: NodeOf<"call">,
  argument: CExpression,
  isCopy: boolean,
): boolean {
  const type = declarationOf(call.callee)?.type;
  const parameter =
    type?.kind === "function" ? type.parameters[call.args.indexOf(argument)] : undefined;
  if (parameter) return receiverMayChange(parameter, isCopy);
  // A word in capitals may be a macro, and an unknown C++ function may take a reference. `strchr`
  // takes none. It is not among the `readingFunctions`, because it returns a pointer into its string.
  const callee = call.callee.kind === "name" ? call.callee.name : "";
  const mayBeMacro = !/[a-z]/.test(callee);
  return !isCopy || mayBeMacro || (unit.code.isCpp && callee !== "strchr");
}

/** Whether, after `receiver = variable`, the program could change the variable through `receiver`. */
function receiverMayChange(receiver: CDeclaration | undefined, isCopy: boolean): boolean {
  if (receiver && hasConstantElements(receiver.type)) return false;
  return !isCopy || receiver?.type.kind === "reference";
}

/** Whether the use hands on a value through which the variable cannot be changed. */
function isCopied(selection: CExpression, declaration: CDeclaration): boolean {
  if (isAddressTaken(selection)) return false;
  const isLetter = selection.kind !== "name" && elementTypeOf(declaration.type).kind === "integer";
  return selection.kind === "member" || isLetter || isSafeToCopy(declaration);
}

function mayChange(
  unit: CUnit,
  use: CExpression,
  declaration: CDeclaration,
  readers: Readers,
): boolean {
  const selection = selectionAround(use);
  const holder = selection.parent;
  if (writeTo(use) || writeTo(selection) || isInOpaque(selection)) return true;
  if (selection.kind === "member" && holder?.kind === "call" && holder.callee === selection) {
    const isReadingMethod = ["size", "length", "empty", "c_str"].includes(selection.field);
    return !isReadingMethod && !isGivenToReader(unit, pointerAround(holder), readers);
  }

  const isCopy = isCopied(selection, declaration);
  const value = pointerAround(isAddressTaken(selection) ? (holder as CExpression) : selection);
  const { parent } = value;
  switch (parent?.kind) {
    case "call":
      return !isGivenToReader(unit, value, readers) && calleeMayChange(unit, parent, value, isCopy);
    case "declarator":
      return receiverMayChange(parent.declaration, isCopy);
    case "assignment":
      return receiverMayChange(declarationOf(parent.target), isCopy);
    case "unary":
      return !isCopy && parent.operator !== "!";
    default:
      return !isCopy && !["binary", "if", "loop", "conditional"].includes(parent?.kind ?? "");
  }
}

/** The first use through which the variable, or what it holds, may be changed. */
export function firstChangeOf(
  unit: CUnit,
  variable: CDeclaration,
  readers: Readers,
): NodeOf<"name"> | undefined {
  return unit.usesOf(variable).find((use) => mayChange(unit, use, variable, readers));
}
