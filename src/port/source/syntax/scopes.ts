// Tells what a pair of braces is, from the words that stand before it.
import type { CCode, Span } from "./code.js";
import { attributeWords, isStatementWord, tagWords } from "./words.js";

export interface CScope {
  /** A "block" is any other scope inside a function, and a "list" is an initialiser. */
  kind: "file" | "namespace" | "class" | "enum" | "function" | "block" | "list";
  /** It is empty if the scope has none. */
  name: string;
  span: Span;
  parent: CScope | undefined;
  /** The function that it is, or that holds it. */
  function: CScope | undefined;
  /** The named namespaces and classes that it is in, from the outermost, with itself if it is one. */
  owners: string[];
}

export interface Braces {
  scope: CScope;
  /** The positions of the names that are parameters inside them. */
  parameters: number[];
  /** Whether they are those of a C++ `enum class`. */
  isEnumClass: boolean;
}

/** No real heading has more parts, and the bound keeps the time linear on damaged source. */
const longestHeading = 200;

/** The positions of the words and opening brackets between the previous statement and `end`. */
function headingBefore(code: CCode, end: number): number[] {
  const heading: number[] = [];
  for (let at = end - 1; at >= 0 && heading.length < longestHeading; at = code.partner(at) - 1) {
    // Braces belong to the heading in a constructor such as `A() : x{1}, y{2} {`.
    const isInitialiser = code.isCpp && code.is(at + 1, ",", "{");
    const endsBlock = code.is(at, "}") && !isInitialiser;
    if (code.is(at, ";") || endsBlock || code.isOpener(at)) break;
    heading.push(code.partner(at));
  }
  return heading.reverse();
}

/** In a K&R definition, the parameters' declarations stand between the heading and the braces. */
function oldStyleHeading(code: CCode, brace: number): number[] {
  let end = brace - 1;
  for (let count = 0; count < longestHeading && code.is(end, ";"); count++) {
    const heading = headingBefore(code, end);
    const list = heading.findLastIndex((at) => code.is(at, "(") && code.isName(code.after(at)));
    if (list >= 0) return heading.slice(0, list + 1);
    end = (heading[0] ?? end) - 1;
  }
  return [];
}

/** The opening parentheses in a heading that may hold parameters. */
function parameterLists(code: CCode, heading: number[]): number[] {
  const lists: number[] = [];
  for (const at of heading) {
    const word = code.text(at - 1);
    // A constructor's initialisers follow this colon.
    if (code.is(at, ":") && lists.length > 0) break;
    if (code.is(at, "(") && !attributeWords.has(word) && !isStatementWord(word, code.isCpp)) {
      lists.push(at);
    }
  }
  return lists;
}

/** The names that may be parameters. The words of their types cannot be told apart, and come too. */
function parametersIn(code: CCode, opener: number): number[] {
  const { start, end } = code.inside(opener);
  const names: number[] = [];
  for (let at = start; at < end; at = code.is(at, "[") ? code.after(at) : at + 1) {
    const isTypeOrDefault = tagWords.has(code.text(at - 1)) || code.is(at - 1, "=");
    if (code.isName(at) && !isTypeOrDefault) names.push(at);
  }
  return names;
}

/** The `A` and `B` of `A::B::name`, where `at` is the position of the name. */
export function qualifiersOf(code: CCode, at: number): string[] {
  const qualifiers: string[] = [];
  for (let part = at - 2; code.is(part + 1, "::") && code.isName(part); part -= 2) {
    if (isStatementWord(code.text(part), code.isCpp) || qualifiers.length === longestHeading) break;
    qualifiers.unshift(code.text(part));
  }
  return qualifiers;
}

export function newScope(kind: CScope["kind"], span: Span, parent?: CScope, name = ""): CScope {
  const owners = [...(parent?.owners ?? [])];
  if (name && (kind === "namespace" || kind === "class")) owners.push(name);
  const scope: CScope = { kind, name, span, parent, function: parent?.function, owners };
  if (kind === "function") scope.function = scope;
  return scope;
}

/** The kind and name of a namespace, a class or an enum, if the heading starts one. */
function taggedKind(words: string[], isCpp: boolean): [CScope["kind"], string] | undefined {
  // `extern "C" {` counts as a namespace with no name.
  if (words.at(-2) === "extern" && words.at(-1)!.startsWith('"')) return ["namespace", ""];
  const tag = words.findLastIndex((word) => {
    return word === "class" || word === "namespace" ? isCpp : tagWords.has(word);
  });
  const rest = words.slice(tag + 1).filter((word) => !attributeWords.has(word) && word !== "final");
  const ownWords = rest.includes(":") ? rest.slice(0, rest.indexOf(":")) : rest;
  // After these marks the tag is only part of a type, as in `struct s *f(void) {`.
  if (tag < 0 || ownWords.some((word) => /^[=(*&>]$/.test(word))) return undefined;
  const name = ownWords.at(-1) ?? "";
  if (words[tag] === "namespace") return ["namespace", name];
  // This is a variable with an initialiser in braces, as in `struct option table[] {`.
  if (name === "[") return undefined;
  return [words[tag] === "enum" || words[tag - 1] === "enum" ? "enum" : "class", name];
}

export function readBraces(code: CCode, brace: number, parent: CScope): Braces {
  const span = code.inside(brace);
  const before = code.text(brace - 1);
  if (before === "=" || before === "," || (parent.kind === "list" && before === "{")) {
    return { scope: newScope("list", span, parent), parameters: [], isEnumClass: false };
  }
  const isOldStyle = !parent.function && before === ";";
  const heading = isOldStyle ? oldStyleHeading(code, brace) : headingBefore(code, brace);
  const words = heading
    .filter((at) => !attributeWords.has(code.text(at - 1)))
    .map((at) => code.text(at));
  const tagged = taggedKind(words, code.isCpp);
  if (tagged) {
    const isEnumClass = words.includes("class") || words.includes("struct");
    return { scope: newScope(tagged[0], span, parent, tagged[1]), parameters: [], isEnumClass };
  }

  const lists = parameterLists(code, heading);
  const parameters = lists.flatMap((opener) => parametersIn(code, opener));
  if (parent.function) {
    return { scope: newScope("block", span, parent), parameters, isEnumClass: false };
  }
  if (lists.length === 0) {
    return { scope: newScope("list", span, parent), parameters, isEnumClass: false };
  }
  // The function's name is the last word with a lower-case letter that has a list after it. A word
  // in capitals is taken for an unknown macro, as in `int f(void) NONNULL(1) {`.
  const list = lists.findLast((opener) => /[a-z]/.test(code.text(opener - 1))) ?? lists.at(-1)!;
  const name = code.isName(list - 1) ? code.text(list - 1) : "";
  const scope = newScope("function", span, parent, name);
  scope.owners.push(...qualifiersOf(code, list - 1));
  return { scope, parameters, isEnumClass: false };
}
