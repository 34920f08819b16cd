// Declarations and function definitions: in a file, in a struct or in a function.
import { isKnownWithoutHeaders } from "../standard.js";
import type { CDeclaration, CDeclarator, CExpression, CType } from "../tree.js";
import { asParameter, readDeclarator } from "./declarators.js";
import { defineFunction, namelessFunction } from "./definitions.js";
import { opaque, readItem, readList, readRest } from "./expressions.js";
import { isSpecifierAt, templateEnd, type FullName } from "./lookahead.js";
import type { Parser } from "./parser.js";
import { CScope } from "./scope.js";
import {
  constant,
  readSpecifiers,
  skipAttributes,
  withAttributes,
  type Specifiers,
} from "./specifiers.js";
import { constWords, noreturnPattern, statementWords } from "./words.js";

/** No real heading has more tokens, and the bound keeps the time linear on damaged source. */
const longestHeading = 200;

/** The kind of thing that is declared, and where it is kept. */
function natureOf(
  parser: Parser,
  type: CType,
  { keywords }: Specifiers,
  isMember: boolean,
): [CDeclaration["kind"], CDeclaration["storage"]] {
  if (keywords.has("typedef")) return ["type", "static"];
  if (type.kind === "function") return ["function", "elsewhere"];
  if (keywords.has("static")) return ["variable", "static"];
  if (isMember) return ["field", "automatic"];
  if (keywords.has("extern")) return ["variable", "elsewhere"];
  return ["variable", parser.isInFunction ? "automatic" : "static"];
}

/** Whether the declaration that has been read from `start` has a word such as `_Noreturn`. */
function saysNoreturn({ code, at }: Parser, start: number): boolean {
  const heading = code.slice({ start: Math.max(start, at - longestHeading), end: at });
  return heading.some(({ text }) => noreturnPattern.test(text));
}

/** What `A::name` declares belongs to A, and sees A's other members. */
function homeOf({ scope }: Parser, name: FullName | undefined): CScope {
  if (!name?.qualifiers.length) return scope;
  return scope.scopeNamed(name.qualifiers) ?? new CScope("class", scope);
}

/** Whether the declarations of an old definition's parameters start here. They end in `; {`. */
function startsOldParameters(parser: Parser): boolean {
  let at = parser.at;
  while (at < parser.at + longestHeading && !["{", "=", ""].includes(parser.text(at))) {
    at = parser.code.after(at);
  }
  return parser.isNameAt(parser.at) && parser.text(at) === "{" && parser.text(at - 1) === ";";
}

function readOldParameters(parser: Parser, parameters: CDeclaration[]): void {
  while (!parser.is("{", "")) {
    const base = readSpecifiers(parser).type;
    do {
      const { name, type } = readDeclarator(parser, base);
      const parameter = parameters.find((one) => one.name === name?.name);
      if (parameter) parameter.type = asParameter(type);
    } while (parser.take(","));
    if (!parser.is("{")) parser.skip();
  }
}

/** Steps over the attributes and unknown macros after a declarator, and over C++'s `const` and `-> T`. */
function skipTrailingWords(parser: Parser, isFunction: boolean): void {
  for (skipAttributes(parser); ; skipAttributes(parser)) {
    const word = parser.text();
    const isMacro = parser.isNameAt(parser.at) && !isSpecifierAt(parser, parser.at);
    if (isFunction && word === "->") {
      while (!parser.is("{", ";", "=", "")) parser.skip();
    } else if ((isMacro && !statementWords.has(word)) || (isFunction && constWords.has(word))) {
      parser.skip();
      if (parser.is("(")) parser.skip();
    } else {
      return;
    }
  }
}

// constructor's initialisers: ":" (NAME ("(" ... ")" | "{" ... "}")), ...
function readMemberInitialisers(parser: Parser): void {
  do {
    while (!parser.is("(", "{", ";", "")) parser.skip();
    if (parser.is("(", "{")) parser.inside(() => readRest(parser));
  } while (parser.take(","));
}

// initialiser: "=" item | list | "(" expression ")"
function readInitialiser(parser: Parser): CExpression | undefined {
  if (parser.take("=")) return readItem(parser);
  if (parser.is("(")) return parser.inside(() => readRest(parser));
  return parser.code.isCpp && parser.is("{") ? readList(parser) : undefined;
}

/** Reads what follows a function's parameters, and tells whether that was its body. */
function readFunctionEnd(
  parser: Parser,
  declaration: CDeclaration,
  type: CType,
  home: CScope,
): boolean {
  if (type.kind !== "function") return false;
  if (parser.take(":")) readMemberInitialisers(parser);
  if (!parser.is("{")) return false;
  // A function inside a function is not read, and only its names are noted.
  if (parser.isInFunction) opaque(parser, parser.at, [parser.grammar.block(parser)]);
  else defineFunction(parser, declaration, type.parameters, home);
  return true;
}

// declaration: specifiers (declarator [":" width] [initialiser]), ... ";"
// definition: specifiers declarator [old parameters] block
export function readDeclaration(parser: Parser, isMember = false): CDeclarator[] {
  const first = parser.at;
  const specifiers = readSpecifiers(parser);
  const specifiersEnd = parser.at;
  const declarators: CDeclarator[] = [];
  do {
    const start = parser.at;
    const { name, type } = readDeclarator(parser, specifiers.type);
    // A nameless member takes up a place in its struct's initialisers, or is padding if it has a width.
    if (!name && !(isMember && type.kind === "struct" && !type.record.tag)) break;
    if (type.kind === "function" && startsOldParameters(parser))
      readOldParameters(parser, type.parameters);
    skipTrailingWords(parser, type.kind === "function");

    const [kind, storage] = natureOf(parser, type, specifiers, isMember);
    const at = name?.at ?? start;
    const isSystem = parser.code.token(at).file.isSystem === true;
    const has = (attribute: string) =>
      parser.hasAttribute(first, [attribute], specifiersEnd) ||
      parser.hasAttribute(start, [attribute]);
    let ownType = withAttributes(parser, type, start);
    if (specifiers.keywords.has("constexpr")) ownType = constant(ownType);
    if (kind === "type" && has("aligned")) ownType = { ...ownType, isRealigned: true };
    const fresh: CDeclaration = {
      kind,
      name: name?.name ?? "",
      at,
      type: ownType,
      isLocal: parser.isInFunction,
      storage,
      externAt: kind === "variable" && storage === "elsewhere" ? at : undefined,
      isExported: !parser.isInFunction && !specifiers.keywords.has("static"),
      isNoreturn: kind === "function" && saysNoreturn(parser, first),
      hasCleanup: kind === "variable" && storage === "automatic" && has("cleanup"),
      isSystem,
    };
    const home = homeOf(parser, name);
    // In C, a field is seen only after `.` or `->`. A name such as `FILE` stays as it is without headers.
    const isHidden =
      kind === "field" ? !parser.code.isCpp : isSystem && isKnownWithoutHeaders(fresh.name);
    const declaration = isHidden ? fresh : home.declare(fresh);
    for (const moment of ["constructor", "destructor"] as const) {
      if (kind === "function" && has(moment))
        parser.runCandidates.push({ declaration, kind: moment });
    }
    if (parser.code.isCpp && kind === "variable" && !fresh.isLocal)
      parser.runCandidates.push({ declaration, kind: "initialiser" });
    if (readFunctionEnd(parser, declaration, type, home)) return declarators;

    if (isMember && parser.take(":")) declaration.width = readItem(parser);
    const initialiser = parser.within(home, () => readInitialiser(parser));
    if (initialiser && declaration.kind !== "function") {
      Object.assign(declaration, { initialiser, at, type: fresh.type });
      if (declaration.storage === "elsewhere") declaration.storage = "static";
    }
    declarators.push(parser.node(start, { kind: "declarator", declaration, initialiser }));
  } while (parser.take(","));
  parser.take(";");
  return declarators;
}

/** Reads what may stand among C++'s declarations but declares nothing itself, and tells whether it did. */
function readCppFrame(parser: Parser): boolean {
  const next = parser.text(parser.at + 1);
  if (parser.is("extern") && next.startsWith('"')) {
    parser.at += 2;
    if (parser.is("{")) parser.inside(() => readDeclarations(parser));
  } else if (!parser.code.isCpp) {
    return false;
  } else if (parser.take("namespace")) {
    let scope = parser.scope;
    while (!parser.is("{", ";", "")) {
      const word = parser.skip();
      if (word !== "::") scope = scope.inner("namespace", word);
    }
    if (parser.is("{")) parser.within(scope, () => parser.inside(() => readDeclarations(parser)));
  } else if (parser.take("template")) {
    parser.at = templateEnd(parser, parser.at) ?? parser.at;
  } else if (parser.is("public", "protected", "private") && next === ":") {
    parser.at += 2;
  } else if (parser.is("using", "static_assert")) {
    while (!parser.is(";", "")) parser.skip();
  } else if (parser.is("inline") && next === "namespace") {
    parser.at++;
  } else {
    return false;
  }
  return true;
}

/** Braces that no declaration has taken are most likely the body of a function whose heading was not read. */
function readStrayBraces(parser: Parser): void {
  if (parser.isInFunction) opaque(parser, parser.at, [parser.grammar.block(parser)]);
  else defineFunction(parser, namelessFunction(parser.at), [], parser.scope);
}

/** Reads to the end of a file, a namespace or a struct. What is no declaration is stepped over. */
export function readDeclarations(parser: Parser, isMember = false): CDeclarator[] {
  const declarators: CDeclarator[] = [];
  while (!parser.isAtEnd) {
    const start = parser.at;
    if (parser.is("{")) {
      readStrayBraces(parser);
    } else if (!readCppFrame(parser)) {
      for (const one of readDeclaration(parser, isMember)) declarators.push(one);
    }
    if (parser.at === start) parser.skip();
  }
  return declarators;
}
