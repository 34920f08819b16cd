// Statements.
import type { CBlock, CExpression, CStatement } from "../tree.js";
import { readDeclaration } from "./declarations.js";
import { opaque, readConditional, readExpression, readRest, readUpTo } from "./expressions.js";
import { isIdentifierAt, isSpecifierAt, startsDeclaration } from "./lookahead.js";
import type { Parser } from "./parser.js";
import { statementWords } from "./words.js";

// block: "{" statement ... "}"
export function readBlock(parser: Parser): CBlock {
  const start = parser.at;
  const statements: CStatement[] = [];
  parser.locally(() =>
    parser.inside(() => {
      while (!parser.isAtEnd) statements.push(readStatement(parser));
    }),
  );
  return parser.node(start, { kind: "block", statements });
}

/** The body of an `if`, a loop or a `switch`. With labels before it, it is made a block. */
function readBody(parser: Parser): CStatement {
  const start = parser.at;
  const statements = [readStatement(parser)];
  while (!parser.isAtEnd && ["case", "default", "label"].includes(statements.at(-1)!.kind)) {
    statements.push(readStatement(parser));
  }
  return statements.length > 1 ? parser.node(start, { kind: "block", statements }) : statements[0]!;
}

/** Reads the rest of the brackets. C++ may declare a variable there, and then it is opaque. */
function readTest(parser: Parser): CExpression {
  const start = parser.at;
  if (!parser.code.isCpp || !startsDeclaration(parser)) return readRest(parser);
  const declarators = readDeclaration(parser);
  return opaque(parser, start, [...declarators, readRest(parser)]);
}

// condition: "(" expression ")"
function readCondition(parser: Parser): CExpression {
  parser.take("constexpr");
  return parser.is("(") ? parser.inside(() => readTest(parser)) : opaque(parser, parser.at);
}

/** Reads up to a semicolon, or up to the keyword that starts the next statement if one is missing. */
function readToSemicolon(parser: Parser): CExpression | undefined {
  const isDone = () => parser.is(";", "") || statementWords.has(parser.text());
  const expression = isDone() ? undefined : readUpTo(parser, isDone, readExpression);
  parser.take(";");
  return expression;
}

/** Reads C++'s `: range`, which gives the variable before it each element in turn. */
function readRange(parser: Parser, first: CStatement): CExpression {
  const start = parser.at;
  const range = readRest(parser);
  const variable = first.kind === "declaration" ? first.declarators[0] : undefined;
  if (!variable) return opaque(parser, start, [range]);
  const { declaration } = variable;
  return opaque(parser, start, [
    parser.node(start, { kind: "declarator", declaration, initialiser: range }),
  ]);
}

// for: "for" "(" statement [expression] ";" [expression] ")" body
function readFor(parser: Parser, start: number): CStatement {
  if (!parser.is("(")) return parser.node(start, { kind: "empty" });
  const head = parser.inside(() => {
    const first = readStatement(parser);
    const condition = parser.take(":") ? readRange(parser, first) : readToSemicolon(parser);
    return { first, condition, step: parser.isAtEnd ? undefined : readRest(parser) };
  });
  return parser.node(start, { kind: "loop", keyword: "for", ...head, body: readBody(parser) });
}

// while: "while" condition body
// do: "do" body "while" condition ";"
function readWhile(parser: Parser, start: number, keyword: "while" | "do"): CStatement {
  const firstBody = keyword === "do" ? readBody(parser) : undefined;
  if (firstBody) parser.take("while");
  const condition = readCondition(parser);
  if (firstBody) parser.take(";");
  const body = firstBody ?? readBody(parser);
  return parser.node(start, {
    kind: "loop",
    keyword,
    first: undefined,
    condition,
    step: undefined,
    body,
  });
}

/** A chain of `else if` is read in a loop, since a long one would overflow the stack. */
// if: "if" condition body ["else" body]
function readIf(parser: Parser, start: number): CStatement {
  const readArm = (at: number) => ({
    at,
    condition: readCondition(parser),
    ifTrue: readBody(parser),
  });
  const arms = [readArm(start)];
  while (parser.is("else") && parser.text(parser.at + 1) === "if") {
    parser.at += 2;
    arms.push(readArm(parser.at - 1));
  }
  let rest = parser.take("else") ? readBody(parser) : undefined;
  for (const { at, condition, ifTrue } of arms.reverse()) {
    rest = parser.node(at, { kind: "if", condition, ifTrue, ifFalse: rest });
  }
  return rest!;
}

// switch: "switch" condition body
function readSwitch(parser: Parser, start: number): CStatement {
  const subject = readCondition(parser);
  const inner = readBody(parser);
  const body =
    inner.kind === "block"
      ? inner
      : parser.node(inner.start, { kind: "block", statements: [inner] });
  return parser.node(start, { kind: "switch", subject, body });
}

// case: "case" value ["..." value] ":"
function readCase(parser: Parser, start: number): CStatement {
  const isDone = () => parser.is(":", "...", ";", "{", "case");
  const value = readUpTo(parser, isDone, readConditional);
  const high = parser.take("...") ? readUpTo(parser, isDone, readConditional) : undefined;
  parser.take(":");
  return parser.node(start, { kind: "case", value, high });
}

/** C++'s `try` is read as its block, followed by the handlers as opaque code. */
function readTry(parser: Parser, start: number): CStatement {
  const statements: CStatement[] = [readBlock(parser)];
  while (parser.is("catch")) {
    const catchStart = parser.at;
    while (!parser.is("{", "")) parser.skip();
    const expression = opaque(parser, catchStart, parser.is("{") ? [readBlock(parser)] : []);
    statements.push(parser.node(catchStart, { kind: "expression", expression }));
  }
  return parser.node(start, { kind: "block", statements });
}

function readAfterKeyword(parser: Parser, start: number, keyword: string): CStatement {
  switch (keyword) {
    case "if":
      return parser.locally(() => readIf(parser, start));
    case "for":
      return parser.locally(() => readFor(parser, start));
    case "while":
    case "do":
      return parser.locally(() => readWhile(parser, start, keyword));
    case "switch":
      return parser.locally(() => readSwitch(parser, start));
    case "case":
      return readCase(parser, start);
    case "default":
      parser.take(":");
      return parser.node(start, { kind: keyword });
    case "goto": {
      const label = parser.isNameAt(parser.at) ? parser.skip() : "";
      readToSemicolon(parser);
      return parser.node(start, { kind: keyword, label });
    }
    case "return":
    case "throw":
      return parser.node(start, { kind: keyword, value: readToSemicolon(parser) });
    case "break":
    case "continue":
      parser.take(";");
      return parser.node(start, { kind: keyword });
    case "try":
      return readTry(parser, start);
    default:
      // An `else` with no `if` follows code that was not understood.
      return parser.node(start, { kind: "expression", expression: opaque(parser, start) });
  }
}

/** An unknown macro may stand for a loop's head, or for a statement with its semicolon. */
function readAfterExpression(parser: Parser, first: CExpression): CExpression {
  const { start } = first;
  if (parser.is("{")) return opaque(parser, start, [first, readBlock(parser)]);
  const mayBeMacro = first.kind === "name" || first.kind === "call";
  const isNewStatement = parser.startsLine(parser.at) || isSpecifierAt(parser, parser.at);
  if (mayBeMacro && isNewStatement) return opaque(parser, start, [first]);
  const rest = readToSemicolon(parser);
  return opaque(parser, start, rest ? [first, rest] : [first]);
}

// expression statement: expression ";"
function readExpressionStatement(parser: Parser): CStatement {
  const start = parser.at;
  const first = readExpression(parser);
  // An unknown name that is a statement by itself can only be a macro, which may do anything.
  const isMacro = first.kind === "name" && !first.declaration;
  const whole = isMacro ? opaque(parser, start, [first]) : first;
  const expression = parser.take(";") ? whole : readAfterExpression(parser, first);
  if (expression.kind !== "statements")
    return parser.node(start, { kind: "expression", expression });
  // A `({ ... })` whose value is not used is only a block.
  return parser.node(start, { kind: "block", statements: expression.body.statements });
}

function startsKeywordStatement(parser: Parser): boolean {
  if (statementWords.has(parser.text())) return true;
  const isTry = parser.is("try") && parser.text(parser.at + 1) === "{";
  return parser.code.isCpp && (isTry || parser.is("throw"));
}

function readStatement(parser: Parser): CStatement {
  const start = parser.at;
  if (parser.is("{")) return readBlock(parser);
  if (parser.isAtEnd || parser.take(";")) return parser.node(start, { kind: "empty" });
  if (startsKeywordStatement(parser)) return readAfterKeyword(parser, start, parser.skip());
  if (isIdentifierAt(parser, start) && parser.text(start + 1) === ":") {
    parser.at += 2;
    return parser.node(start, { kind: "label", label: parser.text(start) });
  }
  const declarators = startsDeclaration(parser) ? readDeclaration(parser) : [];
  if (parser.at > start) return parser.node(start, { kind: "declaration", declarators });
  return readExpressionStatement(parser);
}
