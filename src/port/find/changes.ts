// Notes if a variable may no longer hold its initialiser. Every use counts as a change unless it
// is of a form that is known only to read.
import {
  accessAround,
  declarationOf,
  isAddressTaken,
  isInOpaque,
  readable,
  readingFunctions,
  withoutCasts,
  writeTo,
  type CDeclaration,
  type CExpression,
  type CType,
  type CUnit,
  type NodeOf,
} from "../c/index.js";
import { scanners } from "./calls.js";
import type { ScanContext } from "./context.js";
import type { ScanPart } from "./notes.js";

/** What an array holds, or a pointer points to. A C++ container counts as its own elements. */
export function elementTypeOf(type: CType): CType {
  if (type.kind === "array") return type.of;
  return type.kind === "pointer" || type.kind === "reference" ? type.to : type;
}

const hasConstantElements = (type: CType) => elementTypeOf(type).isConst === true;

/** Whether the variable is a pointer through whose copies nothing can be changed. */
function isSafeToCopy({ type, initialiser }: CDeclaration): boolean {
  const pointsToLiteral = initialiser !== undefined && withoutCasts(initialiser).kind === "string";
  return type.kind === "pointer" && (hasConstantElements(type) || pointsToLiteral);
}

function isConstant(declaration: CDeclaration): boolean {
  const { type } = declaration;
  if (type.kind !== "pointer") return hasConstantElements(type);
  return type.isConst === true && isSafeToCopy(declaration);
}

/** The widest expression that is the same pointer, or one into the same array: `(char *) p + 1`. */
export function handedOn(pointer: CExpression): CExpression {
  const { parent } = pointer;
  const isMoved = parent?.kind === "binary" && ["+", "-"].includes(parent.operator);
  const isChosen = parent?.kind === "conditional" && parent.condition !== pointer;
  return isMoved || isChosen || parent?.kind === "cast" ? handedOn(parent) : pointer;
}

/** The whole of an expression such as `name[i].field` or `*(name + 1)`, given its root. */
export function selectionAround(root: CExpression): CExpression {
  const access = accessAround(root);
  const { parent } = handedOn(access);
  return parent?.kind === "unary" && parent.operator === "*" ? selectionAround(parent) : access;
}

/** Whether this is an argument of a function that only reads what its arguments point to. */
export function isGivenToReader(unit: CUnit, { parent }: CExpression): boolean {
  if (parent?.kind !== "call" || parent.callee.kind !== "name") return false;
  return (
    scanners.has(parent.callee.name) || readingFunctions.has(unit.libraryName(parent.callee) ?? "")
  );
}

/** `isCopy` says that the argument is a plain value, which only a C++ reference could change. */
function calleeMayChange(
  unit: CUnit,
  call: NodeOf<"call">,
  argument: CExpression,
  isCopy: boolean,
): boolean {
  if (isGivenToReader(unit, argument)) return false;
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

function mayChange(unit: CUnit, use: CExpression, declaration: CDeclaration): boolean {
  const selection = selectionAround(use);
  const holder = selection.parent;
  if (writeTo(selection) || isInOpaque(selection)) return true;
  if (selection.kind === "member" && holder?.kind === "call" && holder.callee === selection) {
    const isReadingMethod = ["size", "length", "empty", "c_str"].includes(selection.field);
    return !isReadingMethod && !isGivenToReader(unit, handedOn(holder));
  }

  const isCopy = isCopied(selection, declaration);
  const value = handedOn(isAddressTaken(selection) ? (holder as CExpression) : selection);
  const { parent } = value;
  switch (parent?.kind) {
    case "call":
      return calleeMayChange(unit, parent, value, isCopy);
    case "declarator":
      return receiverMayChange(parent.declaration, isCopy);
    case "assignment":
      return receiverMayChange(declarationOf(parent.target), isCopy);
    default:
      return (
        !isCopy && !["binary", "unary", "if", "loop", "conditional"].includes(parent?.kind ?? "")
      );
  }
}

/** `part` says what the variable gives. */
export function checkUnchanged(
  context: ScanContext,
  declaration: CDeclaration,
  part: ScanPart,
): void {
  const { unit } = context;
  const { name, isLocal, externAt, at } = declaration;
  if (isConstant(declaration)) return;
  const facts = { kind: "mayBeChanged", name: readable(name), part } as const;
  const change = unit.usesOf(declaration).find((use) => mayChange(unit, use, declaration));
  if (change) context.noteOfOptions({ start: change.at }, { ...facts, isByOtherFiles: false });
  if (externAt !== undefined)
    context.noteOfOptions({ start: externAt }, { ...facts, isByOtherFiles: true });
  const reach = (isLocal ? unit.functionAt(at) : undefined) ?? unit.code.whole;
  for (const { token } of unit.code.gaps(reach, name)) context.doubt(token.doubts, part);
}
