// Declares a function's own variables.
import {
  declarationOf,
  withoutCasts,
  type CDeclaration,
  type CDeclarator,
  type NodeOf,
} from "../../c/index.js";
import { js, type JsExpression, type JsStatement } from "../../js/index.js";
import { isPointerType, NotTranslated, tried, triedOrNone, type Body } from "../model/index.js";
import { copiedInto, isAggregate } from "../values/index.js";
import {
  declarationCode,
  Initialiser,
  isTopLevel,
  variableFor,
  type PortVariable,
} from "../variables/index.js";
import { pointerPlaceholder, todoFor } from "./unported.js";

/** Whether the declaration does more than give the variable a value. */
function hasEffects(
  { unit, module }: Body,
  { declaration: { type }, initialiser }: CDeclarator,
): boolean {
  // In C++, to declare an object runs its constructor.
  if (unit.code.isCpp && (type.kind === "struct" || type.kind === "unknown")) return true;
  const length = type.kind === "array" ? type.length : undefined;
  return [initialiser, length].some((one) => one && !module.touches.isPure(one));
}

/** Whether it is an optstring or a table, of which the port has its own. */
function isScanArgument({ scans }: Body, declaration: CDeclaration): boolean {
  const args = scans.all.flatMap(({ call }) => call.args.slice(2, 4));
  return args.some((arg) => declarationOf(withoutCasts(arg)) === declaration);
}

function isOwnVariable({ declaration }: CDeclarator): boolean {
  return declaration.kind === "variable" && declaration.storage === "automatic";
}

/** A variable among cases is declared before its `switch`, since a jump to a case may pass its place. */
export function hoistedDeclarations(body: Body, statement: NodeOf<"declaration">): JsStatement[] {
  return statement.declarators.filter(isOwnVariable).flatMap(({ declaration }) => {
    const variable = triedOrNone(() => variableFor(body, declaration));
    if (!variable || isTopLevel(body, declaration) || variable.type.kind === "arguments") return [];
    return declarationCode(body.module, declaration, variable, undefined, false);
  });
}

/** The statement that gives a variable its first value. With no value, it only declares the variable. */
function startOf(
  body: Body,
  declarator: CDeclarator,
  variable: PortVariable,
  first: JsExpression | undefined,
  mayBeConst: boolean,
): JsStatement[] {
  const { declaration, parent } = declarator;
  const block = parent?.parent;
  const isHoisted = block?.parent?.kind === "switch";
  if (!isTopLevel(body, declaration) && !isHoisted)
    return [declarationCode(body.module, declaration, variable, first, mayBeConst)];
  const { code, type } = variable;
  if (!first) return [];
  return [
    js.run(isAggregate(type) ? copiedInto(body.module, code, first, type) : js.assign(code, first)),
  ];
}

/** `shown` is the C that stands in the comment of a todo. */
function translateDeclarator(
  body: Body,
  declarator: CDeclarator,
  shown: CDeclarator | NodeOf<"declaration">,
): JsStatement[] {
  const { declaration, initialiser } = declarator;
  const asComment = isScanArgument(body, declaration)
    ? []
    : [js.comment(body.unit.text.ownLines(shown))];
  const variable = tried(() => variableFor(body, declaration));
  // A variable that the port lacks is only shown, and each use of it is a todo.
  if (variable instanceof NotTranslated)
    return hasEffects(body, declarator) ? todoFor(body, shown, variable.reason) : asComment;
  if (variable.type.kind === "arguments") return [];

  const reader = new Initialiser(body);
  const first =
    initialiser && tried(() => reader.codeFor(initialiser, declaration.type, variable.type));
  if (!(first instanceof NotTranslated)) {
    const whole = [
      ...startOf(body, declarator, variable, first, first !== undefined),
      ...reader.todos,
    ];
    return isScanArgument(body, declaration) ? [js.ifUsed(variable.definition, whole, [])] : whole;
  }
  const placeholder = isPointerType(variable.type)
    ? pointerPlaceholder(body, variable.type, initialiser!)
    : undefined;
  const withTodo = [
    ...startOf(body, declarator, variable, placeholder, false),
    ...todoFor(body, shown, first.reason),
  ];
  // A value that nothing in the port reads need not be missed.
  return hasEffects(body, declarator)
    ? withTodo
    : [js.ifUsed(variable.definition, withTodo, asComment)];
}

export function translateDeclaration(body: Body, statement: NodeOf<"declaration">): JsStatement[] {
  return statement.declarators.filter(isOwnVariable).flatMap((declarator) => {
    const shown = statement.declarators.length === 1 ? statement : declarator;
    const translated = translateDeclarator(body, declarator, shown);
    if (!declarator.declaration.hasCleanup) return translated;
    const reason = "C calls a cleanup function when this block ends; use try and finally";
    return [...translated, ...todoFor(body, shown, reason)];
  });
}
