// The file's own functions. Callers need only a function's head, which is the same whether it is
// ported or gets a stand-in. So its body is translated only once the port is known to call it.
import {
  declarationOf,
  fileAndLine,
  holds,
  nodesIn,
  type CFunction,
  type CNode,
  type CStatement,
  type CUnit,
} from "../c/index.js";
import { alwaysJumps, js, type JsParameter, type JsStatement } from "../js/index.js";
import { placeholderStatus } from "../scan.js";
import { placeholderEnd } from "./expressions/index.js";
import {
  Body,
  remembered,
  triedOrNone,
  type PortFunction,
  type PortModule,
  type PortType,
} from "./model/index.js";
import {
  emptyReturn,
  exitWith,
  needsSystemHeaders,
  placeholderAssignments,
  placesLeftBy,
  StatementTranslator,
  todosIn,
} from "./statements/index.js";
import { intType, jsTypeOf } from "./values/index.js";
import {
  declarationCode,
  listNameOf,
  macrosOfHead,
  portTypeOf,
  slotTypeOf,
  variableFor,
} from "./variables/index.js";

/** A stand-in shows its C only if that has no more lines than this. */
const longestShownBody = 40;

/** A function on the way to a scan is ported up to its own work, which starts after this position. */
function workStartOf({ scans }: PortModule, callee: CFunction): number {
  if (!scans.leaders.has(callee)) return Infinity;
  return Math.max(callee.start + 1, ...scans.spansIn(callee).map(({ end }) => end));
}

/** Whether a function's body includes a file that is not found. */
function includesMissingFile({ code }: CUnit, { start, end }: CFunction): boolean {
  // The other gaps have their cause elsewhere, in an `#if` or a `#define`.
  return code.gaps({ start: start + 1, end: end - 1 }).some(({ token }) => {
    return !token.skipped && token.doubts.some(({ place }) => place === fileAndLine(token));
  });
}

/** With `--cc`, code that works with the system can be translated, and one stand-in would become many. */
const mostPlacesInSystemCode = 3;

/** Whether most of a function can be translated, where that leaves so many `places` to write. */
function isMostlyTranslated(
  module: PortModule,
  callee: CFunction,
  statements: JsStatement[],
  places: number,
): boolean {
  const todos = todosIn(statements);
  const simple = nodesIn(callee.body()).filter(({ kind }) =>
    ["expression", "return", "goto"].includes(kind),
  );
  const isTodo = (node: CNode) => todos.some((todo) => holds(todo, node));
  if (places <= 1) return simple.filter(isTodo).length * 2 < simple.length || todos.length === 0;
  if (places > mostPlacesInSystemCode && needsSystemHeaders(module.unit, callee.body()))
    return false;
  const isLost = (node: CNode) =>
    isTodo(node) || nodesIn(node).some((one) => module.isUnseenCall(one));
  return Math.max(places, simple.filter(isLost).length) * 2 < simple.length;
}

/** The statements, with an ending where TypeScript cannot see that the C has one. */
function portedBody(translator: StatementTranslator, callee: CFunction): JsStatement[] {
  const { module, unit, scans } = translator.body;
  const missing = includesMissingFile(unit, callee)
    ? [module.todo(callee, "this function includes a file that is not found; try -I")]
    : [];
  const statements = [...missing, ...translator.inner(callee.body())];
  if (alwaysJumps(statements)) return statements;
  if (scans.leaders.has(callee) || !module.tracer.neverReturns(callee))
    return translator.returns.kind === "void"
      ? statements
      : [...statements, emptyReturn(translator)];
  const status = module.tracer.traceCall(callee, [])?.likelyStatus ?? placeholderStatus.value;
  return [...statements, { ...exitWith(status), note: "The C has ended before this." }];
}

/** The head's parameters. One that is pointed to is copied into a cell, by a statement in `start`. */
function parametersOf(body: Body, callee: CFunction, { parameters, isVariadic }: PortFunction) {
  const { module } = body;
  const heads: JsParameter[] = [];
  const start: JsStatement[] = [];
  for (const parameter of callee.parameters.filter((_, nth) => parameters[nth])) {
    const variable = variableFor(body, parameter);
    const name = variable.cell
      ? module.identifiers.invent(`${variable.definition.name}Given`)
      : variable.definition.name;
    heads.push(js.parameter(name, jsTypeOf(variable.type)));
    if (variable.cell)
      start.push(declarationCode(module, parameter, variable, js.name(name), false));
  }
  if (isVariadic)
    heads.push({
      ...js.parameter(listNameOf(body), jsTypeOf({ kind: "arguments" })),
      isRest: true,
    });
  return { heads, start };
}

/** A function's body as it is translated, whether or not the port is to have it. */
const translationOf = remembered((module: PortModule, callee: CFunction) => {
  const body = new Body(module, callee);
  const { returns } = functionFor(module, callee);
  const translator = new StatementTranslator(body, returns, workStartOf(module, callee));
  return { body, statements: portedBody(translator, callee) };
});

function mustBePorted({ scans, tracer }: PortModule, callee: CFunction): boolean {
  return scans.leaders.has(callee) || tracer.neverReturns(callee);
}

/** The functions whose places are being counted. A deeper call than `deepestCall` is not followed. */
const callersOf = remembered<PortModule, Set<CFunction>>(() => new Set());
const deepestCall = 30;

/** What a function leaves to write if it is ported. It is undefined if the function gets a stand-in. */
const placesIfPorted = remembered((module: PortModule, callee: CFunction) => {
  const { statements } = translationOf(module, callee);
  callersOf(module).add(callee);
  const places = placesLeftBy(module, callee.body(), statements);
  callersOf(module).delete(callee);
  return isMostlyTranslated(module, callee, statements, places.size) ? places : undefined;
});

export function placesLeftIn(module: PortModule, callee: CFunction): ReadonlySet<unknown> {
  const callers = callersOf(module);
  if (mustBePorted(module, callee) || callers.has(callee) || callers.size > deepestCall)
    return new Set();
  return placesIfPorted(module, callee) ?? new Set([callee]);
}

/** Gives a placeholder to each pointer outside a function that the function was to assign. */
function placeholdersFor(module: PortModule, callee: CFunction): JsStatement[] {
  const outside = new Body(module);
  const byTarget = new Map<string, CStatement>();
  for (const node of nodesIn(callee.body())) {
    if (node.kind !== "expression" || node.expression.kind !== "assignment") continue;
    const { target } = node.expression;
    const declaration = declarationOf(target);
    if (declaration && declaration.at < callee.start) byTarget.set(outside.quote(target), node);
  }
  return [...byTarget.values()].flatMap((one) => placeholderAssignments(outside, one));
}

/** The ported function, or a stand-in if too little of it can be translated. */
function functionCode(module: PortModule, callee: CFunction, head: PortFunction): JsStatement {
  const { definition, parameters, returns, neverReturns } = head;
  const { body, statements: ported } = translationOf(module, callee);
  const { heads, start } = parametersOf(body, callee, head);
  const type = neverReturns ? js.type("never") : jsTypeOf(returns);
  const declare = (statements: JsStatement[]) =>
    js.declareFunction(definition.name, heads, type, statements);
  if (mustBePorted(module, callee) || placesIfPorted(module, callee))
    return declare([...start, ...ported]);

  const lines = module.unit.text.linesAround(module.unit.text.insideOf(callee));
  const given = parameters
    .filter((one) => one !== undefined)
    .map((one, nth) => ({ type: one, code: js.name(heads[nth]!.name) }));
  return declare([
    js.comment(
      lines.length > longestShownBody
        ? [`The C has ${lines.length} lines, from ${module.lineOf(callee)}.`]
        : lines,
    ),
    module.todo(
      callee,
      `write this function: ${todosIn(ported)[0]?.note ?? "much of it calls what is not translated"}`,
    ),
    ...placeholdersFor(module, callee),
    ...placeholderEnd(module, given, returns, module.unit.callsOf(callee)),
  ]);
}

function returnTypeOf(module: PortModule, callee: CFunction): PortType {
  const { type } = callee.declaration;
  if (callee === module.scans.main) return intType;
  const returns = type.kind === "function" && triedOrNone(() => portTypeOf(module, type.returns));
  return returns || { kind: "void" };
}

export const functionFor = remembered((module: PortModule, callee: CFunction): PortFunction => {
  const { name, type, at } = callee.declaration;
  // TypeScript allows no `return` in a function of type `never`, even one that cannot be reached.
  const hasReturn = nodesIn(callee.body()).some(({ kind }) => kind === "return");
  const head: PortFunction = {
    definition: {
      ...module.define(module.claim(name), "functions", () => [
        ...module.macroComment(macrosOfHead(module.unit, callee)),
        functionCode(module, callee, head),
      ]),
      at,
    },
    parameters: callee.parameters.map((parameter) =>
      triedOrNone(() => slotTypeOf(module, parameter)),
    ),
    returns: returnTypeOf(module, callee),
    isVariadic: type.kind === "function" && type.isVariadic,
    neverReturns:
      !hasReturn && !module.scans.leaders.has(callee) && module.tracer.neverReturns(callee),
  };
  return head;
});
