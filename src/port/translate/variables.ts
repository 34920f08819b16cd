// C's variables as the port has them. A static one stands at the top level, if any code uses it.
import { readable, withoutBraces, type CDeclaration, type CExpression } from "../c/index.js";
import { Body } from "./body.js";
import { asItem, atom, type JsCode } from "./code.js";
import { initialCode } from "./initialisers.js";
import { isNeverNull } from "./nullness.js";
import { isPure } from "./order.js";
import { rangeOfVariable } from "./ranges.js";
import { fieldAt, isCharArray, portTypeOf, withFullType, zeroOf } from "./types.js";
import { isFixed } from "./uses.js";
import { cannot, type PortType, type PortVariable } from "./values.js";

/** An array of characters is a string if a literal fills it. A write to one is never translated. */
function isStringArray({ type, initialiser }: CDeclaration): boolean {
  const text = initialiser && withoutBraces(initialiser);
  return isCharArray(type) && type.kind === "array" && !type.length && text?.kind === "string";
}

export function variableTypeOf(body: Body, declaration: CDeclaration): PortType {
  if (body.program.scans.holdsOnlyResults(declaration)) return { kind: "result" };
  if (isStringArray(declaration)) return { kind: "string", isNullable: false };
  const type = portTypeOf(body.module, declaration.type) ?? cannot();
  if (type.kind === "void") cannot();
  if (!("isNullable" in type)) return type;
  return { ...type, isNullable: !isNeverNull(body, declaration, [declaration.initialiser]) };
}

/** A boolean is never `const`, since TypeScript would then know which way each test of it goes. */
export function newVariable(
  body: Body,
  declaration: CDeclaration,
  name: string,
  mayBeConst: boolean,
): PortVariable {
  const type = variableTypeOf(body, declaration);
  const isConst = mayBeConst && type.kind !== "boolean" && isFixed(body.unit, declaration);
  const range =
    type.kind === "integer" ? rangeOfVariable(body.unit, declaration, type.integer) : undefined;
  return { code: { ...atom(name), hasLiteralType: isConst }, type, range, isConst };
}

export function declarationLine(
  { module }: Body,
  { code, type, isConst }: PortVariable,
  first: JsCode | undefined,
): string {
  if (!first && type.kind === "result")
    return `let ${code.text}${module.typed("!: string | number")};`;
  const value = withFullType(module, first ?? zeroOf(module, type), type);
  return `${isConst ? "const" : "let"} ${code.text} = ${asItem(value)};`;
}

/** Whether the port has it at the top level. A flag's variable is there, because its table is. */
export function isTopLevel(body: Body, declaration: CDeclaration): boolean {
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
  const name = module.identifiers.claim(readable(declaration.name));
  const variable = newVariable(outside, declaration, name, isStatic);
  const piece = module.pieces.make("variable", name, () => {
    const { type } = variable;
    const first =
      isStatic && initialiser ? initialCode(outside, initialiser, type) : zeroOf(module, type);
    return [declarationLine(body, variable, first)];
  });
  return { variable, piece };
}

export function variableFor(body: Body, declaration: CDeclaration): PortVariable {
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
