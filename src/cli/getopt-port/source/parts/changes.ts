// Warns if a variable may no longer hold its initialiser. Every use counts as a change unless it
// is of a form that is known only to read.
import { readable } from "../excerpt.js";
import { readingFunctions } from "../standard.js";
import type { CCode, CDeclaration, Span } from "../syntax/index.js";
import { attempt, Unreadable } from "../unreadable.js";
import type { ScanContext } from "./context.js";

export const changingOperator = /^([-+*/%&|^]?=|<<=|>>=|\+\+|--)$/;

const isPointer = ({ type, size }: CDeclaration) => type.includes("*") && !size;

/** Whether the elements of an array, or what a pointer points to, are `const`. */
function hasConstantElements({ type }: CDeclaration): boolean {
  const star = type.indexOf("*");
  if (star >= 0) return type.slice(0, star).includes("const");
  return type.includes("const") || type.includes("constexpr");
}

/** Whether nothing can be changed through a copy of the variable. */
function isSafeToCopy(code: CCode, declaration: CDeclaration): boolean {
  const { initialiser } = declaration;
  const pointsToLiteral = initialiser && code.token(initialiser.end - 1).kind === "string";
  return isPointer(declaration) && (hasConstantElements(declaration) || Boolean(pointsToLiteral));
}

function isConstant(code: CCode, declaration: CDeclaration): boolean {
  const { type } = declaration;
  if (!isPointer(declaration)) return hasConstantElements(declaration);
  const isFixed = type.slice(type.lastIndexOf("*")).includes("const") || type.includes("constexpr");
  return isFixed && isSafeToCopy(code, declaration);
}

/** The whole of `(name[i]).field` around a name, and what it selects from the variable. */
function accessAround(code: CCode, at: number): Span & { selects: "all" | "element" | "field" } {
  const access: ReturnType<typeof accessAround> = { start: at, end: at + 1, selects: "all" };
  while (code.text(access.start - 1) === "::")
    access.start -= code.isName(access.start - 2) ? 2 : 1;
  for (;;) {
    const next = code.text(access.end);
    const isGrouped =
      code.partner(access.end) === access.start - 1 && !code.isName(access.start - 2);
    if (next === "[") {
      if (access.selects === "all") access.selects = "element";
      access.end = code.after(access.end);
    } else if (next === "." || next === "->") {
      access.selects = "field";
      access.end += 2;
    } else if (next === ")" && isGrouped) {
      access.start--;
      access.end++;
    } else {
      return access;
    }
  }
}

function declarationOrNone({ names }: ScanContext, at: number): CDeclaration | undefined {
  const declaration = attempt(() => names.lookUp(at));
  return declaration instanceof Unreadable ? undefined : declaration;
}

/** Whether the function whose arguments start at `opener` may change the one at position `at`. */
function calleeMayChange(
  context: ScanContext,
  opener: number,
  at: number,
  isCopy: boolean,
): boolean {
  const { code } = context;
  const callee = code.text(opener - 1);
  if (readingFunctions.has(callee) || (isCopy && callee === "strchr")) return false;
  const parameters = declarationOrNone(context, opener - 1)?.parentheses;
  const nth = code.split(code.inside(opener)).findIndex(({ end }) => end > at);
  const parameter = parameters && code.split(parameters)[nth];
  // An unknown C++ function may take a reference, and a word in capitals may be a macro.
  if (!parameter) return !isCopy || code.isCpp || !/[a-z]/.test(callee);
  const words = code.slice(parameter).map(({ text }) => text);
  if (isCopy) return words.includes("&");
  return !words.slice(0, words.includes("*") ? words.indexOf("*") : undefined).includes("const");
}

function mayChange(context: ScanContext, at: number, declaration: CDeclaration): boolean {
  const { code } = context;
  const { start, end, selects } = accessAround(code, at);
  const [before, after] = [code.text(start - 1), code.text(end)];
  if (changingOperator.test(after) || before === "++" || before === "--") return true;
  if (before === "sizeof") return false;
  if (after === "(")
    return !/^(size|length|empty|c_str)$/.test(code.text(end - 1)) && !isGivenToReader(code, start);
  if (before === "&") return !isGivenToReader(code, start - 1);

  const isLetter = selects === "element" && declaration.type.includes("char");
  const isCopy = selects === "field" || isLetter || isSafeToCopy(code, declaration);
  if ((before === "=" || before === ":") && code.isName(start - 2)) {
    const target = declarationOrNone(context, start - 2);
    if (target && hasConstantElements(target) && !(isCopy && target.type.includes("&")))
      return false;
    return !isCopy || Boolean(target?.type.includes("&"));
  }
  const opener = code.opener(start);
  const isArgument = code.text(opener) === "(" && code.isName(opener - 1);
  const isCondition = /^(if|while|for|switch|return)$/.test(code.text(opener - 1));
  return isArgument && !isCondition ? calleeMayChange(context, opener, at, isCopy) : !isCopy;
}

function isGivenToReader(code: CCode, at: number): boolean {
  return readingFunctions.has(code.text(code.opener(at) - 1));
}

/** The positions that mention a variable, apart from its declarations. */
export function usesOf(context: ScanContext, declaration: CDeclaration): number[] {
  const { code, names } = context;
  return code.mentions(code.text(declaration.at), names.reachOf(declaration)).filter((at) => {
    const isMember = code.text(at - 1) === "." || code.text(at - 1) === "->";
    // In C++, `object.name` may be a class's static member.
    if (isMember) return code.isCpp && !declaration.scope.function;
    if (names.isDeclaring(at) || code.text(at - 1) === "struct") return false;
    const meaning = attempt(() => names.lookUp(at));
    return (
      meaning === declaration ||
      meaning instanceof Unreadable ||
      Boolean(meaning?.type.includes("extern"))
    );
  });
}

export function checkUnchanged(
  context: ScanContext,
  declaration: CDeclaration,
  part: string,
): void {
  const { code, names } = context;
  if (isConstant(code, declaration)) return;
  const name = code.text(declaration.at);
  const consequence = `the port has ${part} as it is at first`;
  const change = usesOf(context, declaration).find((at) => mayChange(context, at, declaration));
  if (change !== undefined)
    context.warn(change, `${readable(name)} may be changed here; ${consequence}`);

  const shared = names.outerDeclarations(name).find(({ type }) => type.includes("extern"));
  if (shared && !declaration.scope.function) {
    context.warn(shared.at, `${readable(name)} may be changed by other files; ${consequence}`);
  }
  for (const { token } of code.gaps(names.reachOf(declaration), name))
    context.doubt(token.doubts, part);
}
