// Follows a pointer, such as an optstring or a table, through casts and variables to its initialiser.
import { readable } from "../excerpt.js";
import type { CCode, CDeclaration, Span } from "../syntax/index.js";
import { attempt, Unreadable } from "../unreadable.js";
import { checkUnchanged } from "./changes.js";
import type { ScanContext } from "./context.js";

export interface Pointee {
  /** An expression that is no variable: literals, a list in braces, or something unreadable. */
  span: Span;
  /** The variable that it initialises. */
  declaration: CDeclaration | undefined;
}

/** The span without one pair of parentheses, or without one cast to a pointer or an array. */
function unwrapOnce(code: CCode, span: Span): Span | undefined {
  const { start, end } = span;
  if (code.isEnclosed(span, "(")) return code.inside(start);
  if (code.is(start, "static_cast", "const_cast", "reinterpret_cast")) {
    const opener = code.partner(end - 1);
    return code.is(opener - 1, ">") && opener < end - 1 ? code.inside(opener) : undefined;
  }
  const close = code.partner(start);
  const isCast = code.is(start, "(") && code.is(close - 1, "*", "const", "]");
  // `(T[]){...}` is a compound literal. With no brace, `(a[i])` is an expression and not a type.
  const hasOperand = !code.is(close - 1, "]") || code.is(close + 1, "{");
  return isCast && hasOperand && close < end - 1 ? { start: close + 1, end } : undefined;
}

export function unwrap(code: CCode, span: Span): Span {
  let inner = span;
  for (let next = unwrapOnce(code, inner); next; next = unwrapOnce(code, inner)) inner = next;
  return inner;
}

export function isNull({ code, constants }: ScanContext, span: Span): boolean {
  const inner = unwrap(code, span);
  if (code.is(inner.start, "{")) return inner.end - inner.start === 2;
  const isLiteral = code.token(inner.start).kind === "string" || code.is(inner.start, "&");
  const integer = isLiteral ? undefined : attempt(() => constants.valueOf(inner));
  return !(integer instanceof Unreadable) && integer?.value === 0n;
}

/** The position of the name, if the span is `name` or `A::name`. */
export function nameIn(code: CCode, { start, end }: Span): number | undefined {
  for (let at = start; at < end - 1; at++) {
    if (!code.is(at, "::") && !code.is(at + 1, "::")) return undefined;
  }
  return start < end && code.isName(end - 1) ? end - 1 : undefined;
}

/** The position of `x`, if the span is `x`, `&x[0]`, `x.data()` or `x.c_str()`. */
function variableIn(code: CCode, { start, end }: Span): number | undefined {
  const ending = (count: number) =>
    code.texts({ start: Math.max(start, end - count), end }).join("");
  if (code.is(start, "&") && ending(3) === "[0]") {
    return nameIn(code, { start: start + 1, end: end - 3 });
  }
  return nameIn(code, { start, end: /^\.(data|c_str)\(\)$/.test(ending(4)) ? end - 4 : end });
}

function initialiserOf({ code }: ScanContext, at: number, declaration: CDeclaration): Span {
  const { kind, scope, type } = declaration;
  const initialiser = declaration.initialiser ?? declaration.parentheses;
  let problem;
  if (kind === "parameter") problem = "is a parameter, and only known at run time";
  else if (scope.kind === "class" && !type.includes("static")) {
    problem = "is a member, and only known at run time";
  } else if (initialiser) return initialiser;
  else if (type.includes("extern")) problem = "is defined in another file";
  else problem = "gets its value at run time";
  throw new Unreadable(code.token(at), `${readable(code.text(at))} ${problem}`);
}

/**
 * Follows an expression from variable to initialiser until it is no variable. It warns of whatever
 * may change one of those variables, and `part` names the pointee in those warnings.
 */
export function follow(context: ScanContext, expression: Span, part: string): Pointee {
  const { code, constants } = context;
  const seen = new Set<CDeclaration>();
  let pointee: Pointee = { span: expression, declaration: undefined };
  for (;;) {
    context.doubt(code.doubtsIn(pointee.span), part);
    const span = unwrap(code, pointee.span);
    const at = variableIn(code, span);
    if (at === undefined || isNull(context, span)) return { ...pointee, span };
    const declaration = constants.declarationAt(at);
    if (seen.has(declaration)) throw context.unreadable(span);
    seen.add(declaration);
    context.doubt(constants.shadowingDoubts(at), part);
    const initialiser = initialiserOf(context, at, declaration);
    context.doubt(code.doubtsIn({ start: declaration.at + 1, end: initialiser.start }), part);
    checkUnchanged(context, declaration, part);
    pointee = { span: initialiser, declaration };
  }
}
