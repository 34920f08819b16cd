// Tells what starts at a position, without moving the parser. C cannot be parsed without knowing
// which names are types. Those from missing headers are recognised by what stands after them.
import { standardIntegerTypes } from "../standard.js";
import type { CType } from "../tree.js";
import type { Parser } from "./parser.js";
import type { Binding } from "./scope.js";
import * as words from "./words.js";

/** A name such as `x`, or in C++ `::x`, `A::x` or `std::array<int, 2>`. */
export interface FullName extends Binding {
  /** The last part, and its position. */
  name: string;
  at: number;
  qualifiers: string[];
  /** The words between the last part's angle brackets. */
  templateWords: string[];
  end: number;
}

/** The bound on the tokens in a name or in a template's arguments keeps the time linear. */
const longestName = 200;

/** The position after the `>` that closes a template's arguments, or undefined if none does. */
export function templateEnd(parser: Parser, start: number): number | undefined {
  if (!parser.code.isCpp || parser.text(start) !== "<") return undefined;
  let depth = 0;
  for (let at = start; at < start + longestName; at = parser.code.after(at)) {
    const text = parser.text(at);
    if (["", ";", "{", "&&", "||"].includes(text)) return undefined;
    if (text === "<") depth++;
    if (text === ">" || text === ">>") depth -= text.length;
    if (depth <= 0) return at + 1;
  }
  return undefined;
}

export function isTagWord({ code }: Parser, word: string): boolean {
  return words.tagWords.has(word) || (code.isCpp && word === "class");
}

export function isIdleWord({ code }: Parser, word: string): boolean {
  return words.idleWords.has(word) || (code.isCpp && words.cppIdleWords.has(word));
}

function isAttributeWord({ code }: Parser, word: string): boolean {
  return words.attributeWords.has(word) || (code.isCpp && words.cppAttributeWords.has(word));
}

/** Whether a keyword that belongs to a declaration's type stands here. */
export function isSpecifierAt(parser: Parser, at: number): boolean {
  const word = parser.text(at);
  const sets = [words.basicTypeWords, words.constWords, words.storageWords, words.typeofWords];
  return sets.some((set) => set.has(word)) || isTagWord(parser, word) || isIdleWord(parser, word);
}

export function isIdentifierAt(parser: Parser, at: number): boolean {
  const word = parser.text(at);
  if (!parser.isNameAt(at) || words.statementWords.has(word)) return false;
  return !isSpecifierAt(parser, at) && !isAttributeWord(parser, word);
}

export function fullNameAt(parser: Parser, start: number): FullName | undefined {
  const qualifiers = parser.text(start) === "::" ? [""] : [];
  for (let at = start + qualifiers.length; isIdentifierAt(parser, at);) {
    const name = parser.text(at);
    const { declaration, problem } = parser.scope.bind(name, qualifiers);
    const mayBeTemplate = !declaration || ["type", "function"].includes(declaration.kind);
    const end = (mayBeTemplate ? templateEnd(parser, at + 1) : undefined) ?? at + 1;
    const goesOn = parser.text(end) === "::" && isIdentifierAt(parser, end + 1);
    if (!goesOn || qualifiers.length > longestName) {
      const templateWords = parser.code.slice({ start: at + 1, end }).map(({ text }) => text);
      return { name, at, qualifiers, templateWords, end, declaration, problem };
    }
    qualifiers.push(name);
    at = end + 1;
  }
  return undefined;
}

/** The type that a name stands for, if it is a declared or a standard one. */
export function knownType({ name, declaration }: FullName): CType | undefined {
  if (declaration) return declaration.kind === "type" ? declaration.type : undefined;
  const integer = standardIntegerTypes.get(name);
  return integer && { kind: "integer", integer };
}

export function isPointerMark({ code }: Parser, text: string): boolean {
  return text === "*" || (code.isCpp && (text === "&" || text === "&&"));
}

/** The position after any `*`, `&` and `const`. */
function afterPointers(parser: Parser, start: number): number {
  let at = start;
  while (isPointerMark(parser, parser.text(at)) || words.constWords.has(parser.text(at))) at++;
  return at;
}

/** The position after an attribute, or undefined if none starts here. */
export function attributeEnd(parser: Parser, at: number): number | undefined {
  const { code } = parser;
  if (parser.text(at) === "[" && parser.text(at + 1) === "[")
    return Math.min(code.after(at), parser.end);
  if (!isAttributeWord(parser, parser.text(at))) return undefined;
  return parser.text(at + 1) === "(" ? Math.min(code.after(at + 1), parser.end) : at + 1;
}

/** Whether a type's name starts here, as opposed to C++'s `T(x)` or `T{x}`, which are values. */
function isKnownTypeAt(parser: Parser, name: FullName): boolean {
  const next = parser.text(name.end);
  const isValue = next === "{" || (next === "(" && parser.text(name.end + 1) !== "*");
  return knownType(name) !== undefined && !isValue;
}

/** Whether the statement that starts here, in a function, is a declaration. */
export function startsDeclaration(parser: Parser): boolean {
  const { at } = parser;
  if (parser.code.isCpp && parser.is("new", "delete")) return false;
  if (isSpecifierAt(parser, at)) return parser.text(at + 1) !== "(" || !parser.is("__extension__");
  if (attributeEnd(parser, at)) return /^(\[|__attr|_?[aA]lign)/.test(parser.text());
  const name = fullNameAt(parser, at);
  if (!name) return false;
  if (name.declaration || knownType(name)) return isKnownTypeAt(parser, name);

  const next = afterPointers(parser, name.end);
  if (!parser.isNameAt(next) || words.statementWords.has(parser.text(next))) return false;
  if (next > name.end) return ["=", ";", ",", "[", ":"].includes(parser.text(next + 1));
  // A macro that needs no semicolon may stand on a line of its own, above any statement.
  return !parser.startsLine(next) || !words.looksLikeMacro(name.name);
}

/** Whether the parenthesis here starts a cast or a compound literal. */
export function startsCast(parser: Parser): boolean {
  const first = parser.at + 1;
  if (isSpecifierAt(parser, first)) return parser.text(first) !== "__extension__";
  const name = fullNameAt(parser, first);
  if (!name) return false;
  if (name.declaration || knownType(name)) return isKnownTypeAt(parser, name);

  const close = afterPointers(parser, name.end);
  if (parser.text(close) === "[") return parser.text(close + 1) === "]";
  if (parser.text(close) !== ")") return false;
  if (close > name.end || name.name.endsWith("_t")) return true;
  const next = parser.text(close + 1);
  // `(name)(x)` is also how a function is called past a macro of its name.
  if (next === "(") return /^[A-Z]/.test(name.name);
  const isOperand = next !== "" && parser.code.token(close + 1).kind !== "mark";
  return (isOperand && !words.statementWords.has(next)) || ["{", "~", "!"].includes(next);
}
