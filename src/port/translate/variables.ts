// Declares C's variables in the port. A static one stands at the top level, if any code uses it.
import {
  declarationOf,
  isAddressTaken,
  isInOpaque,
  readable,
  withoutBraces,
  writeTo,
  type CDeclaration,
  type CDeclarator,
  type CExpression,
} from "../c/index.js";
import { Body } from "./body.js";
import { asItem, atom, constant, type JsCode } from "./code.js";
import { initialCode } from "./initialisers.js";
import { isNeverNull } from "./nullness.js";
import { isPure } from "./order.js";
import { rangeOfVariable } from "./ranges.js";
import { fieldAt, isCharArray, portTypeOf, withFullType, zeroOf } from "./types.js";
import { cannot, type PortType, type PortVariable } from "./values.js";

/** Whether no code gives the variable itself a new value. Its fields may still get some. */
function isFixed({ unit }: Body, declaration: CDeclaration): boolean {
  return !unit
    .usesOf(declaration)
    .some((use) => writeTo(use) || isAddressTaken(use) || isInOpaque(use));
}

/** An array of characters is a string if a literal fills it. A write to one is never translated. */
function isStringArray({ type, initialiser }: CDeclaration): boolean {
  const text = initialiser && withoutBraces(initialiser);
  return isCharArray(type) && type.kind === "array" && !type.length && text?.kind === "string";
}

function variableTypeOf(body: Body, declaration: CDeclaration): PortType {
  if (body.program.scans.holdsOnlyResults(declaration)) return { kind: "result" };
  if (isStringArray(declaration)) return { kind: "string", isNullable: false };
  const type = portTypeOf(body.module, declaration.type) ?? cannot();
  if (type.kind === "void") cannot();
  if (!("isNullable" in type)) return type;
  return { ...type, isNullable: !isNeverNull(body, declaration, [declaration.initialiser]) };
}

/** A variable with its declaration's keyword. It is `const` only where TypeScript gains nothing by that. */
function describe(body: Body, declaration: CDeclaration, name: string, mayBeConst: boolean) {
  const type = variableTypeOf(body, declaration);
  const isConst = mayBeConst && type.kind !== "boolean" && isFixed(body, declaration);
  const range =
    type.kind === "integer" ? rangeOfVariable(body.unit, declaration, type.integer) : undefined;
  const variable: PortVariable = { code: { ...atom(name), hasLiteralType: isConst }, type, range };
  return { variable, keyword: isConst ? "const" : "let" };
}

function declarationLine(
  { module }: Body,
  keyword: string,
  { code, type }: PortVariable,
  first: JsCode | undefined,
): string {
  if (!first && type.kind === "result")
    return `let ${code.text}${module.typed("!: string | number")};`;
  return `${keyword} ${code.text} = ${asItem(withFullType(module, first ?? zeroOf(module, type), type))};`;
}

/** Whether the port has it at the top level. A flag's variable is there, because its table is. */
function isTopLevel(body: Body, declaration: CDeclaration): boolean {
  return declaration.storage !== "automatic" || body.program.scans.flagVariables.has(declaration);
}

function declareAtTop(body: Body, declaration: CDeclaration) {
  const { module, program } = body;
  const { kind, storage, initialiser } = declaration;
  if (kind !== "variable" || storage === "elsewhere") cannot();
  const isStatic = storage === "static";
  // C++ runs a static variable's initialiser at a time of its own.
  if (isStatic && initialiser && !isPure(body.unit, initialiser)) cannot();
  const outside = new Body(program);
  const { variable, keyword } = describe(
    outside,
    declaration,
    module.identifiers.claim(readable(declaration.name)),
    isStatic,
  );
  const piece = module.pieces.make("variable", variable.code.text, () => {
    const first =
      isStatic && initialiser ? initialCode(outside, initialiser, variable.type) : undefined;
    return [declarationLine(body, keyword, variable, first)];
  });
  return { variable, piece };
}

function variableFor(body: Body, declaration: CDeclaration): PortVariable {
  const { variables, pieces } = body.module;
  if (!isTopLevel(body, declaration)) return body.locals.get(declaration) ?? cannot();
  if (!variables.has(declaration)) {
    variables.set(declaration, undefined);
    variables.set(
      declaration,
      pieces.attempt(() => declareAtTop(body, declaration)),
    );
  }
  const { variable, piece } = variables.get(declaration) ?? cannot();
  pieces.use(piece);
  return variable;
}

/** The variable or field that an expression names. */
export function variableAt(body: Body, expression: CExpression): PortVariable {
  if (expression.kind === "name") return variableFor(body, expression.declaration ?? cannot());
  if (expression.kind !== "member" || expression.isArrow) cannot();
  const whole = variableAt(body, expression.object);
  return whole.type.kind === "struct"
    ? fieldAt(whole.code, whole.type, expression.field)
    : cannot();
}

/** The lines for one name in a function's declaration. */
export interface LocalDeclaration {
  /** The variable's declaration, if it has one here. */
  line: string | undefined;
  /** What gives it its first value, if the declaration does not. */
  assignment: string | undefined;
  /** Whether the C does something here that the port does not. */
  isUnported: boolean;
  /** Whether the port lacks the variable, so that the C's declaration is worth showing. */
  isLeftOut?: boolean;
}

/** With `isHoisted`, the declaration is to stand apart from its first value, as one among cases must. */
export function declareLocal(
  body: Body,
  { declaration, initialiser }: CDeclarator,
  isHoisted: boolean,
): LocalDeclaration {
  const { module, unit } = body;
  const { pieces } = module;
  const { type: cType, kind, storage } = declaration;
  const nothing = { line: undefined, assignment: undefined };
  if (kind !== "variable" || storage !== "automatic") return { ...nothing, isUnported: false };
  // In C++, to declare an object runs its constructor.
  const mayConstruct = unit.code.isCpp && (cType.kind === "struct" || cType.kind === "unknown");
  const length = cType.kind === "array" ? cType.length : undefined;
  const hasEffects = mayConstruct || [initialiser, length].some((one) => one && !isPure(unit, one));

  const firstValue = (type: PortType) =>
    initialiser && pieces.attempt(() => initialCode(body, initialiser, type));
  if (isTopLevel(body, declaration)) {
    const variable = pieces.attempt(() => variableFor(body, declaration));
    const first = variable && firstValue(variable.type);
    const isUnported = variable ? initialiser !== undefined && !first : hasEffects;
    return {
      ...nothing,
      assignment: first && `${variable.code.text} = ${asItem(first)};`,
      isUnported,
    };
  }

  // The port has a table and an optstring of its own.
  const isScanArgument = body.program.scans.all.some(({ call }) =>
    call.args.slice(2, 4).some((one) => declarationOf(one) === declaration),
  );
  const type = pieces.attempt(() => variableTypeOf(body, declaration));
  const first = type && firstValue(type);
  // A variable whose value cannot be had is left out, and each use of it becomes a todo instead.
  if (!type || (initialiser && !first && !hasEffects))
    return { ...nothing, isUnported: hasEffects, isLeftOut: !isScanArgument };
  const name = body.nameOf(declaration);
  const { variable, keyword } = describe(
    body,
    declaration,
    name,
    !isHoisted && first !== undefined,
  );
  body.locals.set(declaration, variable);
  // Where a string's first value is a todo, the port goes on with an empty one, and not with null.
  const standIn = initialiser && type.kind === "string" ? constant("") : undefined;
  return {
    line: declarationLine(body, keyword, variable, isHoisted ? undefined : (first ?? standIn)),
    assignment: isHoisted && first ? `${name} = ${asItem(first)};` : undefined,
    isUnported: initialiser !== undefined && !first,
  };
}
