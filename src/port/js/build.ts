// Short ways to make the common nodes. Callers import this file as `js`.
import type {
  JsChoice,
  JsComment,
  JsDefinition,
  JsExpression,
  JsLabel,
  JsLiteral,
  JsNodeOf,
  JsParameter,
  JsStatement,
  JsType,
} from "./nodes.js";

/** A string is a name that needs no definition, such as `Math` or a parameter. */
type JsOperand = JsExpression | JsDefinition | string;

export function name(what: JsOperand): JsExpression {
  if (typeof what === "string") return { kind: "name", name: what };
  return "kind" in what ? what : { kind: "name", name: what.name, uses: [what] };
}

export const literal = (value: JsLiteral): JsExpression => ({ kind: "literal", value });

export function member(object: JsOperand, field: string): JsNodeOf<"member"> {
  return { kind: "member", object: name(object), name: field };
}

export function index(object: JsExpression, position: JsExpression): JsExpression {
  return { kind: "index", object, index: position };
}

export function call(callee: JsOperand, ...args: JsExpression[]): JsExpression {
  return { kind: "call", callee: name(callee), args };
}

/** `object.field(...args)` */
export function method(object: JsOperand, field: string, ...args: JsExpression[]): JsExpression {
  return call(member(object, field), ...args);
}

export function construct(callee: JsOperand, ...args: JsExpression[]): JsNodeOf<"new"> {
  return { kind: "new", callee: name(callee), args };
}

export function prefix(operator: string, operand: JsExpression): JsExpression {
  return { kind: "prefix", operator, operand };
}

export function binary(left: JsExpression, operator: string, right: JsExpression): JsExpression {
  return { kind: "binary", operator, left, right };
}

export function assign(target: JsExpression, value: JsExpression, operator = "="): JsExpression {
  return { kind: "assignment", operator, target, value };
}

export function conditional(
  test: JsExpression,
  ifTrue: JsExpression,
  ifFalse: JsExpression,
): JsExpression {
  return { kind: "conditional", test, ifTrue, ifFalse };
}

export function present(operand: JsExpression, operandType?: JsType): JsExpression {
  return operand.kind === "present" ? operand : { kind: "present", operand, type: operandType };
}

export const array = (items: JsExpression[]): JsExpression => ({ kind: "array", items });

/** A field with no name is spread. */
export function object(fields: [string | undefined, JsExpression][]): JsNodeOf<"object"> {
  return {
    kind: "object",
    fields: fields.map(([field, value]) => ({ kind: "field", name: field, value })),
  };
}

export function parameter(called: string, its?: JsType): JsParameter {
  return { kind: "parameter", name: called, type: its };
}

export function arrow(parameters: string[], body: JsExpression): JsExpression {
  return { kind: "arrow", parameters: parameters.map((one) => parameter(one)), body };
}

/** A string of text and values. It is a plain literal if it can be. */
export function template(allParts: (string | JsExpression)[]): JsExpression {
  const parts: (string | JsExpression)[] = [];
  for (const part of allParts.filter((one) => one !== "")) {
    const last = parts.at(-1);
    if (typeof part === "string" && typeof last === "string") parts[parts.length - 1] = last + part;
    else parts.push(part);
  }
  const [only = "", another] = parts;
  return typeof only === "string" && !another ? literal(only) : { kind: "template", parts };
}

/** A type that is spelled by joining the parts. */
export function type(...parts: (string | JsType | JsDefinition)[]): JsType {
  const joined: JsType = { kind: "type", text: "", uses: [] };
  for (const part of parts) {
    if (typeof part === "string") {
      joined.text += part;
    } else {
      joined.text += "kind" in part ? part.text : part.name;
      joined.uses!.push(...("kind" in part ? (part.uses ?? []) : [part]));
    }
  }
  return joined;
}

export function union(...members: (string | JsType)[]): JsType {
  const parts = members.flatMap((one, nth) => (nth > 0 ? [" | ", one] : [one]));
  return { ...type(...parts), isUnion: members.length > 1 };
}

export function arrayType(element: JsType): JsType {
  return element.isUnion ? type("(", element, ")[]") : type(element, "[]");
}

export function ifUsed<Code>(definition: JsDefinition, used: Code, unused: Code): JsChoice<Code> {
  return { kind: "choice", definition, ifUsed: used, ifUnused: unused };
}

export const comment = (lines: string[]): JsComment => ({ kind: "comment", lines });

export function run(expression: JsExpression): JsNodeOf<"expression"> {
  return { kind: "expression", expression };
}

export function variable(
  keyword: "const" | "let",
  called: string,
  value?: JsExpression,
  its?: JsType,
): JsNodeOf<"variable"> {
  return { kind: "variable", keyword, name: called, value, type: its };
}

export function when(
  test: JsExpression,
  ifTrue: JsStatement[],
  ifFalse: JsStatement[] = [],
): JsStatement {
  return { kind: "if", test, ifTrue, ifFalse };
}

export const returning = (value?: JsExpression): JsStatement => ({ kind: "return", value });

export function declareFunction(
  called: string,
  parameters: JsParameter[],
  returns: JsType,
  body: JsStatement[],
): JsNodeOf<"function"> {
  return { kind: "function", name: called, parameters, returns, body };
}

export function label(value: JsExpression | undefined, note?: string): JsLabel {
  return { kind: "label", value, note };
}

export function verbatim(line: string, ...uses: JsDefinition[]): JsNodeOf<"verbatim"> {
  return { kind: "verbatim", line, uses };
}

/** Joins sections with an empty line between them. One with nothing to show is left out. */
export function withBlankLines(sections: JsStatement[][]): JsStatement[] {
  const isShown = (one: JsStatement) => one.kind !== "comment" || one.lines.length > 0;
  const shown = sections.filter((section) => section.some(isShown));
  return shown.flatMap((section, nth) => (nth > 0 ? [{ kind: "blank" }, ...section] : section));
}
