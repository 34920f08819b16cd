// Expressions. One that breaks off, or that has words left over, becomes an opaque node.
import { assigningOperators } from "../tokens.js";
import type { CExpression, CListItem, CNode, CType } from "../tree.js";
import { nodesIn } from "../walk.js";
import { readParameters, readTypeName } from "./declarators.js";
import { defineFunction, namelessFunction } from "./definitions.js";
import { fullNameAt, knownType, startsCast, templateEnd } from "./lookahead.js";
import type { Parser } from "./parser.js";
import { readSpecifiers, unknownType } from "./specifiers.js";
import { basicTypeWords, cppCastWords, sizeofWords, statementWords } from "./words.js";

/** The binary operators, from the loosest to the tightest. */
const levels = ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"];
const precedences = new Map(
  levels.flatMap((level, nth) => level.split(" ").map((operator) => [operator, nth] as const)),
);

export function opaque(parser: Parser, start: number, parts: CNode[] = []): CExpression {
  return parser.node(start, { kind: "opaque", parts });
}

/** Reads with `read` until `isDone`. If that takes several pieces, they are one opaque node. */
export function readUpTo(
  parser: Parser,
  isDone: () => boolean,
  read: (parser: Parser) => CExpression,
): CExpression {
  const start = parser.at;
  const parts: CExpression[] = [];
  while (!parser.isAtEnd && !isDone()) {
    const before = parser.at;
    parts.push(read(parser));
    if (parser.at === before) parser.skip();
  }
  const [only, another] = parts;
  return only && !another && only.end === parser.at ? only : opaque(parser, start, parts);
}

/** All that is left in the brackets, as one expression. */
export function readRest(parser: Parser): CExpression {
  return readUpTo(parser, () => false, readExpression);
}

/** An argument, or an initialiser: all up to the next comma or semicolon. */
export function readItem(parser: Parser): CExpression {
  return readUpTo(parser, () => parser.is(",", ";"), readAssignment);
}

// designators: ("." NAME | "[" index "]") ... "="  |  NAME ":"
function readDesignators(parser: Parser): CListItem["path"] {
  if (parser.isNameAt(parser.at) && parser.text(parser.at + 1) === ":") {
    parser.at += 2;
    return [parser.text(parser.at - 2)];
  }
  const path: CListItem["path"] = [];
  while (parser.is(".", "[")) {
    path.push(parser.take(".") ? parser.skip() : parser.inside(() => readRest(parser)));
  }
  if (path.length > 0) parser.take("=");
  return path;
}

// list: "{" ([designators] item), ... "}"
export function readList(parser: Parser, start = parser.at, type?: CType): CExpression {
  const items = parser.list(() => {
    const itemStart = parser.at;
    const path = readDesignators(parser);
    const value = readItem(parser);
    return { start: itemStart, end: parser.at, path, value };
  });
  return parser.node(start, { kind: "list", type, items });
}

// lambda: "[" captures "]" [parameters] ... block
function readLambda(parser: Parser): CExpression {
  const start = parser.at;
  parser.skip();
  const parameters = parser.is("(") ? readParameters(parser).parameters : [];
  while (!parser.is("{", ",", ";", "")) parser.skip();
  if (!parser.is("{")) return opaque(parser, start);
  if (!parser.isInFunction) {
    defineFunction(parser, namelessFunction(start), parameters, parser.scope);
    return opaque(parser, start);
  }
  return parser.locally(() => {
    for (const parameter of parameters) parser.scope.declare(parameter);
    return opaque(parser, start, [parser.grammar.block(parser)]);
  });
}

/** Reads the `(x)` or `{...}` after a type, in C++'s `static_cast<int>(x)`, `int(x)` or `option{}`. */
function readConversion(parser: Parser, start: number, type: CType): CExpression {
  const typeSpan = { start, end: parser.at };
  if (parser.is("{")) return readList(parser, start, type);
  if (!parser.is("(")) return opaque(parser, start);
  const operand = parser.inside(() => readRest(parser));
  if (type.kind === "struct") return opaque(parser, start, [operand]);
  return parser.node(start, { kind: "cast", type, typeSpan, operand });
}

function readCppCast(parser: Parser, typeEnd: number): CExpression {
  const start = parser.at;
  parser.at += 2;
  const type = readTypeName(parser);
  parser.at = Math.max(parser.at, typeEnd);
  return readConversion(parser, start, type);
}

function readName(parser: Parser): CExpression | undefined {
  const start = parser.at;
  const fullName = fullNameAt(parser, start);
  if (!fullName) return undefined;
  const { name, at, declaration, problem, qualifiers, end } = fullName;
  parser.at = end;
  const type = knownType(fullName);
  if (type) return readConversion(parser, start, type);
  const isListOfType = parser.code.isCpp && !declaration && parser.is("{") && /[a-z]/.test(name);
  if (isListOfType) return readList(parser, start, unknownType(name));
  const isQualified = qualifiers.some(Boolean);
  const node = parser.node(start, { kind: "name", name, at, declaration, problem, isQualified });
  parser.names.set(at, node);
  return node;
}

function readParenthesised(parser: Parser): CExpression {
  const start = parser.at;
  if (parser.text(start + 1) === "{") {
    const body = parser.inside(() => parser.grammar.block(parser));
    return parser.node(start, { kind: "statements", body });
  }
  const inner = parser.inside(() => readRest(parser));
  return Object.assign(inner, { start, end: parser.at });
}

// primary: NUMBER | CHARACTER | STRING ... | NAME | "(" expression ")" | "(" block ")" | list
function readPrimary(parser: Parser): CExpression {
  const { code, at: start } = parser;
  if (parser.is(",", ";", ":", "") || statementWords.has(parser.text()))
    return opaque(parser, start);
  const { kind } = code.token(start);
  if (kind === "number" || kind === "character")
    return parser.node(parser.at++, { kind, at: start });
  if (kind === "string") {
    while (!parser.isAtEnd && code.token(parser.at).kind === "string") parser.at++;
    return parser.node(start, { kind, pieces: { start, end: parser.at } });
  }
  if (parser.is("(")) return readParenthesised(parser);
  if (parser.is("{")) return readList(parser);
  if (parser.is("[")) return readLambda(parser);
  const castTypeEnd = cppCastWords.has(parser.text()) && templateEnd(parser, start + 1);
  if (castTypeEnd) return readCppCast(parser, castTypeEnd);
  if (code.isCpp && basicTypeWords.has(parser.text())) {
    return readConversion(parser, start, readSpecifiers(parser, true).type);
  }
  const name = readName(parser);
  if (!name) parser.skip();
  return name ?? opaque(parser, start);
}

// postfix: primary ("(" item, ... ")" | "[" expression "]" | "." NAME | "->" NAME | "++" | "--") ...
function readPostfix(parser: Parser, primary: CExpression): CExpression {
  const { start } = primary;
  for (let object = primary; ;) {
    if (object.start === object.end) return object;
    if (parser.is("(")) {
      const args = parser.list(() => readItem(parser));
      object = parser.node(start, { kind: "call", callee: object, args });
    } else if (parser.is("[")) {
      const index = parser.inside(() => readRest(parser));
      object = parser.node(start, { kind: "index", object, index });
    } else if (parser.is(".", "->") && parser.isNameAt(parser.at + 1)) {
      const isArrow = parser.skip() === "->";
      object = parser.node(start, { kind: "member", object, isArrow, field: parser.skip() });
    } else if (parser.is("++", "--")) {
      const operator = parser.skip();
      object = parser.node(start, { kind: "increment", operator, isPrefix: false, target: object });
    } else {
      return object;
    }
  }
}

function readTypeInParentheses(parser: Parser): CType {
  return parser.inside(() => {
    const named = readTypeName(parser);
    return parser.isAtEnd ? named : unknownType("");
  });
}

// cast: "(" type name ")" (unary | list)
function readCast(parser: Parser): CExpression {
  const start = parser.at;
  const type = readTypeInParentheses(parser);
  const typeSpan = { start: start + 1, end: parser.at - 1 };
  if (parser.is("{")) return readPostfix(parser, readList(parser, start, type));
  return parser.node(start, { kind: "cast", type, typeSpan, operand: readUnary(parser) });
}

// sizeof: "sizeof" (unary | "(" type name ")")
function readSizeof(parser: Parser): CExpression {
  const start = parser.at;
  const isSize = parser.skip() === "sizeof";
  const name = fullNameAt(parser, parser.at + 1);
  // A lone unknown name may be a type or a variable. As a type it is unknown too.
  const isLoneName = name && !name.declaration && parser.text(name.end) === ")";
  const isList = parser.text(parser.code.after(parser.at)) === "{";
  const isType = parser.is("(") && (isLoneName || startsCast(parser)) && !isList;
  const type = isType ? readTypeInParentheses(parser) : undefined;
  const operand = isType ? undefined : readUnary(parser);
  // The operand is never run, so its names are no uses.
  for (const node of operand ? nodesIn(operand) : []) {
    if (node.kind === "name") parser.names.delete(node.at);
  }
  if (!isSize) return parser.node(start, { kind: "sizeof", operand: undefined, type: undefined });
  return parser.node(start, { kind: "sizeof", operand, type });
}

// unary: ("++" | "--" | "+" | "-" | "!" | "~" | "*" | "&") unary | sizeof | cast | postfix
function readUnary(parser: Parser): CExpression {
  parser.take("__extension__");
  const start = parser.at;
  if (parser.is("++", "--")) {
    const operator = parser.skip();
    return parser.node(start, {
      kind: "increment",
      operator,
      isPrefix: true,
      target: readUnary(parser),
    });
  }
  if (parser.is("+", "-", "!", "~", "*", "&")) {
    return parser.node(start, {
      kind: "unary",
      operator: parser.skip(),
      operand: readUnary(parser),
    });
  }
  if (sizeofWords.has(parser.text())) return readSizeof(parser);
  if (parser.code.isCpp && parser.is("new", "delete")) {
    parser.skip();
    return opaque(parser, start, [readUnary(parser)]);
  }
  if (parser.is("(") && startsCast(parser)) return readCast(parser);
  return readPostfix(parser, readPrimary(parser));
}

// binary: unary (OPERATOR unary) ...
function readBinary(parser: Parser, loosest: number): CExpression {
  const start = parser.at;
  let left = readUnary(parser);
  for (;;) {
    const precedence = precedences.get(parser.text()) ?? -1;
    if (precedence < loosest) return left;
    const operator = parser.skip();
    const right = readBinary(parser, precedence + 1);
    left = parser.node(start, { kind: "binary", operator, left, right });
  }
}

// conditional: binary ["?" expression ":" assignment]
export function readConditional(parser: Parser): CExpression {
  const start = parser.at;
  const condition = readBinary(parser, 0);
  if (!parser.take("?")) return condition;
  const ifTrue = readExpression(parser);
  if (!parser.take(":")) return opaque(parser, start, [condition, ifTrue]);
  const ifFalse = readAssignment(parser);
  return parser.node(start, { kind: "conditional", condition, ifTrue, ifFalse });
}

// assignment: conditional [("=" | "+=" | ...) assignment]
function readAssignment(parser: Parser): CExpression {
  const start = parser.at;
  const target = readConditional(parser);
  if (!assigningOperators.has(parser.text())) return target;
  const operator = parser.skip();
  return parser.node(start, {
    kind: "assignment",
    operator,
    target,
    value: readAssignment(parser),
  });
}

// expression: assignment ("," assignment) ...
export function readExpression(parser: Parser): CExpression {
  const start = parser.at;
  let left = readAssignment(parser);
  while (parser.take(",")) {
    const right = readAssignment(parser);
    left = parser.node(start, { kind: "binary", operator: ",", left, right });
  }
  return left;
}
