// The part of a declaration around its name, such as `*argv[]` or `usage(int status)`.
import type { CDeclaration, CType } from "../tree.js";
import {
  fullNameAt,
  isIdentifierAt,
  isIdleWord,
  isPointerMark,
  knownType,
  type FullName,
} from "./lookahead.js";
import type { Parser } from "./parser.js";
import { readSpecifiers, skipAttributes, withAttributes } from "./specifiers.js";
import { constWords, looksLikeMacro } from "./words.js";

/** What one declarator declares. One in a cast, or of a nameless parameter, has no name. */
export interface Declared {
  name: FullName | undefined;
  type: CType;
}

// pointers: ("*" | "&") ["const"] ...
function readPointers(parser: Parser, base: CType): CType {
  let type = base;
  for (skipAttributes(parser); ; skipAttributes(parser)) {
    const word = parser.text();
    const next = parser.at + 1;
    const isMacro =
      looksLikeMacro(word) && isIdentifierAt(parser, next) && !looksLikeMacro(parser.text(next));
    if (isPointerMark(parser, word))
      type = { kind: word === "*" ? "pointer" : "reference", to: type };
    else if (constWords.has(word)) type = { ...type, isConst: true };
    else if (!isIdleWord(parser, word) && !(parser.isNameAt(parser.at) && isMacro)) return type;
    parser.at++;
  }
}

// parameter: specifiers declarator ["=" value]
function readParameter(parser: Parser): CDeclaration {
  const start = parser.at;
  // In an old definition a parameter is a lone name, and an `int` unless it is declared below.
  const { name, type } = readDeclarator(parser, readSpecifiers(parser).type);
  skipAttributes(parser);
  return {
    kind: "parameter",
    name: name?.name ?? "",
    at: name?.at ?? start,
    type: asParameter(withAttributes(parser, type, start)),
    isLocal: true,
    storage: "automatic",
  };
}

/** A parameter that is declared as an array is a pointer. */
export function asParameter(type: CType): CType {
  return type.kind === "array" ? { kind: "pointer", to: type.of } : type;
}

// parameters: "(" parameter, ... ["..."] ")"
export function readParameters(parser: Parser): {
  parameters: CDeclaration[];
  isVariadic: boolean;
} {
  const all = parser.list(() => (parser.take("...") ? undefined : readParameter(parser)));
  const parameters = all
    .filter((one) => one !== undefined)
    .filter(({ type }) => type.kind !== "void");
  return { parameters, isVariadic: all.includes(undefined) };
}

/** Whether the parenthesis here holds a C++ variable's first value, as in `int size(3)`. */
function startsArguments(parser: Parser): boolean {
  const first = parser.at + 1;
  if (!parser.code.isCpp || [")", "...", "::", "["].includes(parser.text(first))) return false;
  const name = fullNameAt(parser, first);
  return name ? name.declaration !== undefined && !knownType(name) : !parser.isNameAt(first);
}

// suffixes: ("[" [length] "]" | parameters) ...
function readSuffixes(parser: Parser, base: CType): CType {
  if (parser.is("[") && parser.text(parser.at + 1) !== "[") {
    const length = parser.inside(() => (parser.isAtEnd ? undefined : parser.grammar.item(parser)));
    return { kind: "array", length, of: readSuffixes(parser, base) };
  }
  if (!parser.is("(") || startsArguments(parser)) return base;
  return { kind: "function", ...readParameters(parser), returns: base };
}

/** Whether a parenthesis here holds a declarator, as in `(*handler)` or `(usage)`, and not parameters. */
function startsInnerDeclarator(parser: Parser): boolean {
  if (!parser.is("(")) return false;
  if (isPointerMark(parser, parser.text(parser.at + 1))) return true;
  const name = parser.code.isCpp ? undefined : fullNameAt(parser, parser.at + 1);
  return name !== undefined && !knownType(name) && [")", "["].includes(parser.text(name.end));
}

// declarator: pointers [NAME | "(" declarator ")"] suffixes
export function readDeclarator(parser: Parser, base: CType): Declared {
  const type = readPointers(parser, base);
  if (startsInnerDeclarator(parser)) {
    // The suffixes after the parentheses apply first, so they are read first.
    const opener = parser.at;
    parser.skip();
    const outerType = readSuffixes(parser, type);
    const end = parser.at;
    parser.at = opener;
    const declared = parser.inside(() => readDeclarator(parser, outerType));
    parser.at = end;
    return declared;
  }
  const name = fullNameAt(parser, parser.at);
  if (name) parser.at = name.end;
  return { name, type: readSuffixes(parser, type) };
}

// type name: specifiers declarator
export function readTypeName(parser: Parser): CType {
  return readDeclarator(parser, readSpecifiers(parser, true).type).type;
}
