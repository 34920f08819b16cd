// Warns if a variable may no longer hold its initialiser. Every use counts as a change unless it
// is of a form that is known only to read.
import { readable } from "../excerpt.js";
import { readingFunctions } from "../standard.js";
import type { CCode, CDeclaration, Span } from "../syntax/index.js";
import { attempt, Unreadable } from "../unreadable.js";
import type { ScanContext } from "./context.js";

export const assigningOperators = "= += -= *= /= %= &= |= ^= <<= >>= ++ --".split(" ");

/** Whether this use of a variable gives it a new value, as `x = 1`, `x++` and `--x` do. */
export function isAssigned(code: CCode, { start, end }: Span): boolean {
  return code.is(end, ...assigningOperators) || code.is(start - 1, "++", "--");
}

const isPointer = ({ type, size }: CDeclaration) => type.includes("*") && !size;

/** Whether the elements of an array, or what a pointer points to, are `const`. */
function hasConstantElements(type: string[]): boolean {
  const star = type.indexOf("*");
  if (star >= 0) return type.slice(0, star).includes("const");
  return type.includes("const") || type.includes("constexpr");
}

/** Whether the variable is a pointer through whose copies nothing can be changed. */
function isSafeToCopy(code: CCode, declaration: CDeclaration): boolean {
  const { type, initialiser } = declaration;
  const pointsToLiteral =
    initialiser !== undefined && code.token(initialiser.end - 1).kind === "string";
  return isPointer(declaration) && (hasConstantElements(type) || pointsToLiteral);
}

function isConstant(code: CCode, declaration: CDeclaration): boolean {
  const { type } = declaration;
  if (!isPointer(declaration)) return hasConstantElements(type);
  const isFixed = type.slice(type.lastIndexOf("*")).includes("const") || type.includes("constexpr");
  return isFixed && isSafeToCopy(code, declaration);
}

/** The whole of an expression such as `(name[i]).field`. */
export interface VariableAccess extends Span {
  selects: "all" | "element" | "field";
}

export function accessAround(code: CCode, name: number): VariableAccess {
  const access: VariableAccess = { start: name, end: name + 1, selects: "all" };
  while (code.is(access.start - 1, "::")) access.start -= code.isName(access.start - 2) ? 2 : 1;
  for (;;) {
    const { start, end } = access;
    const isGrouped = code.partner(end) === start - 1 && !code.isName(start - 2);
    if (code.is(end, "[")) {
      if (access.selects === "all") access.selects = "element";
      access.end = code.after(end);
    } else if (code.is(end, ".", "->")) {
      access.selects = "field";
      access.end += 2;
    } else if (code.is(end, ")") && isGrouped) {
      access.start--;
      access.end++;
    } else {
      return access;
    }
  }
}

function isGivenToReader(code: CCode, at: number): boolean {
  return readingFunctions.has(code.text(code.opener(at) - 1));
}

function argumentNumber(code: CCode, at: number): number {
  return code.split(code.inside(code.opener(at))).findIndex(({ end }) => end > at);
}

/**
 * Whether the argument at this position may be changed by the function that gets it. `isCopy` says
 * that the argument is a plain value, which only a C++ reference could change.
 */
function calleeMayChange(context: ScanContext, at: number, isCopy: boolean): boolean {
  const { code } = context;
  const opener = code.opener(at);
  const callee = code.text(opener - 1);
  if (readingFunctions.has(callee)) return false;
  const parameters = context.declarationOrNone(opener - 1)?.parentheses;
  const parameter = parameters && code.split(parameters)[argumentNumber(code, at)];
  if (parameter) {
    const type = code.texts(parameter);
    return isCopy ? type.includes("&") : !hasConstantElements(type);
  }
  // A word in capitals may be a macro, and an unknown C++ function may take a reference. `strchr`
  // takes none. It is not among the `readingFunctions`, because it returns a pointer into its string.
  const mayBeMacro = !/[a-z]/.test(callee);
  return !isCopy || mayBeMacro || (code.isCpp && callee !== "strchr");
}

/** Whether, after `target = variable`, the program could change the variable through `target`. */
function targetMayChange(target: CDeclaration | undefined, isCopy: boolean): boolean {
  if (target?.type.includes("&")) return isCopy || !hasConstantElements(target.type);
  return !isCopy && !(target && hasConstantElements(target.type));
}

function mayChange(context: ScanContext, at: number, declaration: CDeclaration): boolean {
  const { code } = context;
  const access = accessAround(code, at);
  const { start, end, selects } = access;
  if (isAssigned(code, access)) return true;
  if (code.is(start - 1, "sizeof")) return false;
  if (code.is(start - 1, "&")) return !isGivenToReader(code, start - 1);
  if (code.is(end, "(")) {
    const isReadingMethod = code.is(end - 1, "size", "length", "empty", "c_str");
    return !isReadingMethod && !isGivenToReader(code, start);
  }

  // `isCopy` says that this use hands on a value through which the variable cannot be changed.
  const isLetter = selects === "element" && declaration.type.includes("char");
  const isCopy = selects === "field" || isLetter || isSafeToCopy(code, declaration);
  // The colon is that of C++'s `for (auto &entry : table)`.
  if (code.is(start - 1, "=", ":") && code.isName(start - 2)) {
    return targetMayChange(context.declarationOrNone(start - 2), isCopy);
  }
  const opener = code.opener(start);
  const isArgument = code.is(opener, "(") && code.isName(opener - 1);
  const isCondition = code.is(opener - 1, "if", "while", "for", "switch", "return");
  return isArgument && !isCondition ? calleeMayChange(context, start, isCopy) : !isCopy;
}

/** The positions that may mention a variable, apart from its declarations. */
function usesOf({ code, names }: ScanContext, declaration: CDeclaration): number[] {
  return code.mentions(code.text(declaration.at), names.reachOf(declaration)).filter((at) => {
    // In C++, `object.name` may be a class's static member.
    if (code.isField(at)) return code.isCpp && !declaration.scope.function;
    if (names.isDeclaring(at) || code.is(at - 1, "struct")) return false;
    const meaning = attempt(() => names.lookUp(at));
    if (meaning instanceof Unreadable) return true;
    return meaning === declaration || meaning?.type.includes("extern");
  });
}

/** `part` says what the variable gives, such as "the table". */
export function checkUnchanged(
  context: ScanContext,
  declaration: CDeclaration,
  part: string,
): void {
  const { code, names } = context;
  if (isConstant(code, declaration)) return;
  const name = code.text(declaration.at);
  const warn = (at: number, how: string) =>
    context.warn(
      at,
      `${readable(name)} may be changed ${how}; the port has ${part} as it is at first`,
    );

  const change = usesOf(context, declaration).find((at) => mayChange(context, at, declaration));
  if (change !== undefined) warn(change, "here");
  const shared = names.outerDeclarations(name).find(({ type }) => type.includes("extern"));
  if (shared && !declaration.scope.function) warn(shared.at, "by other files");
  for (const { token } of code.gaps(names.reachOf(declaration), name)) {
    context.doubt(token.doubts, part);
  }
}
