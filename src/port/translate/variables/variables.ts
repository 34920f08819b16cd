// C's variables as the port has them. A static one stands at the top level, if any code uses it.
import {
  assignedValue,
  declarationOf,
  isAddressTaken,
  nodesIn,
  readable,
  type CDeclaration,
  type CExpression,
} from "../../c/index.js";
import { js, type JsDefinition, type JsExpression, type JsStatement } from "../../js/index.js";
import {
  Body,
  cannot,
  NotTranslated,
  remembered,
  tried,
  type PortModule,
  type PortPlace,
  type PortType,
} from "../model/index.js";
import { isAggregate, jsTypeOf, zeroOf } from "../values/index.js";
import { Initialiser } from "./initialisers.js";
import { macrosOfGlobal } from "./macros.js";
import { isTopLevel, localNamesOf } from "./names.js";
import { slotTypeOf } from "./types.js";

/** A variable of the port. Its definition is used wherever the variable is. */
export interface PortVariable extends PortPlace {
  definition: JsDefinition;
}

/** Whether this `&x` is an argument of the library's, as in `strtol(s, &end, 10)`. That needs no cell. */
function isStoredByLibrary(module: PortModule, pointer: CExpression): boolean {
  const { parent } = pointer;
  if (parent?.kind === "cast") return isStoredByLibrary(module, parent);
  return module.scans.isIndexArgument(pointer) || (!!parent && !!module.libraryFactsAt(parent));
}

/** Whether the variable is a cell, `{ value }`, because something points to it. */
function isCell(module: PortModule, declaration: CDeclaration, type: PortType): boolean {
  const isPointedTo = (use: CExpression) =>
    isAddressTaken(use) && !isStoredByLibrary(module, use.parent as CExpression);
  return !isAggregate(type) && module.writers.of(declaration).uses.some(isPointedTo);
}

function variableNamed(
  module: PortModule,
  declaration: CDeclaration,
  type: PortType,
  definition: JsDefinition,
): PortVariable {
  const name = js.name(definition);
  const cell = isCell(module, declaration, type) ? name : undefined;
  return { definition, type, cell, code: cell ? js.member(cell, "value") : name };
}

/** With no `first` value, it starts as zero. With `mayBeConst`, it is a `const` unless it is assigned. */
export function declarationCode(
  module: PortModule,
  declaration: CDeclaration,
  { definition: { name }, type, cell }: PortVariable,
  first: JsExpression | undefined,
  mayBeConst: boolean,
): JsStatement {
  if (!first && type.kind === "result" && declaration.storage === "automatic")
    return { ...js.variable("let", name, undefined, jsTypeOf(type)), isAssignedLater: true };
  const value = first ?? zeroOf(module, type);
  // TypeScript infers the type of a plain value, but not that it may be null or hold more later.
  const isPlain =
    ["integer", "double", "boolean"].includes(type.kind) ||
    (type.kind === "string" && !type.isNullable);
  const held: PortType = cell ? { kind: "cell", to: type, isNullable: false } : type;
  const annotation = isPlain && (value.kind === "literal" || !cell) ? undefined : jsTypeOf(held);
  if (cell) return js.variable("const", name, js.object([["value", value]]), annotation);
  // A boolean is never `const`, since TypeScript would then know which way each test of it goes.
  const isFixed = mayBeConst && type.kind !== "boolean" && module.writers.isFixed(declaration);
  return js.variable(isFixed || isAggregate(type) ? "const" : "let", name, value, annotation);
}

/** The first value of a static variable, and the todos for what it lacks. */
function staticValue(module: PortModule, declaration: CDeclaration, type: PortType) {
  const { initialiser, storage, at } = declaration;
  if (storage === "elsewhere") {
    const { uses, writes } = module.writers.of(declaration);
    const isRead = uses.length > writes.filter(assignedValue).length;
    const reason = `${readable(declaration.name)} is defined in another file; give it its first value`;
    return { todos: isRead ? [module.todo({ start: at, end: at }, reason)] : [] };
  }
  if (!initialiser || storage !== "static") return { todos: [] };
  const reader = new Initialiser(new Body(module));
  const first = tried(() => {
    const named = nodesIn(initialiser).map(declarationOf);
    if (named.some((one) => one?.kind === "variable" && one.at >= at))
      cannot("it points to a variable that the port declares later; assign it here");
    if (module.unit.code.isCpp && !module.touches.isPure(initialiser))
      cannot("C++ works this out before main starts; assign it here");
    return reader.codeFor(initialiser, declaration.type, type);
  });
  if (!(first instanceof NotTranslated)) return { first, todos: reader.todos };
  const shown = js.comment(module.unit.text.lines({ start: at, end: initialiser.end }));
  return { todos: [shown, module.todo(initialiser, first.reason)] };
}

const topLevelVariable = remembered((module: PortModule, declaration: CDeclaration) =>
  tried((): PortVariable => {
    const name = readable(declaration.name);
    if (declaration.kind !== "variable")
      cannot(`${name} is a function; a pointer to one is not translated`);
    const type = slotTypeOf(module, declaration);
    const definition = module.define(module.claim(declaration.name), "variables", () => {
      const { first, todos } = staticValue(module, declaration, type);
      // A todo cannot be called before the whole module has been set up.
      const later: JsDefinition = { name: "", section: "start", statements: () => todos };
      // A stand-in, once it is written, may assign a variable that other files can see.
      const mayBeConst =
        declaration.storage === "static" &&
        (!declaration.isExported || declaration.type.isConst === true) &&
        (!!first || !declaration.initialiser);
      return [
        ...module.macroComment(macrosOfGlobal(module.unit, declaration)),
        { ...declarationCode(module, declaration, variable, first, mayBeConst), uses: [later] },
      ];
    });
    definition.at = declaration.at;
    const variable = variableNamed(module, declaration, type, definition);
    return variable;
  }),
);

/** The name of the array that every `va_list` of a function stands for: its `...`, or a parameter. */
export const listNameOf = remembered((body: Body) => {
  const isVaList = ({ type }: CDeclaration) =>
    type.kind === "unknown" && type.name.endsWith("va_list");
  const [, name] = [...localNamesOf(body)].find(([declaration]) => isVaList(declaration)) ?? [];
  return name ?? body.module.identifiers.invent("args");
});

const localVariable = remembered((body: Body, declaration: CDeclaration) =>
  tried((): PortVariable => {
    const name = localNamesOf(body).get(declaration) ?? cannot("its declaration is not translated");
    const type = slotTypeOf(body.module, declaration);
    const isOwnList = type.kind === "arguments" && declaration.kind === "variable";
    return variableNamed(body.module, declaration, type, {
      name: isOwnList ? listNameOf(body) : name,
    });
  }),
);

export function variableFor(body: Body, declaration: CDeclaration): PortVariable {
  const variable = isTopLevel(body, declaration)
    ? topLevelVariable(body.module, declaration)
    : localVariable(body, declaration);
  if (variable instanceof NotTranslated) throw variable;
  return variable;
}
