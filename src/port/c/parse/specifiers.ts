// The words that start a declaration, such as `static const struct option`.
import type { Span } from "../code.js";
import { bool, int } from "../integers.js";
import { standardIntegerTypes } from "../standard.js";
import type { CDeclaration, CRecord, CType } from "../tree.js";
import {
  attributeEnd,
  fullNameAt,
  isIdentifierAt,
  isIdleWord,
  isPointerMark,
  isTagWord,
  knownType,
  type FullName,
} from "./lookahead.js";
import type { Parser } from "./parser.js";
import type { CScope } from "./scope.js";
import * as words from "./words.js";

export interface Specifiers {
  type: CType;
  /** The other keywords, such as `static` and `typedef`. */
  keywords: Set<string>;
}

/** The layout of a larger struct is not worked out, which keeps the time linear. */
const mostFields = 200;

export function unknownType(name: string, templateWords: string[] = []): CType {
  return { kind: "unknown", name, words: templateWords };
}

export function skipAttributes(parser: Parser): void {
  for (let end; (end = attributeEnd(parser, parser.at));) parser.at = end;
}

/** The type, or an unknown one if an attribute since `start` changes the size of this number. */
export function withAttributes(parser: Parser, type: CType, start: number, end?: number): CType {
  const isNumber = ["integer", "enum", "double"].includes(type.kind);
  const isResized = isNumber && parser.hasAttribute(start, ["packed", "mode", "vector_size"], end);
  return isResized ? unknownType("") : type;
}

/** The type that keywords such as `unsigned long` name. With none at all it is `int`, as in old C. */
function basicType(keywords: string[]): CType {
  const has = (word: string) => keywords.includes(word);
  const isExotic = ["float", "_Complex", "__int128"].some(has) || (has("long") && has("double"));
  if (isExotic) return unknownType(keywords.join(" "));
  if (has("void")) return { kind: "void" };
  if (has("double")) return { kind: "double" };
  if (has("_Bool")) return { kind: "integer", integer: bool };
  const sizes = Object.entries({ char: 8, short: 16, long: 64 });
  const bits = sizes.find(([word]) => has(word))?.[1] ?? int.bits;
  const isPlainChar = has("char") && keywords.length === 1;
  return { kind: "integer", integer: { bits, isUnsigned: has("unsigned") }, isPlainChar };
}

// enumerator: NAME ["=" value]
function readEnumerator(parser: Parser, type: CType, scopes: CScope[]): CDeclaration {
  const { at, isInFunction: isLocal } = parser;
  const name = parser.skip();
  skipAttributes(parser);
  const initialiser = parser.take("=") ? parser.grammar.item(parser) : undefined;
  const mayBeMacro = !parser.is(",", "");
  const member: CDeclaration = {
    kind: "enumerator",
    name,
    at,
    type,
    isLocal,
    storage: "static",
    initialiser,
    mayBeMacro,
    isSystem: parser.code.token(at).file.isSystem === true,
  };
  for (const scope of scopes) scope.declare(member);
  return member;
}

// enum: "enum" ["class"] [TAG] [":" type] ["{" enumerator, ... "}"]
function readEnum(parser: Parser, tag: string, isScoped: boolean): CType {
  const hasBase = parser.is(":") && (parser.code.isCpp || parser.isNameAt(parser.at + 1));
  while (hasBase && !parser.is("{", ";", "")) parser.skip();
  if (!parser.is("{")) return parser.scope.tagNamed(tag) ?? unknownType(tag);
  const members: CDeclaration[] = [];
  const type: CType = { kind: "enum", members };
  const own = parser.scope.inner("enum", tag);
  const scopes = isScoped ? [own] : [own, parser.scope];
  parser.within(own, () => parser.list(() => members.push(readEnumerator(parser, type, scopes))));
  // An enum with a base of its own is not stored as the others are.
  return hasBase ? unknownType(tag) : type;
}

// bases: ":" ("public" NAME), ...
function readBases(parser: Parser, scope: CScope): void {
  while (!parser.is("{", ";", "")) {
    const name = fullNameAt(parser, parser.at);
    const base = name && parser.scope.scopeNamed([...name.qualifiers, name.name]);
    if (base) scope.bases.push(base);
    if (name) parser.at = name.end;
    else parser.skip();
  }
}

/** Whether the braces hold only plain fields: no width, and no name that may be an unknown macro. */
function holdsOnlyFields(parser: Parser, { start, end }: Span, members: CDeclaration[]): boolean {
  const { code, scope } = parser;
  for (let at = start + 1; at < end - 1; at = code.after(at)) {
    const word = code.text(at);
    const mayBeMacro = isIdentifierAt(parser, at) && !members.some((member) => member.at === at);
    const isType = isTagWord(parser, code.text(at - 1)) || standardIntegerTypes.has(word);
    if (word === ":" || (mayBeMacro && !isType && !scope.bind(word, []).declaration)) return false;
  }
  // A field with no word before its name may be a macro, as in `struct s { int a; fields; }`.
  return members.every(({ kind, at }) => kind === "field" && !"{;".includes(code.text(at - 1)));
}

// record: ("struct" | "union" | "class") [TAG] [bases] ["{" members "}"]
function readRecord(parser: Parser, tag: string, isUnion: boolean): CType {
  const { isCpp } = parser.code;
  const start = parser.at;
  // Only in C++ is a struct a scope. In C, the enums and structs inside it are declared outside.
  const scope = isCpp && parser.is("{", ":") ? parser.scope.inner("class", tag) : parser.scope;
  if (isCpp && parser.is(":")) readBases(parser, scope);
  const earlier = parser.is("{") ? parser.scope.tags.get(tag) : parser.scope.tagNamed(tag);
  const record: CRecord =
    earlier?.kind === "struct" ? earlier.record : { tag, isUnion, fields: undefined };
  const type: CType = { kind: "struct", record };
  if (!parser.is("{")) return type;
  // The members may point to the struct itself.
  if (tag) parser.scope.tags.set(tag, type);
  const members = parser.within(scope, () => parser.inside(() => parser.grammar.members(parser)));
  const declarations = members.map(({ declaration }) => declaration);
  record.fields = declarations.filter(({ kind }) => kind === "field");
  record.body = { start, end: parser.at };
  record.isPlain =
    !isCpp && members.length <= mostFields && holdsOnlyFields(parser, record.body, declarations);
  return type;
}

/** Whether an unknown macro stands here, as in `class EXPORTED Parser {`. */
function isMacroBeforeTag(parser: Parser): boolean {
  const { at } = parser;
  const isMacro =
    parser.isNameAt(at) &&
    words.looksLikeMacro(parser.text()) &&
    !parser.scope.tagNamed(parser.text());
  return (
    isMacro && isIdentifierAt(parser, at + 1) && ["{", ":", "final"].includes(parser.text(at + 2))
  );
}

function readTagged(parser: Parser): CType {
  const start = parser.at;
  const keyword = parser.skip();
  const isScoped =
    parser.code.isCpp && keyword === "enum" && (parser.take("class") || parser.take("struct"));
  skipAttributes(parser);
  if (isMacroBeforeTag(parser)) parser.at++;
  const { at, isInFunction: isLocal } = parser;
  const name = fullNameAt(parser, at);
  parser.at = name?.end ?? at;
  if (parser.code.isCpp) parser.take("final");
  const tag = name?.name ?? "";
  const isDefinition = parser.is("{");
  let type =
    keyword === "enum"
      ? readEnum(parser, tag, isScoped)
      : readRecord(parser, tag, keyword === "union");
  if (isDefinition) {
    skipAttributes(parser);
    // The next word may be an unknown macro, such as `PACKED`.
    const end = parser.at + 1;
    type = withAttributes(parser, type, start, end);
    if (type.kind === "struct" && parser.hasAttribute(start, ["packed", "aligned"], end))
      type.record.isPlain = false;
  }
  if (!tag) return type;
  parser.scope.tags.set(tag, type);
  // In C++ a tag is a type's name too, unless a variable or a function has that name.
  if (parser.code.isCpp && !name!.declaration) {
    parser.scope.declare({ kind: "type", name: tag, at, type, isLocal, storage: "static" });
  }
  return type;
}

/** Of the expressions that `typeof` takes, only a variable's name is followed. */
function readTypeof(parser: Parser): CType {
  const keyword = parser.skip();
  if (!parser.is("(")) return unknownType(keyword);
  return parser.inside(() => {
    while (parser.is("(") && parser.code.after(parser.at) === parser.end) {
      parser.at++;
      parser.end--;
    }
    const name = fullNameAt(parser, parser.at);
    return (name?.end === parser.end ? name.declaration?.type : undefined) ?? unknownType(keyword);
  });
}

/** The position after a macro that is used as an attribute, as in `ALIGNED(8) int x`. */
function macroAttributeEnd(parser: Parser, { name, end }: FullName): number | undefined {
  if (!words.looksLikeMacro(name) || parser.text(end) !== "(") return undefined;
  const after = parser.code.after(end);
  return parser.isNameAt(after) || parser.text(after) === "*" ? after : undefined;
}

/** Whether this name is the one being declared, and not an unknown type or macro before that. */
function isDeclaredName(parser: Parser, { name, end }: FullName, hasType: boolean): boolean {
  const next = parser.text(end);
  if (isPointerMark(parser, next)) return false;
  if (next === "(") return hasType || parser.text(end + 1) !== "*";
  if (!parser.isNameAt(end)) return true;
  // In `int count UNUSED` the macro follows the name, and in `void NORETURN usage` it leads.
  const isBeforeMacro = attributeEnd(parser, end) !== undefined || words.looksLikeMacro(next);
  const isLeadingMacro =
    words.looksLikeMacro(name) && isIdentifierAt(parser, parser.code.after(end));
  return hasType && isBeforeMacro && !isLeadingMacro;
}

/** Whether the word qualifies a type or says how it is stored, and is no part of the type's name. */
function isModifier(parser: Parser, word: string): boolean {
  return words.constWords.has(word) || words.storageWords.has(word) || isIdleWord(parser, word);
}

/** `isAbstract` says that no name need follow, as in a cast. A lone name is then the type. */
export function readSpecifiers(parser: Parser, isAbstract = false): Specifiers {
  const start = parser.at;
  const keywords = new Set<string>();
  const basicWords: string[] = [];
  let named: CType | undefined;
  /** An unknown name, which is the type unless a surer one follows. */
  let guessed: FullName | undefined;
  for (;;) {
    skipAttributes(parser);
    const word = parser.text();
    const name = fullNameAt(parser, parser.at);
    const isSure = named !== undefined || basicWords.length > 0;
    if (words.basicTypeWords.has(word)) {
      basicWords.push(parser.skip());
    } else if (isTagWord(parser, word)) {
      named = readTagged(parser);
    } else if (words.typeofWords.has(word)) {
      named = readTypeof(parser);
    } else if (isModifier(parser, word)) {
      keywords.add(parser.skip());
    } else if (!name) {
      break;
    } else if (macroAttributeEnd(parser, name)) {
      parser.at = macroAttributeEnd(parser, name)!;
    } else if (!isSure && knownType(name) && !isConstructor(parser, name)) {
      named = knownType(name);
      parser.at = name.end;
    } else {
      const hasType = isSure || guessed !== undefined || keywords.has("auto");
      if ((hasType || !isAbstract) && isDeclaredName(parser, name, hasType)) break;
      if (!guessed || !words.looksLikeMacro(name.name)) guessed = name;
      parser.at = name.end;
    }
  }
  if (basicWords.length === 0 && guessed)
    named ??= unknownType(guessed.name, guessed.templateWords);
  const isInferred = keywords.has("auto") && (parser.code.isCpp || basicWords.length === 0);
  if (isInferred) named ??= unknownType("auto");
  const type = withAttributes(parser, named ?? basicType(basicWords), start);
  const isConst = [...keywords].some((word) => words.constWords.has(word));
  return { type: isConst ? constant(type) : type, keywords };
}

/** Whether a known type's name is followed by parameters, as a C++ constructor's is. */
function isConstructor(parser: Parser, { end }: FullName): boolean {
  return parser.code.isCpp && parser.text(end) === "(" && parser.text(end + 1) !== "*";
}

/** A `const` array is an array of `const` elements. */
export function constant(type: CType): CType {
  return type.kind === "array" ? { ...type, of: constant(type.of) } : { ...type, isConst: true };
}
