// Declares a function's own variables.
import { declarationOf, type CDeclaration, type CDeclarator } from "../c/index.js";
import type { Body } from "./body.js";
import { asItem, type JsCode } from "./code.js";
import { initialCode } from "./initialisers.js";
import { isPure } from "./order.js";
import { standInValue } from "./unported.js";
import type { PortType } from "./values.js";
import {
  declarationLine,
  isTopLevel,
  newVariable,
  variableFor,
  variableTypeOf,
} from "./variables.js";

/** What the port has for one name in a declaration. */
export interface LocalDeclaration {
  /** The variable's declaration, if it has one here. */
  line?: string;
  /** What gives it its first value, if the declaration does not. */
  assignment?: string | undefined;
  /** Whether the C does something here that the port does not. */
  needsTodo?: boolean;
  /** Whether the port lacks the variable, so that the C's declaration is worth showing. */
  isLeftOut?: boolean;
}

/** Whether the declaration does more than give the variable a value. */
function hasEffects({ unit }: Body, { declaration: { type }, initialiser }: CDeclarator): boolean {
  // In C++, to declare an object runs its constructor.
  if (unit.code.isCpp && (type.kind === "struct" || type.kind === "unknown")) return true;
  const length = type.kind === "array" ? type.length : undefined;
  return [initialiser, length].some((one) => one && !isPure(unit, one));
}

/** Whether it is an optstring or a table, of which the port has its own. */
function isScanArgument({ program }: Body, declaration: CDeclaration): boolean {
  const args = program.scans.all.flatMap(({ call }) => call.args.slice(2, 4));
  return args.some((arg) => declarationOf(arg) === declaration);
}

/** It gives undefined if there is no initialiser, or if that is not translated. */
function firstValue(body: Body, { initialiser }: CDeclarator, type: PortType): JsCode | undefined {
  return initialiser && body.module.pieces.attempt(() => initialCode(body, initialiser, type));
}

/** A flag's variable is declared at the top level, so here it only gets its first value. */
function startFlag(body: Body, declarator: CDeclarator): LocalDeclaration {
  const variable = body.module.pieces.attempt(() => variableFor(body, declarator.declaration));
  if (!variable) return { needsTodo: hasEffects(body, declarator) };
  const first = firstValue(body, declarator, variable.type);
  return first
    ? { assignment: `${variable.code.text} = ${asItem(first)};` }
    : { needsTodo: declarator.initialiser !== undefined };
}

/** With `isHoisted`, the declaration is to stand apart from its first value, as one among cases must. */
export function declareLocal(
  body: Body,
  declarator: CDeclarator,
  isHoisted: boolean,
): LocalDeclaration {
  const { declaration, initialiser } = declarator;
  if (declaration.kind !== "variable" || declaration.storage !== "automatic") return {};
  if (isTopLevel(body, declaration)) return startFlag(body, declarator);

  const type = body.module.pieces.attempt(() => variableTypeOf(body, declaration));
  const first = type && firstValue(body, declarator, type);
  const lacksValue = initialiser !== undefined && !first;
  // A variable whose value cannot be had is left out, and each use of it becomes a todo instead.
  if (!type || (lacksValue && !hasEffects(body, declarator))) {
    const isLeftOut = !isScanArgument(body, declaration);
    return { needsTodo: hasEffects(body, declarator), isLeftOut };
  }
  const name = body.nameOf(declaration);
  const variable = newVariable(body, declaration, name, !isHoisted && first !== undefined);
  body.locals.set(declaration, variable);
  const standIn =
    lacksValue && type.kind === "string" ? standInValue(body, initialiser) : undefined;
  return {
    line: declarationLine(body, variable, isHoisted ? standIn : (first ?? standIn)),
    assignment: isHoisted && first ? `${name} = ${asItem(first)};` : undefined,
    needsTodo: lacksValue,
  };
}
